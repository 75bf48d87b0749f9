/** What a workbench knows, and what it announces. */
import type { CheckReport, CheckResult } from '../../core/check/report.ts';
import type { Step } from '../../core/course/types.ts';
import { changedFiles, type Files } from '../../core/files.ts';
import type { Translated } from '../../core/page/prepare.ts';
import type { CompileResponse, Diagnostic, Hint, Package } from '../../core/protocol.ts';
import type { FrameEvent, Program } from '../preview/types.ts';

/** What a step's page carries. The teacher's note and the wrong answers stay behind. */
export type StepData = Pick<
  Step,
  | 'id'
  | 'lesson'
  | 'title'
  | 'open'
  | 'patience'
  | 'target'
  | 'bindings'
  | 'inspect'
  | 'starter'
  | 'solution'
> & {
  /** The starter's TypeScript and WAT, ready to run. */
  translated?: Translated;
};

/** Whose module a program runs. */
export type Origin =
  /** The crate in the editor: compiled now, or prebuilt from the very same text. */
  | 'editor'
  /** The prebuilt starter, in place of Rust edits that nothing could compile. */
  | 'stand-in'
  | 'solution'
  | 'dropped';

export interface Problems {
  /** The text that the spans refer to. */
  files: Files;
  diagnostics: Diagnostic[];
  hints: Hint[];
}

export interface State {
  /** Every file as it stands in the editor. A new object after each edit. */
  files: Files;
  /** The file that the editor shows. */
  active: string;
  /** The last request for the editor to take focus. It is state, as the editor may come later. */
  reveal?: { file: string; position?: Position };
  /** Says whose `files` these are, while they are someone else's. They are not saved. */
  guest?: string;
  /** `files` came from a link or an import, and run only when the learner says so. */
  untrusted?: boolean;
  /** A package built elsewhere, which runs in place of the crate. */
  dropped?: { name: string; package: Package };
  /** Which program the preview is asked to show. */
  view: 'mine' | 'solution';
  /** What a run is waiting for, such as "Compiling…" or a place in a queue. */
  busy?: string;
  /** What the frame runs now. */
  running?: {
    origin: Origin;
    program: Program;
    /** No compiler answers, and the learner's Rust runs only because it is the solution's. */
    borrowed: boolean;
  };
  /** Why nothing runs, while nothing does. */
  idle?: string;
  /** The last build of the editor's crate, compiled or prebuilt, and the files it was made from. */
  build?: { files: Files; response: CompileResponse };
  /** rustc's diagnostics and the page code's errors. */
  problems?: Problems;
  checks:
    | { state: 'waiting'; why: string }
    | { state: 'running'; results: CheckResult[] }
    | { state: 'done'; report: CheckReport };
}

export interface Position {
  line: number;
  column: number;
}

export interface Events {
  /** The learner changed `files`. */
  edit: undefined;
  /** Ask for a run. An automatic one leaves an unchanged program running. */
  run: { automatic: boolean };
  stop: undefined;
  /** A new frame is about to start. */
  launch: Program;
  frame: FrameEvent;
}

export function sameFiles(a: Files, b: Files): boolean {
  const sameCount = Object.keys(a).length === Object.keys(b).length;
  return a === b || (sameCount && Object.keys(changedFiles(a, b)).length === 0);
}

export function isError({ level }: Diagnostic): boolean {
  return level === 'error';
}
