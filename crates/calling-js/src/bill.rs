use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/money.js")]
extern "C" {
    #[wasm_bindgen(js_name = formatMoney)]
    fn format_money(amount: f64, currency: &str) -> String;
}

#[wasm_bindgen]
pub fn bill(prices: &[f64], currency: &str) -> String {
    let total: f64 = prices.iter().sum();
    format_money(total, currency)
}
