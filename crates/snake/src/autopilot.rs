use crate::game::Game;
use crate::position::{Direction, Position};
use wasm_bindgen::prelude::*;

pub const DIRECTIONS: [Direction; 4] = [
    Direction::Up,
    Direction::Right,
    Direction::Down,
    Direction::Left,
];

/// How many moves apart two cells are, with nothing in the way.
pub fn distance(a: Position, b: Position) -> i32 {
    (a.x - b.x).abs() + (a.y - b.y).abs()
}

#[wasm_bindgen]
impl Game {
    /// The way to go next, or `None` if every way is fatal or there is no apple left.
    pub fn suggest(&self) -> Option<Direction> {
        let apple = self.apple?;
        DIRECTIONS
            .into_iter()
            .filter_map(|direction| Some((direction, self.landing(direction)?)))
            .min_by_key(|&(_, cell)| distance(cell, apple))
            .map(|(direction, _)| direction)
    }
}
