use std::fs;
use std::io::{self, ErrorKind};
use std::path::PathBuf;

use crate::store::Store;

pub struct FileStore;

impl Store for FileStore {
    fn load(&self) -> Result<Option<String>, String> {
        match path().and_then(fs::read_to_string) {
            Ok(text) => Ok(Some(text)),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(error.to_string()),
        }
    }

    fn save(&self, text: &str) -> Result<(), String> {
        replace_file(text).map_err(|error| error.to_string())
    }
}

fn path() -> io::Result<PathBuf> {
    let data = dirs::data_dir().ok_or(io::Error::other("there is no data folder"))?;
    let folder = data.join("rockpool-todo");
    fs::create_dir_all(&folder)?;
    Ok(folder.join("todos.json"))
}

/// Writing beside the file and then renaming means that a crash never leaves half a list.
fn replace_file(text: &str) -> io::Result<()> {
    let path = path()?;
    let draft = path.with_extension("new");
    fs::write(&draft, text)?;
    fs::rename(draft, path)
}
