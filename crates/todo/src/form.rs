use dioxus::prelude::*;

use crate::todos::Todos;

#[component]
pub fn NewTodo() -> Element {
    let mut todos = use_context::<Signal<Todos>>();
    let mut draft = use_signal(String::new);

    let submit = move |event: FormEvent| {
        event.prevent_default();
        todos.write().add(&draft.read());
        draft.set(String::new());
    };

    rsx! {
        form { class: "row", onsubmit: submit,
            input {
                id: "new",
                aria_label: "New todo",
                placeholder: "What needs doing?",
                autocomplete: "off",
                value: "{draft}",
                oninput: move |event| draft.set(event.value()),
            }
            button { class: "primary", "Add" }
        }
    }
}
