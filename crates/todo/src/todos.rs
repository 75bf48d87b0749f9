//! The rules of the list, in plain Rust. Nothing here knows about Dioxus.
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Todo {
    pub id: u32,
    pub title: String,
    pub done: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Todos {
    /// The newest comes first.
    pub items: Vec<Todo>,
}

impl Todos {
    /// What a first visit shows.
    pub fn sample() -> Self {
        let mut todos = Self::default();
        for title in [
            "Check the tide table",
            "Put the crab back",
            "Find a starfish",
        ] {
            todos.add(title);
        }
        todos.toggle(1);
        todos
    }

    /// Trims the title, and ignores a blank one.
    pub fn add(&mut self, title: &str) {
        let title = title.trim().to_string();
        if !title.is_empty() {
            let id = self.items.iter().map(|todo| todo.id).max().unwrap_or(0) + 1;
            self.items.insert(
                0,
                Todo {
                    id,
                    title,
                    done: false,
                },
            );
        }
    }

    pub fn toggle(&mut self, id: u32) {
        if let Some(todo) = self.find(id) {
            todo.done = !todo.done;
        }
    }

    /// Trims the title. A blank one removes the todo.
    pub fn rename(&mut self, id: u32, title: &str) {
        if title.trim().is_empty() {
            self.remove(id);
        } else if let Some(todo) = self.find(id) {
            todo.title = title.trim().to_string();
        }
    }

    pub fn remove(&mut self, id: u32) {
        self.items.retain(|todo| todo.id != id);
    }

    pub fn clear_done(&mut self) {
        self.items.retain(|todo| !todo.done);
    }

    fn find(&mut self, id: u32) -> Option<&mut Todo> {
        self.items.iter_mut().find(|todo| todo.id == id)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn titles(todos: &Todos) -> Vec<&str> {
        todos.items.iter().map(|todo| todo.title.as_str()).collect()
    }

    #[test]
    fn titles_are_trimmed_and_never_blank() {
        let mut todos = Todos::default();
        for title in [" one ", "  ", "two"] {
            todos.add(title);
        }
        assert_eq!(titles(&todos), ["two", "one"]);
        todos.rename(1, " first ");
        todos.rename(2, " ");
        assert_eq!(titles(&todos), ["first"]);
    }

    #[test]
    fn ids_stay_distinct_after_clearing() {
        let mut todos = Todos::sample();
        todos.clear_done();
        todos.add("new");
        let ids: Vec<u32> = todos.items.iter().map(|todo| todo.id).collect();
        assert_eq!(ids, [4, 3, 2]);
    }
}
