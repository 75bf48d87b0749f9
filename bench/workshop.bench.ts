/** A room that presses Run at the same moment: thirty, and then three hundred. */
import { setTimeout as pause } from 'node:timers/promises';
import { figure, median, target, timed } from './measure.ts';
import { inRoom, scaled, served, type Room } from './room.ts';

const ROUNDS = 5;

async function burst(room: Room): Promise<void> {
  const learners = await room.learners(scaled(30));
  const inTurn: number[] = [];
  const together: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    inTurn.push(
      await timed(async () => {
        for (const learner of learners) await served(learner);
      }),
    );
    together.push(await timed(() => Promise.all(learners.map(served))));
  }
  figure(`${learners.length} edits to Life, one after another`, median(inTurn), 'ms');
  figure(`${learners.length} at once, until the last is served`, median(together), 'ms');
  const ratios = inTurn.map((ms, round) => ms / (together[round] ?? NaN));
  target('The last is served sooner by', median(ratios), '×', { atLeast: 1.7 });
}

async function flood(room: Room): Promise<void> {
  const learners = await room.learners(scaled(300));
  await Promise.all(learners.map((learner) => learner.sync()));
  const before = await room.peakMemory();
  let flooding = true;
  const answers = Promise.all(learners.map((learner) => learner.edit())).finally(
    () => (flooding = false),
  );
  const board: number[] = [];
  const watching = async (): Promise<void> => {
    for (; flooding; await pause(250)) board.push(await timed(room.board));
  };
  const [statuses] = await Promise.all([answers, watching()]);

  const refused = statuses.filter((status) => status === 429).length;
  figure(`${learners.length} at once: compiled`, statuses.length - refused, '');
  figure(`${learners.length} at once: told when to try again`, refused, '');
  figure('The board meanwhile, median', median(board), 'ms');
  figure('The board meanwhile, slowest', Math.max(...board), 'ms');
  const after = await room.peakMemory();
  figure("The server's peak memory", after, 'MiB');
  target('Against its peak with thirty', after / before, '×', { atMost: 2 });
}

export default function workshop(): Promise<void> {
  return inRoom(async (room) => {
    await burst(room);
    await flood(room);
  });
}
