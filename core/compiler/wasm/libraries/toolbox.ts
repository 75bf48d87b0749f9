/** Runs the tools for one library or build script, and turns a tool's failure into the crate's. */
import type { Files } from '../../../files.ts';
import { plainError } from '../../../protocol.ts';
import { externArgs, WASM_OUTPUT } from '../../arguments.ts';
import type { BuildResult } from '../../compiler.ts';
import { jsonLines, toDiagnostics, type RustcMessage } from '../../diagnostics.ts';
import type { Unit } from '../../graph.ts';
import { aboutC } from '../../resolve/native-code.ts';
import { stopped } from '../../result.ts';
import type { Triple } from '../../targets.ts';
import { PARTS } from '../index-format.ts';
import { LIBRARY_LIMITS, type Job, type JobResult, type Written } from '../job.ts';
import { linkJob, llvmJob, llvmOptions, objectOf, unitsIn, type Optimisation } from '../llvm.ts';
import { CAN_ENTER_FOLDER } from '../wasi.ts';
import { asArguments, LIBRARY_FOLDER, linkerMounts, withLibraries, withLoaded } from './library.ts';
import type { Extern, Library } from './library.ts';
import type { Shelf } from './shelf.ts';

const MACRO_ENTRY = '/macro-entry.o';
const BUILD_TIME = '/build-time.o';
/** The C functions that `rustc/std/build_time.rs` replaces. */
const WRAPS = ['stat', 'pthread_create', 'pthread_join'].map((name) => `--wrap=${name}`);

export type RunJob = (job: Job) => Promise<JobResult>;

type Named = Pick<Unit, 'name' | 'version' | 'folder'>;

export const SCRIPT_FAILED = 'the build script failed for';

const NOT_FOR_SCRIPTS =
  'Here a build script cannot run two threads at once, use the network or run any program but rustc. Try a newer version of the crate, or build the project with Cargo.';

export class LibraryFailed extends Error {
  readonly crate: Named;
  /** What to tell of a build script that may have failed for want of C. */
  readonly aboutC?: string;
  readonly exit: JobResult;

  /** `what` goes before the crate's name. */
  constructor(what: string, crate: Named, exit: JobResult) {
    super(`${what} \`${crate.name}\` ${crate.version}`);
    this.crate = crate;
    this.exit = exit;
    this.aboutC = what === SCRIPT_FAILED ? aboutC(crate) : undefined;
  }

  /** `files` are the project's, into which the errors of its own crates point. */
  toResult(files: Files): BuildResult {
    const { exit, crate } = this;
    const errors = toDiagnostics(jsonLines<RustcMessage>(exit.stderr), files).filter(
      ({ level }) => level === 'error',
    );
    // A build script that panics has no status, as nothing unwinds here, but it has said why.
    const panic = /panicked at [^]*?(?=\nnote: run with|\n\n|$)/.exec(exit.stderr)?.[0];
    const isStopped = exit.exceeded || (exit.status === null && !panic);
    if (isStopped) {
      const { diagnostics, failure } = stopped(exit, LIBRARY_LIMITS);
      return { diagnostics: [plainError(`${this.message}: ${diagnostics[0]?.message}`)], failure };
    }
    const why = errors[0]?.message ?? panic ?? exit.stderr.trim().slice(-2000);
    if (this.aboutC) {
      const error = plainError(`${this.message}. ${this.aboutC}`);
      return { diagnostics: [{ ...error, rendered: error.rendered + why }], failure: 'library' };
    }
    const failure = crate.folder === undefined ? 'library' : 'code';
    if (errors[0]?.span) return { diagnostics: errors, failure };
    const more = panic?.includes('kind: Unsupported') ? `\n${NOT_FOR_SCRIPTS}` : '';
    return { diagnostics: [plainError(`${this.message}: ${why}${more}`), ...errors], failure };
  }
}

/** A crate's source as the tools see it. */
export interface Source {
  /** The crate's own folder. */
  folder: string;
  /** Where rustc runs, and so what its messages' paths start from. */
  cwd: string;
  files: Job['files'];
}

