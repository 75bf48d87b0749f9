use wasm_bindgen::prelude::*;

/// Pixels that stay in linear memory, where both languages can reach them.
#[wasm_bindgen]
pub struct Picture {
    pub(crate) bytes: Vec<u8>,
}

#[wasm_bindgen]
impl Picture {
    #[wasm_bindgen(constructor)]
    pub fn new(pixels: usize) -> Picture {
        Picture {
            bytes: vec![0; pixels * 4],
        }
    }

    pub fn address(&mut self) -> *mut u8 {
        self.bytes.as_mut_ptr()
    }
}
