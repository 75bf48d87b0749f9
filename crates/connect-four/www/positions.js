import { COLUMNS, parse, safeMoves } from './bigint-board.js';

/** Games of `length` moves in which nobody blunders a win at once. A seed always gives the same ones. */
export function seededGames(seed, count, length) {
  const random = () => (seed = (seed * 48271) % (2 ** 31 - 1));
  const games = [];
  let moves = '';
  while (games.length < count) {
    const safe = safeMoves(...parse(moves));
    const digits = [...'1234567'].filter((_, col) => safe & COLUMNS[col]);
    if (digits.length === 0) moves = '';
    else if (moves.length < length) moves += digits[random() % digits.length];
    else {
      games.push(moves);
      moves = '';
    }
  }
  return games;
}
