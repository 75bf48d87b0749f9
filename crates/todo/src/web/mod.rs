//! All that needs a browser.
mod hash;
mod local;

use dioxus::prelude::*;
use wasm_bindgen::prelude::*;

use crate::app::App;
use crate::saved::use_saved_todos;

#[wasm_bindgen(start)]
pub fn start() {
    dioxus::launch(Web);
}

#[component]
fn Web() -> Element {
    hash::use_filter_in_hash();
    let saving = use_saved_todos(local::LocalStore);
    rsx! { App { saving } }
}
