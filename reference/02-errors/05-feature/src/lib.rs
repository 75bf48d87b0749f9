use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn title() -> Option<String> {
    Some(web_sys::window()?.document()?.title())
}
