//! The Mandelbrot set: a long job that is worth looking at.

use wasm_bindgen::{Clamped, prelude::*};

/// How long to follow a point before deciding that it never escapes.
const DEPTH: u32 = 1500;

/// RGBA pixels for a rectangle whose top left is at `left`, `top`, with pixels `pitch` apart.
#[wasm_bindgen]
pub fn render(width: u32, height: u32, left: f64, top: f64, pitch: f64) -> Clamped<Vec<u8>> {
    let mut pixels = Vec::with_capacity(width as usize * height as usize * 4);
    for row in 0..height {
        for column in 0..width {
            let (x, y) = (
                left + f64::from(column) * pitch,
                top + f64::from(row) * pitch,
            );
            pixels.extend(escape_time(x, y).map_or([8, 22, 30, 255], colour));
        }
    }
    Clamped(pixels)
}

/// How many rounds of z² + c carry the point away, with a fraction that smooths the colours.
fn escape_time(x: f64, y: f64) -> Option<f64> {
    let (mut real, mut imaginary) = (0.0, 0.0);
    for round in 0..DEPTH {
        (real, imaginary) = (
            real * real - imaginary * imaginary + x,
            2.0 * real * imaginary + y,
        );
        let size: f64 = real * real + imaginary * imaginary;
        if size > 256.0 {
            return Some(f64::from(round) + 4.0 - size.log2().log2());
        }
    }
    None
}

fn colour(time: f64) -> [u8; 4] {
    let wave = |shift: f64| (135.0 + 115.0 * (time.max(0.0).sqrt() * 0.7 + shift).cos()) as u8;
    [wave(2.2), wave(3.0), wave(3.4), 255]
}
