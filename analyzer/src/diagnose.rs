//! Errors that rustc would report too. A false error is worse than none.

use crate::sight::Sight;
use crate::source::{Edit, Source, Span};
use crate::workspace::Workspace;
use ide::{Assist, AssistResolveStrategy, DiagnosticCode, DiagnosticsConfig, TextRange};
use serde::Serialize;

/// Errors that follow from what is known, however much else is not. Those about trait bounds,
/// moves and inference are left to rustc: they turn on impls and bodies that outlines leave out.
const CERTAIN: &[&str] = &[
    "E0004", "E0005", "E0023", "E0026", "E0027", "E0046", "E0054", "E0062", "E0063", "E0067",
    "E0107", "E0133", "E0267", "E0268", "E0308", "E0384", "E0407", "E0559", "E0560", "E0583",
    "E0604", "E0605", "E0606", "E0616", "E0624", "E0728",
];
/// Errors that say a name is missing, which holds only if every name is known.
const MISSING_NAME: [&str; 3] = ["E0425", "E0432", "unresolved-macro-call"];
/// The same for a method, or for the trait behind `*` or `[]`.
const MISSING_METHOD: [&str; 3] = ["E0599", "E0608", "E0614"];
/// rust-analyzer uses each of these for faults to which rustc gives several different codes.
const LOOSE_CODES: [&str; 3] = ["E0107", "E0384", "E0559"];

#[derive(Serialize)]
pub struct Error {
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    code: Option<&'static str>,
    span: Span,
    fixes: Vec<Fix>,
}

#[derive(Serialize)]
struct Fix {
    title: String,
    edits: Vec<Edit>,
}

pub fn errors(workspace: &Workspace) -> Vec<Error> {
    // Like rustc, stop at syntax: the types of half-written code mean nothing.
    let mut errors: Vec<Error> = workspace
        .sources
        .values()
        .filter_map(syntax_error)
        .collect();
    if errors.is_empty() {
        let sight = Sight::of(workspace);
        for source in workspace.sources.values() {
            errors.extend(type_errors(workspace, source, &sight));
        }
    }
    errors.dedup_by(|a, b| a.span == b.span);
    errors
}

/// The first only, since the rest are mostly the parser finding its feet.
fn syntax_error(source: &Source) -> Option<Error> {
    let error = source
        .parse
        .errors()
        .into_iter()
        .min_by_key(|it| it.range().start())?;
    let message = [
        ("SEMICOLON", "`;`"),
        ("COMMA", "`,`"),
        ("COLON", "`:`"),
        ("R_PAREN", "`)`"),
        ("R_CURLY", "`}`"),
        ("R_BRACK", "`]`"),
        ("R_ANGLE", "`>`"),
        ("FAT_ARROW", "`=>`"),
    ]
    .iter()
    .fold(error.to_string(), |text, (name, sign)| {
        text.replace(name, sign)
    });
    Some(Error {
        message,
        code: None,
        span: source.span(error.range())?,
        fixes: Vec::new(),
    })
}

fn type_errors(workspace: &Workspace, source: &Source, sight: &Sight) -> Vec<Error> {
    let config = DiagnosticsConfig {
        style_lints: false,
        snippet_cap: None,
        term_search_fuel: 0,
        ..DiagnosticsConfig::test_sample()
    };
    let found =
        workspace
            .analysis()
            .semantic_diagnostics(&config, AssistResolveStrategy::All, source.id);
    let blind_spots = sight.blind_spots(source);
    let knows_methods = sight.knows_methods(source);
    let trusted = |found: ide::Diagnostic| {
        let DiagnosticCode::RustcHardError(code) = found.code else {
            return None;
        };
        let is_known = CERTAIN.contains(&code)
            || (MISSING_NAME.contains(&code) && sight.knows_names())
            || (MISSING_METHOD.contains(&code) && knows_methods);
        if !is_known || found.range.file_id != source.id || found.message.contains("{unknown}") {
            return None;
        }
        let range = source.rewritten.back(found.range.range)?;
        if blind_spots.iter().any(|spot| spot.contains_range(range)) {
            return None;
        }
        let fixes = found
            .fixes
            .iter()
            .flatten()
            .filter_map(|it| fix(source, it));
        Some(Error {
            message: message(workspace, source, range, code)
                .unwrap_or_else(|| found.message.trim_end().replace("\n-", "")),
            code: (code.starts_with('E') && !LOOSE_CODES.contains(&code)).then_some(code),
            span: source.span(range)?,
            fixes: fixes.collect(),
        })
    };
    found
        .unwrap_or_default()
        .into_iter()
        .filter_map(trusted)
        .collect()
}

/// rust-analyzer's own messages for these do not say which name they mean.
fn message(workspace: &Workspace, source: &Source, range: TextRange, code: &str) -> Option<String> {
    let text = &source.text[range];
    match code {
        "E0425" => Some(format!("cannot find `{text}` in this scope")),
        "E0599" if text.contains("::") => Some(format!("cannot find `{text}`")),
        "E0432" => {
            let name = text.rsplit("::").next()?;
            let before = &source.text[..range.end().into()];
            let is_feature = before.rsplit("use ").next()?.starts_with("web_sys")
                && workspace.has_library_file(&format!("/web_sys/features/gen_{name}.rs"));
            let advice = format!(": add \"{name}\" to the features of web-sys in Cargo.toml");
            Some(format!(
                "unresolved import `{text}`{}",
                if is_feature { &advice } else { "" }
            ))
        }
        _ => None,
    }
}

fn fix(source: &Source, assist: &Assist) -> Option<Fix> {
    let change = assist.source_change.as_ref()?;
    let (edit, _) = change.source_file_edits.get(&source.id)?;
    (change.source_file_edits.len() == 1 && change.file_system_edits.is_empty()).then_some(())?;
    Some(Fix {
        title: assist.label.to_string(),
        edits: source.edits(edit)?,
    })
}
