use crate::post::{Post, read};
use js_sys::Function;
use serde::Serialize;
use std::collections::BTreeMap;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[tsify(hashmap_as_object)]
pub struct Article {
    data: BTreeMap<String, String>,
    content: String,
    excerpt: String,
}

#[wasm_bindgen]
pub fn parse_article(text: &str, cut: Option<Function>) -> Result<Ts<Article>, JsValue> {
    let Post { data, content } = read(text);
    let excerpt = excerpt(&content, cut)?;
    let article = Article {
        data,
        content,
        excerpt,
    };
    Ok(article.into_ts().map_err(JsError::from)?)
}

fn excerpt(content: &str, cut: Option<Function>) -> Result<String, JsValue> {
    match cut {
        None => Ok(first_paragraph(content)),
        Some(function) => {
            let result = function.call1(&JsValue::NULL, &JsValue::from(content))?;
            match result.as_string() {
                Some(text) => Ok(text),
                None => Err(JsError::new("The excerpt must be a string").into()),
            }
        }
    }
}

pub fn first_paragraph(content: &str) -> String {
    let lines = content.trim().lines();
    let paragraph: Vec<&str> = lines.take_while(|line| !line.trim().is_empty()).collect();
    paragraph.join("\n")
}
