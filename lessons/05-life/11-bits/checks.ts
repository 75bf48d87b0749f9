import { check } from '@rockpool/check';
import { AWKWARD, expectEveryPatch, expectSoups } from '../universe.ts';

export default [
  check('follows the rule within a word', expectEveryPatch),
  check('carries across words and edges', (t) => expectSoups(t, AWKWARD)),
];
