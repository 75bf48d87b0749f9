use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn parse(text: &str) -> Option<i32> {
    text.parse().ok()
}
