//! Chooses moves, at several strengths, and never thinks for long.

mod guess;

use crate::bitboard::column;
use crate::solver::{Position, Solver};
pub use guess::guess;

/// The positions that `Hard` may search for one move. A count, unlike a clock, gives the same
/// play on every machine.
const BUDGET: u64 = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Easy,
    Medium,
    Hard,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Advice {
    pub column: usize,
    /// The position's exact score, where the move is proved to be the best.
    pub score: Option<i32>,
}

/// `seed` varies the choice between moves that look alike. `None` on a full board.
pub fn advise(solver: &mut Solver, position: Position, level: Level, seed: u32) -> Option<Advice> {
    let column = guess(position, level, seed)?;
    let proved = match level {
        Level::Hard => prove(solver, position, column),
        Level::Easy | Level::Medium => None,
    };
    proved.or(Some(Advice {
        column,
        score: None,
    }))
}

/// A perfect move, if one can be found within the budget. `favourite` is tried first.
fn prove(solver: &mut Solver, position: Position, favourite: usize) -> Option<Advice> {
    let limit = solver.visited() + BUDGET;
    let score = solver.solve_within(position, BUDGET)?;
    for col in [favourite, 3, 2, 4, 1, 5, 0, 6] {
        let place = position.moves() & column(col);
        if place == 0 {
            continue;
        }
        let wins = place & position.my_threats() != 0;
        if wins || solver.is_at_most(position.after(place), -score, limit - solver.visited())? {
            return Some(Advice {
                column: col,
                score: Some(score),
            });
        }
    }
    None
}
