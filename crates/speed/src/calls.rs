use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn distance(x1: f64, y1: f64, x2: f64, y2: f64) -> f64 {
    let (dx, dy) = (x2 - x1, y2 - y1);
    (dx * dx + dy * dy).sqrt()
}

/// The length of the path through the points `(xs[0], ys[0])`, `(xs[1], ys[1])` and so on.
#[wasm_bindgen]
pub fn path_length(xs: &[f64], ys: &[f64]) -> f64 {
    let mut length = 0.0;
    for (x, y) in xs.windows(2).zip(ys.windows(2)) {
        length += distance(x[0], y[0], x[1], y[1]);
    }
    length
}
