import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equal } from './equal.ts';
import { seededRandom } from './random.ts';
import { formatFailure } from './report.ts';

test('a value equals its copy, and JSON values are equal only when their text is', () => {
  const value = fc.anything({ withBigInt: true, withTypedArray: true });
  fc.assert(
    fc.property(value, (one) => equal(one, structuredClone(one))),
    { seed: 1 },
  );
  const list = fc.array(fc.oneof(fc.nat(1), fc.array(fc.nat(1), { maxLength: 1 })), {
    maxLength: 2,
  });
  fc.assert(
    fc.property(list, list, (a, b) => equal(a, b) === (JSON.stringify(a) === JSON.stringify(b))),
    { seed: 1 },
  );
});

test('kinds that a learner could confuse are told apart', () => {
  expect(equal(new Uint8Array([1, 2]), [1, 2])).toBe(true);
  expect(equal(1, 1n)).toBe(false);
  expect(equal(new Map(), {})).toBe(false);
  expect(equal(new Map([['a', 1]]), new Map([['a', 2]]))).toBe(false);
  expect(equal(null, undefined)).toBe(false);
  expect(equal([], {})).toBe(false);
});

test('a seed gives the same numbers again, and they cover their range', () => {
  const roll = (seed) =>
    Array.from(
      { length: 200 },
      (
        (random) => () =>
          random.int(1, 6)
      )(seededRandom(seed)),
    );
  expect(roll(7)).toEqual(roll(7));
  expect(roll(7)).not.toEqual(roll(8));
  expect([...new Set(roll(7))].sort()).toEqual([1, 2, 3, 4, 5, 6]);
});

test('a failure draws its boards, and points at the wrong cell', () => {
  const boards = [{ label: 'Yours', rows: ['.#', '#.'], mark: { row: 1, column: 1 } }];
  expect(formatFailure({ summary: 'Wrong.', moves: ['3', '4'], boards })).toBe(
    'Wrong.\nMoves:    3 4\nYours:\n  . #\n  #[.]',
  );
});
