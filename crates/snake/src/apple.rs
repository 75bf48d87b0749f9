use crate::{board::Board, dice::Dice, position::Position, snake::Snake};

/// A random cell that the snake does not cover, if there is one.
pub fn place_apple(board: Board, snake: &Snake, dice: &mut Dice) -> Option<Position> {
    let cells = (board.width * board.height) as usize;
    let free = cells.saturating_sub(snake.body.len());
    board
        .cells()
        .filter(|&cell| !snake.covers(cell))
        .nth(dice.roll(free))
}
