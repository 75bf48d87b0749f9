//! What is known about Life's famous patterns, and that the fast tick is the first one.

use life::{FirstUniverse, Universe};
use wasm_bindgen_test::wasm_bindgen_test;

fn in_the_middle(picture: &str, size: u32) -> Universe {
    let mut universe = Universe::new(size + 7, size);
    universe.stamp(picture, size / 2, size / 2);
    universe
}

fn run(universe: &mut Universe, generations: u32) -> String {
    for _ in 0..generations {
        universe.tick();
    }
    universe.render()
}

fn period(picture: &str) -> Option<u32> {
    let mut universe = in_the_middle(picture, 40);
    let start = universe.render();
    (1..100).find(|_| run(&mut universe, 1) == start)
}

#[wasm_bindgen_test(unsupported = test)]
fn a_glider_moves_one_cell_diagonally_every_four_generations_and_wraps() {
    let glider_at = |place| {
        let mut universe = Universe::new(70, 9);
        universe.stamp(".#.\n..#\n###", place, place);
        universe
    };
    let mut universe = glider_at(0);
    for place in 1..80 {
        assert_eq!(run(&mut universe, 4), glider_at(place).render());
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn oscillators_have_their_periods() {
    assert_eq!(period("###"), Some(2), "blinker");
    assert_eq!(period(".###\n###."), Some(2), "toad");
    let pentadecathlon = "..#....#..\n##.####.##\n..#....#..";
    assert_eq!(period(pentadecathlon), Some(15));
}

#[wasm_bindgen_test(unsupported = test)]
fn diehard_dies_at_generation_130() {
    let mut universe = in_the_middle("......#.\n##......\n.#...###", 80);
    assert!(run(&mut universe, 129).contains('#'));
    assert!(!run(&mut universe, 1).contains('#'));
}

#[wasm_bindgen_test(unsupported = test)]
fn the_r_pentomino_has_116_cells_at_generation_1103() {
    let mut universe = in_the_middle(".##\n##.\n.#.", 600);
    assert_eq!(run(&mut universe, 1103).matches('#').count(), 116);
}

#[wasm_bindgen_test(unsupported = test)]
fn the_fast_tick_agrees_with_the_first_at_every_size() {
    for width in [1, 2, 3, 63, 64, 65, 127, 128, 129, 200] {
        for height in [1, 2, 5, 65] {
            let mut fast = Universe::new(width, height);
            fast.randomise(width * height);
            let mut first = FirstUniverse::copy_of(&fast);
            for _ in 0..4 {
                fast.tick();
                first.tick();
            }
            for (row, column) in (0..width * height).map(|at| (at / width, at % width)) {
                let place = format!("({row}, {column}) of {width} × {height}");
                assert_eq!(fast.get(row, column), first.get(row, column), "{place}");
            }
        }
    }
}
