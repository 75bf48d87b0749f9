//! rust-analyzer cannot run procedural macros in a browser, so this stands in for the one that
//! every lesson uses. It writes what `#[wasm_bindgen]` *declares*, and none of the glue.

pub mod attribute;
mod exports;
mod imports;
mod rewritten;
mod traits;

pub use rewritten::Rewritten;
use syntax::{AstNode, NodeOrToken, SyntaxNode, ast};

/// `file` with each `#[wasm_bindgen]` item replaced by plain Rust.
pub fn rewrite(file: &ast::SourceFile) -> Rewritten {
    let mut out = Rewritten::default();
    node(file.syntax(), &mut out);
    out
}

fn node(node: &SyntaxNode, out: &mut Rewritten) {
    if ast::Attr::cast(node.clone()).is_some_and(|attr| attribute::is_binding(&attr)) {
        return;
    }
    match ast::Item::cast(node.clone()).filter(|_| attribute::is_bound(node)) {
        Some(ast::Item::ExternBlock(block)) => imports::block(&block, out),
        Some(ast::Item::Struct(item)) => exports::class(&item, out),
        Some(ast::Item::Enum(item)) => exports::enumeration(&item, out),
        _ => children(node, out),
    }
}

fn children(parent: &SyntaxNode, out: &mut Rewritten) {
    for child in parent.children_with_tokens() {
        element(&child, out);
    }
}

fn element(element: &syntax::SyntaxElement, out: &mut Rewritten) {
    match element {
        NodeOrToken::Node(child) => node(child, out),
        NodeOrToken::Token(token) => out.copy(token),
    }
}
