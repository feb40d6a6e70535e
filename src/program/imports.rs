//! Reads a spec, in which each import stands for the statements of its file, the first time.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use foldhash::HashSet;

use super::{beside, read_text, tidy};
use crate::limits;
use crate::source::{Diagnostic, Loader, Problem, Sources, Span};
use crate::syntax::{Statement, StatementKind, Text, parse_part};

#[derive(Default)]
pub struct Imports {
    pub sources: Sources,
    pub statements: Vec<Arc<Statement>>,
    pub diagnostics: Vec<Diagnostic>,
    pub lacks_a_file: bool,
    read: HashSet<PathBuf>,
    /// The files whose imports are being followed.
    open: Vec<PathBuf>,
    words: usize,
    bytes: usize,
}

impl Imports {
    pub fn read(spec: &Path, loader: &dyn Loader) -> Self {
        let mut imports = Self::default();
        let text = read_text(loader, spec).unwrap_or_else(|problem| {
            imports.diagnostics.push(problem.at(Span::default()));
            String::new()
        });
        imports.include(spec.to_owned(), &text, loader);
        if imports.statements.is_empty() && !imports.diagnostics.iter().any(Diagnostic::is_error) {
            let warning =
                Diagnostic::warning(Span::default(), "fichier_vide", "ce fichier ne contient aucune instruction");
            imports.diagnostics.push(warning.hint("« meca new » propose des exemples pour commencer"));
        }
        imports
    }

    fn include(&mut self, path: PathBuf, text: &str, loader: &dyn Loader) {
        self.bytes += text.len();
        self.read.insert(tidy(&path));
        self.open.push(tidy(&path));
        let (body, errors) = parse_part(text, self.sources.add(path, text), &mut self.words);
        self.lacks_a_file |= body.is_empty() && !errors.is_empty();
        self.diagnostics.extend(errors);
        for statement in body.iter() {
            match &statement.kind {
                StatementKind::Import(written) => {
                    if let Err(problem) = self.import(written, loader) {
                        self.lacks_a_file = true;
                        self.diagnostics.push(problem.at(written.span));
                    }
                }
                _ => self.statements.push(statement.clone()),
            }
        }
        self.open.pop();
    }

    fn import(&mut self, written: &Text, loader: &dyn Loader) -> Result<(), Problem> {
        let path = beside(&self.sources.file(written.span.file).path, &written.text);
        if self.open.contains(&path) {
            return Err(Problem::new(
                format!("importation circulaire de « {} »", written.text),
                "retirez cette ligne : les fichiers d'une note partagent déjà leurs noms",
            ));
        }
        if self.open.len() > limits::IMPORT_DEPTH || self.statements.len() > limits::STATEMENTS {
            let message = format!(
                "plus de {} importations imbriquées ou de {} instructions",
                limits::IMPORT_DEPTH,
                limits::STATEMENTS
            );
            return Err(Problem::new(
                message,
                "importez les fichiers depuis la note principale, ou séparez l'étude en plusieurs notes",
            ));
        }
        if !self.read.contains(&path) {
            let text = read_text(loader, &path)?;
            if self.bytes + text.len() > limits::SPEC_BYTES {
                let message = format!("les fichiers de cette note dépassent ensemble {} Mio", limits::SPEC_BYTES >> 20);
                return Err(Problem::new(message, "séparez l'étude en plusieurs notes"));
            }
            self.include(path, &text, loader);
        }
        Ok(())
    }
}
