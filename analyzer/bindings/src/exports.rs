//! Structs and enums that Rust offers to JavaScript.

use crate::attribute::{Options, conditions};
use crate::{Rewritten, traits};
use syntax::ast::{self, HasName};
use syntax::{AstNode, SyntaxKind, T};

pub fn class(item: &ast::Struct, out: &mut Rewritten) {
    crate::children(item.syntax(), out);
    // `extends` gives the struct a field that its source does not show.
    out.incomplete |= Options::of(item.syntax()).has("extends");
    if let Some(name) = item.name() {
        let items = traits::exported(&name.text());
        out.write(&traits::under(&conditions(item.syntax()), &items));
    }
}

pub fn enumeration(item: &ast::Enum, out: &mut Rewritten) {
    let mut of_strings = false;
    for child in item.syntax().children_with_tokens() {
        let Some(list) = child
            .as_node()
            .filter(|it| it.kind() == SyntaxKind::VARIANT_LIST)
        else {
            crate::element(&child, out);
            continue;
        };
        for entry in list.children_with_tokens() {
            // `Auto = "auto"` is not Rust until the macro has taken the string away.
            match entry.as_node().filter(|it| is_string_variant(it)) {
                Some(variant) => {
                    of_strings = true;
                    let parts = variant
                        .children_with_tokens()
                        .take_while(|it| it.kind() != T![=]);
                    parts.for_each(|part| crate::element(&part, out));
                }
                None => crate::element(&entry, out),
            }
        }
    }
    let Some(name) = item.name() else { return };
    let mut items = traits::exported(&name.text());
    if of_strings {
        items.push(format!(
            "impl {name} {{ pub fn from_js_value(value: &wasm_bindgen::JsValue) -> Option<Self> {{ None }} \
             fn from_str(text: &str) -> Option<Self> {{ None }} fn to_str(&self) -> &'static str {{ \"\" }} }}"
        ));
    }
    out.write(&traits::under(&conditions(item.syntax()), &items));
}

fn is_string_variant(node: &syntax::SyntaxNode) -> bool {
    node.last_token()
        .is_some_and(|it| it.kind() == SyntaxKind::STRING)
}
