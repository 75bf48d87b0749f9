//! Writes declarations one to a line, since Go to Definition shows them to people.

use crate::{Files, keep, preamble};
use syntax::SyntaxKind::{self, *};
use syntax::ast::{self, HasName};
use syntax::{AstNode, NodeOrToken, SyntaxNode};

/// A longer value is a table or a computation, which no type depends on.
const VALUE_BYTES: u32 = 100;

/// Adds the outline of `source` to `files`, with a file for each module within it.
pub fn file(source: &ast::SourceFile, path: &str, files: &mut Files) {
    module(source.syntax(), path, files);
}

fn module(items: &SyntaxNode, path: &str, files: &mut Files) {
    let stem = path.trim_end_matches(".rs");
    let folder = match stem.rsplit('/').next() {
        Some(own @ ("lib" | "mod")) => stem.trim_end_matches(own).to_owned(),
        _ => format!("{stem}/"),
    };
    let mut printer = Printer {
        text: String::new(),
        depth: 0,
        folder,
        files,
    };
    printer.preamble(items, true);
    printer.entries(items);
    let text = printer.text.trim_start().to_owned() + "\n";
    files.insert(path.to_owned(), text);
}

struct Printer<'a> {
    text: String,
    depth: usize,
    folder: String,
    files: &'a mut Files,
}

impl Printer<'_> {
    fn line(&mut self, text: &str) {
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text += &format!("\n{}{text}", "    ".repeat(self.depth));
    }

    fn end(&mut self, text: &str) {
        self.text.truncate(self.text.trim_end().len());
        self.text += text;
    }

    fn preamble(&mut self, node: &SyntaxNode, inner: bool) {
        let lines = preamble::lines(node, inner);
        if lines.first().is_some_and(|it| it.starts_with("///")) && !self.text.ends_with('{') {
            self.text.push('\n');
        }
        lines.iter().for_each(|line| self.line(line));
    }

    /// The items, fields or variants of a list.
    fn entries(&mut self, list: &SyntaxNode) {
        for entry in list.children() {
            let is_member = matches!(entry.kind(), RECORD_FIELD | VARIANT);
            let item = ast::Item::cast(entry.clone());
            if !is_member && !item.as_ref().is_some_and(keep::item) {
                continue;
            }
            self.preamble(&entry, false);
            self.line("");
            match item {
                Some(ast::Item::Const(it)) if it.name().is_none() => self.anonymous(&it),
                _ => self.parts(&entry),
            }
            if is_member {
                self.end(",");
            }
        }
    }

    /// A module is cheaper than the block it replaces, which would have to be type checked.
    fn anonymous(&mut self, item: &ast::Const) {
        let Some(list) = keep::anonymous_items(item) else {
            return;
        };
        self.text += &format!("mod impls_{} {{ use super::*;", self.text.len());
        self.block(list.syntax());
    }

    fn block(&mut self, list: &SyntaxNode) {
        self.depth += 1;
        self.entries(list);
        self.depth -= 1;
        if self.text.ends_with('{') {
            self.end("}")
        } else {
            self.line("}")
        }
    }

    fn parts(&mut self, node: &SyntaxNode) {
        for part in node.children_with_tokens() {
            match part {
                NodeOrToken::Node(child) => self.part(node, &child),
                NodeOrToken::Token(token) if !token.kind().is_trivia() => self.text += token.text(),
                NodeOrToken::Token(_) if self.text.ends_with([' ', '\n', '(', '<']) => {}
                NodeOrToken::Token(_) => self.text.push(' '),
            }
        }
    }

    fn part(&mut self, parent: &SyntaxNode, node: &SyntaxNode) {
        let in_trait = || {
            parent
                .ancestors()
                .nth(2)
                .is_some_and(|it| it.kind() == TRAIT)
        };
        match (parent.kind(), node.kind()) {
            (_, ATTR) => {}
            // Line comments within a macro need their line ends.
            (_, TOKEN_TREE) => self.text += &node.to_string(),
            // A body is what tells a provided method from a required one.
            (FN, BLOCK_EXPR) => self.end(if in_trait() { " {}" } else { ";" }),
            (CONST | STATIC, kind) if is_long_value(kind, node) => self.text += "_",
            (_, ASSOC_ITEM_LIST | RECORD_FIELD_LIST | VARIANT_LIST) => {
                self.end(" {");
                self.block(node);
            }
            (MODULE, ITEM_LIST) => {
                let name = ast::Module::cast(parent.clone()).and_then(|it| it.name());
                let name = name
                    .map(|it| it.text_non_mutable().to_owned())
                    .unwrap_or_default();
                let path = format!("{}{}.rs", self.folder, name.trim_start_matches("r#"));
                module(node, &path, self.files);
                self.end(";");
            }
            _ => self.parts(node),
        }
    }
}

fn is_long_value(kind: SyntaxKind, node: &SyntaxNode) -> bool {
    ast::Expr::can_cast(kind) && node.text_range().len() > VALUE_BYTES.into()
}
