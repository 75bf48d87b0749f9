use wasm_bindgen::prelude::*;

pub struct Crab {
    pub legs: u8,
}

#[wasm_bindgen]
pub fn crab() -> Crab {
    Crab { legs: 10 }
}
