use crate::grid::Grid;
use crate::tile::Tile;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveError {
    NoSuchColumn,
    ColumnFull,
    GameOver,
}

/// The row in which a disc dropped into `col` comes to rest.
pub fn landing_row(grid: &Grid, col: usize) -> Result<usize, MoveError> {
    if col >= grid.cols() {
        return Err(MoveError::NoSuchColumn);
    }
    (0..grid.rows())
        .rev()
        .find(|&row| grid.get((row, col)) == Some(Tile::Empty))
        .ok_or(MoveError::ColumnFull)
}

impl fmt::Display for MoveError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            MoveError::NoSuchColumn => "There is no such column.",
            MoveError::ColumnFull => "That column is full.",
            MoveError::GameOver => "The game is over.",
        })
    }
}

impl std::error::Error for MoveError {}
