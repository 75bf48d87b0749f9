/**
 * The WASI shim copies a whole file at each write past its end. LLVM writes an object in many small
 * pieces, so that took minutes for a large one. These files keep spare room, which takes no real memory
 * until it is written to.
 */
import { OpenFile, PreopenDirectory } from '@bjorn3/browser_wasi_shim';
import type { Written } from './job.ts';

class GrowingFile extends OpenFile {
  /** While the file grows, its data is the start of this. The rest is zeros. */
  #room = new Uint8Array();

  #growTo(size: number): void {
    const { data } = this.file;
    if (size <= data.length || this.file.readonly) return;
    if (data.buffer !== this.#room.buffer || size > this.#room.length) {
      this.#room = new Uint8Array(size * 4);
      this.#room.set(data);
    }
    this.file.data = this.#room.subarray(0, size);
  }

  override fd_write(data: Uint8Array): ReturnType<OpenFile['fd_write']> {
    this.#growTo(Number(this.file_pos) + data.length);
    return super.fd_write(data);
  }

  /** The shim would copy twice, and rustc reads megabytes of incremental state at each edit. */
  override fd_read(size: number): ReturnType<OpenFile['fd_read']> {
    const start = Number(this.file_pos);
    const data = this.file.data.subarray(start, start + size);
    this.file_pos += BigInt(data.length);
    return { ret: 0, data };
  }
}

/** Without their spare room, which a message to another thread would carry too. */
export const trimmed = (files: Written): Written =>
  Object.fromEntries(
    Object.entries(files).map(([path, data]) => [
      path,
      data.length < data.buffer.byteLength ? data.slice() : data,
    ]),
  );

type Open = PreopenDirectory['path_open'];

export class GrowingFolder extends PreopenDirectory {
  override path_open(...args: Parameters<Open>): ReturnType<Open> {
    const { ret, fd_obj: opened } = super.path_open(...args);
    if (!(opened instanceof OpenFile)) return { ret, fd_obj: opened };
    const growing = new GrowingFile(opened.file);
    growing.file_pos = opened.file_pos;
    return { ret, fd_obj: growing };
  }
}
