use js_sys::{Function, Promise};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub async fn retry(tries: u32, task: &Function) -> Result<JsValue, JsValue> {
    for _ in 1..tries {
        let result = attempt(task).await;
        if result.is_ok() {
            return result;
        }
    }
    attempt(task).await
}

async fn attempt(task: &Function) -> Result<JsValue, JsValue> {
    let returned = task.call0(&JsValue::NULL)?;
    Promise::resolve(&returned).await
}
