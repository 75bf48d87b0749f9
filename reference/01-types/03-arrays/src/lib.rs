use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn evens(numbers: &[i32]) -> Vec<i32> {
    let all = numbers.iter().copied();
    all.filter(|n| n % 2 == 0).collect()
}

#[wasm_bindgen]
pub fn flip(bytes: &mut [u8]) {
    bytes.reverse();
}
