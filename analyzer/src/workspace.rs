//! The libraries and the learner's files, as rust-analyzer holds them.

use crate::graph::Project;
use crate::source::{Position, Source, Span};
use hir::ChangeWithProcMacros;
use ide::{Analysis, AnalysisHost, FileId, FilePosition, SourceRoot, SourceRootId, TextRange};
use ide_db::base_db::{FileSet, SourceDatabase, VfsPath, salsa::Durability};
use std::collections::BTreeMap;
use triomphe::Arc;

const PROJECT_ROOT: SourceRootId = SourceRootId(1);

/// How many versions of the learner's files go by before the types made for them are freed.
const COLLECT_EVERY: u32 = 200;

pub struct Workspace {
    host: AnalysisHost,
    /// Each file that has ever been here. A library's path starts with `/`.
    ids: BTreeMap<String, FileId>,
    versions: u32,
    pub project: Project,
    pub sources: BTreeMap<String, Source>,
}

fn file_set<'a>(files: impl Iterator<Item = (&'a String, FileId)>) -> FileSet {
    let mut set = FileSet::default();
    for (path, id) in files {
        set.insert(
            id,
            VfsPath::new_virtual_path(format!("/{}", path.trim_start_matches('/'))),
        );
    }
    set
}

impl Workspace {
    pub fn new(libraries: BTreeMap<String, String>) -> Self {
        let mut change = ChangeWithProcMacros::default();
        let mut ids = BTreeMap::new();
        for (index, (path, text)) in (0..).zip(libraries) {
            ids.insert(path, FileId::from_raw(index));
            change.change_file(FileId::from_raw(index), Some(text));
        }
        change.set_roots(vec![
            SourceRoot::new_library(file_set(ids.iter().map(|(path, id)| (path, *id)))),
            SourceRoot::new_local(FileSet::default()),
        ]);
        let mut host = AnalysisHost::default();
        host.apply_change(change);
        Self {
            host,
            ids,
            versions: 0,
            project: Project::default(),
            sources: BTreeMap::new(),
        }
    }

    /// Replaces the project. Only what differs is touched, so that all else stays worked out.
    pub fn open(&mut self, project: Project, files: BTreeMap<String, String>) {
        let same_paths = self.sources.keys().eq(files.keys());
        let same_edition = project.edition() == self.project.edition();
        let mut old = std::mem::take(&mut self.sources);
        let db = self.host.raw_database_mut();
        for (path, text) in files {
            let kept = old
                .remove(&path)
                .filter(|it| same_edition && it.text == text);
            let source = kept.unwrap_or_else(|| {
                let next = FileId::from_raw(self.ids.len() as u32);
                let id = *self.ids.entry(path.clone()).or_insert_with(|| {
                    db.set_file_source_root_with_durability(next, PROJECT_ROOT, Durability::LOW);
                    next
                });
                let source = Source::new(id, path.clone(), text, project.edition());
                db.set_file_text_with_durability(id, &source.rewritten.text, Durability::LOW);
                self.versions += 1;
                source
            });
            self.sources.insert(path, source);
        }
        if !same_paths {
            // `set_roots` would set the libraries' root too, and have them all analysed again.
            let root = SourceRoot::new_local(file_set(
                self.sources.iter().map(|(path, it)| (path, it.id)),
            ));
            db.set_source_root_with_durability(PROJECT_ROOT, Arc::new(root), Durability::LOW);
        }
        if project != self.project {
            self.host
                .apply_change(project.change(|path| self.ids.get(path).copied()));
            self.project = project;
        }
        if self.versions >= COLLECT_EVERY {
            self.versions = 0;
            self.host.trigger_garbage_collection();
        }
    }

    pub fn analysis(&self) -> Analysis {
        self.host.analysis()
    }

    pub fn locate(&self, at: &Position) -> Option<(&Source, FilePosition)> {
        let source = self.sources.get(&at.file)?;
        Some((
            source,
            FilePosition {
                file_id: source.id,
                offset: source.offset(at)?,
            },
        ))
    }

    pub fn span(&self, id: FileId, range: TextRange) -> Option<Span> {
        let (path, _) = self.ids.iter().find(|it| *it.1 == id)?;
        match self.sources.get(path) {
            Some(source) => source.span_back(range),
            None => Span::new(path, &*self.analysis().file_line_index(id).ok()?, range),
        }
    }

    pub fn library_text(&self, path: &str) -> Option<String> {
        Some(
            self.analysis()
                .file_text(*self.ids.get(path)?)
                .ok()?
                .to_string(),
        )
    }

    pub fn has_library_file(&self, path: &str) -> bool {
        self.ids.contains_key(path)
    }
}
