use wasm_bindgen::prelude::*;

/// The primes whose product is `n`, smallest first.
#[wasm_bindgen]
pub fn factors(n: u64) -> Result<Vec<u64>, JsError> {
    if n == 0 {
        return Err(JsError::new("Zero has no prime factors"));
    }
    let mut primes = Vec::new();
    let mut rest = n;
    let mut divisor = 2;
    // Squaring the divisor could overflow, and dividing cannot.
    while divisor <= rest / divisor {
        if rest.is_multiple_of(divisor) {
            primes.push(divisor);
            rest /= divisor;
        } else {
            divisor += 1;
        }
    }
    if rest > 1 {
        primes.push(rest);
    }
    Ok(primes)
}
