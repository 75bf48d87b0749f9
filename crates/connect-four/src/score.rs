use crate::game::{Game, Outcome};
use crate::tile::Player;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub red: u32,
    pub yellow: u32,
    pub draws: u32,
}

impl Game {
    /// The score of all finished rounds, this one included.
    pub fn score(&self) -> Score {
        let mut score = self.earlier;
        match self.outcome {
            Some(Outcome::Won(Player::Red, _)) => score.red += 1,
            Some(Outcome::Won(Player::Yellow, _)) => score.yellow += 1,
            Some(Outcome::Draw) => score.draws += 1,
            None => {}
        }
        score
    }

    /// Begins a new round, which the other player opens.
    pub fn restart(&mut self) {
        let fresh = Game::new(self.grid.rows(), self.grid.cols());
        let opener = self.opener.other();
        *self = Game {
            opener,
            turn: opener,
            earlier: self.score(),
            ..fresh
        };
    }
}
