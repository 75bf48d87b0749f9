/**
 * Libraries such as PixiJS start a worker from a blob, and have it fetch the project's files. So its
 * script is made one of those files, and it starts as any other worker does.
 */
import { ORIGIN } from '../frame/files.ts';
import type { Runtime } from '../frame/runtime.ts';

/** At once, since the address is often revoked as soon as the worker is made. */
function textAt(url: string): string {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.send();
  return request.responseText;
}

export function serveBlobWorkers({ project }: Runtime): void {
  const paths = new Map<string, string>();
  globalThis.Worker = class extends Worker {
    constructor(file: string | URL, options?: WorkerOptions) {
      if (/^(blob|data):/.test(String(file))) {
        const source = textAt(String(file));
        const path = paths.get(source) ?? `inline-worker-${paths.size + 1}.js`;
        paths.set(source, path);
        project.served[path] = source;
        file = ORIGIN + path;
      }
      super(file, options);
    }
  };
}
