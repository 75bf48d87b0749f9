/** Turns what the tools printed and wrote into diagnostics and a package. */
import {
  PANIC_EXPORT,
  plainError,
  type Diagnostic,
  type FailureKind,
  type Package,
} from '../protocol.ts';
import { WASM_OUTPUT } from './arguments.ts';
import type { BuildResult } from './compiler.ts';
import { jsonLines, toDiagnostics, type RustcMessage } from './diagnostics.ts';
import type { Plan } from './plan.ts';

const MAX_WASM_BYTES = 16 * 1024 * 1024;
export const MAX_EXPANDED_BYTES = 2 * 1024 * 1024;

/** How a tool ended. */
export interface Exit {
  /** `null` for a crash, or when it was stopped. */
  status: number | null;
  stderr: string;
  /** The limit for which it was stopped. */
  exceeded?: 'time' | 'output' | 'memory' | 'device-memory' | 'disk' | 'stack';
}

/** As they are quoted to a learner who meets one. */
export interface Limits {
  seconds: number;
  outputBytes: number;
  memoryBytes?: number;
  diskBytes?: number;
}

/** The files that the tools wrote, by their paths from the crate's folder. */
export interface Outputs {
  paths(): string[];
  size(path: string): number;
  text(path: string): string;
  base64(path: string): string;
}

const mib = (bytes = 0): string => `${bytes / 2 ** 20} MiB`;

export const MEMORY_REFUSED =
  'this device refused the compiler more memory. Close other tabs or programs, and run again';

/** Why a tool stopped, where it was not for a fault that it reported itself. */
export function whyStopped({ exceeded, stderr }: Exit, limits: Limits): string {
  switch (exceeded) {
    case 'time':
      return `compiling took more than ${limits.seconds} seconds and was stopped. Look for a macro or a constant that never finishes`;
    case 'output':
      return `the compiler wrote more than ${limits.outputBytes / 1024} KiB of messages and was stopped`;
    case 'memory':
      return `compiling needed more than ${mib(limits.memoryBytes)} of memory and was stopped. Look for a macro that keeps growing, or a huge constant`;
    case 'device-memory':
      return MEMORY_REFUSED;
    case 'disk':
      return `compiling wrote more than ${mib(limits.diskBytes)} of files and was stopped. Look for a huge static or constant`;
    case 'stack':
      return 'the compiler ran out of stack. Look for very deep nesting, or a very long chain of operators or calls';
    default:
      return `the compiler stopped unexpectedly: ${stderr.replace(/^\{.*/gm, '').trim().slice(-1000)}`;
  }
}

/** The result of a build in which a tool was stopped, or crashed. */
export const stopped = (exit: Exit, limits: Limits, said: Diagnostic[] = []): BuildResult => ({
  diagnostics: [plainError(whyStopped(exit, limits)), ...said],
  failure: exit.exceeded ? 'limit' : 'crash',
});

/** What rustc or clippy said. If it failed without saying why, the reason comes first. */
export function readRustc(exit: Exit, plan: Plan, limits: Limits): BuildResult {
  const diagnostics = toDiagnostics(jsonLines<RustcMessage>(exit.stderr), plan.files);
  const explained = exit.status === 1 && diagnostics.some(({ level }) => level === 'error');
  if (exit.status === 0 || (explained && !exit.exceeded)) return { diagnostics };
  return stopped(exit, limits, diagnostics);
}

export const tooLarge = (what: string, limit: number): Diagnostic =>
  plainError(`${what} is larger than the limit of ${mib(limit)}`);

export function collectPackage(outputs: Outputs, name: string): Package {
  const glue = `pkg/${name}.js`;
  const built: Package = { glue, wasm: `pkg/${name}_bg.wasm`, text: {}, base64: {} };
  // The panic hook is the frame's business, and no part of the learner's interface.
  const hook = new RegExp(`^.*${PANIC_EXPORT}.*\n`, 'm');
  for (const path of outputs.paths().sort()) {
    const inPackage = /^out\/(pkg.*)/.exec(path)?.[1];
    if (!inPackage) continue;
    if (path.endsWith('.wasm')) built.base64[inPackage] = outputs.base64(path);
    else if (path.endsWith('.d.ts')) built.text[inPackage] = outputs.text(path).replace(hook, '');
    else built.text[inPackage] = outputs.text(path);
  }
  return built;
}

/** What wasm-bindgen, whose version is fixed, says of a module in which nothing uses it. */
const NO_BINDINGS = 'failed to find intrinsics';

/** Such a crate's page instantiates the module itself, so it needs no glue. */
const exportsByHand = ({ crateType, files }: Plan): boolean =>
  crateType === 'bin' ||
  Object.entries(files).some(
    ([path, source]) => path.endsWith('.rs') && /\b(no_mangle|export_name)\b/.test(source),
  );

/** `exits` has rustc's, which includes the link, and then that of each run of wasm-bindgen. */
export function resultOf(
  [rustc, ...bindgens]: Exit[],
  outputs: Outputs,
  plan: Plan,
  limits: Limits,
): BuildResult {
  const result = readRustc(rustc ?? { status: null, stderr: '' }, plan, limits);
  if (rustc?.status !== 0) return result;
  const { diagnostics } = result;
  const fail = (failure: FailureKind, error: Diagnostic): BuildResult => ({
    failure,
    diagnostics: [error, ...diagnostics],
  });

  if (outputs.size(WASM_OUTPUT) > MAX_WASM_BYTES) {
    return fail('limit', tooLarge('the module', MAX_WASM_BYTES));
  }
  const failed = bindgens.find(({ status }) => status !== 0);
  const asLinked = (name: string): BuildResult => {
    const wasm = `target/${plan.set.triple}/release/${name}.wasm`;
    const base64 = { [wasm]: outputs.base64(WASM_OUTPUT) };
    const { text } = collectPackage(outputs, plan.crateName);
    return { diagnostics, package: { wasm, text, base64 } };
  };
  if (plan.target === 'wasi') return asLinked(plan.package.name);
  if (failed?.stderr.includes(NO_BINDINGS) && exportsByHand(plan)) return asLinked(plan.crateName);
  if (failed?.status === 1) {
    return fail(
      'code',
      plainError(`wasm-bindgen: ${failed.stderr.replace(/^error: /, '').trim()}`),
    );
  }
  if (failed) return stopped(failed, limits, diagnostics);
  return { diagnostics, package: collectPackage(outputs, plan.crateName) };
}
