use wasm_bindgen::prelude::*;

#[wasm_bindgen(getter_with_clone)]
pub struct Crab {
    pub name: String,
}

#[wasm_bindgen]
pub fn crab(name: String) -> Crab {
    Crab { name }
}
