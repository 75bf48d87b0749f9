use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Counter {
    pub count: u32,
}

#[wasm_bindgen]
impl Counter {
    #[wasm_bindgen(constructor)]
    pub fn new(count: u32) -> Counter {
        Counter { count }
    }

    pub fn bump(&mut self) {
        self.count += 1;
    }
}
