/** A WASI system in memory, for one run of a tool. It reaches nothing outside. */
import {
  ConsoleStdout,
  Directory,
  File,
  OpenFile,
  WASI,
  wasi as codes,
  type Fd,
  type Inode,
} from '@bjorn3/browser_wasi_shim';
import { bytesOf } from '../../files.ts';
import { GrowingFolder } from './growing-files.ts';
import { LIMITS, type Job } from './job.ts';

export class TooMuchOutput extends Error {}

/** The linker's arguments for a module that `enterFolder` is used on. */
export const CAN_ENTER_FOLDER = ['--export=chdir', '--export=malloc'];

interface Libc {
  memory: WebAssembly.Memory;
  malloc(bytes: number): number;
  chdir(path: number): number;
}

/** A program's arguments, and its standard input, output and error. */
export interface Call {
  args: string[];
  streams: Fd[];
}

function folderAt(root: Directory, names: string[]): Directory {
  return names.reduce((folder, name) => {
    const found = folder.contents.get(name);
    if (found instanceof Directory) return found;
    const made = new Directory(new Map());
    folder.contents.set(name, made);
    return made;
  }, root);
}

function filesIn(entry: Inode | undefined, path: string): [string, Uint8Array][] {
  if (entry instanceof File) return [[path, entry.data]];
  if (!(entry instanceof Directory)) return [];
  return [...entry.contents].flatMap(([name, inner]) => filesIn(inner, `${path}/${name}`));
}

class RootFolder extends GrowingFolder {
  /** `fs::canonicalize` asks this of each name in a path, and expects "invalid" of what is no link. */
  override path_readlink(path: string): ReturnType<Fd['path_readlink']> {
    return { ret: this.path_filestat_get(0, path).ret || codes.ERRNO_INVAL, data: null };
  }
}

export class System {
  readonly #root = new RootFolder('/', new Map());
  readonly #job: Job;
  readonly #outputLimit: number;
  /** Standard output and standard error, together. */
  printed = '';
  stdout = '';

  constructor(job: Job, outputLimit = LIMITS.outputBytes) {
    this.#job = job;
    this.#outputLimit = outputLimit;
    for (const name of ['out', job.output ?? 'out']) folderAt(this.#root.dir, [name]);
    for (const [path, content] of Object.entries(job.files)) this.write(path, content);
  }

  write(path: string, content: string | Uint8Array): void {
    const file = new File([]);
    // The constructor would copy the bytes.
    file.data = typeof content === 'string' ? bytesOf(content) : content;
    this.mount(path, file);
  }

  mount(path: string, entry: Inode): void {
    const names = path.split('/').filter(Boolean);
    folderAt(this.#root.dir, names.slice(0, -1)).contents.set(names.at(-1) ?? '', entry);
  }

  /** All that is under a top-level folder, by paths that start with its name. */
  read(folder: string): Record<string, Uint8Array> {
    return Object.fromEntries(filesIn(this.#root.dir.contents.get(folder), folder));
  }

  /** WASI starts every module in `/`, and only the module's own C library can move it. */
  enterFolder(exports: object): void {
    if (!this.#job.cwd) return;
    const libc = exports as Libc;
    const path = new TextEncoder().encode(`${this.#job.cwd}\0`);
    const address = libc.malloc(path.length) >>> 0;
    new Uint8Array(libc.memory.buffer).set(path, address);
    libc.chdir(address);
  }

  #output(onText?: (text: string) => void): Fd {
    const decoder = new TextDecoder();
    return new ConsoleStdout((bytes) => {
      const text = decoder.decode(bytes, { stream: true });
      this.printed += text;
      onText?.(text);
      if (this.printed.length > this.#outputLimit) throw new TooMuchOutput();
    });
  }

  /** Each module needs its own, and all of them see the same files. */
  connect(call?: Call): WASI {
    const { env = {} } = this.#job;
    const args = call?.args ?? this.#job.args;
    const streams = call?.streams ?? [
      new OpenFile(new File([])),
      this.#output((text) => (this.stdout += text)),
      this.#output(),
    ];
    const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
    const wasi = new WASI(args, variables, [...streams, this.#root], { debug: false });
    // The shim counts UTF-16 units, which leaves too little room for any argument beyond ASCII.
    wasi.wasiImport.args_sizes_get = (countAt: number, bytesAt: number): number => {
      const view = new DataView(wasi.inst.exports.memory.buffer);
      view.setUint32(countAt, args.length, true);
      view.setUint32(bytesAt, new TextEncoder().encode(args.join('')).length + args.length, true);
      return 0;
    };
    // The shim would first copy what is written, which leaves megabytes of garbage at each edit.
    wasi.wasiImport.fd_write = (
      fd: number,
      listAt: number,
      count: number,
      doneAt: number,
    ): number => {
      const { buffer } = wasi.inst.exports.memory;
      const view = new DataView(buffer);
      let done = 0;
      for (const { buf, buf_len } of codes.Ciovec.read_bytes_array(view, listAt >>> 0, count)) {
        const written = wasi.fds[fd]?.fd_write(new Uint8Array(buffer, buf, buf_len));
        if (written?.ret !== 0) return written?.ret ?? codes.ERRNO_BADF;
        done += written.nwritten;
      }
      view.setUint32(doneAt >>> 0, done, true);
      return 0;
    };
    return wasi;
  }
}

type Started = Parameters<WASI['start']>[0];

/** Instantiates a module, whose WASI calls then work. */
export function instantiate<Exports>(
  module: WebAssembly.Module,
  wasi: WASI,
  imports: WebAssembly.Imports = {},
): Started & { exports: Exports } {
  const all = { wasi_snapshot_preview1: wasi.wasiImport, ...imports };
  const instance = new WebAssembly.Instance(module, all) as unknown as Started & {
    exports: Exports;
  };
  wasi.inst = instance;
  return instance;
}
