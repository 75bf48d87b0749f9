use super::solver::{SHARED, parse};
use crate::opponent::{self, Level};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Advice {
    pub column: usize,
    pub score: Option<i32>,
}

/// A move to play after `moves`. The level is `"easy"`, `"medium"` or `"hard"`.
#[wasm_bindgen]
pub fn advise(moves: &str, level: &str, seed: u32) -> Result<Advice, JsError> {
    let position = parse(moves)?;
    let level = match level {
        "easy" => Level::Easy,
        "medium" => Level::Medium,
        "hard" => Level::Hard,
        _ => return Err(JsError::new("The level is easy, medium or hard.")),
    };
    let opponent::Advice { column, score } = SHARED
        .with_borrow_mut(|solver| opponent::advise(solver, position, level, seed))
        .ok_or_else(|| JsError::new("The board is full."))?;
    Ok(Advice { column, score })
}
