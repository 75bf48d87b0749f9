// src/solver in JavaScript. It visits the same positions in the same order.
import {
  keyOf,
  movesOf,
  parse,
  placeOf,
  rankMoves,
  safeMoves,
  threats,
} from './bigint-board.js';

const half = (number) => (number / 2) | 0;

export class Solver {
  visited = 0;
  /** A list for each depth, so that the search makes no arrays. */
  #ranks = Array.from({ length: 43 }, () => new Uint16Array(7));
  /** A key and its two bounds share 16 bytes, and so one line of the cache. */
  #keys;
  #bounds;
  #slots;

  constructor(slots) {
    this.#slots = slots;
    this.#keys = new Float64Array(slots * 2);
    this.#bounds = new Int32Array(this.#keys.buffer);
  }

  solve(moves) {
    const [mine, theirs] = parse(moves);
    const free = 42 - moves.length;
    let [low, high] = [half(-free), half(free + 1)];
    if (movesOf(mine | theirs) & threats(mine, mine | theirs)) return high;
    while (low < high) {
      const middle = low + half(high - low);
      const guess =
        middle <= 0
          ? Math.min(middle, half(low))
          : Math.max(middle, half(high));
      const score = this.#search(mine, theirs, free, guess, guess + 1);
      if (score > guess) low = score;
      else high = score;
    }
    return low;
  }

  #slot(key, free) {
    const slots = free <= 18 ? Math.min(this.#slots, 65_521) : this.#slots;
    // `%` on a number this large is a slow library call.
    return (key - Math.floor(key / slots) * slots) | 0;
  }

  #assured(mine, theirs, free, moves) {
    let best = -99;
    while (moves) {
      const place = moves & -moves;
      moves ^= place;
      const key = keyOf(theirs, mine | place);
      const slot = this.#slot(key, free - 1);
      if (this.#keys[slot * 2] === key)
        best = Math.max(best, 0 - this.#bounds[slot * 4 + 3]);
    }
    return best;
  }

  #search(mine, theirs, free, alpha, beta) {
    this.visited++;
    const moves = safeMoves(mine, theirs);
    if (!moves) return half(-free);
    if (free <= 2) return 0;

    const key = keyOf(mine, theirs);
    const slot = this.#slot(key, free);
    const known = this.#keys[slot * 2] === key;
    const low = known ? this.#bounds[slot * 4 + 2] : half(2 - free);
    const high = known ? this.#bounds[slot * 4 + 3] : half(free - 1);
    if (high <= alpha) return high;
    if (low >= beta || low === high) return low;
    const assured = this.#assured(mine, theirs, free, moves);
    if (assured >= beta) return assured;
    alpha = Math.max(alpha, low);
    beta = Math.min(beta, high);

    const ranks = this.#ranks[free];
    let left = rankMoves(mine, theirs, moves, ranks);
    let best = alpha;
    while (left > 0 && best < beta) {
      const next = mine | placeOf(moves, ranks[--left]);
      best = Math.max(
        best,
        0 - this.#search(theirs, next, free - 1, 0 - beta, 0 - best),
      );
    }

    this.#keys[slot * 2] = key;
    this.#bounds[slot * 4 + 2] = best > alpha ? best : low;
    this.#bounds[slot * 4 + 3] = best < beta ? best : high;
    return best;
  }
}
