use crate::{board::Board, position::Position, snake::Snake};

/// Whether moving the head on to `cell` ends the game. The snake has not moved yet.
pub fn is_fatal(board: Board, snake: &Snake, cell: Position) -> bool {
    !board.contains(cell) || (snake.covers(cell) && cell != snake.tail())
}
