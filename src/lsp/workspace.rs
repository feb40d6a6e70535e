//! The editor's buffers, which hide the files on disk.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use gen_lsp_types::{DidChangeTextDocumentParams, TextDocumentContentChangeEvent as Change, TextDocumentItem, Uri};

use super::imports::Imports;
use super::studies::Shelf;
use super::{paths, positions};
use crate::catalogue::workbook;
use crate::limits;
use crate::project::{self, Project, has_note};
use crate::source::{Loader, Problem};

#[derive(Clone)]
pub struct Document {
    pub uri: Uri,
    pub version: i32,
    pub text: String,
}

/// Texts that stand for files, to try an edit out.
pub type Drafts = BTreeMap<PathBuf, String>;

#[derive(Default)]
pub struct Changes {
    pub buffers: BTreeSet<PathBuf>,
    pub on_disk: bool,
}

#[derive(Default)]
pub struct Workspace {
    pub documents: BTreeMap<PathBuf, Document>,
    /// Where untitled buffers are taken to be.
    folder: PathBuf,
    /// As `--root` gives it.
    wider: Option<PathBuf>,
    pub shelf: Arc<Shelf>,
    imports: Imports,
    changes: Option<Changes>,
}

impl Workspace {
    pub fn new(wider: Option<PathBuf>) -> Self {
        Self { wider, folder: project::normalised(Path::new(".")), ..Self::default() }
    }

    /// All that a compilation reads, for another thread.
    pub fn snapshot(&self) -> Self {
        let (documents, folder, shelf) = (self.documents.clone(), self.folder.clone(), Arc::clone(&self.shelf));
        Self { documents, folder, shelf, ..Self::new(self.wider.clone()) }
    }

    pub fn set_folder(&mut self, uri: &str) {
        if let Some(folder) = paths::path_of(uri) {
            self.folder = folder;
        }
    }

    pub fn path(&self, uri: &Uri) -> PathBuf {
        let open = self.documents.iter().find(|(_, document)| document.uri == *uri).map(|(path, _)| path.clone());
        open.or_else(|| paths::path_of(&uri.0)).unwrap_or_else(|| self.folder.join(paths::stand_in(&uri.0)))
    }

    /// As the editor spelt it, if it is open.
    pub fn uri(&self, path: &Path) -> Uri {
        self.documents.get(path).map_or_else(|| paths::uri_of(path), |document| document.uri.clone())
    }

    /// Empty for a file that cannot be read.
    pub fn text(&self, path: &Path) -> String {
        let decoded = self.files(path, &Drafts::new()).load(path).and_then(|bytes| crate::source::decode(&bytes));
        decoded.map(|decoded| decoded.text).unwrap_or_default()
    }

    pub fn open(&mut self, TextDocumentItem { uri, version, text, .. }: TextDocumentItem) {
        let path = self.path(&uri);
        self.documents.insert(path.clone(), Document { uri, version, text });
        self.disk_changed();
        self.changes.get_or_insert_default().buffers.insert(path);
    }

    pub fn change(
        &mut self,
        DidChangeTextDocumentParams { text_document, content_changes }: DidChangeTextDocumentParams,
    ) {
        let path = self.path(&text_document.text_document_identifier.uri);
        let Some(Document { text, version, .. }) = self.documents.get_mut(&path) else { return };
        *version = text_document.version;
        for change in content_changes {
            match change {
                Change::TextDocumentContentChangeWholeDocument(whole) => *text = whole.text,
                Change::TextDocumentContentChangePartial(part) => {
                    let [start, end] = [part.range.start, part.range.end].map(|end| positions::offset(text, end));
                    text.replace_range(start.min(end)..start.max(end), &part.text);
                }
            }
        }
        self.imports.read(&path, text);
        Shelf::renew(&mut self.shelf);
        self.changes.get_or_insert_default().buffers.insert(path);
    }

    pub fn close(&mut self, uri: &Uri) {
        self.documents.remove(&self.path(uri));
        self.disk_changed();
    }

    pub fn disk_changed(&mut self) {
        Shelf::renew(&mut self.shelf);
        self.find_imports();
        self.changes.get_or_insert_default().on_disk = true;
    }

    pub fn take_changes(&mut self) -> Option<Changes> {
        self.changes.take()
    }

    pub fn find_imports(&mut self) {
        self.imports = Imports::around(self.documents.keys(), self.wider.as_deref(), |path| self.text(path));
    }

    /// Itself, unless it is only a part, then the specs that import it, open ones first.
    pub fn specs_of(&self, path: &Path) -> Vec<PathBuf> {
        let mut specs = self.imports.outermost(path);
        specs.retain(|spec| spec != path && self.project(spec).contains(path));
        specs.sort_by_key(|spec| !self.documents.contains_key(spec));
        if specs.is_empty() || has_note(&self.text(path)) {
            specs.insert(0, path.to_owned());
        }
        specs
    }

    /// The spec in which this file's names are understood.
    pub fn spec_of(&self, path: &Path) -> PathBuf {
        self.specs_of(path).swap_remove(0)
    }

    fn project(&self, spec: &Path) -> Project {
        Project::of(spec, self.wider.as_deref())
    }

    pub fn files<'a>(&'a self, spec: &Path, drafts: &'a Drafts) -> Files<'a> {
        Files { workspace: self, drafts, spec: spec.to_owned(), project: self.project(spec), reads: Mutex::default() }
    }
}

/// What one spec may read: the same files as on the command line.
pub struct Files<'a> {
    workspace: &'a Workspace,
    drafts: &'a Drafts,
    spec: PathBuf,
    project: Project,
    reads: Mutex<BTreeSet<PathBuf>>,
}

impl Files<'_> {
    /// Each file that was asked for, found or not.
    pub fn into_reads(self) -> BTreeSet<PathBuf> {
        self.reads.into_inner().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Loader for Files<'_> {
    fn load(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        let file = project::normalised(path);
        let buffer = self.drafts.get(&file).or(self.workspace.documents.get(&file).map(|document| &document.text));
        // An editor that opens a workbook as a text does not hold its bytes.
        let is_text = !workbook::has_extension(&file.to_string_lossy());
        let buffer = buffer.filter(|_| is_text && (file == self.spec || self.project.contains(&file)));
        self.reads.lock().unwrap_or_else(PoisonError::into_inner).insert(file);
        match buffer {
            Some(text) if text.len() > limits::FILE_BYTES => Err(project::too_large(path)),
            // With a mark, the text is decoded to exactly what the editor holds.
            Some(text) => Ok(format!("\u{FEFF}{text}").into_bytes()),
            None => self.project.load(path),
        }
    }
}
