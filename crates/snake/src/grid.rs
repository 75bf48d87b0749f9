use crate::{board::Board, position::Position};

/// A yes or a no for each cell of the board.
#[derive(Clone)]
pub struct Grid {
    rows: Vec<Vec<bool>>,
}

impl Grid {
    pub fn new(board: Board) -> Grid {
        Grid {
            rows: vec![vec![false; board.width as usize]; board.height as usize],
        }
    }

    pub fn get(&self, cell: Position) -> bool {
        self.rows[cell.y as usize][cell.x as usize]
    }

    pub fn set(&mut self, cell: Position, value: bool) {
        self.rows[cell.y as usize][cell.x as usize] = value;
    }
}
