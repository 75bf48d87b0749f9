use super::board::Board;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Board {
    pub fn restart(&mut self) {
        self.0.restart();
    }

    /// Red's wins, Yellow's wins and the draws.
    #[wasm_bindgen(getter)]
    pub fn score(&self) -> Vec<u32> {
        let score = self.0.score();
        vec![score.red, score.yellow, score.draws]
    }
}
