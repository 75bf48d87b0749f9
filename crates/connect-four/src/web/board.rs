use crate::game::Game;
use crate::views;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Board(pub(super) Game);

#[wasm_bindgen]
impl Board {
    pub fn new(rows: usize, cols: usize) -> Result<Board, JsError> {
        if !(1..=64).contains(&rows) || !(1..=64).contains(&cols) {
            return Err(JsError::new("A board has 1 to 64 rows and columns."));
        }
        Ok(Board(Game::new(rows, cols)))
    }

    /// Drops a disc and returns its row, or throws the reason why not.
    pub fn play(&mut self, col: usize) -> Result<usize, JsError> {
        Ok(self.0.play(col)?)
    }

    /// Like `play`, but only says whether it played.
    pub fn select_col(&mut self, col: usize) -> bool {
        self.0.play(col).is_ok()
    }

    pub fn get_board(&self) -> Vec<u8> {
        views::to_bytes(self.0.grid())
    }

    pub fn to_html(&self) -> String {
        views::to_html(self.0.grid())
    }

    #[wasm_bindgen(js_name = toString)]
    pub fn to_text(&self) -> String {
        self.0.grid().to_string()
    }

    #[wasm_bindgen(getter)]
    pub fn player_turn(&self) -> u8 {
        self.0.turn() as u8
    }

    #[wasm_bindgen(getter)]
    pub fn moves(&self) -> Vec<usize> {
        self.0.moves().to_vec()
    }
}
