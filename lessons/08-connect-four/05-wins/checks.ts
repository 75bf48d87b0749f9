import { check, type CheckContext } from '@rockpool/check';
import { gamesForEveryLine, quietGames, randomGames } from '../games.ts';
import { Referee } from '../referee.ts';
import { findBoard } from '../subject.ts';
import { AS_CELLS, expectWinner } from '../verdicts.ts';

async function judge(t: CheckContext, games: number[][]): Promise<void> {
  const maker = await findBoard(t);
  for (const moves of games) {
    const referee = new Referee(t, maker);
    for (const col of moves) {
      referee.play(col);
      expectWinner(referee, AS_CELLS);
    }
    const { cells, winner } = referee.game;
    const line = [...new Set(referee.read('line') as Uint32Array)];
    if (winner && (line.length < 4 || line.some((at) => cells[at] !== winner))) {
      referee.fail("The line should list the places of the winner's four discs.", {
        received: line.map((at) => `(${Math.floor(at / 7)}, ${at % 7})`).join(', '),
      });
    }
  }
}

export default [
  check('four in a line wins, in any direction', (t) =>
    judge(t, [...gamesForEveryLine(t.random), ...randomGames(t.random, 150)]),
  ),
  check('nothing else wins', (t) => judge(t, quietGames(t.random, 60))),
];
