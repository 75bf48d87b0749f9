use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn depths() -> *const u8 {
    static DEPTHS: [u8; 3] = [4, 5, 6];
    DEPTHS.as_ptr()
}

#[wasm_bindgen]
pub fn zeros(count: usize) -> Vec<u8> {
    vec![0; count]
}
