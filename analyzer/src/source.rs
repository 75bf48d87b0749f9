//! A learner's file, and places in it. rust-analyzer sees only its rewritten text.

use bindings::Rewritten;
use ide::{FileId, LineIndex, TextEdit, TextRange, TextSize};
use ide_db::line_index::{WideEncoding::Utf16, WideLineCol};
use serde::{Deserialize, Serialize};
use syntax::{Edition, Parse, SourceFile};

/// Lines and columns count from 1, and columns are in UTF-16 units, as in Monaco.
#[derive(Deserialize)]
pub struct Position {
    pub file: String,
    line: u32,
    column: u32,
}

#[derive(Serialize, PartialEq)]
#[serde(rename_all = "camelCase")]
pub struct Span {
    file: String,
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
}

impl Span {
    pub fn new(file: &str, lines: &LineIndex, range: TextRange) -> Option<Self> {
        let wide = |offset| lines.to_wide(Utf16, lines.try_line_col(offset)?);
        let (start, end) = (wide(range.start())?, wide(range.end())?);
        Some(Self {
            file: file.to_owned(),
            line: start.line + 1,
            column: start.col + 1,
            end_line: end.line + 1,
            end_column: end.col + 1,
        })
    }
}

#[derive(Serialize)]
pub struct Edit {
    span: Span,
    text: String,
}

pub struct Source {
    pub id: FileId,
    pub path: String,
    pub text: String,
    pub parse: Parse<SourceFile>,
    pub rewritten: Rewritten,
    lines: LineIndex,
}

impl Source {
    pub fn new(id: FileId, path: String, text: String, edition: Edition) -> Self {
        let parse = SourceFile::parse(&text, edition);
        let rewritten = bindings::rewrite(&parse.tree());
        Self {
            id,
            path,
            lines: LineIndex::new(&text),
            text,
            parse,
            rewritten,
        }
    }

    /// Where a position is in the rewritten text.
    pub fn offset(&self, at: &Position) -> Option<TextSize> {
        let wide = WideLineCol {
            line: at.line.checked_sub(1)?,
            col: at.column.checked_sub(1)?,
        };
        let offset = self.lines.offset(self.lines.to_utf8(Utf16, wide)?)?;
        self.text.is_char_boundary(offset.into()).then_some(())?;
        self.rewritten.forward(offset)
    }

    /// The span of a range of the learner's own text.
    pub fn span(&self, range: TextRange) -> Option<Span> {
        Span::new(&self.path, &self.lines, range)
    }

    /// The span of a range of the rewritten text.
    pub fn span_back(&self, range: TextRange) -> Option<Span> {
        self.span(self.rewritten.back(range)?)
    }

    /// An edit to the rewritten text as edits to the learner's, if all of it can be placed there.
    pub fn edits(&self, edit: &TextEdit) -> Option<Vec<Edit>> {
        let moved = edit.iter().map(|indel| {
            let range = self.rewritten.back(indel.delete)?;
            let same = self.text[range] == self.rewritten.text[indel.delete];
            Some(Edit {
                span: self.span(range).filter(|_| same)?,
                text: indel.insert.clone(),
            })
        });
        moved.collect()
    }
}
