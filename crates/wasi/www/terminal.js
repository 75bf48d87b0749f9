// xterm.js draws a terminal and reports keys. Gathering them into lines is up to us.
import { FitAddon, Terminal } from './vendor/xterm.js';

/* eslint-disable no-control-regex -- A terminal speaks in control characters. */
const ESCAPES = /\x1b\[[\d;?]*[a-z~]/gi;
const KEYS = /\x1b(?:\[[\d;]*|O)?.?|\r\n|[^]/gu;
/** These take two cells. */
const WIDE = /[\u2e80-\ud7a3\uff01-\uff60]/;

const terminal = new Terminal({
  convertEol: true,
  fontFamily: 'ui-monospace, Menlo, Consolas, monospace',
  fontSize: 14,
  minimumContrastRatio: 4.5,
  theme: {
    background: '#0b161b',
    foreground: '#e4eef0',
    red: '#ff6b61',
    yellow: '#ffd23f',
    cyan: '#5ad1c8',
    magenta: '#ffa8d8',
  },
});
const fit = new FitAddon();
const element = document.querySelector('#terminal');
terminal.loadAddon(fit);
terminal.open(element);
fit.fit();
new ResizeObserver(() => fit.fit()).observe(element);
// Tab must lead out of the terminal, or the keyboard would be trapped in it.
terminal.attachCustomKeyEventHandler(({ key }) => key !== 'Tab');
// Let Backspace go back over the start of a wrapped line.
terminal.write('\x1b[?45h');

export const focus = () => terminal.focus();

export function write(text) {
  terminal.write(text, () => terminal.scrollToBottom());
  const log = document.querySelector('#spoken');
  log.append(text.replace(ESCAPES, ''));
  while (log.childNodes.length > 200) log.firstChild.remove();
}

let line = [];
const history = [];
let back = 0;

function erase(count = line.length) {
  for (const character of line.splice(line.length - count)) {
    terminal.write('\b \b'.repeat(WIDE.test(character) ? 2 : 1));
  }
}

function insert(text) {
  line.push(...text);
  terminal.write(text);
}

/**
 * Calls `enter` with each line, `interrupt` for Ctrl+C and `end` for Ctrl+D, one
 * at a time. Returns a function that types keys as a person would.
 */
export function listen({ enter, interrupt, end }) {
  async function press(key) {
    if (/^[\r\n]/.test(key)) {
      const text = line.splice(0).join('');
      if (text) history.push(text);
      back = 0;
      write('\n');
      await enter(text);
    } else if (key === '\x03') {
      erase();
      await interrupt();
    } else if (key === '\x04' && line.length === 0) await end();
    else if (key === '\x7f' || key === '\b') erase(1);
    else if (key === '\x15') erase();
    else if (key === '\x1b[A' || key === '\x1b[B') {
      back += key.endsWith('A') ? 1 : -1;
      back = Math.max(0, Math.min(back, history.length));
      erase();
      insert(history[history.length - back] ?? '');
    } else if (key >= ' ') insert(key);
  }

  let queue = Promise.resolve();
  function type(keys) {
    for (const key of keys.match(KEYS) ?? []) {
      queue = queue.then(() => press(key)).catch(reportError);
    }
    return queue;
  }
  terminal.onData(type);
  return type;
}
