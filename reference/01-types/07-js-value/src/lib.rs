use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn or_else(value: JsValue, other: JsValue) -> JsValue {
    if value.is_truthy() { value } else { other }
}
