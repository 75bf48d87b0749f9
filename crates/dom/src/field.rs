use crate::find::find;
use wasm_bindgen::prelude::*;

/// Empties a text field, and returns what was in it.
#[wasm_bindgen]
pub fn take_text(id: &str) -> Result<String, JsValue> {
    let element = find(id)?;
    let field = element.dyn_into::<web_sys::HtmlInputElement>()?;
    let text = field.value();
    field.set_value("");
    Ok(text)
}
