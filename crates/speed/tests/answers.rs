use speed::{brightness, calls, greyscale, hashing, matrices, strings};

#[test]
fn a_path_is_the_sum_of_its_legs() {
    assert_eq!(calls::path_length(&[0.0, 3.0, 3.0], &[0.0, 4.0, 6.0]), 7.0);
    assert_eq!(calls::path_length(&[], &[]), 0.0);
}

#[test]
fn vowels_are_counted_line_by_line() {
    assert_eq!(strings::vowels_by_line("sea anemone\n\nétoile"), [6, 0, 3]);
}

#[test]
fn filters_keep_within_a_byte_and_leave_the_alpha() {
    let mut pixel = [250, 10, 100, 7];
    brightness::brighten(&mut pixel, 60);
    assert_eq!(pixel, [255, 70, 160, 7]);
    brightness::brighten(&mut pixel, -100);
    assert_eq!(pixel, [155, 0, 60, 7]);
    greyscale::greyscale(&mut pixel);
    assert_eq!(pixel, [53, 53, 53, 7]);
}

#[test]
fn matrices_multiply_rows_by_columns() {
    let product = matrices::multiply(&[1.0, 2.0, 3.0, 4.0], &[5.0, 6.0, 7.0, 8.0], 2);
    assert_eq!(product, [19.0, 22.0, 43.0, 50.0]);
}

#[test]
fn pieces_hash_as_one() {
    let mut hasher = hashing::Hasher::new();
    hasher.update(b"a");
    hasher.update(b"bc");
    assert_eq!(hasher.finish()[..4], [0xba, 0x78, 0x16, 0xbf]);
}
