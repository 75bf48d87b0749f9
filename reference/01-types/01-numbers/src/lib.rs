use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn byte(value: u8) -> u8 {
    value
}

#[wasm_bindgen]
pub fn square(value: u64) -> u64 {
    value * value
}
