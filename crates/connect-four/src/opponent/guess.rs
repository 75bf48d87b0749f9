//! A search that stops after a few moves, and judges by rule of thumb.

use super::Level;
use crate::bitboard::{BOTTOM, column};
use crate::solver::{CELLS, Position};
use std::hash::{DefaultHasher, Hash, Hasher};

/// A win, less 100 for each disc played: far more than any rule of thumb or whim can add up to.
const WIN: i32 = 10_000;

/// The column that looks best. `None` on a full board.
pub fn guess(position: Position, level: Level, seed: u32) -> Option<usize> {
    let (depth, whim) = match level {
        Level::Easy => (0, 24),
        Level::Medium => (4, 6),
        Level::Hard => (8, 2),
    };
    let worth = |&col: &usize| {
        let place = position.moves() & column(col);
        if place & position.my_threats() != 0 {
            return WIN;
        }
        let mut dice = DefaultHasher::new();
        (seed, col).hash(&mut dice);
        (dice.finish() % whim) as i32 - look_ahead(position.after(place), depth, -WIN, WIN)
    };
    (0..7)
        .filter(|&col| position.moves() & column(col) != 0)
        .max_by_key(worth)
}

fn look_ahead(position: Position, depth: u32, alpha: i32, beta: i32) -> i32 {
    let played = position.played();
    if position.can_win_now() {
        return WIN - 100 * played;
    }
    if played == CELLS {
        return 0;
    }
    if depth == 0 {
        let first = played % 2 == 0;
        return promise(position.mine, position.my_threats(), first)
            - promise(position.theirs, position.their_threats(), !first);
    }
    // With no safe move, the other player wins with the next disc.
    let mut best = alpha.max(100 * (played + 1) - WIN);
    for next in position.best_first(position.safe_moves()) {
        if best >= beta {
            break;
        }
        best = best.max(-look_ahead(next, depth - 1, -beta, -best));
    }
    best
}

/// Threats count most. As the board fills, the first player tends to get the odd rows and the
/// second the even ones, so a threat there counts double.
fn promise(discs: u64, threats: u64, moved_first: bool) -> i32 {
    let own_rows = BOTTOM * if moved_first { 0b01_0101 } else { 0b10_1010 };
    let count = |bits: u64| bits.count_ones() as i32;
    8 * (count(threats) + count(threats & own_rows))
        + 4 * count(discs & column(3))
        + 2 * count(discs & (column(2) | column(4)))
        + count(discs & (column(1) | column(5)))
}
