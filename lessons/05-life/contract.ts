/**
 * The least that anyone's Game of Life must do.
 *
 * Nothing says how a stranger's board is laid out, so every layout is tried on a recording of many
 * generations. A layout in which Life plays out cannot be chance, and passes. A failure needs
 * grounds to believe that the layout is the real one. Anything else is left undecided.
 */
import { check } from '@rockpool/check';
import { readingsOf } from './contract-readings.ts';
import { findSubject, startTrials } from './contract-subject.ts';
import { judge } from './contract-verdict.ts';

const AT_LEAST = 16;
/** The most cells to record of one board, over all its generations. */
const BUDGET = 4_000_000;

export default [
  check('each tick follows the rules of Life, with edges that wrap', async (t) => {
    const trials = startTrials(await findSubject(t));
    for (const trial of trials) await trial.runTo(AT_LEAST);
    let verdict = judge(readingsOf(trials));

    if (verdict.kind === 'unproven' && verdict.size) {
      // A lone glider takes four generations a cell to reach the edges.
      const { width, height } = verdict.size;
      const enough = Math.min(4 * Math.max(width, height) + AT_LEAST, BUDGET / (width * height));
      for (const trial of trials) await trial.runTo(enough);
      verdict = judge(readingsOf(trials));
    }
    if (verdict.kind === 'wrong') t.fail(verdict.failure);
    if (verdict.kind === 'unproven') t.cannotTell(verdict.missing);
  }),
];
