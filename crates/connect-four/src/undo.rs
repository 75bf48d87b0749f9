use crate::game::Game;
use crate::gravity::landing_row;
use crate::tile::Tile;

impl Game {
    /// Takes back the last move, and returns its column. `None` if no move has been made.
    pub fn undo(&mut self) -> Option<usize> {
        let col = self.moves.pop()?;
        // The top disc lies just under the place where the next would land.
        let row = landing_row(&self.grid, col).map_or(0, |above| above + 1);
        self.grid.set((row, col), Tile::Empty);
        self.turn = self.turn.other();
        self.outcome = None;
        Some(col)
    }
}
