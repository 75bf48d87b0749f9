//! `outline expanded FILE` or `outline bindings FOLDER` prints a library's outline as a JSON object
//! of files. `FILE` is a crate as rustc expands it; `FOLDER` holds sources whose only procedural
//! macro is `#[wasm_bindgen]`.

mod keep;
mod preamble;
mod print;

use std::collections::BTreeMap;
use std::{env, fs, io, path::Path};
use syntax::{Edition, SourceFile};

pub type Files = BTreeMap<String, String>;

fn parse(text: &str) -> SourceFile {
    SourceFile::parse(text, Edition::CURRENT).tree()
}

fn folder(root: &Path, within: &str, files: &mut Files) -> io::Result<()> {
    for entry in fs::read_dir(root.join(within))? {
        let entry = entry?;
        let path = format!("{within}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            folder(root, &format!("{path}/"), files)?;
        } else if path.ends_with(".rs") {
            let plain = bindings::rewrite(&parse(&fs::read_to_string(entry.path())?));
            print::file(&parse(&plain.text), &path, files);
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    let args: Vec<String> = env::args().skip(1).collect();
    let mut files = Files::new();
    match args.as_slice() {
        [kind, file] if kind == "expanded" => {
            print::file(&parse(&fs::read_to_string(file)?), "lib.rs", &mut files);
        }
        [kind, root] if kind == "bindings" => folder(Path::new(root), "", &mut files)?,
        _ => {
            return Err(io::Error::other(
                "usage: outline expanded FILE | bindings FOLDER",
            ));
        }
    }
    Ok(serde_json::to_writer(
        io::BufWriter::new(io::stdout()),
        &files,
    )?)
}
