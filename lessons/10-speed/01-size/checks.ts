import { check } from '@rockpool/check';
import { expectUnder, stillPlaysLife } from '../tiny.ts';

export default [
  check('the module meets the goal', (t) =>
    expectUnder(t, 17_500, 'Set `opt-level`, `lto` and `strip` under `[profile.release]`.'),
  ),
  stillPlaysLife,
];
