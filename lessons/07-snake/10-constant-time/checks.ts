import { check } from '@rockpool/check';
import { Match, type Wasm } from '../match.ts';

const STEPS = 10_000;

export default [
  check('the grid keeps up with the snake', async (t) => {
    const wasm = await t.module<Wasm>();
    for (let game = 0; game < 200; game++) {
      const match = new Match(t, wasm, t.random.int(4, 6), t.random.int(3, 5));
      match.setWrap(game % 4 === 3);
      match.playOut(0.05);
    }
  }),

  check('a step allocates nothing', async (t) => {
    const wasm = await t.module<Wasm & { take_allocations(): number }>();
    const game = new wasm.Game(64, 64, 1);
    wasm.take_allocations();
    game.run(STEPS);
    const count = wasm.take_allocations();
    t.ok(count < STEPS / 2, {
      summary: 'The game asks for memory on every step. Is something being cloned or collected?',
      called: `run(${STEPS}) on a 64 × 64 board`,
      expected: 'a few allocations, as the body grows',
      received: `${count.toLocaleString('en-GB')} allocations`,
    });
  }),
];
