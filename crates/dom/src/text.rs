use crate::page::document;
use wasm_bindgen::prelude::*;

/// Says whether there was an element with that id.
#[wasm_bindgen]
pub fn set_text(id: &str, text: &str) -> bool {
    let found = document().get_element_by_id(id);
    match found {
        Some(element) => {
            element.set_text_content(Some(text));
            true
        }
        None => false,
    }
}

#[wasm_bindgen]
pub fn tag_of(id: &str) -> String {
    match document().get_element_by_id(id) {
        Some(element) => element.tag_name(),
        None => String::from("nothing"),
    }
}
