/** Slows down whoever is guessing the class code. */
const WINDOW_MS = 60_000;
/** A whole room may share one address, and mistype together. */
const ALLOWED = 60;

export class Guesses {
  readonly #wrong = new Map<string, number>();
  #windowEnds = 0;

  /** How many seconds this address must wait before it tries again, if it must. */
  wait(address: string, now: number): number | undefined {
    if (now >= this.#windowEnds) {
      this.#wrong.clear();
      this.#windowEnds = now + WINDOW_MS;
    }
    const blocked = (this.#wrong.get(address) ?? 0) >= ALLOWED;
    return blocked ? Math.ceil((this.#windowEnds - now) / 1000) : undefined;
  }

  miss(address: string): void {
    this.#wrong.set(address, (this.#wrong.get(address) ?? 0) + 1);
  }
}
