//! From the tree to values and a note.
//!
//! Every statement is a slot, evaluated once, when its value is first needed; so order does not matter.
//! Writing then goes through the statements in the file's order. `docs/elements.md` describes what solvers see.

mod admission;
mod anchors;
mod builtins;
mod catalogue;
mod check;
mod choose;
mod element;
mod expectation;
mod export;
mod expression;
mod failure;
mod files;
mod front;
mod input;
mod inspect;
mod instance;
mod layout;
mod lookup;
mod operation;
mod picture;
mod print;
mod product;
#[cfg(test)]
mod properties;
mod prose;
mod reader;
mod report;
mod scope;
mod series;
mod slot;
mod solve;
mod supposition;
mod table;
mod term;
mod value;
mod variants;
mod worksheet;
mod write;

use std::any::{Any, TypeId};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use foldhash::HashMap;

pub use failure::{Failure, Optional, Outcome, gather};
pub use inspect::{Inspection, Mention, Suggestion, SuggestionKind, inspect};
pub use instance::Call;
pub use scope::ScopeId;
pub use table::{assemble, column};
pub use term::Term;
pub use value::{Function, Value};
pub use worksheet::Worksheet;
pub use write::{capitalised, demote};

use crate::compile::{Compilation, Wanted};
use crate::math::number;
use crate::note::Note;
use crate::source::{Diagnostic, FileId, Loader, Sources, Span};

pub struct Evaluator<'a> {
    loader: &'a dyn Loader,
    wanted: Wanted,
    sources: Sources,
    diagnostics: report::Diagnostics,
    scopes: Vec<scope::Scope>,
    /// By the address of their body, which each keeps alive.
    layouts: HashMap<usize, Rc<layout::Layout>>,
    library_scopes: HashMap<FileId, ScopeId>,
    catalogues: HashMap<(PathBuf, bool), Option<Rc<catalogue::Catalogue>>>,
    /// The slots being evaluated, each waiting for the next.
    running: Vec<(ScopeId, usize)>,
    suppositions: supposition::Suppositions,
    /// Cross-references written in prose, checked once the note is whole.
    references: Vec<(String, Span)>,
    /// While a root is searched for, the depth of `running` at which warnings are held back.
    trying: Option<usize>,
    /// Errors met while writing a quiet scope, from which a variant is judged.
    trial_errors: Vec<Diagnostic>,
    /// What solvers worked out and share, by element and type.
    remembered: HashMap<(ScopeId, TypeId), Rc<dyn Any>>,
    call_depth: usize,
    steps: usize,
    /// The size of the note so far.
    signs: usize,
    digits: usize,
}

/// Also hands back the evaluator and the spec's scope, for an editor's questions.
pub fn evaluate<'a>(spec: &Path, loader: &'a dyn Loader, wanted: Wanted) -> (Compilation, Evaluator<'a>, ScopeId) {
    let mut evaluator = Evaluator {
        loader,
        wanted,
        sources: Sources::default(),
        diagnostics: report::Diagnostics::default(),
        scopes: Vec::new(),
        layouts: HashMap::default(),
        library_scopes: HashMap::default(),
        catalogues: HashMap::default(),
        running: Vec::new(),
        suppositions: supposition::Suppositions::default(),
        references: Vec::new(),
        trying: None,
        trial_errors: Vec::new(),
        remembered: HashMap::default(),
        call_depth: 0,
        steps: 0,
        signs: 0,
        digits: number::DEFAULT_DIGITS,
    };
    let root = with_stack(|| evaluator.open_spec(spec));
    let front = evaluator.front_matter(root, spec);
    let mut blocks = evaluator.write_scope(root);
    evaluator.settle_anchors(&mut blocks);
    // Listing the values also evaluates defaults that nothing read, which must change no verdict.
    let diagnostics = evaluator.diagnostics.sorted();
    let values = if wanted == Wanted::NoteAndValues { evaluator.export(root) } else { Vec::new() };
    let unnamed = evaluator.unnamed_blocks();
    let warnings =
        diagnostics.iter().filter(|diagnostic| !diagnostic.is_error()).map(|warning| warning.message.clone()).collect();
    evaluator.diagnostics = report::Diagnostics::default();
    let sources = std::mem::take(&mut evaluator.sources);
    (Compilation { note: Note { front, blocks, warnings }, values, unnamed, diagnostics, sources }, evaluator, root)
}

impl Evaluator<'_> {
    /// Significant figures in this note.
    pub fn digits(&self) -> usize {
        self.digits
    }

    /// Whether anyone will read the note. A spec with an error gets none.
    fn is_read(&self) -> bool {
        self.wanted != Wanted::Verdicts && !self.diagnostics.has_errors()
    }

    /// Counts work, and stops the evaluation of a spec that asks for too much.
    pub fn spend(&mut self, steps: usize, span: Span) -> Outcome<()> {
        if self.diagnostics.is_full() {
            return Err(Failure::REPORTED);
        }
        let was_within = self.steps <= crate::limits::STEPS;
        self.steps = self.steps.saturating_add(steps);
        if self.steps <= crate::limits::STEPS {
            return Ok(());
        }
        if was_within {
            let error = Diagnostic::error(
                self.authors_place(span),
                format!("le calcul dépasse {} opérations", number::text(crate::limits::STEPS as f64, 7)),
            );
            self.diagnostics.push(
                error.hint("cherchez une fonction qui s'appelle plusieurs fois elle-même, ou réduisez les tableaux"),
            );
        }
        Err(Failure::REPORTED)
    }

    /// Counts what goes into the note, and stops the evaluation of a spec whose note is too long to print.
    fn lengthen(&mut self, signs: usize, span: Span) -> Outcome<()> {
        self.signs += signs;
        if self.signs > crate::limits::NOTE_SIGNS && self.steps <= crate::limits::STEPS {
            let message = format!("la note dépasse {} signes", number::text(crate::limits::NOTE_SIGNS as f64, 7));
            let error = Diagnostic::error(self.authors_place(span), message);
            self.diagnostics.push(error.hint("réduisez les tableaux, ou séparez l'étude en plusieurs notes"));
            self.steps = usize::MAX;
        }
        self.spend(0, span)
    }
}

/// Recursion is bounded by `limits`, not by the size of the thread's stack.
fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(1 << 20, 8 << 20, work)
}
