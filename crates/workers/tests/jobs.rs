use workers::{bands::bands, fractal::render, judge::Judge};

#[test]
fn the_judge_counts_only_whole_numbers() {
    let mut judge = Judge::new();
    assert_eq!(judge.judge(" -7 "), "-7 is odd");
    assert_eq!(judge.judge("2.5"), "Not a whole number");
    assert_eq!(judge.judged, 1);
}

#[test]
fn bands_join_up_into_the_whole_picture() {
    let (mut row, mut joined) = (0, Vec::new());
    for rows in bands(10, 3) {
        joined.extend(render(12, rows, -2.0, -1.25 + f64::from(row) * 0.25, 0.25).0);
        row += rows;
    }
    assert_eq!(joined, render(12, 10, -2.0, -1.25, 0.25).0);
}
