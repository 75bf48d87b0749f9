use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn sum(numbers: &[f64]) -> f64 {
    numbers.iter().sum()
}

#[wasm_bindgen]
pub fn running_totals(numbers: &[f64]) -> Vec<f64> {
    let mut totals = Vec::new();
    // TODO: keep a total, and push that.
    for number in numbers {
        totals.push(*number);
    }
    totals
}
