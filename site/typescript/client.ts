/** Asks the TypeScript worker, which starts at the first question. */
import type { TypeService } from './service.ts';

type Method = keyof TypeService;

export interface Question {
  id: number;
  method: Method;
  args: unknown[];
}

export interface Answer {
  id: number;
  result?: unknown;
  error?: string;
}

/** It outlives a step, as the next often needs it too, but it is large and must not linger. */
const IDLE_MS = 60_000;

const waiting = new Map<number, (answer: Omit<Answer, 'id'>) => void>();
let worker: Worker | undefined;
let questions = 0;
let idleTimer: number | undefined;

function stop(error: string): void {
  worker?.terminate();
  worker = undefined;
  for (const settle of waiting.values()) settle({ error });
}

function start(): Worker {
  const started = new Worker(new URL('./typescript.worker.ts', import.meta.url), {
    type: 'module',
  });
  started.onmessage = ({ data }: MessageEvent<Answer>) => waiting.get(data.id)?.(data);
  started.onerror = (event) => {
    event.preventDefault();
    stop(event.message || 'it could not be loaded');
  };
  return started;
}

export function ask<Name extends Method>(
  method: Name,
  ...args: Parameters<TypeService[Name]>
): Promise<ReturnType<TypeService[Name]>> {
  clearTimeout(idleTimer);
  const id = ++questions;
  (worker ??= start()).postMessage({ id, method, args } satisfies Question);
  return new Promise((resolve, reject) => {
    waiting.set(id, ({ result, error }) => {
      waiting.delete(id);
      if (error === undefined) resolve(result as ReturnType<TypeService[Name]>);
      else reject(new Error(error));
    });
  });
}

/** Frees the worker, unless another question comes soon. */
export function release(): void {
  clearTimeout(idleTimer);
  idleTimer = window.setTimeout(() => stop('it was stopped'), IDLE_MS);
}
