use crate::SIZE;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

pub fn context_of(canvas: &HtmlCanvasElement) -> Result<CanvasRenderingContext2d, JsValue> {
    let context = canvas
        .get_context("2d")?
        .ok_or("the canvas has no 2D context")?;
    Ok(context.dyn_into()?)
}

/// Gives the canvas `pixels` by `pixels` real pixels, and makes the game's units fill them.
#[wasm_bindgen]
pub fn set_resolution(canvas: &HtmlCanvasElement, pixels: u32) -> Result<(), JsValue> {
    canvas.set_width(pixels);
    canvas.set_height(pixels);
    let scale = f64::from(pixels) / SIZE;
    context_of(canvas)?.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0)
}
