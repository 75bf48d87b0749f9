/**
 * Makes LLVM run in rustc's memory, as `core/compiler/wasm/rustc-memory.ts` lays it out. A memory
 * of its own for each run would cost time to fill, and stay until garbage is next collected.
 */
import { GUEST, HEAP_PAGES } from '../../../core/compiler/wasm/rustc-memory.ts';
import { concat, leb, Reader, skipInstruction } from '../../../core/guard/binary.ts';
import * as wasm from '../../../core/guard/sections.ts';

const [I32, CALL, MEMORY_SIZE, MEMORY_GROW, END] = [0x7f, 0x10, 0x3f, 0x40, 0x0b];
const PAGE = 65_536;

const sized = (bytes: ArrayLike<number>): Uint8Array => concat([leb(bytes.length), bytes]);
const name = (text: string): number[] => [...sized(Buffer.from(text))];

/** `calls` has the function to call in place of each of the two instructions. */
function withCalls(body: Uint8Array, calls: Record<number, number>): Uint8Array {
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
  if (![MEMORY_SIZE, MEMORY_GROW].some((code) => bytes.includes(Buffer.of(code, 0)))) return body;
  const reader = new Reader(body);
  reader.times(reader.number(), () => (reader.number(), reader.type()));
  const pieces: ArrayLike<number>[] = [];
  let from = 0;
  while (!reader.done) {
    const { at } = reader;
    const callee = calls[skipInstruction(reader)];
    if (callee === undefined) continue;
    pieces.push(body.subarray(from, at), [CALL, ...leb(callee)]);
    from = reader.at;
  }
  return concat([...pieces, body.subarray(from)]);
}

/** The bodies that stand for `memory.size` and `memory.grow`. The global `pages` is the heap's end. */
function standIns(pages: number[]): number[][] {
  const [get, set, size] = [
    [0x23, ...pages],
    [0x24, ...pages],
    [MEMORY_SIZE, 0],
  ];
  const [local, minusOne, when] = [
    [0x20, 0],
    [0x41, 0x7f],
    [0x04, 0x40],
  ];
  const grow = [
    // The argument becomes the new end. If that is past the memory,
    ...[...local, ...get, 0x6a, 0x22, 0, ...size, 0x4b, ...when],
    // grow it by the difference, and return -1 if that fails.
    ...[...local, ...size, 0x6b, MEMORY_GROW, 0, ...minusOne, 0x46, ...when],
    ...[...minusOne, 0x0f, END, END],
    // Return the old end.
    ...[...get, ...local, ...set],
  ];
  return [get, grow].map((code) => [0, ...code, END]);
}

export function sharingMemory(module: Uint8Array): Uint8Array {
  const all = wasm.readSections(module);
  const readerOf = (id: number): Reader =>
    new Reader(all.find((section) => section.id === id)?.body ?? Uint8Array.of(0));
  const [memory, globals] = [readerOf(wasm.MEMORY), readerOf(wasm.GLOBAL)];
  // The first number of each, after the count and the type, is its size and the stack's top.
  [memory.at, globals.at] = [2, 4];
  const pages = memory.number();
  if (pages * PAGE > GUEST.end || globals.number() !== GUEST.stackBytes)
    throw new Error('LLVM’s stack and static data no longer fit where rustc-memory.ts has them.');

  // Its only imports are functions, and they come first in the numbering.
  const imported = readerOf(wasm.IMPORT).number();
  const sections = all.filter(({ id }) => id !== wasm.MEMORY);
  wasm.append(sections, wasm.IMPORT, [...name('env'), ...name('memory'), 2, 0, ...leb(pages)]);
  const global = leb(wasm.append(sections, wasm.GLOBAL, [I32, 1, 0x41, 0, END]));
  wasm.addExport(sections, HEAP_PAGES, 'global', global);
  const declare = (parameters: number[]): number => {
    const type = wasm.append(sections, wasm.TYPE, [0x60, ...sized(parameters), 1, I32]);
    return imported + wasm.append(sections, wasm.FUNCTION, leb(type));
  };
  const calls = { [MEMORY_SIZE]: declare([]), [MEMORY_GROW]: declare([I32]) };

  const code = readerOf(wasm.CODE);
  const own = Array.from({ length: code.number() }, () => withCalls(code.sized(), calls));
  const bodies = [...own, ...standIns(global)];
  const body = concat([leb(bodies.length), ...bodies.map(sized)]);
  const changed = sections.map((one) => (one.id === wasm.CODE ? { ...one, body } : one));
  return wasm.writeSections(module, changed);
}
