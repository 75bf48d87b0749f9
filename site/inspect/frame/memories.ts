/** The linear memory that is being watched, how it has grown, and the addresses seen in it. */
import { BOUNDS, type MemoryReading, type Place, type Range, type Shape } from '../protocol.ts';
import { kindOf, mayBeAddress, pointerOf } from './values.ts';

export class Memories {
  /** In bytes, as last seen. */
  size = 0;
  readonly shape: Shape = {};
  #memory: WebAssembly.Memory | undefined;
  #sizes: number[] = [];
  readonly #places = new Map<string, Place>();

  /** The newest instance's memory takes the place of any other. */
  watch(memory: WebAssembly.Memory): void {
    if (memory === this.#memory) return;
    this.#memory = memory;
    this.size = memory.buffer.byteLength;
    this.#sizes = [this.size];
    this.#places.clear();
  }

  /** The sizes before and after, if it has grown since this was last asked. */
  takeGrowth(): [number, number] | undefined {
    const [before, after] = [this.size, this.#memory?.buffer.byteLength ?? 0];
    if (after === before) return undefined;
    this.size = after;
    if (this.#sizes.push(after) > BOUNDS.growths) this.#sizes.splice(1, 1);
    return [before, after];
  }

  get places(): Place[] {
    return [...this.#places.values()];
  }

  notePlace(place: Place): void {
    this.#places.delete(place.label);
    this.#places.set(place.label, place);
    if (this.#places.size <= BOUNDS.places) return;
    const [oldest = ''] = this.#places.keys();
    this.#places.delete(oldest);
  }

  noteResult(name: string, result: unknown): void {
    if (mayBeAddress(result, this.size)) {
      return this.notePlace({ label: `${name}()`, address: result, source: 'result' });
    }
    if (typeof result === 'number' && name.endsWith('width')) this.shape.width = result;
    if (typeof result === 'number' && name.endsWith('height')) this.shape.height = result;
    const address = pointerOf(result);
    if (address) this.notePlace({ label: kindOf(result as object), address, source: 'object' });
  }

  read({ from, length }: Range): MemoryReading | undefined {
    if (!this.#memory) return undefined;
    const all = new Uint8Array(this.#memory.buffer);
    const wanted = typeof from === 'string' ? (this.#places.get(from)?.address ?? 0) : from;
    const start = Math.min(Math.max(wanted, 0), all.length);
    const bytes = all.slice(start, start + Math.min(length, BOUNDS.window));
    return { size: all.length, sizes: this.#sizes, start, bytes };
  }
}
