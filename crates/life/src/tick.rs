use crate::{Universe, bits};
use wasm_bindgen::prelude::*;

// WebAssembly's SIMD does not exist where `cargo test` runs.
#[cfg(not(target_arch = "wasm32"))]
use crate::bits as fastest;
#[cfg(target_arch = "wasm32")]
use crate::simd as fastest;

#[wasm_bindgen]
impl Universe {
    /// Moves on by one generation.
    pub fn tick(&mut self) {
        self.tick_with(fastest::advance);
    }

    /// The same, 64 cells at a time, to race against.
    pub fn tick_without_simd(&mut self) {
        self.tick_with(bits::advance);
    }
}

impl Universe {
    fn tick_with(&mut self, advance: fn(&[u64], &mut [u64], usize)) {
        self.fill_border();
        advance(&self.words, &mut self.spare, self.stride);
        std::mem::swap(&mut self.words, &mut self.spare);
    }
}
