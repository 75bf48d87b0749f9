use super::board::Board;
use crate::game::Outcome;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Board {
    #[wasm_bindgen(getter)]
    pub fn is_over(&self) -> bool {
        self.0.outcome().is_some()
    }

    #[wasm_bindgen(getter)]
    pub fn winner(&self) -> Option<u8> {
        match self.0.outcome()? {
            Outcome::Won(player, _) => Some(*player as u8),
            Outcome::Draw => None,
        }
    }

    /// The winning discs, as indices into `get_board()`.
    #[wasm_bindgen(getter)]
    pub fn line(&self) -> Vec<usize> {
        let Some(Outcome::Won(_, line)) = self.0.outcome() else {
            return Vec::new();
        };
        let cols = self.0.grid().cols();
        line.iter().map(|(row, col)| row * cols + col).collect()
    }
}
