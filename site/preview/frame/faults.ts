/** Says what an error that escaped the program was, and where it came from. */
import { show } from '../../../core/format.ts';
import type { Fault, Place } from '../types.ts';
import { ORIGIN } from './files.ts';
import type { Instances } from './instances.ts';
import type { Emit } from './runtime.ts';

function placeIn(text: string, pattern: RegExp): Place | undefined {
  const [, file, line, column] = pattern.exec(text) ?? [];
  return file ? { file: decodeURI(file), line: Number(line), column: Number(column) } : undefined;
}

const PAGE_CODE = new RegExp(`${ORIGIN}(?!pkg|www/vendor)([^\\s:]+):(\\d+):(\\d+)`);

export function describeFault(error: unknown, instances: Instances): Fault {
  const text = error instanceof Error ? show(error) : `Uncaught ${show(error)}`;
  const stack = (error instanceof Error && error.stack) || '';
  const fault = (kind: Fault['kind'], why: string): Fault => ({
    type: 'fault',
    kind,
    text: why ? `${text}\n${why}` : text,
    place: placeIn(stack, PAGE_CODE),
  });
  const trapped = error instanceof WebAssembly.RuntimeError;

  const panic = trapped ? instances.takePanic() : undefined;
  if (panic) {
    const place = placeIn(panic, /^panicked at ([^\s:/][^\s:%]*):(\d+):(\d+)/);
    return { type: 'fault', kind: 'panic', text: `Rust ${panic}\n(${text})`, place };
  }
  // Rust's own stack lies at the bottom of linear memory, so overflowing it reads as a bad access.
  const frames = stack.match(/wasm-function\[\d+\]/g) ?? [];
  const recursing = frames.length >= 9 && new Set(frames).size <= frames.length / 2;
  if (/call stack size|too much recursion/.test(text) || (trapped && recursing)) {
    return fault(
      'stack-overflow',
      'The stack overflowed. Look for a function that calls itself without end.',
    );
  }
  if (/alloc_error|rust_oom/.test(stack) || /allocation failed|out of memory/i.test(text)) {
    return fault(
      'out-of-memory',
      'The program ran out of memory. Look for something that grows without end.',
    );
  }
  return fault('error', '');
}

export function forwardFaults(instances: Instances, emit: Emit): void {
  addEventListener('error', (event) => {
    event.preventDefault();
    emit(describeFault(event.error ?? new Error(event.message), instances));
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    emit(describeFault(event.reason, instances));
  });
}
