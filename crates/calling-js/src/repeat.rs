use js_sys::Function;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn repeat(times: u32, callback: &Function) -> Result<(), JsValue> {
    for index in 0..times {
        callback.call1(&JsValue::NULL, &JsValue::from(index))?;
    }
    Ok(())
}
