/** Longer than the pause between two tools of one compile, which a collection would hold up. */
const IDLE_MS = 20;

let timer: ReturnType<typeof setTimeout> | undefined;

/**
 * A finished tool's memory, and a module that a larger tier has replaced, are freed only by garbage
 * collection, which script cannot ask for. A large buffer makes V8 start one. Nothing is written to
 * it, so it takes no real memory.
 */
export function collectSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    try {
      new ArrayBuffer(128 * 1024 * 1024);
    } catch {
      // An engine that is this short of memory has collected already.
    }
  }, IDLE_MS);
}
