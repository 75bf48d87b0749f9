/** Times contenders fairly: warmed up, in turns, and many times over. */
import { equal } from '../../../core/check/equal.ts';

export interface Contender {
  name: string;
  /** Makes the input of one run. Not timed. */
  setup?(): unknown;
  /** The work that is timed. It may return a promise. */
  run(input: unknown): unknown;
  /** Turns what `run` returned into what is compared with the others. Not timed. */
  answer?(result: unknown, input: unknown): unknown;
  /** Frees what `setup` made. Not timed. */
  cleanup?(input: unknown): void;
  /** Why this one cannot run here. It is listed with the reason. */
  unavailable?: string | false;
}

export interface Rules {
  /** Rounds that do not count, in which the engine optimises. 2 unless given, and at least 1. */
  warmUp?: number;
  /** Rounds that count. 7 unless given. */
  repeats?: number;
  /** Whether two answers are the same. Deep equality unless given. */
  agree?(first: unknown, other: unknown): boolean;
}

export interface Measured {
  name: string;
  unavailable?: string;
  /** Milliseconds a run. */
  times?: { median: number; low: number; high: number; runs: number };
  /** Whether its answer is that of the first contender that ran. */
  agrees: boolean;
}

/** Browsers round the clock, some to a millisecond, so quick work is repeated for this long. */
const SAMPLE_MS = 12;
const MOST_CALLS = 5000;

async function runOnce(contender: Contender, answers?: unknown[]): Promise<number> {
  const input = contender.setup?.();
  const start = performance.now();
  let result = contender.run(input);
  if (result instanceof Promise) result = await result;
  const elapsed = performance.now() - start;
  if (answers) {
    const answer = contender.answer ? contender.answer(result, input) : result;
    // A view of a buffer would change with the next run.
    answers.push(ArrayBuffer.isView(answer) ? (answer as Uint8Array).slice() : answer);
  }
  contender.cleanup?.(input);
  return elapsed;
}

async function sample(contender: Contender, answers?: unknown[]): Promise<number> {
  const start = performance.now();
  let total = await runOnce(contender, answers);
  let calls = 1;
  // The third limit is for a slow `setup` before quick work.
  while (total < SAMPLE_MS && calls < MOST_CALLS && performance.now() - start < SAMPLE_MS * 8) {
    total += await runOnce(contender);
    calls++;
  }
  // Work that the clock never saw still took some time, and ratios must stay finite.
  return Math.max(total, 0.005) / calls;
}

function summarise(samples: number[]): Measured['times'] {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (index: number): number => sorted.at(index) ?? NaN;
  const middle = (sorted.length - 1) / 2;
  const median = (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2;
  return { median, low: at(0), high: at(-1), runs: sorted.length };
}

export async function measure(
  contenders: Contender[],
  { warmUp = 2, repeats = 7, agree = equal }: Rules,
  signal: AbortSignal,
  onProgress: (done: number, doing: string) => void,
): Promise<Measured[]> {
  const runners = contenders.filter(({ unavailable }) => !unavailable);
  const samples = runners.map((): number[] => []);
  const answers: unknown[] = [];
  const unscored = Math.max(warmUp, 1);
  const rounds = unscored + Math.max(repeats, 1);

  // Taking turns spreads a busy moment of the machine over everyone.
  for (let round = 0; round < rounds; round++) {
    for (const [index, runner] of runners.entries()) {
      const doing = `${round < unscored ? 'Warming up' : 'Timing'} ${runner.name}`;
      onProgress((round + index / runners.length) / rounds, doing);
      // The page must get to draw, and to show that it has not hung.
      await new Promise((done) => setTimeout(done));
      signal.throwIfAborted();
      const ms = await sample(runner, round === 0 ? answers : undefined);
      if (round >= unscored) samples[index]?.push(ms);
    }
  }
  signal.throwIfAborted();

  return contenders.map((contender) => {
    const { name, unavailable } = contender;
    if (unavailable) return { name, unavailable, agrees: true };
    const index = runners.indexOf(contender);
    const agrees = index === 0 || agree(answers[0], answers[index]);
    return { name, times: summarise(samples[index] ?? []), agrees };
  });
}
