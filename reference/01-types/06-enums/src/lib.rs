use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub enum Tide {
    Low,
    High,
}

#[wasm_bindgen]
pub fn turn(tide: Tide) -> Tide {
    match tide {
        Tide::Low => Tide::High,
        Tide::High => Tide::Low,
    }
}
