use wasm_bindgen::prelude::*;
use web_sys::Performance;

/// `performance.now()`, on the page or in a worker.
#[wasm_bindgen]
pub fn now() -> Result<f64, JsValue> {
    let found = js_sys::Reflect::get(&js_sys::global(), &"performance".into())?;
    let performance: Performance = found.dyn_into()?;
    Ok(performance.now())
}
