//! The traits that the macro implements. Their methods are left out: only the types matter.

const JS_VALUE: &str = "wasm_bindgen::JsValue";

/// What lets any type cross the boundary, and so be an argument of a `Closure`.
fn crossing(name: &str) -> Vec<String> {
    let convert = "impl wasm_bindgen::convert::";
    vec![
        format!("impl From<{name}> for {JS_VALUE} {{}}"),
        format!("impl wasm_bindgen::describe::WasmDescribe for {name} {{}}"),
        format!("{convert}IntoWasmAbi for {name} {{ type Abi = u32; }}"),
        format!("{convert}FromWasmAbi for {name} {{ type Abi = u32; }}"),
        format!(
            "{convert}RefFromWasmAbi for {name} {{ type Abi = u32; type Anchor = &'static {name}; }}"
        ),
        format!("{convert}OptionIntoWasmAbi for {name} {{}}"),
        format!("{convert}OptionFromWasmAbi for {name} {{}}"),
    ]
}

/// For a Rust type that JavaScript can hold.
pub fn exported(name: &str) -> Vec<String> {
    let mut items = crossing(name);
    for empty in ["convert::TryFromJsValue", "describe::WasmDescribeVector"] {
        items.push(format!("impl wasm_bindgen::{empty} for {name} {{}}"));
    }
    for vector in ["VectorIntoWasmAbi", "VectorFromWasmAbi"] {
        let abi = "type Abi = wasm_bindgen::convert::WasmSlice;";
        items.push(format!(
            "impl wasm_bindgen::convert::{vector} for {name} {{ {abi} }}"
        ));
    }
    items
}

/// For a JavaScript class, whose ancestors are listed nearest first.
pub fn imported(name: &str, ancestors: &[&str], deref: bool) -> Vec<String> {
    let mut items = crossing(name);
    items.extend([
        format!("impl wasm_bindgen::JsCast for {name} {{}}"),
        format!("impl From<{JS_VALUE}> for {name} {{}}"),
        format!("impl wasm_bindgen::convert::IntoWasmAbi for &{name} {{ type Abi = u32; }}"),
        format!(
            "unsafe impl wasm_bindgen::ErasableGeneric for {name} {{ type Repr = {JS_VALUE}; }}"
        ),
        format!("impl wasm_bindgen::IntoJsGeneric for {name} {{ type JsCanon = {name}; }}"),
        format!("impl wasm_bindgen::sys::Promising for {name} {{ type Resolution = {name}; }}"),
    ]);
    if deref {
        let parent = ancestors.first().unwrap_or(&JS_VALUE);
        items.push(format!(
            "impl core::ops::Deref for {name} {{ type Target = {parent}; }}"
        ));
    }
    for ancestor in ancestors {
        items.push(format!("impl From<{name}> for {ancestor} {{}}"));
    }
    for wider in ancestors.iter().chain(&[name, JS_VALUE]) {
        items.push(format!("impl AsRef<{wider}> for {name} {{}}"));
        items.push(format!(
            "impl wasm_bindgen::convert::UpcastFrom<{name}> for {wider} {{}}"
        ));
    }
    items
}

/// The items as text, each under the same `cfg` attributes.
pub fn under(conditions: &str, items: &[String]) -> String {
    items
        .iter()
        .map(|item| format!("\n{conditions}{item}"))
        .collect()
}
