use crate::page::document;
use wasm_bindgen::prelude::*;
use web_sys::Element;

pub fn find(id: &str) -> Result<Element, JsError> {
    match document().get_element_by_id(id) {
        Some(element) => Ok(element),
        None => Err(JsError::new(&format!("The page has no #{id}"))),
    }
}
