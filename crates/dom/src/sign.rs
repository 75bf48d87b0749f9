use crate::page::document;
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
pub fn sign(bubble: &Element, name: &str) -> Result<(), JsValue> {
    let line = document().create_element("small")?;
    line.set_text_content(Some("from "));
    let bold = document().create_element("b")?;
    bold.set_text_content(Some(name));
    line.append_child(&bold)?;
    bubble.append_child(&line)?;
    Ok(())
}
