use wasm_bindgen::prelude::*;
use web_sys::Document;

pub fn document() -> Document {
    let window = web_sys::window().expect("there should be a window");
    window
        .document()
        .expect("the window should have a document")
}

#[wasm_bindgen]
pub fn page_title() -> String {
    document().title()
}
