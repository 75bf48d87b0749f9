import {
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { zipSync } from 'fflate';
import { messageOf, UserError } from '../errors.ts';
import type { Served } from '../page/prepare.ts';
import { isClutter, MIB, TREE_LIMITS, type Entry, type Tree } from './tree.ts';

const OPTIONS = { useWebWorkers: false, checkSignature: true };

/** Call this before reading a file into memory. */
export function checkZipSize(bytes: number): void {
  if (bytes <= TREE_LIMITS.zipBytes) return;
  throw new UserError(
    `The zip is too large: the limit is ${TREE_LIMITS.zipBytes / MIB} MiB. Leave out target/ and node_modules/.`,
  );
}

function refusal(error: unknown): UserError {
  if (error instanceof UserError) return error;
  const reason = messageOf(error);
  if (/unsafe filename/i.test(reason))
    return new UserError('The zip is refused: a path in it points outside it.');
  if (/encrypted/i.test(reason))
    return new UserError('The zip has a password. Make it again without one.');
  return new UserError(`This is not a zip, or it is damaged or cut short (${reason}).`);
}

/** Lists a zip, less its clutter. A file that unpacks to more than its stated size fails to read. */
export async function readZip(bytes: Uint8Array): Promise<Tree> {
  checkZipSize(bytes.length);
  const tree: Tree = new Map();
  let count = 0;
  try {
    for await (const entry of new ZipReader(
      new Uint8ArrayReader(bytes),
      OPTIONS,
    ).getEntriesGenerator()) {
      if (++count > TREE_LIMITS.entries) {
        throw new UserError(`The zip is too large: the limit is ${TREE_LIMITS.entries} files.`);
      }
      // Windows PowerShell writes backslashes.
      const written = entry.filename.replaceAll('\\', '/').normalize();
      const parts = written.split('/').filter((part) => part !== '' && part !== '.');
      if (/^(\/|[a-z]:)/i.test(written) || parts.includes('..')) {
        throw new UserError(`The zip is refused: ${JSON.stringify(written)} points outside it.`);
      }
      const path = parts.join('/');
      if (entry.directory || written.endsWith('/') || isClutter(path)) continue;
      if (((entry.externalFileAttributes >>> 16) & 0xf000) === 0xa000) {
        throw new UserError(
          `The zip is refused: ${JSON.stringify(path)} is a link, which may point outside it.`,
        );
      }
      const read: Entry['read'] = () =>
        entry
          .getData(new Uint8ArrayWriter())
          .catch((error: unknown) => Promise.reject(refusal(error)));
      tree.set(path, { size: entry.uncompressedSize, read });
    }
  } catch (error) {
    throw refusal(error);
  }
  return tree;
}

export function writeZip(files: Served): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' ? new TextEncoder().encode(content) : content,
  ]);
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}
