//! Which items a library's users can come to depend on. Each one left out shortens the warm-up.

use bindings::attribute::{attributes, name, tokens};
use syntax::ast::{self, HasName, HasVisibility};
use syntax::{AstNode, SyntaxKind, SyntaxNode};

/// Large parts of the standard library that stable Rust cannot name.
const UNREACHABLE_MODULES: [&str; 4] = ["core_simd", "std_float", "backtrace_rs", "mir"];

/// Traits that only choose between implementations, or that only generated glue calls.
const INTERNAL_TRAITS: &str = "AsInner FromInner InPlaceIterable IntoInner IsZero LongRefFromWasmAbi \
    SpecExtend SpecToString StructuralPartialEq TrivialClone TrustedLen TrustedRandomAccess \
    TrustedRandomAccessNoCoerce";

fn has(item: &SyntaxNode, attribute: &str) -> bool {
    attributes(item).any(|attr| name(&attr) == attribute)
}

fn says(item: &SyntaxNode, text: &str) -> bool {
    attributes(item).any(|attr| attr.syntax().text() == text)
}

fn is_public(item: &impl HasVisibility) -> bool {
    item.visibility()
        .is_some_and(|it| it.syntax().text() == "pub")
}

/// A `const _: () = { … };` holds the impls that a macro wrote.
pub fn anonymous_items(item: &ast::Const) -> Option<ast::StmtList> {
    item.underscore_token()?;
    let ast::Expr::BlockExpr(block) = item.body()? else {
        return None;
    };
    let list = block.stmt_list()?;
    list.syntax()
        .children()
        .any(|it| it.kind() == SyntaxKind::IMPL)
        .then_some(list)
}

pub fn item(item: &ast::Item) -> bool {
    let node = item.syntax();
    if says(node, "#[cfg(web_sys_unstable_apis)]") {
        return false;
    }
    if has(node, "lang") || has(node, "rustc_builtin_macro") {
        return true;
    }
    let owner = node.parent().and_then(|list| list.parent());
    if owner
        .as_ref()
        .is_some_and(|it| it.kind() == SyntaxKind::TRAIT)
    {
        return true;
    }
    if let Some(owner) = owner.and_then(ast::Impl::cast) {
        return match item {
            // A call resolves to the trait's own declaration.
            ast::Item::Fn(_) if owner.trait_().is_some() => false,
            ast::Item::Fn(it) => is_public(it) && !is_unstable_api(node),
            _ => !is_unstable_api(node),
        };
    }
    match item {
        ast::Item::Fn(it) => is_public(it),
        ast::Item::Static(it) => is_public(it),
        ast::Item::MacroDef(it) => is_public(it),
        ast::Item::MacroRules(_) => has(node, "macro_export"),
        ast::Item::Const(it) => it.name().is_some() || anonymous_items(it).is_some(),
        ast::Item::Module(it) => it
            .name()
            .is_some_and(|it| !UNREACHABLE_MODULES.contains(&it.text().as_str())),
        ast::Item::Impl(it) => !is_internal(it) && !is_for_unstable_float(it),
        ast::Item::ExternBlock(_) | ast::Item::MacroCall(_) => false,
        _ => true,
    }
}

/// Hidden unstable functions stay, since the standard macros call them.
fn is_unstable_api(item: &SyntaxNode) -> bool {
    has(item, "unstable") && !says(item, "#[doc(hidden)]")
}

fn is_internal(item: &ast::Impl) -> bool {
    let Some(ast::Type::PathType(implemented)) = item.trait_() else {
        return false;
    };
    let name = implemented.path().and_then(|it| it.segment()?.name_ref());
    name.is_some_and(|name| {
        INTERNAL_TRAITS
            .split_whitespace()
            .any(|it| name.text() == it)
    })
}

fn is_for_unstable_float(item: &ast::Impl) -> bool {
    let header = item.self_ty().into_iter().chain(item.trait_());
    header
        .flat_map(|it| tokens(it.syntax()))
        .any(|it| matches!(it.text(), "f16" | "f128"))
}
