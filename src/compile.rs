//! The core's one entry point, shared by the command line, the watcher and the editor.

use std::collections::BTreeSet;
use std::path::Path;

use crate::note::Note;
use crate::source::{Diagnostic, Loader, Sources};

/// Everything learnt from a spec. With errors, `note` and `values` hold what could still be computed.
pub struct Compilation {
    pub note: Note,
    /// In the order of the file; empty unless they are [`Wanted`].
    pub values: Vec<NamedValue>,
    /// The paths of inner blocks that have no name, and go by their rank.
    pub unnamed: BTreeSet<String>,
    /// In the order of the files, then of their lines.
    pub diagnostics: Vec<Diagnostic>,
    pub sources: Sources,
}

impl Compilation {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

/// A value that the spec names, for programs to read.
#[derive(Clone, Debug)]
pub struct NamedValue {
    /// With dots, as a spec would read it: `renvoi.A.Fy`.
    pub name: String,
    /// Unrounded, in `unit`.
    pub value: PlainValue,
    /// The unit that the note shows; empty for none.
    pub unit: String,
    /// As the note prints it, unit included.
    pub shown: String,
    pub description: String,
    pub role: Role,
}

#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[serde(untagged)]
pub enum PlainValue {
    Number(f64),
    Boolean(bool),
    Text(String),
    List(Vec<PlainValue>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Typed by the author: data, an adopted size or a field's literal.
    Input,
    Result,
    /// The designation of a row chosen in a catalogue.
    Choice,
}

/// What the caller will read. The diagnostics and the checks come with each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// The note lacks its working.
    Verdicts,
    Note,
    NoteAndValues,
}

pub fn compile(spec: &Path, loader: &dyn Loader, wanted: Wanted) -> Compilation {
    crate::eval::evaluate(spec, loader, wanted).0
}
