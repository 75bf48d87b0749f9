//! rust-analyzer behind one call: a JSON request in, a JSON answer out.
//! `core/analyzer/protocol.ts` has the other side of each type.

mod abi;
mod complete;
mod diagnose;
mod explain;
mod graph;
mod sight;
mod source;
mod workspace;

use serde::Deserialize;
use serde_json::{Value, to_value};
use source::Position;
use std::collections::BTreeMap;
use workspace::Workspace;

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Request {
    Open {
        project: graph::Project,
        files: BTreeMap<String, String>,
    },
    Diagnose {},
    Complete(Position),
    Import {
        at: Position,
        path: String,
        anonymous: bool,
    },
    Hover(Position),
    Signature(Position),
    Define(Position),
    Read {
        file: String,
    },
}

fn answer(workspace: &mut Workspace, request: Request) -> serde_json::Result<Value> {
    match request {
        Request::Open { project, files } => {
            workspace.open(project, files);
            Ok(Value::Null)
        }
        Request::Diagnose {} => to_value(diagnose::errors(workspace)),
        Request::Complete(at) => to_value(complete::list(workspace, &at).unwrap_or_default()),
        Request::Import {
            at,
            path,
            anonymous,
        } => to_value(complete::import(workspace, &at, path, anonymous).unwrap_or_default()),
        Request::Hover(at) => to_value(explain::hover(workspace, &at)),
        Request::Signature(at) => to_value(explain::signature(workspace, &at)),
        Request::Define(at) => to_value(explain::definitions(workspace, &at).unwrap_or_default()),
        Request::Read { file } => to_value(workspace.library_text(&file).as_deref()),
    }
}
