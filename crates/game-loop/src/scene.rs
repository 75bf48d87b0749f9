//! Shows a game: the picture on the canvas, and the words round it.

use crate::SIZE;
use crate::ball::RADIUS;
use crate::game::{Game, PADDLE_Y, Phase, REACH};
use crate::{pearl::draw_pearl, screen::context_of, wall::draw_wall};
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

#[wasm_bindgen]
pub fn draw(canvas: &HtmlCanvasElement, game: &Game) -> Result<(), JsValue> {
    // An edge that falls between two pixels is smeared over both.
    let scale = f64::from(canvas.width()) / SIZE;
    let snap = |edge: f64| (edge * scale).round() / scale;
    let centre = |middle: f64| snap(middle - RADIUS) + RADIUS;

    let context = context_of(canvas)?;
    context.clear_rect(0.0, 0.0, SIZE, SIZE);
    draw_wall(&context, &game.bricks);
    draw_pearl(&context, centre(game.ball.x), centre(game.ball.y), RADIUS)?;
    context.set_fill_style_str("#5ad1c8");
    context.fill_rect(snap(game.paddle - REACH), PADDLE_Y, 2.0 * REACH, 1.0);

    let message = match game.phase {
        Phase::Serving => format!("Level {}. Space to serve", game.level),
        Phase::Playing => String::new(),
        Phase::Paused => "Paused".into(),
        Phase::Over => format!("Game over. Your best is {}", game.best),
    };
    write("message", &message);
    write("score", &game.score.to_string());
    write("lives", &game.lives.to_string());
    Ok(())
}

pub fn element(id: &str) -> Option<web_sys::Element> {
    web_sys::window()?.document()?.get_element_by_id(id)
}

/// Leaves text that is already right alone, or a screen reader would say it on every frame.
fn write(id: &str, text: &str) {
    if let Some(element) = element(id).filter(|it| it.text_content().as_deref() != Some(text)) {
        element.set_text_content(Some(text));
    }
}
