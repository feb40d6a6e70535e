//! A file as the spec that it is part of understands it.

use std::path::{Path, PathBuf};

use gen_lsp_types::{Position, Range};

use super::studies::Shelf;
use super::workspace::{Drafts, Workspace};
use super::{imports, positions};
use crate::catalogue::workbook;
use crate::ide::{Inspection, Mention, inspect};
use crate::project::normalised;
use crate::source::{FileId, Sources, Span};
use crate::syntax::{Expr, ExprKind, StatementKind, all_statements, parse_file};

pub struct View<'a> {
    pub inspection: Inspection<'a>,
    pub file: FileId,
}

impl Workspace {
    pub fn inspect<T>(&self, spec: &Path, drafts: &Drafts, question: impl FnOnce(Inspection) -> T) -> T {
        // A draft's statements are not where the reports of their studies were kept.
        let (empty, files) = (Shelf::default(), self.files(spec, drafts));
        inspect(spec, &files, &if drafts.is_empty() { &self.shelf } else { &empty }.recalling(spec), question)
    }

    /// `None` if the file cannot be read.
    pub fn view<T>(&self, path: &Path, drafts: &Drafts, question: impl FnOnce(View) -> Option<T>) -> Option<T> {
        self.inspect(&self.spec_of(path), drafts, |inspection| {
            let file = file_at(inspection.sources(), path)?;
            question(View { inspection, file })
        })
    }
}

impl View<'_> {
    pub fn span(&self, range: Range) -> Span {
        let text = &self.inspection.sources().file(self.file).text;
        Span::new(self.file, positions::offset(text, range.start), positions::offset(text, range.end))
    }

    pub fn point(&self, position: Position) -> Span {
        self.span(Range { start: position, end: position })
    }

    pub fn range(&self, span: Span) -> Range {
        positions::range(self.inspection.sources(), span)
    }

    pub fn mention_at(&self, position: Position) -> Option<Mention> {
        self.inspection.mention_at(self.point(position))
    }
}

/// `None` for a built-in file.
pub fn path_of(sources: &Sources, file: FileId) -> Option<PathBuf> {
    Some(sources.file(file)).filter(|file| !file.built_in).map(|file| normalised(&file.path))
}

pub fn file_at(sources: &Sources, path: &Path) -> Option<FileId> {
    sources.files().map(|(id, _)| id).find(|id| path_of(sources, *id).is_some_and(|own| own == path))
}

/// Each text of a file that could be a path, with the file that it would name.
pub fn links(sources: &Sources, file: FileId) -> Vec<(Span, PathBuf)> {
    let source = sources.file(file);
    let (body, _) = parse_file(&source.text, file);
    let mut found = Vec::new();
    for statement in all_statements(&body) {
        if let StatementKind::Import(text) | StatementKind::Figure(text) = &statement.kind {
            found.push((text.span, imports::named_in(&source.path, &text.text)));
        }
        let mut pending: Vec<&Expr> = statement.expressions();
        while let Some(expr) = pending.pop() {
            pending.extend(expr.children());
            if let ExprKind::Text(text) = &expr.kind {
                found.push((expr.span, imports::named_in(&source.path, workbook::split_path(text).0)));
            }
        }
    }
    found
}
