//! `cargo test` runs these natively. Making a `JsError` takes JavaScript, so they try no errors.

use greet::{add, divide, factors, fibonacci, hello, reverse, shout, sum, words};

#[test]
fn text_keeps_its_characters() {
    assert_eq!(hello::greet("Zoë"), "Hello, Zoë!");
    assert_eq!(shout::shout("café"), "CAFÉ!");
    assert_eq!(reverse::reverse("é🦀a"), "a🦀é");
    assert_eq!(words::count_words(" fish &\nchips "), 2);
}

#[test]
fn integers_stop_at_their_edges() {
    assert_eq!(add::add(i32::MAX, 1), i32::MAX);
    assert_eq!(add::add(i32::MIN, -1), i32::MIN);
    assert_eq!(fibonacci::fibonacci(93), 12_200_160_415_121_876_738);
    assert_eq!(fibonacci::fibonacci(94), u64::MAX);
}

#[test]
fn floats_add_and_divide() {
    assert_eq!(sum::sum(&[3.0, 1.0, 4.0]), 8.0);
    assert_eq!(sum::running_totals(&[3.0, 1.0, 4.0]), [3.0, 4.0, 8.0]);
    assert_eq!(divide::divide(1.0, -4.0).unwrap(), -0.25);
}

#[test]
fn factors_multiply_back_to_the_number() {
    assert_eq!(factors::factors(360).unwrap(), [2, 2, 2, 3, 3, 5]);
    for n in 1..2000 {
        assert_eq!(factors::factors(n).unwrap().iter().product::<u64>(), n);
    }
}
