use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

/// Draws a disc with its centre at `x`, `y`.
#[wasm_bindgen]
pub fn draw_pearl(
    context: &CanvasRenderingContext2d,
    x: f64,
    y: f64,
    radius: f64,
) -> Result<(), JsValue> {
    context.set_fill_style_str("#ffffff");
    context.begin_path();
    context.arc(x, y, radius, 0.0, std::f64::consts::TAU)?;
    context.fill();
    Ok(())
}
