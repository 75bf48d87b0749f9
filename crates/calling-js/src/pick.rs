use js_sys::Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn pick(items: &Array) -> JsValue {
    let index = js_sys::Math::random() * items.length() as f64;
    items.get(index as u32)
}
