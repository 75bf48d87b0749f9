use wasm_bindgen::prelude::*;

/// Shares `rows` out among `workers`, and gives the number of rows for each, from the top down.
#[wasm_bindgen]
pub fn bands(rows: u32, workers: u32) -> Vec<u32> {
    (0..workers)
        .map(|worker| rows / workers + u32::from(worker < rows % workers))
        .collect()
}
