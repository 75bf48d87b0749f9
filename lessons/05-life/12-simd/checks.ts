import { check } from '@rockpool/check';
import { AWKWARD, expectEveryPatch, expectSoups } from '../universe.ts';

export default [
  check('follows the rule, 128 cells at a time', expectEveryPatch),
  check('works at any width and height', (t) => expectSoups(t, AWKWARD)),
];
