//! The slow lane of the race. It is here to be measured, and not to be imitated.

use crate::game::Game;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Game {
    /// `run`, for a game that makes a new grid on each step in place of changing the old one.
    pub fn run_cloning(&mut self, steps: u32) {
        for _ in 0..steps {
            self.snake.grid = self.snake.grid.clone();
            self.run(1);
        }
    }
}
