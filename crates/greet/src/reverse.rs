use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn reverse(text: &str) -> String {
    text.chars().rev().collect()
}
