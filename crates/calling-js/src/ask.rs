use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    fn prompt(question: &str, suggestion: &str) -> Option<String>;
}

#[wasm_bindgen]
pub fn ask_name() -> String {
    prompt("What is your name?", "Ada").unwrap_or(String::from("stranger"))
}
