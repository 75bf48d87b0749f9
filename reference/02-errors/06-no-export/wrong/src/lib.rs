use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn add(a: i32, b: i32) -> i32 {
    a + b
}

pub fn half(a: i32) -> i32 {
    a / 2
}
