/** The finished snake, against itself with a cloned grid and against the same game in JavaScript. */
import { UserError } from '../core/errors.ts';
import { inFrame } from './in-frame.ts';
import { figure, median, target } from './measure.ts';

interface Lane {
  name: string;
  /** Steps a second, one for each round. */
  rates: number[];
  body: string;
}

/** The lesson's own race, and then the first two lanes over a game that fills the board. */
const PROBE = `async (t) => {
  await t.module();
  const { contenders, STEPS } = await t.import('www/contenders.js');
  const race = (runners, steps) => {
    const lanes = runners.map(({ name }) => ({ name, rates: [] }));
    for (let round = -2; round < 7; round++) {
      for (const [index, { setup, run, answer, cleanup }] of runners.entries()) {
        const game = setup();
        const start = performance.now();
        run(game);
        const ms = performance.now() - start;
        if (round >= 0) lanes[index].rates.push((steps * 1000) / ms);
        lanes[index].body = answer(undefined, game).join();
        cleanup?.(game);
      }
    }
    return lanes;
  };
  const long = 5_000_000;
  const stayers = contenders.slice(0, 2).map((one) => ({ ...one, run: (game) => game.run(long) }));
  return [race(contenders, STEPS), race(stayers, long)];
}`;

function report(title: string, lanes: Lane[]): number[] {
  if (new Set(lanes.map(({ body }) => body)).size > 1) {
    throw new UserError(`The snakes finished on different cells after ${title}.`);
  }
  return lanes.map(({ name, rates }) => {
    figure(`64 × 64, ${title}: ${name}`, median(rates) / 1e6, 'million steps/s');
    return median(rates);
  });
}

export default async function snake(): Promise<void> {
  const [short, long] = await inFrame<[Lane[], Lane[]]>('snake/constant-time', PROBE);
  const [rust = NaN, , cloning = NaN] = report('200,000 steps', short);
  target('Rust against Rust that clones the grid', rust / cloning, '×', { atLeast: 10 });
  const [longRust = NaN, javascript = NaN] = report('5 million steps', long);
  figure('Rust against JavaScript, over 5 million steps', longRust / javascript, '×');
}
