/** What a page and the compiler's worker ask of each other, through `core/rpc.ts`. */
import type { AddedCrates } from '../../analyzer/protocol.ts';
import type { BuildOptions } from '../plan.ts';
import type { Files } from '../../files.ts';
import type { CompileResponse, Diagnostic, ToolName, ToolResponse } from '../../protocol.ts';
import type { Index } from './index-format.ts';
import type { LibraryProgress } from './libraries/builder.ts';
import type { Progress } from './parts.ts';

export interface BuildInput {
  files: Files;
  build: BuildOptions;
}

/** The page passes this as the worker's name, in JSON, so that the worker has it from the start. */
export interface WorkerSettings {
  /** The site's whole address, with a closing slash. */
  root: string;
  index: Index;
  /** Whether an offline copy serves the page. That may have stored a newer release's files. */
  offline?: boolean;
}

/** What the worker does for the page. With no input, `missingBytes` and `save` mean every lesson. */
export interface CompilerCalls {
  compile(input: BuildInput, signal?: AbortSignal): Promise<CompileResponse>;
  /** What is wrong with the manifests, or with the crates that they ask for. It builds nothing. */
  plan(input: BuildInput): Promise<Diagnostic[]>;
  useTool(name: ToolName, input: BuildInput, signal?: AbortSignal): Promise<ToolResponse>;
  /** The project's dependencies for the analyzer, unless their `id` is `known`. */
  addedCrates(input: BuildInput, known?: string): Promise<AddedCrates | undefined>;
  /** How much has yet to be downloaded, of all tiers or as far as this one. */
  missingBytes(input?: BuildInput, tier?: number): Promise<number>;
  /** Downloads now what will be needed later. */
  save(input?: BuildInput, tier?: number): Promise<void>;
  /** Ends the building of libraries. Those that are finished are kept. */
  stopLibraries(): Promise<void>;
  /** Shows that the worker is alive. */
  ping(): Promise<void>;
}

/** What the worker tells the page unasked. */
export interface CompilerStatus {
  download?: Progress;
  libraries?: LibraryProgress;
  /** The latest request to the registry in the compile under way. */
  fetching?: { host: string; crate: string };
  /** Why the browser does not keep what is downloaded. */
  notKept?: 'full' | 'unavailable';
  /** A runner that was told to end may be running still. */
  runaway?: true;
}

/** Of the workers that the compiler's worker starts. */
export type HelperScripts = Record<'runner' | 'unpacker', string>;

/** What the page does for the worker. */
export interface PageCalls {
  report(change: CompilerStatus): void;
  /** The page holds them, so that a new worker can start after the site has gone away. */
  scripts(): Promise<HelperScripts>;
  /** Starts a worker, and gives it the port. It ends with the signal, and rejects if it dies. */
  hostWorker(url: string, port: MessagePort, signal: AbortSignal): Promise<void>;
}
