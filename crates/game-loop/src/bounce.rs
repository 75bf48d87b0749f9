use wasm_bindgen::prelude::*;

/// The angle at which the pearl leaves the paddle: radians from straight up, positive to the right.
/// `offset` is where it struck: -1 at the left end, 0 in the middle and 1 at the right end.
#[wasm_bindgen]
pub fn rebound_angle(offset: f64) -> f64 {
    offset.clamp(-1.0, 1.0) * 60_f64.to_radians()
}
