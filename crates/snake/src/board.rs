use crate::position::Position;

#[derive(Clone, Copy)]
pub struct Board {
    pub width: i32,
    pub height: i32,
}

impl Board {
    pub fn new(width: i32, height: i32) -> Result<Board, String> {
        if (4..=256).contains(&width) && (2..=256).contains(&height) {
            Ok(Board { width, height })
        } else {
            Err(format!(
                "a board is from 4×2 to 256×256, not {width}×{height}"
            ))
        }
    }

    /// Where a new snake's head is. Its body trails to the left.
    pub fn start(self) -> Position {
        Position {
            x: 2,
            y: self.height / 4 * 2,
        }
    }

    pub fn contains(self, cell: Position) -> bool {
        (0..self.width).contains(&cell.x) && (0..self.height).contains(&cell.y)
    }

    /// Every cell, row by row.
    pub fn cells(self) -> impl Iterator<Item = Position> {
        (0..self.height).flat_map(move |y| (0..self.width).map(move |x| Position { x, y }))
    }
}
