/** Reads TOML that may be half typed. `compiler/manifest.ts` is the reader that reports faults. */
import { parse } from 'smol-toml';
import { isRecord } from './work/fields.ts';

export function readToml(text: string): Record<string, unknown> | undefined {
  try {
    return parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

export function valueAt(data: unknown, path: string[]): unknown {
  return path.reduce((value, key) => (isRecord(value) ? value[key] : undefined), data);
}
