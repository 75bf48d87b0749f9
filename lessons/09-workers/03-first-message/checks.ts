import { check } from '@rockpool/check';
import { judgesFromTheStart } from '../talk.ts';

export default [
  check('answers messages that are sent as it starts', (t) =>
    judgesFromTheStart(t, new Worker('www/judge-worker.js', { type: 'module' })),
  ),
];
