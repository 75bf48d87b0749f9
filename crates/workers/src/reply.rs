use js_sys::{Array, Uint8ClampedArray};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

/// Sends `[pixels, ms]` from a worker to its page.
#[wasm_bindgen]
pub fn reply(
    scope: &DedicatedWorkerGlobalScope,
    pixels: &Uint8ClampedArray,
    ms: f64,
) -> Result<(), JsValue> {
    let message = Array::of2(pixels, &ms.into());
    let transfer = Array::of1(&pixels.buffer());
    scope.post_message_with_transfer(&message, &transfer)
}
