use crate::game::Game;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Game {
    /// Hears that `key` went down or came up, and says whether the game uses that key.
    pub fn key(&mut self, key: &str, down: bool) -> bool {
        match key {
            "ArrowLeft" | "a" => self.left = down,
            "ArrowRight" | "d" => self.right = down,
            " " if down => self.act(),
            _ => return false,
        }
        true
    }
}
