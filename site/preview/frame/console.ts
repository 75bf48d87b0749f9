import { show } from '../../../core/format.ts';
import type { LogLevel } from '../types.ts';
import type { Emit } from './runtime.ts';

const LONGEST = 10_000;
const LEVELS: LogLevel[] = ['debug', 'log', 'info', 'warn', 'error'];

const plain = (value: unknown): string => (typeof value === 'string' ? value : show(value));

/** Fills `%s` and its kin from the arguments that follow, and drops the styles of `%c`. */
export function formatLog([first, ...rest]: unknown[]): string {
  const fill = (mark: string): string => {
    if (rest.length === 0) return mark;
    const value = rest.shift();
    return mark === '%c' ? '' : plain(value);
  };
  const head = typeof first === 'string' ? first.replace(/%[sdifoOc]/g, fill) : show(first);
  const text = [head, ...rest.map(plain)].join(' ');
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

export function forwardConsole(emit: Emit): void {
  const log = (level: LogLevel, args: unknown[]): void =>
    emit({ type: 'log', level, text: args.length > 0 ? formatLog(args) : '' });
  for (const level of LEVELS) console[level] = (...args: unknown[]) => log(level, args);
  console.table = console.dir = (value: unknown) => log('log', [value]);
  console.assert = (holds, ...args: unknown[]) =>
    holds || log('error', ['Assertion failed:', ...args]);

  const timers = new Map<string, number>();
  console.time = (label = 'default') => timers.set(label, performance.now());
  console.timeEnd = (label = 'default') => {
    const start = timers.get(label);
    timers.delete(label);
    if (start === undefined) log('warn', [`Timer '${label}' does not exist`]);
    else log('log', [`${label}: ${(performance.now() - start).toFixed(2)} ms`]);
  };
}
