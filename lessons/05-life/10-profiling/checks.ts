import { check } from '@rockpool/check';
import { blank, expectSoups, sizes, SMALL } from '../universe.ts';

export default [
  check('still follows the rule', (t) => expectSoups(t, [...SMALL, ...sizes([40, 25])])),
  check('a tick needs no new memory', async (t) => {
    const universe = await blank(t, { width: 640, height: 400 });
    const before = t.memory().buffer.byteLength;
    universe.tick();
    const grown = t.memory().buffer.byteLength - before;
    t.ok(
      grown === 0,
      `One tick of 640 × 400 cells made memory grow by ${grown / 1024} kB, so it still allocates a board. Write into \`self.spare\`, and swap.`,
    );
  }),
];
