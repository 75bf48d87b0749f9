use syntax::{SyntaxToken, TextRange, TextSize};

/// New text, and where each part that was copied stood in the old.
#[derive(Default)]
pub struct Rewritten {
    pub text: String,
    /// Whether the file uses the macro in a way that is not imitated, such as generic imports.
    pub incomplete: bool,
    copies: Vec<Copied>,
}

struct Copied {
    old: TextRange,
    new: TextRange,
}

impl Rewritten {
    pub(crate) fn write(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub(crate) fn copy(&mut self, token: &SyntaxToken) {
        let old = token.text_range();
        let new = TextRange::at(TextSize::of(&self.text), old.len());
        self.write(token.text());
        match self.copies.last_mut() {
            Some(last) if last.old.end() == old.start() && last.new.end() == new.start() => {
                last.old = last.old.cover(old);
                last.new = last.new.cover(new);
            }
            _ => self.copies.push(Copied { old, new }),
        }
    }

    /// Where a place in the old text went, unless it was left out.
    pub fn forward(&self, offset: TextSize) -> Option<TextSize> {
        if self.text.is_empty() {
            return Some(0.into());
        }
        let copied = self
            .copies
            .iter()
            .rfind(|it| it.old.contains_inclusive(offset))?;
        Some(offset - copied.old.start() + copied.new.start())
    }

    /// Where a range of the new text came from, unless either end of it was made up.
    pub fn back(&self, range: TextRange) -> Option<TextRange> {
        if self.text.is_empty() {
            return Some(range);
        }
        let moved = |it: &Copied, offset: TextSize| offset - it.new.start() + it.old.start();
        // Two copies can touch, so each end takes the one on its own side. That also keeps an
        // insertion at the top of an item above the attribute that was left out.
        let last = self
            .copies
            .iter()
            .find(|it| it.new.contains_inclusive(range.end()))?;
        let end = moved(last, range.end());
        if range.is_empty() {
            let top = range.start() == 0.into();
            return Some(if top { range } else { TextRange::empty(end) });
        }
        let first = self
            .copies
            .iter()
            .find(|it| it.new.contains(range.start()))?;
        let start = moved(first, range.start());
        (start <= end).then(|| TextRange::new(start, end))
    }
}
