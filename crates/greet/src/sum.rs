use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn sum(numbers: &[f64]) -> f64 {
    numbers.iter().sum()
}

#[wasm_bindgen]
pub fn running_totals(numbers: &[f64]) -> Vec<f64> {
    let mut totals = Vec::new();
    let mut total = 0.0;
    for number in numbers {
        total += number;
        totals.push(total);
    }
    totals
}
