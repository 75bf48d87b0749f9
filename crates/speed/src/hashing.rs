use sha2::{Digest, Sha256};
use wasm_bindgen::prelude::*;

/// A SHA-256 hash of data that arrives in pieces.
#[wasm_bindgen]
#[derive(Default)]
pub struct Hasher {
    state: Sha256,
}

#[wasm_bindgen]
impl Hasher {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Hasher {
        Hasher::default()
    }

    pub fn update(&mut self, piece: &[u8]) {
        self.state.update(piece);
    }

    pub fn finish(self) -> Vec<u8> {
        self.state.finalize().to_vec()
    }
}
