//! Loads the list from any `Store`, and saves it there at each change.
use dioxus::prelude::*;
use serde::{Deserialize, Serialize};

use crate::store::Store;
use crate::todos::{Todo, Todos};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Saved {
    version: u32,
    items: Vec<Todo>,
}

/// Provides the list as context. The signal that it returns says whether changes are being saved.
pub fn use_saved_todos(store: impl Store + 'static) -> Signal<bool> {
    let loaded = use_hook(|| {
        load(&store).inspect_err(|error| tracing::warn!("could not load the list: {error}"))
    });
    let readable = loaded.is_ok();
    let todos = use_context_provider(|| Signal::new(loaded.unwrap_or_default()));
    let mut saving = use_signal(|| readable);

    use_effect(move || {
        // What we could not read may be someone's list, so we never write over it.
        if readable {
            let result = save(&store, &todos.read());
            match &result {
                Ok(()) => tracing::info!(count = todos.read().items.len(), "saved"),
                Err(error) => tracing::error!("could not save the list: {error}"),
            }
            saving.set(result.is_ok());
        }
    });
    saving
}

fn load(store: &impl Store) -> Result<Todos, String> {
    let Some(text) = store.load()? else {
        return Ok(Todos::sample());
    };
    let saved: Saved = serde_json::from_str(&text).map_err(|error| error.to_string())?;
    match saved.version {
        VERSION => Ok(Todos { items: saved.items }),
        other => Err(format!("it was saved in format {other}, and not {VERSION}")),
    }
}

fn save(store: &impl Store, todos: &Todos) -> Result<(), String> {
    let saved = Saved {
        version: VERSION,
        items: todos.items.clone(),
    };
    store.save(&serde_json::to_string(&saved).map_err(|error| error.to_string())?)
}
