use wasm_bindgen::prelude::*;

// TODO: work in 64 bits.
#[wasm_bindgen]
pub fn fibonacci(n: u32) -> u32 {
    let mut previous: u32 = 1;
    let mut current: u32 = 0;
    for _ in 0..n {
        let next = current.saturating_add(previous);
        previous = current;
        current = next;
    }
    current
}
