/** Several commands as one, since a sandbox costs as much to set up as wasm-bindgen does to run. */
import type { Command, Outcome } from '../system/process.ts';

export const SHELL = '/tools/sh';

/** Written to standard error after each command that succeeds. */
const DONE = '\0';

/** Stops at the first failure. The script names its arguments only by number, so they stay text. */
export function chained(commands: Command[]): string[] {
  let position = 0;
  const calls = commands.map(({ args }) =>
    Array.from({ length: args.length + 1 }, () => `"\${${++position}}"`).join(' '),
  );
  const script = calls.join(` && printf '\\0' >&2 && `);
  return [SHELL, '-c', script, 'sh', ...commands.flatMap(({ file, args }) => [file, ...args])];
}

/** An outcome for each of the `count` commands that was started. */
export function unchained(whole: Outcome, count: number): Outcome[] {
  const parts = whole.stderr.split(DONE);
  const last = parts.splice(Math.min(parts.length, count) - 1).join(DONE);
  return [
    ...parts.map((stderr) => ({ status: 0, stdout: '', stderr })),
    { ...whole, stderr: last },
  ];
}
