import { styleText } from 'node:util';
import type { Verdict } from './judge.ts';

/** A learner's text must not be able to move the cursor or recolour the terminal. */
export const printable = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');

const indent = (text: string): string =>
  printable(text)
    .trimEnd()
    .replace(/^(?=.)/gm, '    ');

const paint = (colour: 'green' | 'red' | 'yellow', text: string): string =>
  process.stdout.isTTY && !process.env.NO_COLOR ? styleText(colour, text) : text;

export function describeVerdict({ passed, checks, diagnostics, hints, error }: Verdict): string {
  const lines = diagnostics.map(({ rendered }) => `${printable(rendered).trimEnd()}\n`);
  for (const check of checks) {
    const mark = check.passed
      ? paint('green', '✓')
      : check.undecided
        ? paint('yellow', '?')
        : paint('red', '✗');
    lines.push(`${mark} ${check.name}`, ...(check.passed ? [] : [indent(check.message)]));
  }
  for (const { title, text } of hints)
    lines.push('', paint('yellow', `Hint: ${printable(title)}`), indent(text));

  const count = `${checks.filter((check) => check.passed).length} of ${checks.length} checks passed.`;
  if (!error)
    lines.push(
      '',
      checks.length === 0
        ? 'It does not compile.'
        : passed
          ? `Right: ${count}`
          : `Not yet: ${count}`,
    );
  return lines.join('\n').trim();
}
