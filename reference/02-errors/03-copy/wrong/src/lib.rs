use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Crab {
    pub name: String,
}

#[wasm_bindgen]
pub fn crab(name: String) -> Crab {
    Crab { name }
}
