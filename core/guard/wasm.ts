/**
 * Puts the loop guard into a module. It reaches the frame through a table of its own, because a
 * new import would renumber every function, while a type, a table and a global go on the end.
 */
import { concat, leb, Reader, skipInstruction } from './binary.ts';
import { GUARD_TABLE } from './names.ts';

const [TYPE, IMPORT, TABLE, GLOBAL, EXPORT, CODE] = [1, 2, 4, 6, 7, 10];
/** Sections must come in this order, which is not the order of their ids. */
const ORDER = [1, 2, 3, 4, 5, 13, 6, 7, 8, 9, 12, 10, 11];
const LOOP = 0x03;
/** `i32.const 4096`: the turns between calls to the frame. */
const TURNS = [0x41, 0x80, 0x20];

type Sections = { id: number; body: Uint8Array }[];

function countImports(body: Uint8Array | undefined): { tables: number; globals: number } {
  const counts = { tables: 0, globals: 0 };
  const reader = new Reader(body ?? Uint8Array.of(0));
  reader.times(reader.number(), () => {
    reader.times(2, () => reader.sized());
    const kind = reader.importKind();
    if (kind === 1 || kind === 3) counts[kind === 1 ? 'tables' : 'globals']++;
  });
  return counts;
}

/** Adds an entry to a section, making the section if need be, and returns the entry's place in it. */
function append(sections: Sections, id: number, entry: number[]): number {
  let section = sections.find((candidate) => candidate.id === id);
  if (!section) {
    section = { id, body: Uint8Array.of(0) };
    const later = sections.findIndex((other) => ORDER.indexOf(other.id) > ORDER.indexOf(id));
    sections.splice(later, 0, section);
  }
  const reader = new Reader(section.body);
  const count = reader.number();
  section.body = concat([leb(count + 1), section.body.subarray(reader.at), entry]);
  return count;
}

function guardFunction(body: Uint8Array, guard: number[]): Uint8Array {
  const reader = new Reader(body);
  reader.times(reader.number(), () => (reader.number(), reader.type()));
  // The start of the function counts too: recursion can run for ever with no loop.
  const cuts = [reader.at];
  while (!reader.done) if (skipInstruction(reader) === LOOP) cuts.push(reader.at);
  const pieces = cuts.flatMap((cut, index) => [guard, body.subarray(cut, cuts[index + 1])]);
  const guarded = concat([body.subarray(0, cuts[0]), ...pieces]);
  return concat([leb(guarded.length), guarded]);
}

export function guardWasm(module: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const reader = new Reader(module.subarray(8));
  const sections: Sections = [];
  while (!reader.done) sections.push({ id: reader.byte(), body: reader.sized() });
  const code = sections.find(({ id }) => id === CODE);
  if (!code) return module;

  const imported = countImports(sections.find(({ id }) => id === IMPORT)?.body);
  const type = leb(append(sections, TYPE, [0x60, 0, 0]));
  const table = leb(imported.tables + append(sections, TABLE, [0x70, 0, 1]));
  const count = leb(imported.globals + append(sections, GLOBAL, [0x7f, 1, ...TURNS, 0x0b]));
  append(sections, EXPORT, [
    GUARD_TABLE.length,
    ...new TextEncoder().encode(GUARD_TABLE),
    1,
    ...table,
  ]);

  const [get, set] = [
    [0x23, ...count],
    [0x24, ...count],
  ];
  const guard = [
    ...[...get, 0x41, 1, 0x6b, ...set], // count -= 1
    ...[...get, 0x45, 0x04, 0x40], // if count == 0
    ...[...TURNS, ...set], // count = TURNS
    // A start function runs before the frame can fill the slot, so it may be empty.
    ...[0x41, 0, 0x25, ...table, 0xd1, 0x0d, 0], // leave the `if` when it is
    ...[0x41, 0, 0x11, ...type, ...table, 0x0b], // call it
  ];
  const functions = new Reader(code.body);
  const total = functions.number();
  code.body = concat([
    leb(total),
    ...Array.from({ length: total }, () => guardFunction(functions.sized(), guard)),
  ]);
  return concat([
    module.subarray(0, 8),
    ...sections.flatMap(({ id, body }) => [[id], leb(body.length), body]),
  ]);
}
