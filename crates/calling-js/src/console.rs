use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console)]
    pub fn log(text: &str);

    #[wasm_bindgen(js_namespace = console, js_name = warn)]
    pub fn log_warning(text: &str);
}

#[wasm_bindgen]
pub fn dive(metres: u32) {
    log(&format!("Diving to {metres} m"));
    if metres > 30 {
        log_warning("That is deep!");
    }
}
