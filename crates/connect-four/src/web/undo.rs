use super::board::Board;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Board {
    pub fn undo(&mut self) -> Option<usize> {
        self.0.undo()
    }
}
