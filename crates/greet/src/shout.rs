use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn shout(text: &str) -> String {
    let loud = text.to_uppercase();
    format!("{loud}!")
}
