//! Reads attributes by their tokens, which also serves for those that are half typed.

use syntax::{AstNode, SyntaxKind, SyntaxNode, SyntaxToken, T, ast};

const MACRO: &str = "wasm_bindgen";

/// Every token under `node` but spaces and comments.
pub fn tokens(node: &SyntaxNode) -> impl Iterator<Item = SyntaxToken> + use<> {
    node.descendants_with_tokens()
        .filter_map(|it| it.into_token())
        .filter(|it| !it.kind().is_trivia())
}

pub fn attributes(node: &SyntaxNode) -> impl Iterator<Item = ast::Attr> + use<> {
    node.children().filter_map(ast::Attr::cast)
}

/// The attribute's first word: `derive` for `#[derive(Clone)]`.
pub fn name(attr: &ast::Attr) -> String {
    let word = tokens(attr.syntax()).find(|it| it.text().starts_with(char::is_alphabetic));
    word.map(|it| it.text().to_owned()).unwrap_or_default()
}

pub(crate) fn is_binding(attr: &ast::Attr) -> bool {
    name(attr) == MACRO
}

/// Whether the item has `#[wasm_bindgen]`, perhaps within `cfg_attr`.
pub(crate) fn is_bound(item: &SyntaxNode) -> bool {
    attributes(item).any(|attr| tokens(attr.syntax()).any(|it| it.text() == MACRO))
}

/// The item's `cfg` attributes, which whatever is generated from it needs too.
pub(crate) fn conditions(item: &SyntaxNode) -> String {
    let conditions = attributes(item).filter(|attr| name(attr) == "cfg");
    conditions.map(|attr| format!("{attr} ")).collect()
}

/// The arguments of an item's `#[wasm_bindgen(key, key = value)]`.
pub(crate) struct Options(Vec<(String, String)>);

impl Options {
    pub fn of(item: &SyntaxNode) -> Self {
        let lists = attributes(item)
            .filter(is_binding)
            .filter_map(|attr| attr.syntax().descendants().find_map(ast::TokenTree::cast));
        let mut options = Vec::new();
        for list in lists {
            let parts: Vec<_> = list
                .syntax()
                .children_with_tokens()
                .filter(|it| !it.kind().is_trivia() && !matches!(it.kind(), T!['('] | T![')']))
                .collect();
            for option in parts.split(|it| it.kind() == SyntaxKind::COMMA) {
                let Some(key) = option.first() else { continue };
                let value: String = option.iter().skip(2).map(ToString::to_string).collect();
                options.push((key.to_string(), value.replace('"', "")));
            }
        }
        Self(options)
    }

    pub fn all(&self, key: &str) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .filter(move |it| it.0 == key)
            .map(|it| it.1.as_str())
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.all(key).next()
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }
}
