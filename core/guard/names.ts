/**
 * The loop guard, for browsers that run an isolated frame on the page's own thread, where no
 * watchdog can get a turn. Every loop and function of a learner's build counts down, and calls the
 * frame each time the count runs out. The frame throws once its patience has gone.
 */

/** The exported table, of one slot, in which the frame puts its function. */
export const GUARD_TABLE = '__rockpool_guard';

/** The global that guarded JavaScript calls. */
export const GUARD_FUNCTION = '__rockpoolGuard';

/** What a module exports in place of its top-level `await`. `top-level-await.ts` says why. */
export const FINISHED_EXPORT = '__rockpoolFinished';
