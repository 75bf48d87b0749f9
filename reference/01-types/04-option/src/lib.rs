use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn first(text: &str) -> Option<char> {
    text.chars().next()
}

#[wasm_bindgen]
pub fn parse(text: &str) -> Result<i32, JsError> {
    Ok(text.parse()?)
}
