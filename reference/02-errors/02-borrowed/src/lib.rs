use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn tidy(text: &str) -> String {
    text.trim().to_string()
}
