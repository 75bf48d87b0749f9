use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn divide(a: f64, b: f64) -> Result<f64, JsError> {
    // TODO: return an error when `b` is zero.
    Ok(a / b)
}
