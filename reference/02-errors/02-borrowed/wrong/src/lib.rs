use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn tidy(text: &str) -> &str {
    text.trim()
}
