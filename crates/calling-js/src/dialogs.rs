use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    fn confirm(question: &str) -> bool;
    fn alert(message: &str);
}

#[wasm_bindgen]
pub fn ready() -> bool {
    confirm("Ready to dive?")
}

#[wasm_bindgen]
pub fn welcome(name: &str) {
    alert(&format!("Welcome, {name}!"));
}
