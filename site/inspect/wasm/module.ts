/** What a module's bytes say about its sections and functions. */
import { Reader } from '../../../core/guard/binary.ts';
import { readableName } from './names.ts';

export const [CUSTOM, IMPORT, EXPORT, CODE] = [0, 2, 7, 10];
const SECTIONS =
  'custom type import function table memory global export start element code data'.split(' ');
const FUNCTION_NAMES = 1;
const HEADER_BYTES = 8;

export interface Section {
  id: number;
  name: string;
  body: Uint8Array;
  /** With its id and its length. */
  size: number;
}

export interface WasmFunction {
  index: number;
  /** Its Rust path if the module has names, or else what it is imported or exported as. */
  name: string;
  importedAs?: string;
  exportedAs: string[];
  /** An import has none. */
  body?: Uint8Array;
}

export interface WasmModule {
  bytes: Uint8Array;
  sections: Section[];
  functions: WasmFunction[];
}

const text = (reader: Reader): string => new TextDecoder().decode(reader.sized());

function readSections(bytes: Uint8Array): Section[] {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== '\0asm')
    throw new RangeError('It is not a WebAssembly module');
  const reader = new Reader(bytes.subarray(HEADER_BYTES));
  const sections: Section[] = [];
  while (!reader.done) {
    const start = reader.at;
    const [id, body] = [reader.byte(), reader.sized()];
    if (reader.at > reader.bytes.length) throw new RangeError('The module ends too soon');
    const known = SECTIONS[id] ?? (id === 12 ? 'data count' : `section ${id}`);
    const name = id === CUSTOM ? `custom: ${text(new Reader(body))}` : known;
    sections.push({ id, name, body, size: reader.at - start });
  }
  return sections;
}

function eachItem(body: Uint8Array | undefined, read: (reader: Reader) => unknown): void {
  const reader = new Reader(body ?? Uint8Array.of(0));
  reader.times(reader.number(), () => read(reader));
}

function functionNames(section: Section | undefined): Map<number, string> {
  const names = new Map<number, string>();
  if (!section) return names;
  const reader = new Reader(section.body);
  reader.sized();
  while (!reader.done) {
    const [id, body] = [reader.byte(), reader.sized()];
    if (id === FUNCTION_NAMES) eachItem(body, (item) => names.set(item.number(), text(item)));
  }
  return names;
}

export function readModule(bytes: Uint8Array): WasmModule {
  const sections = readSections(bytes);
  const bodyOf = (id: number): Uint8Array | undefined =>
    sections.find((one) => one.id === id)?.body;
  const functions: WasmFunction[] = [];
  const add = (facts: Partial<WasmFunction>): unknown =>
    functions.push({ index: functions.length, name: '', exportedAs: [], ...facts });

  eachItem(bodyOf(IMPORT), (reader) => {
    reader.sized();
    const importedAs = text(reader);
    if (reader.importKind() === 0) add({ importedAs });
  });
  eachItem(bodyOf(CODE), (reader) => add({ body: reader.sized() }));
  eachItem(bodyOf(EXPORT), (reader) => {
    const [name, kind, index] = [text(reader), reader.byte(), reader.number()];
    if (kind === 0) functions[index]?.exportedAs.push(name);
  });

  const names = functionNames(sections.find(({ name }) => name === 'custom: name'));
  for (const one of functions) {
    const name = names.get(one.index) ?? one.importedAs ?? one.exportedAs[0];
    one.name = name === undefined ? `function ${one.index}` : readableName(name);
  }
  return { bytes, sections, functions };
}
