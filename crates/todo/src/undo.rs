use dioxus::prelude::*;

use crate::todos::Todos;

#[component]
pub fn Undo() -> Element {
    let mut todos = use_context::<Signal<Todos>>();
    // Every state that the list has had. The last is the present one.
    let mut states = use_signal(Vec::<Todos>::new);

    use_effect(move || {
        let now = todos();
        if states.peek().last() != Some(&now) {
            states.write().push(now);
        }
    });

    let undo = move |_| {
        states.write().pop();
        if let Some(before) = states.read().last() {
            todos.set(before.clone());
        }
    };
    let nothing_to_undo = states.read().len() < 2;

    rsx! {
        button { id: "undo", disabled: nothing_to_undo, onclick: undo, "Undo" }
    }
}
