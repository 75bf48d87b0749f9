use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn count_words(text: &str) -> usize {
    text.split_whitespace()
        .filter(|piece| is_word(piece))
        .count()
}

/// A word has at least one letter or digit in it.
pub fn is_word(piece: &str) -> bool {
    piece.chars().any(|c| c.is_alphanumeric())
}
