use crate::source::{Edit, Position, Source, Span};
use crate::workspace::Workspace;
use ide::{
    CallableSnippets, CompletionConfig, CompletionFieldsToResolve, CompletionItem,
    CompletionItemImport, CompletionItemKind, DiagnosticsConfig,
};
use ide_db::{SnippetCap, rust_doc::format_docs};
use serde::Serialize;

#[derive(Serialize)]
pub struct Completion {
    label: String,
    /// Such as the trait that it comes from.
    note: Option<String>,
    /// Its type or signature.
    detail: Option<String>,
    docs: Option<String>,
    kind: String,
    /// What typing is matched against.
    lookup: String,
    span: Span,
    text: String,
    snippet: bool,
    deprecated: bool,
    import: Option<Import>,
}

#[derive(Serialize)]
struct Import {
    path: String,
    anonymous: bool,
}

fn config() -> CompletionConfig<'static> {
    CompletionConfig {
        enable_postfix_completions: false,
        enable_imports_on_the_fly: true,
        enable_self_on_the_fly: true,
        enable_auto_iter: false,
        enable_auto_await: false,
        enable_private_editable: false,
        enable_term_search: false,
        term_search_fuel: 0,
        full_function_signatures: false,
        callable: Some(CallableSnippets::FillArguments),
        add_colons_to_module: false,
        add_semicolon_to_unit: false,
        snippet_cap: SnippetCap::new(true),
        insert_use: DiagnosticsConfig::test_sample().insert_use,
        prefer_no_std: false,
        prefer_prelude: false,
        prefer_absolute: false,
        snippets: Vec::new(),
        limit: None,
        fields_to_resolve: CompletionFieldsToResolve::empty(),
        exclude_flyimport: Vec::new(),
        exclude_traits: &[],
        ra_fixture: crate::explain::NO_FIXTURES,
    }
}

/// What could be typed here, the likeliest first.
pub fn list(workspace: &Workspace, at: &Position) -> Option<Vec<Completion>> {
    let (source, position) = workspace.locate(at)?;
    // The search for names to import is the slow part, and a letter or two match too many.
    let before = source.rewritten.text[..position.offset.into()]
        .chars()
        .rev();
    let typed = before.take_while(|it| it.is_alphanumeric() || *it == '_');
    let config = CompletionConfig {
        enable_imports_on_the_fly: typed.count() >= 3,
        ..config()
    };
    let mut items = workspace
        .analysis()
        .completions(&config, position, None)
        .ok()??;
    items.retain(|it| !it.lookup.starts_with("__") && !it.lookup.starts_with("impls_"));
    items.sort_by_key(|it| (std::cmp::Reverse(score(it)), it.lookup.clone()));
    Some(
        items
            .into_iter()
            .filter_map(|item| completion(source, item))
            .collect(),
    )
}

fn score(item: &CompletionItem) -> u32 {
    // Methods that return their own type count as builders, and would put `JsValue`'s first.
    let is_method = item.kind == CompletionItemKind::SymbolKind(ide::SymbolKind::Method);
    let function = item.relevance.function.filter(|_| !is_method);
    ide::CompletionRelevance {
        function,
        ..item.relevance
    }
    .score()
}

fn completion(source: &Source, item: CompletionItem) -> Option<Completion> {
    let [edit] = item.text_edit.iter().as_slice() else {
        return None;
    };
    let import = item.import_to_add.into_iter().next();
    Some(Completion {
        label: item.label.primary.to_string(),
        note: item.label.detail_left,
        detail: item.detail,
        docs: item.documentation.as_ref().map(format_docs),
        kind: match item.kind {
            CompletionItemKind::SymbolKind(kind) => format!("{kind:?}"),
            kind => format!("{kind:?}"),
        },
        lookup: item.lookup.to_string(),
        span: source.span_back(edit.delete)?,
        text: edit.insert.clone(),
        snippet: item.is_snippet,
        deprecated: item.deprecated,
        import: import.map(|it| Import {
            path: it.path,
            anonymous: it.as_underscore,
        }),
    })
}

/// The edits that bring a completion's `import` into scope.
pub fn import(
    workspace: &Workspace,
    at: &Position,
    path: String,
    anonymous: bool,
) -> Option<Vec<Edit>> {
    let (source, position) = workspace.locate(at)?;
    let wanted = [CompletionItemImport {
        path,
        as_underscore: anonymous,
    }];
    let edits = workspace
        .analysis()
        .resolve_completion_edits(&config(), position, wanted)
        .ok()?;
    source.edits(edits.first()?)
}
