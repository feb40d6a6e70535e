//! A spec as it was read: its files, what each body defines, its catalogues.
//!
//! Nothing here depends on a value, so one program serves any number of runs, on any thread.

mod catalogue;
mod doubts;
mod edit;
mod imports;
mod layout;
mod picture;
mod standard;

use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use foldhash::HashMap;

pub use catalogue::Catalogue;
pub use edit::{Edit, given_twice};
pub use layout::{Definition, Entry, Layout, Property, TRAITS, defined_twice, find_choice};
pub use standard::{library_definition, library_layout};

use crate::library;
use crate::note::Image;
use crate::source::{Diagnostic, FileId, Loader, Problem, SourceFile, Sources, Span, decode};
use crate::syntax::{Change, parse_setting};
use imports::Imports;
use layout::BodyKind;

/// What stands for a file's name where a `--set` is blamed.
const SETTING: &str = "--set";

pub struct Program<'l> {
    loader: &'l dyn Loader,
    /// The spec's statements, with those of its imports in their place.
    pub root: Layout,
    /// What could not be read, and what the text alone makes doubtful.
    pub diagnostics: Vec<Diagnostic>,
    /// An import failed, so an unknown name may only follow from that.
    pub lacks_a_file: bool,
    /// Those of `--set`, which [`Self::edited`] applies.
    pub settings: Vec<Change>,
    /// A catalogue's path is a value, so it is read when a run first asks for it.
    files: Mutex<Files>,
}

type Read = Result<Arc<Catalogue>, Vec<Diagnostic>>;

struct Files {
    sources: Sources,
    /// By path, by sheet, and by whether the library named it.
    catalogues: HashMap<(PathBuf, Option<String>, bool), Read>,
}

impl<'l> Program<'l> {
    pub fn load(spec: &Path, loader: &'l dyn Loader, settings: &[String]) -> Self {
        let Imports { mut sources, statements, mut diagnostics, lacks_a_file, .. } = Imports::read(spec, loader);
        let mut changes = Vec::new();
        for text in settings {
            match parse_setting(text, sources.add(SETTING.into(), text)) {
                Ok(change) => changes.push(change),
                Err(errors) => diagnostics.extend(errors),
            }
        }
        for file in library::files() {
            sources.add_built_in(file.id(), file.name, file.text);
        }
        let root = Layout::new(&statements.into(), BodyKind::File);
        diagnostics.extend(doubts::find(&root, &changes, &sources));
        Self {
            loader,
            root,
            diagnostics,
            lacks_a_file,
            settings: changes,
            files: Mutex::new(Files { sources, catalogues: HashMap::default() }),
        }
    }

    /// The program that making this edit to the text would give.
    pub fn edited(self, edit: &Edit) -> Self {
        Self { root: Layout::new(&edit.applied_to(&self.root.body), BodyKind::File), ..self }
    }

    fn files(&self) -> MutexGuard<'_, Files> {
        self.files.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Every text read so far.
    pub fn sources(&self) -> Sources {
        self.files().sources.clone()
    }

    pub fn file(&self, id: FileId) -> Arc<SourceFile> {
        self.files().sources.shared(id)
    }

    pub fn text(&self, span: Span) -> String {
        self.files().sources.text(span).to_owned()
    }

    /// A path written in `file`. One given to `--set` starts from the spec's folder.
    fn path_from(&self, file: FileId, written: &str) -> PathBuf {
        let is_setting = self.settings.iter().any(|setting| setting.value.span.file == file);
        beside(&self.file(if is_setting { FileId::default() } else { file }).path, written)
    }

    pub fn image(&self, written: &str, file: FileId) -> Result<Image, Problem> {
        picture::read(written, self.loader.load(&self.path_from(file, written))?)
    }
}

fn read_text(loader: &dyn Loader, path: &Path) -> Result<String, Problem> {
    Ok(decode(&loader.load(path)?).map_err(|problem| in_file(path, problem))?.text)
}

fn in_file(path: &Path, problem: Problem) -> Problem {
    let name = path.file_name().unwrap_or_default().display();
    Problem { message: format!("« {name} » : {}", problem.message), ..problem }
}

/// A path as written in the file at `writer`, with either kind of slash.
fn beside(writer: &Path, written: &str) -> PathBuf {
    tidy(&writer.parent().unwrap_or(Path::new("")).join(written.replace('\\', "/")))
}

/// Without `.` and `a/..`, so that one file has one path.
fn tidy(path: &Path) -> PathBuf {
    let mut tidied = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if tidied.file_name().is_some() => _ = tidied.pop(),
            other => tidied.push(other),
        }
    }
    tidied
}

const _: () = {
    const fn is_shared_between_threads<T: Sync>() {}
    is_shared_between_threads::<Program>();
};
