use crate::picture::Picture;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn greyscale(pixels: &mut [u8]) {
    for pixel in pixels.chunks_exact_mut(4) {
        let (red, green, blue) = (pixel[0] as u32, pixel[1] as u32, pixel[2] as u32);
        let grey = (77 * red + 150 * green + 29 * blue) / 256;
        pixel[..3].fill(grey as u8);
    }
}

#[wasm_bindgen]
impl Picture {
    pub fn greyscale(&mut self) {
        greyscale(&mut self.bytes);
    }
}
