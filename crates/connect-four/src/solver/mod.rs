//! Exact scores for the standard board.
//!
//! A score is for the player to move. 0 is a draw. A win is 22 less the discs that the winner
//! has played by the end, and a loss is the negative of that.

mod alpha_beta;
mod notation;
mod position;
mod table;

pub use notation::notation;
pub use position::{CELLS, Position};
use table::Table;

/// A prime, which spreads the keys evenly. At 8 bytes a slot, the table takes 48 MiB.
pub const FULL_TABLE: usize = 6_291_469;

pub struct Solver {
    table: Table,
    visited: u64,
    limit: u64,
}

impl Solver {
    pub fn new(slots: usize) -> Solver {
        Solver {
            table: Table::new(slots),
            visited: 0,
            limit: 0,
        }
    }

    /// How many positions this solver has searched.
    pub fn visited(&self) -> u64 {
        self.visited
    }

    /// The score when both sides play perfectly. The first few moves can take minutes.
    pub fn solve(&mut self, position: Position) -> i32 {
        self.solve_within(position, u64::MAX)
            .expect("no game has that many positions")
    }

    /// Gives up, with `None`, once it has searched `budget` more positions.
    pub fn solve_within(&mut self, position: Position, budget: u64) -> Option<i32> {
        self.limit = self.visited.saturating_add(budget);
        let free = CELLS - position.played();
        let (mut low, mut high) = (-free / 2, (free + 1) / 2);
        if position.can_win_now() {
            return Some(high);
        }
        // "Is it more than this?" prunes far more than "What is it?", so ask that a few times.
        // Quick wins and losses are the cheapest to rule out, so guesses keep away from 0.
        while low < high {
            let middle = low + (high - low) / 2;
            let guess = if middle <= 0 {
                middle.min(low / 2)
            } else {
                middle.max(high / 2)
            };
            match self.search(position, guess, guess + 1)? {
                score if score > guess => low = score,
                score => high = score,
            }
        }
        Some(low)
    }

    /// Whether the score is `bound` or less, which is quicker to find than the score itself.
    pub fn is_at_most(&mut self, position: Position, bound: i32, budget: u64) -> Option<bool> {
        if position.can_win_now() {
            return Some(self.solve(position) <= bound);
        }
        self.limit = self.visited.saturating_add(budget);
        Some(self.search(position, bound, bound + 1)? <= bound)
    }

    /// The score, if it lies between `alpha` and `beta`. Otherwise a bound on it: at most `alpha`,
    /// or at least `beta`. The player to move must have no win at once.
    fn search(&mut self, position: Position, alpha: i32, beta: i32) -> Option<i32> {
        if self.visited >= self.limit {
            return None;
        }
        self.visited += 1;
        let free = CELLS - position.played();
        let moves = position.safe_moves();
        if moves == 0 {
            return Some(-free / 2);
        }
        if free <= 2 {
            return Some(0);
        }

        let possible = (-(free - 2) / 2, (free - 1) / 2);
        let (low, high) = self.table.get(position).unwrap_or(possible);
        if high <= alpha {
            return Some(high);
        }
        if low >= beta || low == high {
            return Some(low);
        }
        let assured = self.table.assured(position, moves);
        if assured >= beta {
            return Some(assured);
        }

        let (alpha, beta) = (alpha.max(low), beta.min(high));
        let best = self.best_of(position, moves, alpha, beta)?;
        let low = if best > alpha { best } else { low };
        let high = if best < beta { best } else { high };
        self.table.put(position, low, high);
        Some(best)
    }
}
