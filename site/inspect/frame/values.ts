/** Short descriptions of the values that cross. They must never disturb the program. */
import { show } from '../../../core/format.ts';
import { PAGE_BYTES, type Value } from '../protocol.ts';

const MOST_CHARACTERS = 80;
const MOST_ITEMS = 6;

/** A pointer is only a number. Small ones are nearly always something else. */
export function mayBeAddress(value: unknown, memorySize: number): value is number {
  return Number.isInteger(value) && Number(value) >= PAGE_BYTES && Number(value) < memorySize;
}

/** Where the struct lives that an object of one of the glue's classes stands for. */
export function pointerOf(value: unknown): number | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const pointer: unknown = Object.getOwnPropertyDescriptor(value, '__wbg_ptr')?.value;
  return typeof pointer === 'number' ? pointer >>> 0 : undefined;
}

export function kindOf(value: object): string {
  return (Object.getPrototypeOf(value) as object | null)?.constructor?.name || 'Object';
}

function list(items: string[], total: number): string {
  return [...items, ...(total > items.length ? ['…'] : [])].join(', ');
}

/** Unlike a console, this runs no getters, and takes no longer for a larger array. */
function textOf(value: unknown, nested = false): string {
  if (typeof value === 'string') {
    const cut = value.length > MOST_CHARACTERS ? '…' : '';
    return JSON.stringify(value.slice(0, MOST_CHARACTERS)) + cut;
  }
  if (typeof value !== 'object' || value === null || value instanceof Error) {
    return show(value).slice(0, MOST_CHARACTERS * 2);
  }
  const kind = kindOf(value);
  if (nested) return kind;
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    const items = value as unknown[];
    const first = Array.from({ length: Math.min(items.length, MOST_ITEMS) }, (_, at) => items[at]);
    const shown = `[${list(
      first.map((item) => textOf(item, true)),
      items.length,
    )}]`;
    return kind === 'Array' ? shown : `${kind}(${items.length}) ${shown}`;
  }
  if (kind !== 'Object') return kind;
  const keys = Object.keys(value);
  const fields = keys.slice(0, MOST_ITEMS).map((key) => {
    const field = Object.getOwnPropertyDescriptor(value, key);
    return `${key.slice(0, MOST_CHARACTERS)}: ${field?.get ? '…' : textOf(field?.value, true)}`;
  });
  return `{${list(fields, keys.length)}}`;
}

export function describe(value: unknown, memorySize: number): Value {
  try {
    if (mayBeAddress(value, memorySize)) return { text: String(value), address: value };
    const pointer = pointerOf(value);
    if (pointer) return { text: `${textOf(value, true)}@${pointer}`, address: pointer };
    // A function that returns a string or a Vec gives its pointer and length as a pair.
    const first: unknown = Array.isArray(value) ? value[0] : undefined;
    return { text: textOf(value), ...(mayBeAddress(first, memorySize) && { address: first }) };
  } catch {
    return { text: '(unreadable)' };
  }
}
