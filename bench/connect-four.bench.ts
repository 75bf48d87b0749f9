/**
 * The solver in wasm against the same algorithm in JavaScript, and the opponent's slowest answers.
 * ROCKPOOL_POSITIONS may name a file of `moves score` lines to race on, and to confirm.
 */
import { readFile } from 'node:fs/promises';
import { messageOf, UserError } from '../core/errors.ts';
import { decodeText } from '../core/project/decode.ts';
import { inFrame } from './in-frame.ts';
import { figure, target } from './measure.ts';

const STEP = 'connect-four/undo';

interface Lap {
  ms: number;
  visited: number;
  scores: number[];
}

// The two take each position in turn, so that a busy moment on the machine slows both.
const raceOn = (given: string[] | undefined): string => `async (t) => {
  const { seededGames } = await t.import('www/positions.js');
  const games = ${JSON.stringify(given)} ?? seededGames(7, 150, 15);
  const kinds = [(await t.module()).Solver, (await t.import('www/bigint-solver.js')).Solver];
  const solvers = kinds.map((Solver) => {
    const warm = new Solver(65521);
    for (const moves of seededGames(1, 40, 20)) warm.solve(moves);
    warm.free?.();
    return new Solver(6291469);
  });
  const laps = solvers.map(() => ({ ms: 0, scores: [] }));
  for (const moves of games) {
    solvers.forEach((solver, at) => {
      const start = performance.now();
      laps[at].scores.push(solver.solve(moves));
      laps[at].ms += performance.now() - start;
      laps[at].visited = solver.visited;
    });
    await new Promise((done) => setTimeout(done));
  }
  return { games, laps, bytes: t.memory().buffer.byteLength };
}`;

const SLOWEST_ANSWERS = `async (t) => {
  const { Board, advise } = await t.module();
  const slowest = { easy: 0, medium: 0, hard: 0 };
  for (const level of Object.keys(slowest)) {
    for (const seed of [1, 2]) {
      const board = Board.new(6, 7);
      while (!board.is_over) {
        const start = performance.now();
        const { column } = advise(board.moves.map((col) => col + 1).join(''), level, seed);
        slowest[level] = Math.max(slowest[level], performance.now() - start);
        board.play(column);
      }
    }
  }
  return slowest;
}`;

async function readPositions(path: string): Promise<{ moves: string; score: number }[]> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw new UserError(`ROCKPOOL_POSITIONS: ${messageOf(error)}`);
  });
  const positions = decodeText(path, bytes)
    .split('\n')
    .flatMap((line, at) => {
      if (!line.trim()) return [];
      const [, moves, score] = /^\s*([1-7]+)\s+(-?\d+)\s*$/.exec(line) ?? [];
      if (moves) return [{ moves, score: Number(score) }];
      throw new UserError(`${path}:${at + 1}: expected columns from 1 to 7, a space and a score.`);
    });
  if (positions.length === 0) throw new UserError(`${path} holds no positions.`);
  return positions;
}

export default async function connectFour(): Promise<void> {
  const path = process.env.ROCKPOOL_POSITIONS;
  const given = path ? await readPositions(path) : undefined;
  const { games, laps, bytes } = await inFrame<{
    games: string[];
    laps: [Lap, Lap];
    bytes: number;
  }>(STEP, raceOn(given?.map(({ moves }) => moves)));
  const [wasm, js] = laps;

  for (const [at, score] of wasm.scores.entries()) {
    const rivals = { JavaScript: js.scores[at], 'the file': given?.[at]?.score ?? score };
    for (const [name, other] of Object.entries(rivals)) {
      if (other !== score)
        throw new UserError(`${games[at]}: wasm has ${score}, ${name} ${other}.`);
    }
  }
  if (wasm.visited !== js.visited) {
    throw new UserError('The two solvers searched different positions, so the race is not fair.');
  }

  figure(given ? 'Scores confirmed against the file' : 'Seeded games solved', games.length, '');
  figure('Positions searched by each solver', wasm.visited / 1e6, 'million');
  figure('Rust, u64 bitboards', wasm.ms, 'ms');
  figure('JavaScript, BigInt bitboards', js.ms, 'ms');
  target('Rust against JavaScript', js.ms / wasm.ms, 'times as fast', { atLeast: 5 });
  target('Linear memory', bytes / 1e6, 'MB', { atMost: 64 });

  const slowest = await inFrame<Record<string, number>>(STEP, SLOWEST_ANSWERS);
  for (const [level, ms] of Object.entries(slowest)) {
    target(`Slowest answer in two games, ${level}`, ms, 'ms', { atMost: 1000 });
  }
}
