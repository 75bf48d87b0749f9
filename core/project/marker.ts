/** `rockpool.json`, which tells `check` and `grade` which step an exported project is. */
import { UserError } from '../errors.ts';

export const MARKER = 'rockpool.json';

const FORMAT = 'rockpool-project';
const VERSION = 1;

export function formatMarker(step: string): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, step }, null, 2)}\n`;
}

export function parseMarker(text: string): string {
  let marker: { version?: unknown; step?: unknown } | undefined;
  try {
    marker = JSON.parse(text) as typeof marker;
  } catch {
    // Reported below, like any other damage.
  }
  if (typeof marker?.version === 'number' && marker.version > VERSION) {
    throw new UserError(`A newer Rockpool wrote ${MARKER}. Update Rockpool to read it.`);
  }
  if (typeof marker?.step === 'string') return marker.step;
  throw new UserError(
    `${MARKER} is damaged. It should read like ${formatMarker('greet/hello').replace(/\s+/g, ' ')}`,
  );
}
