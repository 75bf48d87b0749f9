use crate::{board::Board, position::Position};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Edges {
    Walls,
    Wrap,
}

impl Edges {
    /// Where a head ends up that has moved to `cell`, which may be just off the board.
    pub fn apply(self, board: Board, cell: Position) -> Position {
        match self {
            Edges::Walls => cell,
            Edges::Wrap => Position {
                x: cell.x.rem_euclid(board.width),
                y: cell.y.rem_euclid(board.height),
            },
        }
    }
}
