use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn fibonacci(n: u32) -> u64 {
    let mut previous: u64 = 1;
    let mut current: u64 = 0;
    for _ in 0..n {
        let next = current.saturating_add(previous);
        previous = current;
        current = next;
    }
    current
}
