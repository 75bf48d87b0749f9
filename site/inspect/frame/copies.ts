/** Records the glue's helpers that carry strings and arrays into and out of linear memory. */
import type { Entry } from '../protocol.ts';
import type { Callable, Recorder } from './recorder.ts';
import { describe } from './values.ts';

/** Such as `passArrayF64ToWasm0` or `getStringFromWasm0`. */
const COPIER = /^(?:pass(\w+)To|get(\w+)From)Wasm\d*$/;

/** An array of JavaScript values crosses as 32-bit indexes into a table. */
function bytesPerItem(type: string): number {
  return type === 'ArrayJsValue' ? 4 : Number(/\d+/.exec(type)?.[0] ?? 8) / 8;
}

/** Gives nothing for a function that is not such a helper. */
export function traceCopier(
  name: string,
  real: Callable,
  passed: () => number,
  recorder: Recorder,
): Callable | undefined {
  const [, inward, outward] = COPIER.exec(name) ?? [];
  const type = inward ?? outward;
  if (type === undefined) return undefined;
  const width = bytesPerItem(type);

  function note(
    kind: Entry['kind'],
    value: unknown,
    address: number,
    bytes: number,
  ): Entry | undefined {
    const entry = recorder.note(kind, name);
    if (!entry) return undefined;
    const args = [describe(value, 0), { text: String(address), ...(bytes > 0 && { address }) }];
    const label = `${recorder.inside}: bytes ${inward ? 'in' : 'out'}`;
    if (bytes > 0) recorder.memories.notePlace({ label, address, length: bytes, source: 'copy' });
    return Object.assign(entry, { args, bytes });
  }

  if (inward) {
    return (value, ...allocators) => {
      const address = real(value, ...allocators) as number;
      const bytes = passed() * width;
      recorder.copied(bytes);
      note('copy-in', value, address, bytes);
      return address;
    };
  }

  return (address, length) => {
    const value = real(address, length);
    const bytes = Number(length) * width;
    const isView = ArrayBuffer.isView(value) && !recorder.inside.includes('copy_to_typed_array');
    const entry = note(isView ? 'view' : 'copy-out', value, Number(address) >>> 0, bytes);
    if (!isView) {
      recorder.copied(bytes);
      return value;
    }
    // A view costs nothing. It is a copy only if the glue goes straight on to `slice` it.
    const view = value as Uint8Array;
    const slice = (...range: number[]): unknown => {
      Reflect.deleteProperty(view, 'slice');
      const copy = view.slice(...range);
      recorder.copied(copy.byteLength);
      if (entry) entry.kind = 'copy-out';
      return copy;
    };
    return Object.defineProperty(view, 'slice', { value: slice, configurable: true });
  };
}
