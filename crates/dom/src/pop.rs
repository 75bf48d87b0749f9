use crate::{find::find, form::Listener};
use wasm_bindgen::prelude::*;
use web_sys::Event;

#[wasm_bindgen]
pub fn listen_for_pops() -> Result<(), JsValue> {
    let pool = find("pool")?;
    let listener = Listener::new(|event: Event| pop(&event));
    pool.add_event_listener_with_callback("click", listener.as_ref().unchecked_ref())?;
    listener.forget();
    Ok(())
}

fn pop(event: &Event) -> Result<(), JsValue> {
    let target = event.target().expect("a click should have a target");
    let element = target.dyn_into::<web_sys::Element>()?;
    if let Some(bubble) = element.closest(".bubble")? {
        bubble.remove();
    }
    Ok(())
}
