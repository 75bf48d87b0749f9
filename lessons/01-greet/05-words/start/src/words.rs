use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn count_words(text: &str) -> usize {
    // TODO: count only the pieces that are words.
    text.split_whitespace().count()
}

/// A word has at least one letter or digit in it.
pub fn is_word(piece: &str) -> bool {
    piece.chars().any(|c| c.is_alphanumeric())
}
