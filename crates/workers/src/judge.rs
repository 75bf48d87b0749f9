use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct Judge {
    /// How many whole numbers it has been given.
    #[wasm_bindgen(readonly)]
    pub judged: u32,
}

#[wasm_bindgen]
impl Judge {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Judge {
        Judge::default()
    }

    pub fn judge(&mut self, text: &str) -> String {
        match text.trim().parse::<i64>() {
            Ok(number) => {
                self.judged += 1;
                let parity = if number % 2 == 0 { "even" } else { "odd" };
                format!("{number} is {parity}")
            }
            Err(_) => "Not a whole number".to_string(),
        }
    }
}
