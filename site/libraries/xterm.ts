/** A terminal for lesson pages, which import this as `./vendor/xterm.js`. It brings its styles. */
import styles from '@xterm/xterm/css/xterm.css?inline';

export { FitAddon } from '@xterm/addon-fit';
export { Terminal } from '@xterm/xterm';

document.head.prepend(Object.assign(document.createElement('style'), { textContent: styles }));
