/** Keeps Cargo's target folder bounded, since each new choice of features adds to it. */
import { rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { glob } from 'tinyglobby';
import { readCached } from '../system/disk.ts';

export const TARGET_LIMITS = { bytes: 4 * 2 ** 30, sets: 1000 };

/** Cargo ends the name of all that it makes for one crate with the same hash. */
export function unitsIn(text: string): string[] {
  return [...new Set(text.match(/(?<=-)[0-9a-f]{16}\b/g))];
}

async function sizeByUnit(
  target: string,
): Promise<Map<string, { bytes: number; paths: Set<string> }>> {
  const units = new Map<string, { bytes: number; paths: Set<string> }>();
  for (const path of await glob('**', { cwd: target, dot: true })) {
    const [, entry, unit] = /^(.*?-([0-9a-f]{16})\b[^/]*)/.exec(path) ?? [];
    if (!entry || !unit) continue;
    const found = units.get(unit) ?? { bytes: 0, paths: new Set() };
    units.set(unit, found);
    found.bytes += (await stat(join(target, path)).catch(() => undefined))?.size ?? 0;
    found.paths.add(join(target, entry));
  }
  return units;
}

/**
 * Past a limit, keeps the `pinned` sets and then the most recently used, up to three quarters of
 * it. What a cancelled build left belongs to no set, and goes too. Cargo must not be running.
 */
export async function sweep(
  folder: string,
  pinned: () => Set<string>,
  limits = TARGET_LIMITS,
): Promise<void> {
  const units = await sizeByUnit(join(folder, 'target'));
  const bytesOf = (some: Iterable<string>): number =>
    [...some].reduce((sum, unit) => sum + (units.get(unit)?.bytes ?? 0), 0);
  const records = await glob('sets/*.json', { cwd: folder, absolute: true });
  if (bytesOf(units.keys()) <= limits.bytes && records.length <= limits.sets) return;

  const keys = pinned();
  const sets = await Promise.all(
    records.map(async (path) => ({
      path,
      pinned: keys.has(basename(path, '.json')),
      used: (await stat(path)).mtimeMs,
      units: (await readCached<{ units?: string[] }>(path))?.units,
    })),
  );
  sets.sort((a, b) => Number(b.pinned) - Number(a.pinned) || b.used - a.used);

  let kept = new Set<string>();
  for (const [index, set] of sets.entries()) {
    const withIt = new Set([...kept, ...(set.units ?? [])]);
    const fits = bytesOf(withIt) <= limits.bytes * 0.75 && index < limits.sets * 0.75;
    if (set.units && (set.pinned || fits)) kept = withIt;
    else await rm(set.path, { force: true });
  }
  for (const [unit, { paths }] of units) {
    if (kept.has(unit)) continue;
    for (const path of paths) await rm(path, { recursive: true, force: true });
  }
}
