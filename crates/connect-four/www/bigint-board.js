// src/bitboard.rs and src/solver/position.rs in JavaScript. Its `&` and `<<`
// cut a number to 32 bits, and a board needs 49, so it takes a BigInt.
const BOTTOM = 0b1_0000001_0000001_0000001_0000001_0000001_0000001n;
const BOARD = BOTTOM * 0b111111n;

export const COLUMNS = [0n, 1n, 2n, 3n, 4n, 5n, 6n].map(
  (col) => 0b111111n << (7n * col),
);
const CENTRE_LAST = [6, 0, 5, 1, 4, 2, 3].map((col) => COLUMNS[col]);

export const keyOf = (mine, theirs) => Number((mine | theirs) + BOTTOM + mine);
export const movesOf = (taken) => (taken + BOTTOM) & BOARD;

/** The free places that would make four with three of these discs. */
export function threats(d, taken) {
  // Told that 64 bits are enough, an engine can work in registers and skip
  // making a new BigInt for every `&`. Written-out shifts help it too.
  return BigInt.asUintN(
    64,
    (((d << 1n) & (d << 2n) & (d << 3n)) |
      ((d << 7n) & (d << 14n) & ((d << 21n) | (d >> 7n))) |
      ((d >> 7n) & (d >> 14n) & ((d >> 21n) | (d << 7n))) |
      ((d << 6n) & (d << 12n) & ((d << 18n) | (d >> 6n))) |
      ((d >> 6n) & (d >> 12n) & ((d >> 18n) | (d << 6n))) |
      ((d << 8n) & (d << 16n) & ((d << 24n) | (d >> 8n))) |
      ((d >> 8n) & (d >> 16n) & ((d >> 24n) | (d << 8n)))) &
      (BOARD ^ taken),
  );
}

export function safeMoves(mine, theirs) {
  const taken = mine | theirs;
  const dangers = threats(theirs, taken);
  const moves = movesOf(taken);
  const blocks = moves & dangers;
  if (blocks & (blocks - 1n)) return 0n;
  return (blocks || moves) & ~(dangers >> 1n);
}

function countOnes(bits) {
  let count = 0;
  for (; bits; count++) bits &= bits - 1n;
  return count;
}

/** Ranks the moves into `ranks`, the best last, and returns how many there are. */
export function rankMoves(mine, theirs, moves, ranks) {
  let count = 0;
  for (let centrality = 0; centrality < 7; centrality++) {
    const place = moves & CENTRE_LAST[centrality];
    if (!place) continue;
    const made = threats(mine | place, mine | theirs | place);
    const rank = countOnes(made) * 8 + centrality;
    let at = count++;
    for (; at > 0 && ranks[at - 1] > rank; at--) ranks[at] = ranks[at - 1];
    ranks[at] = rank;
  }
  return count;
}

export const placeOf = (moves, rank) => moves & CENTRE_LAST[rank & 7];

export function parse(moves) {
  let [mine, theirs] = [0n, 0n];
  for (const digit of moves) {
    const place = movesOf(mine | theirs) & COLUMNS[digit - 1];
    [mine, theirs] = [theirs, mine | place];
  }
  return [mine, theirs];
}
