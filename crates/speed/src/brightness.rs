use wasm_bindgen::prelude::*;

/// Adds `amount`, from -255 to 255, to the red, green and blue of each pixel.
#[wasm_bindgen]
pub fn brighten(pixels: &mut [u8], amount: i32) {
    for pixel in pixels.chunks_exact_mut(4) {
        for channel in &mut pixel[..3] {
            *channel = (*channel as i32 + amount).clamp(0, 255) as u8;
        }
    }
}
