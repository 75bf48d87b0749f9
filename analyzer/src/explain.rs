//! What the thing under the cursor is: its docs, its signature and where it is defined.

use crate::source::{Position, Span};
use crate::workspace::Workspace;
use ide::{
    FileRange, GotoDefinitionConfig, HoverConfig, HoverDocFormat, RaFixtureConfig, SubstTyLen,
    TextRange, TextSize,
};
use ide_db::rust_doc::format_docs;
use serde::Serialize;

pub const NO_FIXTURES: RaFixtureConfig = RaFixtureConfig {
    disable_ra_fixture: true,
    ..RaFixtureConfig::default()
};

#[derive(Serialize)]
pub struct Hover {
    markdown: String,
    span: Span,
}

#[derive(Serialize)]
pub struct Signature {
    label: String,
    docs: Option<String>,
    /// Where each starts and ends in the label, in UTF-16 units.
    parameters: Vec<[usize; 2]>,
    active: Option<usize>,
}

pub fn hover(workspace: &Workspace, at: &Position) -> Option<Hover> {
    let (source, position) = workspace.locate(at)?;
    let config = HoverConfig {
        links_in_hover: false,
        memory_layout: None,
        documentation: true,
        keywords: true,
        format: HoverDocFormat::Markdown,
        max_trait_assoc_items_count: None,
        max_fields_count: Some(8),
        max_enum_variants_count: Some(8),
        max_subst_ty_len: SubstTyLen::LimitTo(40),
        show_drop_glue: false,
        ra_fixture: NO_FIXTURES,
    };
    let range = FileRange {
        file_id: source.id,
        range: TextRange::empty(position.offset),
    };
    let hover = workspace.analysis().hover(&config, range).ok()??;
    Some(Hover {
        markdown: format_docs(&ide::Documentation::new_borrowed(
            hover.info.markup.as_str(),
        )),
        span: source.span_back(hover.range)?,
    })
}

pub fn signature(workspace: &Workspace, at: &Position) -> Option<Signature> {
    let (_, position) = workspace.locate(at)?;
    let help = workspace.analysis().signature_help(position).ok()??;
    let wide = |offset: TextSize| help.signature[..offset.into()].encode_utf16().count();
    Some(Signature {
        parameters: help
            .parameter_ranges()
            .iter()
            .map(|it| [wide(it.start()), wide(it.end())])
            .collect(),
        docs: help.doc.as_ref().map(format_docs),
        active: help.active_parameter,
        label: help.signature,
    })
}

pub fn definitions(workspace: &Workspace, at: &Position) -> Option<Vec<Span>> {
    let (_, position) = workspace.locate(at)?;
    let config = GotoDefinitionConfig {
        ra_fixture: NO_FIXTURES,
    };
    let targets = workspace
        .analysis()
        .goto_definition(position, &config)
        .ok()??
        .info;
    // A whole file, as for a module, is shown from its top.
    let span = |it: &ide::NavigationTarget| {
        workspace.span(
            it.file_id,
            it.focus_range
                .unwrap_or(TextRange::empty(it.full_range.start())),
        )
    };
    Some(targets.iter().filter_map(span).collect())
}
