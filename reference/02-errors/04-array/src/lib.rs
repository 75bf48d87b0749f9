use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn total(counts: &[u32]) -> u32 {
    counts.iter().sum()
}
