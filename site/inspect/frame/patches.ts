/** Changes to the program that can be taken back, so that a closed panel does not slow its calls. */
export class Patches {
  #on = true;
  readonly #setters = new Set<(on: boolean) => void>();

  add<T>(real: T, patched: T, put: (value: T) => void): void {
    const set = (on: boolean): void => put(on ? patched : real);
    set(this.#on);
    this.#setters.add(set);
  }

  /** Forgets what `patch` adds when the function that this returns is called. */
  group(patch: () => void): () => void {
    const before = this.#setters.size;
    patch();
    const added = [...this.#setters].slice(before);
    return () => {
      for (const set of added) {
        set(false);
        this.#setters.delete(set);
      }
    };
  }

  turn(on: boolean): void {
    this.#on = on;
    for (const set of this.#setters) set(on);
  }
}
