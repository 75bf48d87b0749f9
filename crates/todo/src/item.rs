use dioxus::prelude::*;

use crate::editor::Editor;
use crate::todos::{Todo, Todos};

#[component]
pub fn TodoItem(todo: Todo) -> Element {
    let mut todos = use_context::<Signal<Todos>>();
    let mut editing = use_signal(|| false);
    let mut was_edited = use_signal(|| false);
    let id = todo.id;

    if editing() {
        let onclose = move |()| {
            editing.set(false);
            was_edited.set(true);
        };
        return rsx! { li { Editor { todo, onclose } } };
    }

    // When the editor closes, the keyboard goes back to the button that opened it.
    let refocus = move |button: MountedEvent| async move {
        if was_edited() {
            _ = button.set_focus(true).await;
        }
    };

    rsx! {
        li { class: if todo.done { "done" },
            label {
                input {
                    class: "toggle",
                    r#type: "checkbox",
                    checked: todo.done,
                    onchange: move |_| todos.write().toggle(id),
                }
                span { class: "title", "{todo.title}" }
            }
            button {
                class: "edit",
                aria_label: "Edit {todo.title}",
                onclick: move |_| editing.set(true),
                onmounted: refocus,
                "Edit"
            }
            button {
                class: "remove",
                aria_label: "Remove {todo.title}",
                onclick: move |_| todos.write().remove(id),
                "✕"
            }
        }
    }
}
