use super::{Position, Solver};

impl Solver {
    /// The score of the best of `moves`. The player to move can get `alpha` by another route,
    /// and the other player can hold them to `beta`.
    pub(super) fn best_of(
        &mut self,
        position: Position,
        moves: u64,
        alpha: i32,
        beta: i32,
    ) -> Option<i32> {
        let mut best = alpha;
        for next in position.best_first(moves) {
            let score = -self.search(next, -beta, -best)?;
            best = best.max(score);
            if best >= beta {
                break;
            }
        }
        Some(best)
    }
}
