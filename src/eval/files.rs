//! The files that a spec reads: itself, its imports, its figures and the library.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use foldhash::HashSet;

use super::layout::BodyKind;
use super::scope::Scope;
use super::{Evaluator, Outcome, ScopeId, picture};
use crate::note::Image;
use crate::source::{Diagnostic, FileId, Problem, Span, decode};
use crate::syntax::{Body, Statement, StatementKind, Text, parse_part};
use crate::{library, limits};

/// The files read so far, and those whose imports are being followed.
#[derive(Default)]
struct Imports {
    read: HashSet<PathBuf>,
    open: Vec<PathBuf>,
    statements: Vec<Arc<Statement>>,
    words: usize,
    bytes: usize,
}

impl Evaluator<'_> {
    /// The spec's scope, in which each import stands for the statements of its file, the first time.
    pub(super) fn open_spec(&mut self, spec: &Path) -> ScopeId {
        let text = self.read_text(spec).unwrap_or_else(|problem| {
            self.diagnostics.push(problem.at(Span::default()));
            String::new()
        });
        let mut imports = Imports::default();
        self.include(spec.to_owned(), &text, &mut imports);
        if imports.statements.is_empty() && !self.diagnostics.has_errors() {
            let warning = Diagnostic::warning(Span::default(), "ce fichier ne contient aucune instruction");
            self.diagnostics.push(warning.hint("« meca new » propose des exemples pour commencer"));
        }
        self.file_scope(&imports.statements.into())
    }

    fn include(&mut self, path: PathBuf, text: &str, imports: &mut Imports) {
        imports.bytes += text.len();
        imports.read.insert(tidy(&path));
        imports.open.push(tidy(&path));
        for statement in self.parse(path, text, &mut imports.words).iter() {
            match &statement.kind {
                StatementKind::Import(written) => {
                    if let Err(problem) = self.import(written, imports) {
                        self.diagnostics.lacks_a_file = true;
                        self.diagnostics.push(problem.at(written.span));
                    }
                }
                _ => imports.statements.push(statement.clone()),
            }
        }
        imports.open.pop();
    }

    fn import(&mut self, written: &Text, imports: &mut Imports) -> Result<(), Problem> {
        let path = self.path_from(written.span.file, &written.text);
        if imports.open.contains(&path) {
            return Err(Problem::new(
                format!("importation circulaire de « {} »", written.text),
                "retirez cette ligne : les fichiers d'une note partagent déjà leurs noms",
            ));
        }
        if imports.open.len() > limits::IMPORT_DEPTH || imports.statements.len() > limits::STATEMENTS {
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
        if !imports.read.contains(&path) {
            let text = self.read_text(&path)?;
            if imports.bytes + text.len() > limits::SPEC_BYTES {
                let message = format!("les fichiers de cette note dépassent ensemble {} Mio", limits::SPEC_BYTES >> 20);
                return Err(Problem::new(message, "séparez l'étude en plusieurs notes"));
            }
            self.include(path, &text, imports);
        }
        Ok(())
    }

    pub(super) fn library_scope(&mut self, file: &library::File) -> ScopeId {
        if let Some(scope) = self.library_scopes.get(&file.id()) {
            return *scope;
        }
        self.sources.add_built_in(file.id(), file.name, file.text);
        let scope = self.file_scope(file.shared());
        self.library_scopes.insert(file.id(), scope);
        scope
    }

    pub(super) fn common_scope(&mut self) -> ScopeId {
        self.library_scope(library::file(library::COMMON).expect("a file of the library"))
    }

    fn parse(&mut self, path: PathBuf, text: &str, words: &mut usize) -> Body {
        let (body, errors) = parse_part(text, self.sources.add(path, text), words);
        self.diagnostics.lacks_a_file |= body.is_empty() && !errors.is_empty();
        errors.into_iter().for_each(|error| self.diagnostics.push(error));
        body
    }

    fn file_scope(&mut self, body: &Body) -> ScopeId {
        let layout = self.layout_of(body, BodyKind::File);
        self.add_scope(Scope { layout, ..Scope::default() })
    }

    /// A path as written in `file`, with either kind of slash.
    pub(super) fn path_from(&self, file: FileId, written: &str) -> PathBuf {
        let folder = self.sources.file(file).path.parent().unwrap_or(Path::new(""));
        tidy(&folder.join(written.replace('\\', "/")))
    }

    pub(super) fn read_text(&self, path: &Path) -> Result<String, Problem> {
        let name = path.file_name().unwrap_or_default().display();
        let named = |problem: Problem| Problem { message: format!("« {name} » : {}", problem.message), ..problem };
        Ok(decode(&self.loader.load(path)?).map_err(named)?.text)
    }

    pub(super) fn image(&mut self, written: &str, file: FileId, span: Span) -> Outcome<Image> {
        let bytes = self.loader.load(&self.path_from(file, written)).map_err(|problem| problem.at(span))?;
        self.spend(bytes.len() / 16, span)?;
        Ok(picture::read(written, bytes).map_err(|problem| problem.at(span))?)
    }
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
