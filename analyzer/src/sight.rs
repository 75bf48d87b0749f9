//! What cannot be known. Most dependencies have no outline and no procedural macro is run, so
//! code that touches them may look wrong when it is right. There the analyzer says nothing.

use crate::source::Source;
use crate::workspace::Workspace;
use bindings::attribute::{attributes, name, tokens};
use std::collections::HashSet;
use syntax::SyntaxKind::*;
use syntax::ast::{self, HasName, HasVisibility};
use syntax::{AstNode, SyntaxNode, TextRange};

/// Attributes that leave their item as it is written.
const INERT: &str = "allow cfg cfg_attr clippy cold deny deprecated derive doc expect export_name \
    forbid global_allocator ignore inline link link_name macro_export macro_use must_use no_mangle \
    no_std non_exhaustive panic_handler repr rustfmt should_panic target_feature test \
    track_caller unsafe warn wasm_bindgen";
const LIBRARIES: &str = "alloc core js_sys std wasm_bindgen web_sys";
const STANDARD_DERIVES: &str = "derive Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd";

fn is_in(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|it| it == word)
}

#[derive(Default)]
pub struct Sight {
    /// Names that come from somewhere unseen, or that an unknown macro rewrites.
    unseen: HashSet<String>,
    /// Whether an unseen glob or macro may have put any name at all in the crate.
    open_ended: bool,
    /// Whether a file imports something unseen, which `use super::*` would pass on.
    imported: bool,
    unknown_derive: bool,
    unsure_libraries: bool,
}

impl Sight {
    pub fn of(workspace: &Workspace) -> Self {
        let mut sight = Self {
            unseen: workspace.project.unseen.iter().cloned().collect(),
            unsure_libraries: workspace.project.unsure,
            ..Self::default()
        };
        // An unseen name can be imported again under another, in any order of files.
        loop {
            let known = sight.unseen.len();
            for source in workspace.sources.values() {
                sight.open_ended |= source.rewritten.incomplete;
                items(source).for_each(|item| sight.note(&item, source));
            }
            if sight.unseen.len() == known {
                return sight;
            }
        }
    }

    fn note(&mut self, item: &ast::Item, source: &Source) {
        let node = item.syntax();
        for derive in
            attributes(node).filter(|it| tokens(it.syntax()).any(|it| it.text() == "derive"))
        {
            let mut words = tokens(derive.syntax()).filter(|it| it.kind() == IDENT);
            self.unknown_derive |= words.any(|it| !is_in(STANDARD_DERIVES, it.text()));
        }
        if is_rewritten(node) {
            self.unseen.extend(
                node.children()
                    .find_map(ast::Name::cast)
                    .map(|it| it.to_string()),
            );
            self.open_ended |= !matches!(item, ast::Item::Fn(_) | ast::Item::Module(_));
        }
        match item {
            ast::Item::Use(import) if self.mentions(node) => {
                for leaf in node.descendants().filter_map(ast::UseTree::cast) {
                    self.unseen.extend(imported_name(&leaf));
                }
                // A private import in a test module or a function reaches no further than that.
                let at_top = node.parent().is_some_and(|it| it.kind() == SOURCE_FILE);
                if import.visibility().is_some() || (at_top && !source.path.contains("tests")) {
                    self.imported = true;
                    self.open_ended |= has_glob(node);
                }
            }
            ast::Item::ExternCrate(_) => self.open_ended |= self.mentions(node),
            ast::Item::MacroCall(call) if self.may_declare(call) => {
                self.open_ended = true;
            }
            ast::Item::MacroCall(_) | ast::Item::MacroRules(_) => {
                self.open_ended |=
                    tokens(node).any(|it| matches!(it.text(), "wasm_bindgen" | "include"));
            }
            _ => {}
        }
    }

    fn mentions(&self, node: &SyntaxNode) -> bool {
        tokens(node).any(|it| it.kind() == IDENT && self.unseen.contains(it.text()))
    }

    /// Whether it calls an unseen macro among items, where it may declare more of them.
    fn may_declare(&self, call: &ast::MacroCall) -> bool {
        let is_item = call
            .syntax()
            .parent()
            .is_some_and(|it| it.kind() != MACRO_EXPR);
        is_item && call.path().is_some_and(|it| self.mentions(it.syntax()))
    }

    /// The parts of a file in which no error can be trusted.
    pub fn blind_spots(&self, source: &Source) -> Vec<TextRange> {
        let spot = |item: ast::Item| {
            let node = item.syntax();
            match &item {
                ast::Item::Use(_)
                    if (has_glob(node) && self.mentions(node))
                        || (self.open_ended && has_local_glob(&item)) =>
                {
                    node.parent()
                }
                ast::Item::MacroCall(call) if self.may_declare(call) => node.parent(),
                // Their members are judged one by one.
                ast::Item::Module(it) if it.item_list().is_some() => None,
                ast::Item::Impl(it) if it.trait_().is_none() => None,
                _ => (is_rewritten(node) || self.mentions(node)).then(|| node.clone()),
            }
        };
        let mut spots: Vec<_> = items(source)
            .filter_map(spot)
            .map(|it| it.text_range())
            .collect();
        if source.rewritten.incomplete {
            spots.push(source.parse.syntax_node().text_range());
        }
        spots
    }

    /// Whether a name that is not found is truly not there.
    pub fn knows_names(&self) -> bool {
        !self.open_ended && !self.unsure_libraries
    }

    /// The same for a method, which an unseen trait can add without being named at the call.
    pub fn knows_methods(&self, source: &Source) -> bool {
        let imports =
            |item: ast::Item| matches!(&item, ast::Item::Use(it) if self.mentions(it.syntax()));
        let has_globs = || items(source).any(|it| has_local_glob(&it));
        let unseen_import = items(source).any(imports) || (self.imported && has_globs());
        self.knows_names() && !self.unknown_derive && !unseen_import
    }
}

fn items(source: &Source) -> impl Iterator<Item = ast::Item> {
    source
        .parse
        .syntax_node()
        .descendants()
        .filter_map(ast::Item::cast)
}

/// Whether an unknown attribute macro, or a `path` to a file that is not here, replaces the item.
fn is_rewritten(item: &SyntaxNode) -> bool {
    // After a derive, an unknown attribute is that derive's helper.
    let names = attributes(item).map(|attr| name(&attr));
    names
        .take_while(|it| it != "derive")
        .any(|it| !is_in(INERT, &it))
}

fn has_glob(import: &SyntaxNode) -> bool {
    tokens(import).any(|it| it.kind() == STAR)
}

fn has_local_glob(item: &ast::Item) -> bool {
    let of_library = || tokens(item.syntax()).any(|it| is_in(LIBRARIES, it.text()));
    matches!(item, ast::Item::Use(_)) && has_glob(item.syntax()) && !of_library()
}

fn imported_name(tree: &ast::UseTree) -> Option<String> {
    match tree.rename() {
        Some(rename) => Some(rename.name()?.to_string()),
        None => Some(tree.path()?.segment()?.name_ref()?.to_string()),
    }
}
