use dioxus::prelude::*;

use crate::todos::{Todo, Todos};

#[component]
pub fn Editor(todo: Todo, onclose: EventHandler) -> Element {
    let mut todos = use_context::<Signal<Todos>>();
    let mut draft = use_signal(|| todo.title.clone());

    let onkeydown = move |event: KeyboardEvent| match event.key() {
        Key::Enter => {
            // Without this, the same key press would click the button that gets the focus next.
            event.prevent_default();
            todos.write().rename(todo.id, &draft.read());
            onclose.call(());
        }
        Key::Escape => onclose.call(()),
        _ => {}
    };

    rsx! {
        input {
            class: "editor",
            aria_label: "Title. Enter saves, and Escape cancels",
            value: "{draft}",
            oninput: move |event| draft.set(event.value()),
            onmounted: move |field| async move { _ = field.set_focus(true).await },
            onkeydown,
        }
    }
}
