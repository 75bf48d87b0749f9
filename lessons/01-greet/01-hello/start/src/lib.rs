use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn greet(name: &str) -> String {
    // TODO: say "Hello, Ada!" to Ada.
    format!("Who is {name}?")
}
