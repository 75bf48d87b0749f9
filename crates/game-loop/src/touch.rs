//! The mouse, the finger and the buttons: four more owners of the game.

use crate::game::Phase;
use crate::listen::{Shared, on};
use crate::{SIZE, scene::element};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Event, HtmlCanvasElement, MouseEvent};

pub fn listen_to_pointer(canvas: &HtmlCanvasElement, game: &Shared) -> Result<(), JsValue> {
    let (shared, screen) = (Rc::clone(game), canvas.clone());
    on(canvas, "pointermove", move |event: MouseEvent| {
        let across = f64::from(event.offset_x()) / f64::from(screen.client_width().max(1));
        shared.borrow_mut().slide_to(across * SIZE);
    })?;

    let shared = Rc::clone(game);
    on(canvas, "pointerup", move |_: Event| {
        let mut game = shared.borrow_mut();
        if game.phase != Phase::Playing {
            game.act();
        }
    })?;

    let shared = Rc::clone(game);
    let pause = element("pause").ok_or("the page has no #pause")?;
    on(&pause, "click", move |_: Event| shared.borrow_mut().pause())?;

    let shared = Rc::clone(game);
    let restart = element("restart").ok_or("the page has no #restart")?;
    on(&restart, "click", move |_: Event| {
        shared.borrow_mut().restart()
    })
}
