use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn language() -> Option<String> {
    let window = web_sys::window()?;
    window.navigator().language()
}
