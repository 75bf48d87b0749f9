use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn parse(text: &str) -> i32 {
    text.parse().unwrap()
}
