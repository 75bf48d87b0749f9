use dioxus::prelude::*;

use crate::todos::Todo;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Filter {
    All,
    Active,
    Done,
}

pub static FILTER: GlobalSignal<Filter> = Signal::global(|| Filter::All);

impl Filter {
    pub fn shows(self, todo: &Todo) -> bool {
        match self {
            Filter::All => true,
            Filter::Active => !todo.done,
            Filter::Done => todo.done,
        }
    }
}

#[component]
pub fn Filters() -> Element {
    rsx! {
        for filter in [Filter::All, Filter::Active, Filter::Done] {
            button {
                id: "show-{filter:?}",
                aria_pressed: FILTER() == filter,
                onclick: move |_| *FILTER.write() = filter,
                "{filter:?}"
            }
        }
    }
}
