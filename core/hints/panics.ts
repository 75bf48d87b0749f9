/** Panics, and the things that WebAssembly lacks which cause many of them. */
import { on, type Rule } from './fault-rule.ts';
import { pageCodeOf, rustOf } from './source.ts';

const UNSUPPORTED: [RegExp, string][] = [
  [
    /\btime not implemented/,
    '`std::time::Instant` and `SystemTime` have no clock to read. The `web-time` crate has both, on top of `performance.now()` and `Date.now()`.',
  ],
  [
    /spawn thread|can't sleep|no_threads/,
    'There are no threads to start or to put to sleep. Do long work in a Web Worker, and wait with a timer.',
  ],
  [
    /./,
    'There are no files, sockets or processes. Have the page read the data, with `fetch` or a file input, and pass the bytes in.',
  ],
];

export const noSystem: Rule = (text) => {
  if (!/not (implemented|supported) on this platform|can't sleep/.test(text)) return undefined;
  const advice = UNSUPPORTED.find(([pattern]) => pattern.test(text))?.[1];
  return { title: 'WebAssembly has no operating system', text: advice ?? '' };
};

export const silentPanic: Rule = (text) =>
  /RuntimeError: unreachable/.test(text) &&
  !/panicked at|ran out of memory|stack overflowed/.test(text)
    ? {
        title: 'Rust probably panicked',
        text: 'A panic reaches JavaScript as `unreachable`, without its message. To have the message and its line logged to the console, add the `console_error_panic_hook` crate and call `console_error_panic_hook::set_once()` first.',
      }
    : undefined;

export const panic = on(/^Rust panicked at (src\/[^:]+:\d+)/m, (place) => ({
  title: 'Rust panicked',
  text: `The program stopped itself at \`${place}\`, for the reason given above. Outside the playground you would see only \`unreachable\`, unless you set \`console_error_panic_hook\`.`,
}));

export const noWindow: Rule = (text, files) => {
  const [, file = '', line] = /panicked at ([^:]+):(\d+)/.exec(text) ?? [];
  const statement = (files[file] ?? '')
    .split('\n')
    .slice(Math.max(Number(line) - 2, 0), Number(line))
    .join('');
  const inWorker = /\bWorker\b/.test(pageCodeOf(files) + rustOf(files));
  if (
    !inWorker ||
    !(/\bwindow\(\)/.test(statement) || /(window|document) is not defined/.test(text))
  )
    return undefined;
  return {
    title: 'A worker has no `window`',
    text: '`web_sys::window()` is `None` in a worker, which has no page. Post the result to the page and change the DOM there; for timers and `fetch`, use `js_sys::global()`.',
  };
};
