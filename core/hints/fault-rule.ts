/** The shape of a rule about an error in the running program, or about a check's failure. */
import type { Files } from '../files.ts';
import type { Hint } from '../protocol.ts';

export type Rule = (text: string, files: Files) => Hint | undefined;

/** A rule for one message. `write` is given the pattern's first capture. */
export function on(
  pattern: RegExp,
  write: (found: string, files: Files) => Hint | undefined,
): Rule {
  return (text, files) => {
    const match = pattern.exec(text);
    return match ? write(match.slice(1).find(Boolean) ?? '', files) : undefined;
  };
}
