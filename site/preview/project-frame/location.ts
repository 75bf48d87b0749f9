/** The stand-in for `location` that `core/bundle/location.ts` has routers read. */
import { LOCATION_FUNCTION } from '../../../core/bundle/frame-names.ts';
import { ORIGIN, server } from '../frame/files.ts';
import { shown } from '../frame/navigation.ts';

const PARTS = [
  'href',
  'origin',
  'protocol',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const;

function createStandIn(base?: string): Location {
  shown.path = base ?? `/${server.page.replace(/(^|\/)index\.html$/, '$1')}`;
  shown.isKnown = true;
  const current = (): URL => new URL(shown.path + location.hash, ORIGIN);
  const go = (to: string | URL): void => {
    const url = new URL(to, current());
    const isHere = url.href.startsWith(`${current().href.replace(/#.*/, '')}#`);
    if (isHere) location.replace(`about:srcdoc${url.hash}`);
    else console.warn(`The playground does not load another page: ${String(to)}`);
  };
  // web-sys asks `instanceof Location`.
  const standIn = Object.create(Location.prototype) as Location;
  for (const part of PARTS) {
    Object.defineProperty(standIn, part, {
      enumerable: true,
      get: () => current()[part],
      set: (value: string) =>
        go(part === 'href' ? value : Object.assign(current(), { [part]: value })),
    });
  }
  return Object.assign(standIn, {
    assign: go,
    replace: go,
    reload: () => console.warn('The playground does not reload the page. Press Run.'),
    toString: () => current().href,
  });
}

export function provideLocation(base?: string): void {
  // A worker's own `location` can be replaced, and is.
  const standIn = typeof document === 'undefined' ? undefined : createStandIn(base);
  const value = (one: unknown): unknown => (standIn && one === location ? standIn : one);
  Object.defineProperty(globalThis, LOCATION_FUNCTION, { value });
}
