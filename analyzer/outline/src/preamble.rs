//! The docs and attributes that an item keeps.

use bindings::attribute::{name, tokens};
use syntax::{AstNode, AstToken, NodeOrToken, SyntaxNode, ast};

/// About as much as a hover shows without scrolling.
const DOC_BYTES: usize = 700;

/// The attributes that change what rust-analyzer concludes.
const MEANINGFUL: [&str; 27] = [
    "cfg",
    "default",
    "derive",
    "feature",
    "fundamental",
    "lang",
    "macro_export",
    "macro_use",
    "marker",
    "no_core",
    "no_std",
    "non_exhaustive",
    "prelude_import",
    "repr",
    "rustc_allow_incoherent_impl",
    "rustc_builtin_macro",
    "rustc_coherence_is_core",
    "rustc_coinductive",
    "rustc_deprecated_safe_2024",
    "rustc_doc_primitive",
    "rustc_has_incoherent_inherent_impls",
    "rustc_intrinsic",
    "rustc_legacy_const_generics",
    "rustc_macro_transparency",
    "rustc_paren_sugar",
    "rustc_reservation_impl",
    "rustc_skip_during_method_dispatch",
];

/// The lines that go above an item, or with `inner` at the top of a module.
pub fn lines(node: &SyntaxNode, inner: bool) -> Vec<String> {
    let (comment, open) = if inner { ("//!", "#![") } else { ("///", "#[") };
    let mut docs = Vec::new();
    let mut kept = Vec::new();
    for child in node.children_with_tokens() {
        match child {
            NodeOrToken::Token(token) => {
                docs.extend(token.text().strip_prefix(comment).map(str::to_owned));
            }
            NodeOrToken::Node(child) => {
                let Some(attr) = ast::Attr::cast(child) else {
                    continue;
                };
                let words: Vec<_> = tokens(attr.syntax()).collect();
                let text: String = words.iter().map(|it| it.text()).collect();
                if !text.starts_with(open) {
                    continue;
                }
                match name(&attr).as_str() {
                    "doc" if text.contains("[doc=") => docs.extend(doc_lines(&words)),
                    "doc" if text.contains("(hidden") || text.contains("(keyword") => {
                        kept.push(text)
                    }
                    // A date of "TBD" marks what is only going to be deprecated.
                    "deprecated" if text.contains("\"TBD\"") => {}
                    flag @ ("deprecated" | "unstable") => kept.push(format!("{open}{flag}]")),
                    other if MEANINGFUL.contains(&other) => kept.push(text),
                    _ => {}
                }
            }
        }
    }
    let opening = opening(&docs).iter().map(|line| format!("{comment}{line}"));
    opening.chain(kept).collect()
}

fn doc_lines(attr: &[syntax::SyntaxToken]) -> Vec<String> {
    let literal = attr.iter().cloned().find_map(ast::String::cast);
    let text = literal
        .as_ref()
        .and_then(|it| it.value().ok())
        .unwrap_or_default();
    let line = |it: &str| {
        format!(" {}", it.strip_prefix(' ').unwrap_or(it))
            .trim_end()
            .to_owned()
    };
    text.split('\n').map(line).collect()
}

/// As many whole paragraphs and examples as fit, and always the first.
fn opening(docs: &[String]) -> &[String] {
    let (mut end, mut bytes, mut in_example) = (0, 0, false);
    for (index, line) in docs.iter().enumerate() {
        let line = line.trim();
        bytes += line.len();
        if bytes > DOC_BYTES && end > 0 {
            break;
        }
        in_example ^= line.starts_with("```");
        let ends_block = docs
            .get(index + 1)
            .is_none_or(|next| next.trim().is_empty());
        let leads_on = line.is_empty() || line.starts_with('#') || line.ends_with(':');
        if ends_block && !in_example && !leads_on {
            end = index + 1;
        }
    }
    &docs[..end]
}
