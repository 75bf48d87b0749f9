use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn reverse(text: &str) -> String {
    // TODO: reverse the characters, not the bytes.
    let bytes: Vec<u8> = text.bytes().rev().collect();
    String::from_utf8_lossy(&bytes).to_string()
}
