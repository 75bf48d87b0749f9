use wasm_bindgen::prelude::*;

/// The primes whose product is `n`, smallest first.
#[wasm_bindgen]
pub fn factors(n: u64) -> Result<Vec<u64>, JsError> {
    // TODO: break `n` into primes, and refuse zero.
    Ok(vec![n])
}
