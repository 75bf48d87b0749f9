use crate::Universe;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Universe {
    /// Unpacks the cells into a byte each, and gives the address of the first.
    pub fn cells(&mut self) -> *const u8 {
        let mut start = self.stride + 1;
        for row in self.bytes.chunks_exact_mut(self.width as usize) {
            for (column, byte) in row.iter_mut().enumerate() {
                *byte = (self.words[start + column / 64] >> (column % 64)) as u8 & 1;
            }
            start += self.stride;
        }
        self.bytes.as_ptr()
    }
}
