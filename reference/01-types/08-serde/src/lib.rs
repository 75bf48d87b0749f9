use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[derive(Deserialize, Serialize)]
struct Point {
    x: i32,
    y: i32,
}

#[wasm_bindgen]
pub fn mirror(point: JsValue) -> Result<JsValue, JsValue> {
    let Point { x, y } = serde_wasm_bindgen::from_value(point)?;
    Ok(serde_wasm_bindgen::to_value(&Point { x: -x, y })?)
}
