use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Crab {
    pub legs: u8,
}

#[wasm_bindgen]
pub fn crab() -> Crab {
    Crab { legs: 10 }
}

#[wasm_bindgen]
pub fn pairs(crab: Crab) -> u8 {
    crab.legs / 2
}
