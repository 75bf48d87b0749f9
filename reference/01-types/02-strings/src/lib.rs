use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn measure(text: &str) -> String {
    let (bytes, chars) = (text.len(), text.chars().count());
    format!("{bytes} bytes, {chars} chars")
}
