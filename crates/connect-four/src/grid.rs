use crate::tile::Tile;
use std::fmt;

/// A row and a column. Row 0 is at the top, and column 0 on the left.
pub type Place = (usize, usize);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    rows: usize,
    cols: usize,
    tiles: Vec<Tile>,
}

impl Grid {
    pub fn new(rows: usize, cols: usize) -> Grid {
        let tiles = vec![Tile::Empty; rows * cols];
        Grid { rows, cols, tiles }
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn cols(&self) -> usize {
        self.cols
    }

    /// Every tile, row by row from the top.
    pub fn tiles(&self) -> &[Tile] {
        &self.tiles
    }

    /// `None` for a place that is off the board.
    pub fn get(&self, (row, col): Place) -> Option<Tile> {
        (row < self.rows && col < self.cols).then(|| self.tiles[row * self.cols + col])
    }

    pub fn set(&mut self, (row, col): Place, tile: Tile) {
        assert!(col < self.cols, "there is no column {col}");
        self.tiles[row * self.cols + col] = tile;
    }
}

impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for row in self.tiles.chunks(self.cols) {
            for tile in row {
                write!(f, "{tile}")?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
