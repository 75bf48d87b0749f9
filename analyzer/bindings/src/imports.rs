//! `extern "C"` blocks, whose types become structs and whose functions become safe ones.

use crate::attribute::{Options, attributes, conditions, name};
use crate::{Rewritten, traits};
use syntax::ast::{self, HasGenericArgs, HasName};
use syntax::{AstNode, SyntaxKind, SyntaxNode, T};

pub fn block(block: &ast::ExternBlock, out: &mut Rewritten) {
    let Some(list) = block.extern_item_list() else {
        return;
    };
    let shared = conditions(block.syntax());
    let namespace = Options::of(block.syntax());
    let classes: Vec<String> = (list.syntax().children())
        .filter_map(|it| Some(ast::TypeAlias::cast(it)?.name()?.to_string()))
        .collect();
    out.incomplete |= list
        .syntax()
        .descendants()
        .any(|it| it.kind() == SyntaxKind::TYPE_PARAM);

    // Neighbours share one `impl`, which is far less for rust-analyzer to index in web-sys.
    let mut open = None;
    for item in list.extern_items() {
        let owner = match &item {
            ast::ExternItem::Fn(it) => owner(it, &classes, namespace.get("js_namespace")),
            _ => None,
        };
        if owner != open {
            out.write(if open.is_some() { "\n}\n" } else { "\n" });
            if let Some(owner) = &owner {
                out.write(&format!("{shared}impl {owner} {{"));
            }
            open = owner;
        }
        out.write(&format!("\n{shared}"));
        match item {
            ast::ExternItem::Fn(it) => function(&it, out),
            ast::ExternItem::TypeAlias(it) => class(&it, &shared, out),
            ast::ExternItem::Static(it) => global(&it, out),
            ast::ExternItem::MacroCall(_) => out.incomplete = true,
        }
    }
    out.write(if open.is_some() { "\n}\n" } else { "\n" });
}

/// The type that the function belongs to, if it is not a free one.
fn owner(item: &ast::Fn, classes: &[String], namespace: Option<&str>) -> Option<String> {
    let options = Options::of(item.syntax());
    if options.has("method") {
        return match item.param_list()?.params().next()?.ty()? {
            ast::Type::RefType(it) => Some(it.ty()?.to_string()),
            _ => None,
        };
    }
    if options.has("constructor") {
        let made = item.ret_type()?.ty()?;
        let (true, ast::Type::PathType(result)) = (options.has("catch"), &made) else {
            return Some(made.to_string());
        };
        let arguments = result.path()?.segment()?.generic_arg_list()?;
        return Some(arguments.generic_args().next()?.to_string());
    }
    if let Some(class) = options.get("static_method_of") {
        return Some(class.to_owned());
    }
    let namespace = options.get("js_namespace").or(namespace)?;
    let innermost = namespace
        .trim_end_matches(']')
        .rsplit([',', '['])
        .next()?
        .trim();
    classes.iter().find(|it| *it == innermost).cloned()
}

fn function(item: &ast::Fn, out: &mut Rewritten) {
    let is_method = Options::of(item.syntax()).has("method");
    let this = item
        .param_list()
        .and_then(|it| it.params().next())
        .filter(|_| is_method);
    for part in item.syntax().children_with_tokens() {
        match (part.kind(), part.as_node(), &this) {
            (T![;] | SyntaxKind::BLOCK_EXPR, ..) => {}
            (SyntaxKind::PARAM_LIST, Some(list), Some(this)) => {
                for entry in list.children_with_tokens() {
                    if entry.as_node() == Some(this.syntax()) {
                        out.write("&self");
                    } else {
                        crate::element(&entry, out);
                    }
                }
            }
            _ => crate::element(&part, out),
        }
    }
    out.write(" { loop {} }");
}

fn class(item: &ast::TypeAlias, shared: &str, out: &mut Rewritten) {
    let Some(class) = item.name() else { return };
    let options = Options::of(item.syntax());
    let ancestors: Vec<&str> = options.all("extends").collect();
    let mut items = traits::imported(&class.text(), &ancestors, !options.has("no_deref"));

    for part in item.syntax().children_with_tokens() {
        match (part.kind(), part.as_node()) {
            (T![type], _) => out.write("struct"),
            (T![;], _) => {}
            (_, Some(attr)) if is_derive(attr) => {}
            _ => crate::element(&part, out),
        }
    }
    // Written out, since a derive costs a macro expansion for each of web-sys's classes.
    for attr in attributes(item.syntax()).filter(|it| is_derive(it.syntax())) {
        for derived in crate::attribute::tokens(attr.syntax()).skip(3) {
            let path = match derived.text() {
                "Debug" => "core::fmt::Debug",
                "Hash" => "core::hash::Hash",
                word if derived.kind() == SyntaxKind::IDENT => word,
                _ => continue,
            };
            items.push(format!("impl {path} for {class} {{}}"));
        }
    }
    let parent = ancestors.first().unwrap_or(&"wasm_bindgen::JsValue");
    out.write(&format!(" {{ obj: {parent} }}"));
    out.write(&traits::under(
        &format!("{shared}{}", conditions(item.syntax())),
        &items,
    ));
}

fn is_derive(node: &SyntaxNode) -> bool {
    ast::Attr::cast(node.clone()).is_some_and(|attr| name(&attr) == "derive")
}

fn global(item: &ast::Static, out: &mut Rewritten) {
    let options = Options::of(item.syntax());
    let wrapper = if options.has("thread_local_v2") {
        " wasm_bindgen::JsThreadLocal<"
    } else if options.has("thread_local") {
        " std::thread::LocalKey<"
    } else {
        " wasm_bindgen::JsStatic<"
    };
    let parts = item.syntax().children_with_tokens();
    for part in parts.take_while(|it| !matches!(it.kind(), T![;] | T![=])) {
        crate::element(&part, out);
        if part.kind() == T![:] {
            out.write(wrapper);
        }
    }
    out.write("> = loop {};");
}
