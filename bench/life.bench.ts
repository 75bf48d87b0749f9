/** The Life lesson's last `tick` against its first, each built from its own step. */
import { UserError } from '../core/errors.ts';
import { inFrame } from './in-frame.ts';
import { figure, median, target } from './measure.ts';

const SIZE = 1024;
const GENERATIONS = 8;
const ROUNDS = 3;

interface Timing {
  /** Of the board after `GENERATIONS` ticks. */
  digest: number;
  /** Milliseconds a tick. */
  samples: number[];
}

/**
 * The first tick slows or quickens with the board, so each sample starts from the same soup. The
 * last one does not, and takes `ticks` in a row to outlast the clock's rounding.
 */
const probe = (ticks: number): string => `async (t) => {
  const { Universe } = await t.module();
  const soup = Uint8Array.from({ length: ${SIZE} ** 2 }, () => t.random.next() < 1 / 3);
  const start = () => {
    const universe = new Universe(${SIZE}, ${SIZE});
    soup.forEach((cell, at) => universe.set(Math.floor(at / ${SIZE}), at % ${SIZE}, cell));
    return universe;
  };

  const checked = start();
  for (let tick = 0; tick < ${GENERATIONS}; tick++) checked.tick();
  const digest = soup.reduce(
    (hash, _, at) => (Math.imul(hash, 16777619) + checked.get(Math.floor(at / ${SIZE}), at % ${SIZE})) | 0,
    1,
  );

  const samples = [];
  for (let sample = 0; sample < 7; sample++) {
    const universe = start();
    await new Promise((done) => setTimeout(done, 20));
    const began = performance.now();
    for (let tick = 0; tick < ${ticks}; tick++) universe.tick();
    samples.push((performance.now() - began) / ${ticks});
    universe.free();
  }
  return { digest, samples: samples.slice(2) };
}`;

export default async function life(): Promise<void> {
  const first: Timing[] = [];
  const last: Timing[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    first.push(await inFrame('life/tick', probe(2)));
    last.push(await inFrame('life/simd', probe(2000)));
  }
  if (new Set([...first, ...last].map(({ digest }) => digest)).size !== 1) {
    throw new UserError(`The two ticks disagree after ${GENERATIONS} generations.`);
  }
  const typical = (timings: Timing[]): number => median(timings.flatMap(({ samples }) => samples));
  figure(`First tick, ${SIZE} × ${SIZE}`, typical(first), 'ms');
  figure('Last tick, with packed bits and SIMD', typical(last) * 1000, 'µs');
  target('Speed-up, with the same result', typical(first) / typical(last), '×', { atLeast: 500 });
}
