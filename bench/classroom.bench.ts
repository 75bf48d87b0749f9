/** Five minutes of a class of thirty, who each edit every 15 seconds, with the board open. */
import { setTimeout as pause } from 'node:timers/promises';
import { seededRandom } from '../core/check/random.ts';
import { SYNC_MS } from '../core/workshop/protocol.ts';
import { figure, median, percentile, target, timed } from './measure.ts';
import { inRoom, scaled, served, type Learner } from './room.ts';

export const slow = true;

const EDIT_MS = 15_000;

export default function classroom(): Promise<void> {
  return inRoom(async (room) => {
    const learners = await room.learners(scaled(30));
    const lone: number[] = [];
    for (const learner of learners.slice(0, 12)) lone.push(await timed(() => served(learner)));

    const random = seededRandom(1).next;
    const times: number[] = [];
    const start = performance.now();
    // Each edit falls anywhere in its 15 seconds, so some collide, as they would in a room.
    const study = async (learner: Learner): Promise<void> => {
      const moments = Array.from({ length: scaled(20) }, (_, turn) => (turn + random()) * EDIT_MS);
      for (const moment of moments) {
        await pause(Math.max(start + moment - performance.now(), 0));
        times.push(await timed(() => served(learner)));
      }
    };
    let teaching = true;
    const every = async (ms: number, call: () => Promise<unknown>): Promise<void> => {
      for (await pause(random() * ms); teaching; await pause(ms)) await call();
    };
    await Promise.all([
      Promise.all(learners.map(study)).finally(() => (teaching = false)),
      ...learners.map((learner) => every(SYNC_MS, learner.sync)),
      every(1000, room.board),
    ]);

    const slowest = percentile(times, 0.95);
    figure("A lone learner's edit to Life, median", median(lone), 'ms');
    figure(`${times.length} edits by ${learners.length} learners, median`, median(times), 'ms');
    figure('95th percentile', slowest, 'ms');
    target('Against a lone learner', slowest / median(lone), '×', { atMost: 3 });
  });
}
