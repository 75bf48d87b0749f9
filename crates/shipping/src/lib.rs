use wasm_bindgen::prelude::*;

/// Turns a title into the last part of an address: "Who's there?" gives "whos-there".
#[wasm_bindgen]
pub fn slugify(title: &str) -> String {
    let plain = title.to_lowercase().replace(['\'', '’'], "");
    let words: Vec<&str> = plain
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    words.join("-")
}

/// As many whole words of the slug as fit in `limit` characters, or else the start of the first.
#[wasm_bindgen(js_name = shortSlug)]
pub fn short_slug(title: &str, limit: usize) -> String {
    let slug = slugify(title);
    let start: String = slug.chars().take(limit).collect();
    let ends_a_word = matches!(slug.chars().nth(limit), None | Some('-'));
    match start.rsplit_once('-') {
        Some((whole_words, _)) if !ends_a_word => whole_words.to_string(),
        _ => start,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slug_is_its_own_slug() {
        let slug = slugify("  Who's in Zoë’s pool? (Part 2)");
        assert_eq!(slug, "whos-in-zoës-pool-part-2");
        assert_eq!(slugify(&slug), slug);
    }

    #[test]
    fn short_slugs_keep_whole_words() {
        let slugs = [0, 2, 4, 7, 8, 99].map(|limit| short_slug("Zoë at a pool", limit));
        assert_eq!(
            slugs,
            ["", "zo", "zoë", "zoë-at", "zoë-at-a", "zoë-at-a-pool"]
        );
    }
}
