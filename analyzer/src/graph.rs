//! Which crates there are, and what each depends on.

use cfg::CfgOptions;
use hir::{ChangeWithProcMacros, ProcMacrosBuilder, Symbol};
use ide::{CrateGraphBuilder, Edition, FileId};
use ide_db::base_db::target::{Arch, TargetData};
use ide_db::base_db::{
    AbsPathBuf, CrateBuilderId, CrateDisplayName, CrateName, CrateOrigin, CrateWorkspaceData,
    DependencyBuilder, Env, LangCrateOrigin,
};
use serde::Deserialize;
use std::collections::BTreeMap;
use triomphe::Arc;

const STANDARD: [&str; 3] = ["core", "alloc", "std"];
const WASM32_LAYOUT: &str = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20";

#[derive(Deserialize, PartialEq)]
pub struct Crate {
    name: String,
    root: String,
    edition: String,
    /// Crates that come earlier, besides the standard library.
    dependencies: Vec<String>,
    /// Conditions that hold, as `test` or `feature=Window`.
    cfg: Vec<String>,
}

#[derive(Deserialize, PartialEq, Default)]
pub struct Project {
    /// The version of the standard library. With none, unstable items would be offered.
    rust: String,
    /// The libraries first, each after those that it depends on.
    crates: Vec<Crate>,
    /// Names that exist, but of which nothing is known: mostly other dependencies.
    pub unseen: Vec<String>,
    /// Whether the libraries may have items that their outlines lack.
    pub unsure: bool,
}

impl Project {
    pub fn edition(&self) -> Edition {
        self.crates.last().map_or(Edition::CURRENT, Crate::edition)
    }

    pub fn change(&self, id_of: impl Fn(&str) -> Option<FileId>) -> ChangeWithProcMacros {
        let target = TargetData {
            data_layout: WASM32_LAYOUT.into(),
            arch: Arch::Wasm32,
        };
        let data = Arc::new(CrateWorkspaceData {
            target: Ok(target),
            toolchain: self.rust.parse().ok(),
        });
        let mut graph = CrateGraphBuilder::default();
        let mut ids: BTreeMap<&str, CrateBuilderId> = BTreeMap::new();
        for krate in &self.crates {
            let Some(root) = id_of(&krate.root) else {
                continue;
            };
            let id = graph.add_crate_root(
                root,
                krate.edition(),
                Some(CrateDisplayName::from_canonical_name(&krate.name)),
                None,
                krate.cfg(),
                None,
                Env::default(),
                krate.origin(),
                Vec::new(),
                krate.name.ends_with("_macro") && krate.is_library(),
                Arc::new(nowhere()),
                data.clone(),
            );
            for name in STANDARD
                .into_iter()
                .chain(krate.dependencies.iter().map(String::as_str))
            {
                let (Some(&target), Ok(alias)) = (ids.get(name), CrateName::new(name)) else {
                    continue;
                };
                let (in_prelude, standard) = (
                    name != "alloc" || krate.name == "std",
                    STANDARD.contains(&name),
                );
                let dependency =
                    DependencyBuilder::with_prelude(alias, target, in_prelude, standard);
                graph
                    .add_dep(id, dependency)
                    .expect("a crate depends only on earlier ones");
            }
            ids.entry(&krate.name).or_insert(id);
        }
        let mut change = ChangeWithProcMacros::default();
        change.set_crate_graph(graph);
        change.set_proc_macros(ProcMacrosBuilder::default());
        change
    }
}

impl Crate {
    fn edition(&self) -> Edition {
        self.edition.parse().unwrap_or(Edition::CURRENT)
    }

    fn is_library(&self) -> bool {
        self.root.starts_with('/')
    }

    fn origin(&self) -> CrateOrigin {
        let name = Symbol::intern(&self.name);
        match self.is_library() {
            false => CrateOrigin::Local {
                repo: None,
                name: Some(name),
            },
            true if STANDARD.contains(&name.as_str()) => {
                CrateOrigin::Lang(LangCrateOrigin::from(name.as_str()))
            }
            true => CrateOrigin::Library { repo: None, name },
        }
    }

    fn cfg(&self) -> CfgOptions {
        let mut options = CfgOptions::default();
        for condition in &self.cfg {
            match condition.split_once('=') {
                Some((key, value)) => {
                    options.insert_key_value(Symbol::intern(key), Symbol::intern(value))
                }
                None => options.insert_atom(Symbol::intern(condition)),
            }
        }
        options
    }
}

/// The folder in which procedural macros would run, if any did.
fn nowhere() -> AbsPathBuf {
    let root = std::path::PathBuf::from("/");
    // SAFETY: `AbsPathBuf` wraps a `PathBuf` of UTF-8 and nothing else. Its constructors refuse
    // every path on this target, where the standard library calls none absolute.
    unsafe { std::mem::transmute::<std::path::PathBuf, AbsPathBuf>(root) }
}
