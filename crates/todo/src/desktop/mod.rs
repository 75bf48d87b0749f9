//! All that needs an operating system.
mod file;

use dioxus::desktop::{Config, LogicalSize, WindowBuilder};
use dioxus::prelude::*;

use crate::app::App;
use crate::saved::use_saved_todos;

const HEAD: &str = concat!(
    "<style>",
    include_str!("window.css"),
    include_str!("../../www/todo.css"),
    "</style>",
);

pub fn start() {
    let window = WindowBuilder::new()
        .with_title("Todo")
        .with_inner_size(LogicalSize::new(480, 520));
    let config = Config::new()
        .with_window(window)
        .with_menu(None)
        .with_custom_head(HEAD.into());
    LaunchBuilder::desktop().with_cfg(config).launch(Desktop);
}

#[component]
fn Desktop() -> Element {
    let saving = use_saved_todos(file::FileStore);
    rsx! { App { saving } }
}
