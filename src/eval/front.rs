//! The title block, from the spec's `note` block.

use std::path::Path;

use super::{Evaluator, ScopeId, Value};
use crate::note::{FrontMatter, Layout, Revision};
use crate::source::{Diagnostic, FileId};
use crate::spelling::{composed, fold};
use crate::syntax::StatementKind;

impl Evaluator<'_> {
    pub(super) fn is_note(&self, element: ScopeId) -> bool {
        self.kind_of(element) == "note"
            && self.instance(element).is_some_and(|instance| self.is_built_in(instance.definition.span))
    }

    /// Also sets the number of figures, and so comes before any writing.
    pub(super) fn front_matter(&mut self, root: ScopeId, spec: &Path) -> FrontMatter {
        let untitled = composed(&spec.file_stem().unwrap_or_default().to_string_lossy()).into_owned();
        let Some(note) = self.note_block(root) else {
            return FrontMatter { title: untitled, ..FrontMatter::default() };
        };
        self.read_given_fields(note);
        if let Ok(digits) = self.si(note, "chiffres") {
            self.digits = digits as usize;
        }
        let logo = match self.value(note, "logo") {
            Ok(Value::Text(path, file)) => self
                .image(&path, file, self.field_span(note, "logo"))
                .map_err(|failure| failure.errors.into_iter().for_each(|error| self.diagnostics.push(error)))
                .ok(),
            _ => None,
        };
        FrontMatter {
            title: Some(self.title_of(note).to_owned()).filter(|title| !title.is_empty()).unwrap_or(untitled),
            project: self.text_or(note, "projet", ""),
            author: self.text_or(note, "auteur", ""),
            checker: self.text_or(note, "vérificateur", ""),
            revision: self.text_or(note, "indice", ""),
            date: self.text_or(note, "date", ""),
            company: self.text_or(note, "société", ""),
            reference: self.text_or(note, "référence", ""),
            logo,
            history: self.children(note, "révisions").into_iter().map(|row| self.revision(row)).collect(),
            layout: match self.text_or(note, "présentation", "").as_str() {
                "courte" => Layout::Short,
                "longue" => Layout::Long,
                _ => Layout::ByLength,
            },
        }
    }

    /// The spec's own `note`, else that of an import.
    fn note_block(&mut self, root: ScopeId) -> Option<ScopeId> {
        let layout = self.scope(root).layout.clone();
        let is_note = |entry: &usize| matches!(&layout.entries[*entry].statement.kind, StatementKind::Block { kind, .. } if fold(&kind.text) == "note");
        let span = |entry: usize| layout.entries[entry].statement.span;
        let mut notes: Vec<usize> = (0..layout.entries.len()).filter(is_note).collect();
        notes.sort_by_key(|entry| span(*entry).file != FileId::default());
        let first = *notes.first()?;
        if let Some(second) = notes.get(1).filter(|second| span(**second).file == span(first).file) {
            let error = Diagnostic::error(span(*second), "un fichier n'a qu'un bloc « note »")
                .related(span(first), "premier bloc");
            self.diagnostics.push(error.hint("réunissez leurs champs"));
        }
        match self.force_value(root, first, span(first)) {
            Ok(Value::Object(note)) if self.is_note(note) => Some(note),
            _ => None,
        }
    }

    fn revision(&mut self, row: ScopeId) -> Revision {
        let name = self.instance(row).map(|instance| instance.name.to_string()).unwrap_or_default();
        let title = self.title_of(row).to_owned();
        Revision {
            index: self.text_or(row, "indice", &name),
            date: self.text_or(row, "date", ""),
            author: self.text_or(row, "auteur", ""),
            subject: self.text_or(row, "objet", &title),
        }
    }

    fn text_or(&mut self, element: ScopeId, field: &str, fallback: &str) -> String {
        self.word(element, field).map_or_else(|_| fallback.to_owned(), |text| text.to_string())
    }
}