export interface Compilation {
  source: Source;
  /** From the crate's folder. */
  entry: string;
  name: string;
  kind: 'lib' | 'proc-macro' | 'bin';
  edition: string;
  triple: Triple;
  optimisation: Optimisation;
  externs: Extern[];
  args: string[];
  env: Record<string, string>;
}

export interface Compiled {
  metadata: Uint8Array;
  /** Runs LLVM. */
  objects(): Promise<Uint8Array[]>;
  /** Runs LLVM and the linker. */
  module(): Promise<Uint8Array>;
}

export class Toolbox {
  readonly shelf: Shelf;
  readonly crate: Named;
  readonly #run: RunJob;

  constructor(crate: Named, shelf: Shelf, run: RunJob) {
    this.crate = crate;
    this.shelf = shelf;
    this.#run = run;
  }

  /** `failure` goes before the crate's name, if the tool fails. */
  async run(job: Job, failure = 'could not compile'): Promise<JobResult> {
    const exit = await this.#run({ ...job, limits: LIBRARY_LIMITS });
    if (exit.status !== 0) throw new LibraryFailed(failure, this.crate, exit);
    return exit;
  }

  async compile(crate: Compilation): Promise<Compiled> {
    const { source, kind, triple, optimisation, externs } = crate;
    const libraries = withLoaded([
      ...this.shelf.std(triple),
      ...this.shelf.procMacro(triple),
      ...externs.map(([, library]) => library),
    ]);
    const args = [
      ...['rustc', `${source.folder}/${crate.entry}`.replace(`${source.cwd}/`, '')],
      ...[`--crate-name=${crate.name}`, `--crate-type=${kind}`, `--edition=${crate.edition}`],
      ...[`--target=${triple}`, `-Copt-level=${optimisation.level}`, '-Ccodegen-units=1'],
      ...['-Cdebug-assertions=off', '-Cstrip=symbols', '--cap-lints=allow', '--error-format=json'],
      ...['--out-dir=/out', kind === 'bin' ? '--emit=link' : '--emit=link,metadata=/out/metadata'],
      ...[`-Ldependency=${LIBRARY_FOLDER}`, ...externArgs(asArguments(externs))],
      ...(kind === 'proc-macro' ? ['--extern=proc_macro'] : []),
      ...crate.args,
    ];
    const job = { tool: PARTS.rustc, args, env: crate.env, cwd: source.cwd, files: source.files };
    const { files } = await this.run(withLibraries(job, libraries));
    return {
      metadata: files['out/metadata'] ?? new Uint8Array(),
      objects: () => this.#optimise(crate, files),
      module: () => this.#link(crate, files, libraries),
    };
  }

  async #optimise({ triple, optimisation }: Compilation, rustc: Written): Promise<Uint8Array[]> {
    const units = unitsIn(rustc);
    const { files } = await this.run(llvmJob(llvmOptions(triple, optimisation), units));
    return Object.keys(units).flatMap((path) => objectOf(files, path) ?? []);
  }

  async #link(crate: Compilation, rustc: Written, libraries: Library[]): Promise<Uint8Array> {
    const mounts = { ...linkerMounts(libraries, false), ...this.shelf.libc(crate.triple) };
    const more = [...CAN_ENTER_FOLDER, '-zstack-size=8388608', BUILD_TIME, ...WRAPS];
    mounts[BUILD_TIME] = PARTS.buildTime;
    if (crate.kind === 'proc-macro') {
      mounts[MACRO_ENTRY] = PARTS.macroEntry;
      const exports = ['run_macro', 'mailbox_length', 'mailbox_resize', '__wasm_call_ctors'];
      more.push(MACRO_ENTRY, ...exports.map((name) => `--export=${name}`));
    }
    const job = linkJob(await this.#optimise(crate, rustc), rustc, mounts);
    const { files } = await this.run({ ...job, args: [...job.args, ...more] }, 'could not link');
    return files[WASM_OUTPUT] ?? new Uint8Array();
  }
}
