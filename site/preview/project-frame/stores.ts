/** IndexedDB and the private file system (OPFS), in memory. A frame with no origin has neither. */
import 'fake-indexeddb/auto';
import { storageFactory } from 'opfs-mock';

/** How to know each class, since the stand-ins are plain objects and web-sys asks `instanceof`. */
const MARKS = {
  FileSystemHandle: 'isSameEntry',
  FileSystemDirectoryHandle: 'getFileHandle',
  FileSystemFileHandle: 'createWritable',
  FileSystemWritableFileStream: 'seek',
  FileSystemSyncAccessHandle: 'getSize',
};

let hasWarned = false;

function warnOnce(name: string): void {
  if (hasWarned) return;
  hasWarned = true;
  console.warn(
    `The playground keeps what is in ${name} only until the program starts again. \`localStorage\` lasts.`,
  );
}

export function provideStores(): void {
  const open = indexedDB.open.bind(indexedDB);
  indexedDB.open = (...args) => (warnOnce('IndexedDB'), open(...args));

  const storage = storageFactory();
  const getDirectory = (): Promise<FileSystemDirectoryHandle> => {
    warnOnce('the private file system');
    return storage.getDirectory();
  };
  Object.assign(navigator.storage, storage, { getDirectory });
  for (const [name, mark] of Object.entries(MARKS)) {
    const value = (one: unknown): boolean => mark in Object(one);
    const owner = Reflect.get(globalThis, name) as object | undefined;
    if (owner) Object.defineProperty(owner, Symbol.hasInstance, { value });
  }
}
