import { check } from '@rockpool/check';
import { expectTarget } from '../package.ts';

export default [
  check('the no-modules build works', (t) => expectTarget(t, 'noModules', 'pkg-no-modules')),
];
