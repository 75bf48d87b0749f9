import type { WasmModule } from './module.ts';

export interface Size {
  name: string;
  bytes: number;
  /** Since the earlier build, if there is one. */
  change?: number;
}

type Parts = (module: WasmModule) => [name: string, bytes: number][];

export const bySection: Parts = ({ sections }) => sections.map(({ name, size }) => [name, size]);

export const byFunction: Parts = ({ functions }) =>
  functions.flatMap(({ name, body }) => (body ? [[name, body.length]] : []));

/** The copies of a generic function have one name, and are added together. */
function addUp(parts: ReturnType<Parts>): Map<string, number> {
  const sums = new Map<string, number>();
  for (const [name, bytes] of parts) sums.set(name, (sums.get(name) ?? 0) + bytes);
  return sums;
}

/** The largest first. A part that only the earlier build had is listed with no bytes. */
export function sizesOf(parts: Parts, module: WasmModule, earlier?: WasmModule): Size[] {
  const now = addUp(parts(module));
  const before = earlier && addUp(parts(earlier));
  return [...new Set([...now.keys(), ...(before?.keys() ?? [])])]
    .map((name) => {
      const bytes = now.get(name) ?? 0;
      return { name, bytes, change: before && bytes - (before.get(name) ?? 0) };
    })
    .sort((a, b) => b.bytes - a.bytes);
}
