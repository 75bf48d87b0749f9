/** Looks in the learner's files for the names that make a hint about their code. Never for a verdict. */
import type { Files } from '../files.ts';
import type { Hint, Span } from '../protocol.ts';

function joined(files: Files, name: RegExp): string {
  return Object.entries(files)
    .filter(([path]) => name.test(path))
    .map(([, text]) => text.replace(/^\s*\/\/.*$/gm, ''))
    .join('\n');
}

/** All the crate's Rust, less its comment lines. */
export const rustOf = (files: Files): string => joined(files, /^(?!tests\/).*\.rs$/);

export const pageCodeOf = (files: Files): string =>
  joined(files, /^(?!www\/vendor\/).*\.(js|ts|html)$/);

export function linesUpTo(files: Files, span: Span | undefined): string[] {
  return span ? (files[span.file] ?? '').split('\n').slice(0, span.line) : [];
}

/** The first capture of the nearest line, at or above the span, that matches. */
export function nearest(files: Files, span: Span | undefined, pattern: RegExp): string | undefined {
  return pattern.exec(linesUpTo(files, span).findLast((line) => pattern.test(line)) ?? '')?.[1];
}

export function distinct(hints: (Hint | undefined)[]): Hint[] {
  return [...new Map(hints.flatMap((hint) => (hint ? [[hint.text, hint] as const] : []))).values()];
}

/** The first capture of every match. */
export const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, name = '']) => name);
