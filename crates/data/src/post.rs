use crate::fences::split;
use serde::Serialize;
use std::collections::BTreeMap;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[tsify(hashmap_as_object)]
pub struct Post {
    pub data: BTreeMap<String, String>,
    pub content: String,
}

pub fn read(text: &str) -> Post {
    let (header, content) = split(text).unwrap_or(("", text));
    let mut data = BTreeMap::new();
    for line in header.lines() {
        if let Some((key, value)) = line.split_once(':') {
            data.insert(key.trim().to_string(), value.trim().to_string());
        }
    }
    let content = content.to_string();
    Post { data, content }
}

#[wasm_bindgen]
pub fn parse_post(text: &str) -> Result<Ts<Post>, JsError> {
    Ok(read(text).into_ts()?)
}
