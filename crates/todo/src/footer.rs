use dioxus::prelude::*;

use crate::todos::Todos;

#[component]
pub fn Footer() -> Element {
    let mut todos = use_context::<Signal<Todos>>();
    let left = todos.read().items.iter().filter(|todo| !todo.done).count();
    let any_done = todos.read().items.iter().any(|todo| todo.done);

    rsx! {
        div { class: "row tools",
            span { id: "left", role: "status", "{left} left to do" }
            button {
                id: "clear",
                disabled: !any_done,
                onclick: move |_| todos.write().clear_done(),
                "Clear done"
            }
        }
    }
}
