// Plays the part of the operating system for one run of the program.
import { replay } from './replay.js';
import {
  ConsoleStdout,
  Directory,
  File,
  PreopenDirectory,
  WASI,
} from './vendor/wasi-shim.js';

const PROGRAM = '../target/wasm32-wasip1/release/pebble.wasm';
const MOST_OUTPUT = 1_000_000;

const response = await fetch(new URL(PROGRAM, import.meta.url));
const module = await WebAssembly.compile(await response.arrayBuffer());

/** Thrown through the program, to stop it. With no message, it is only waiting. */
class Stop extends Error {}

// A folder is a Map from names to bytes, or to more folders.
const convert = (folder, each) =>
  new Map([...folder].map(([name, item]) => [name, each(item)]));
const toShim = (item) =>
  item instanceof Map
    ? new Directory(convert(item, toShim))
    : new File(item.slice());
const fromShim = (item) =>
  item.contents ? convert(item.contents, fromShim) : item.data;

function standardInput(text, ended) {
  let bytes = new TextEncoder().encode(text);
  let idleReads = 0;
  const stream = new ConsoleStdout(() => undefined);
  stream.fd_read = (size) => {
    if (bytes.length === 0 && !ended) throw new Stop();
    if (bytes.length === 0 && ++idleReads > 100) {
      throw new Stop('it kept reading after the end of its input');
    }
    const data = bytes.subarray(0, size);
    bytes = bytes.subarray(size);
    return { ret: 0, data };
  };
  return stream;
}

/**
 * Runs the program until it ends, with a `status`, or is `stopped`, or wants
 * more input than there is. Then it can be run again with more: see replay.js.
 */
export async function run({
  args,
  folders = new Map(),
  input = '',
  ended = true,
  journal = [],
}) {
  const output = [];
  let written = 0;
  function stream(name) {
    const decoder = new TextDecoder();
    return new ConsoleStdout((bytes) => {
      written += bytes.length;
      if (written > MOST_OUTPUT)
        throw new Stop('it printed more than a megabyte');
      output.push({
        stream: name,
        text: decoder.decode(bytes, { stream: true }),
      });
    });
  }

  // These are all that the program can reach: three streams, and some folders.
  const opened = [...folders].map(
    ([name, folder]) => new PreopenDirectory(name, convert(folder, toShim)),
  );
  const files = [
    standardInput(input, ended),
    stream('stdout'),
    stream('stderr'),
    ...opened,
  ];
  const wasi = new WASI(['pebble', ...args], [], files, { debug: false });
  const instance = await WebAssembly.instantiate(module, {
    wasi_snapshot_preview1: replay(wasi, journal),
  });

  const result = { output };
  try {
    result.status = wasi.start(instance);
  } catch (error) {
    if (error instanceof Stop) result.stopped = error.message || undefined;
    else result.stopped = `it crashed (${error})`;
  }
  result.folders = new Map(
    opened.map(({ prestat_name, dir }) => [prestat_name, fromShim(dir)]),
  );
  return result;
}
