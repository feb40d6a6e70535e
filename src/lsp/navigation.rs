//! From a name to its definition and to its uses.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use gen_lsp_types::{
    DocumentHighlight, DocumentHighlightKind, Location, Position, Range, ReferenceParams, TextDocumentPositionParams,
};

use super::view::{self, View};
use super::workspace::{Drafts, Workspace};
use super::{Answer, paths, positions};
use crate::project::cause;
use crate::source::{Sources, Span};

/// A definition, told in a way that holds from one compilation to the next.
#[derive(PartialEq, Eq)]
pub struct Target {
    pub path: PathBuf,
    pub built_in: bool,
    start: u32,
}

impl Target {
    fn at(span: Span, sources: &Sources) -> Self {
        let file = sources.file(span.file);
        let path = view::path_of(sources, span.file).unwrap_or_else(|| file.path.clone());
        Self { path, built_in: file.built_in, start: span.start }
    }

    pub fn under(view: &View, position: Position) -> Option<Self> {
        Some(Self::at(view.mention_at(position)?.target?, view.inspection.sources()))
    }
}

pub struct Use {
    pub range: Range,
    pub defines: bool,
}

/// By file and by range of bytes.
pub type Uses = BTreeMap<PathBuf, BTreeMap<(u32, u32), Use>>;

/// In every spec that the definition is part of; for a built-in one, in those that `asker` is part of.
pub fn uses(workspace: &Workspace, target: &Target, asker: &Path) -> Uses {
    let mut uses = Uses::new();
    for spec in workspace.specs_of(if target.built_in { asker } else { &target.path }) {
        workspace.inspect(&spec, &Drafts::new(), |inspection| {
            let sources = inspection.sources();
            let is_target = |span: Span| span.start == target.start && Target::at(span, sources) == *target;
            for mention in inspection.mentions.iter().filter(|mention| mention.target.is_some_and(is_target)) {
                let (span, defines) = (mention.span, mention.defines);
                let in_file = uses.entry(view::path_of(sources, span.file).unwrap_or_default()).or_default();
                in_file.insert((span.start, span.end), Use { range: positions::range(sources, span), defines });
            }
        });
    }
    uses
}

pub fn definition(workspace: &Workspace, params: TextDocumentPositionParams) -> Answer<Option<Location>> {
    let found = workspace.view(&workspace.path(&params.text_document.uri), &Drafts::new(), |view| {
        let sources = view.inspection.sources();
        let Some(mention) = view.mention_at(params.position) else {
            let (point, links) = (view.point(params.position), view::links(sources, view.file));
            let exists = |path: &Path| path.is_file() || workspace.documents.contains_key(path);
            let (_, path) = links.into_iter().find(|(span, path)| span.touches(point) && exists(path))?;
            return Some(Ok(Location { uri: workspace.uri(&path), range: Range::default() }));
        };
        let target = mention.target?;
        let path =
            view::path_of(sources, target.file).map_or_else(|| paths::library_copy(sources.file(target.file)), Ok);
        Some(path.map(|path| Location { uri: workspace.uri(&path), range: view.range(target) }))
    });
    found.transpose().map_err(|error| format!("impossible de copier la bibliothèque dans le cache : {}", cause(&error)))
}

pub fn references(workspace: &Workspace, params: ReferenceParams) -> Answer<Option<Vec<Location>>> {
    let TextDocumentPositionParams { text_document, position } = params.text_document_position_params;
    let asker = workspace.path(&text_document.uri);
    Ok(workspace.view(&asker, &Drafts::new(), |view| Target::under(&view, position)).map(|target| {
        let mut locations = Vec::new();
        for (path, in_file) in uses(workspace, &target, &asker) {
            let wanted = in_file.into_values().filter(|it| params.context.include_declaration || !it.defines);
            locations.extend(wanted.map(|it| Location { uri: workspace.uri(&path), range: it.range }));
        }
        locations
    }))
}

pub fn highlights(workspace: &Workspace, params: TextDocumentPositionParams) -> Answer<Option<Vec<DocumentHighlight>>> {
    Ok(workspace.view(&workspace.path(&params.text_document.uri), &Drafts::new(), |view| {
        let target = view.mention_at(params.position)?.target?;
        let same = view.inspection.mentions.iter().filter(|it| it.target == Some(target) && it.span.file == view.file);
        let kind = |defines| if defines { DocumentHighlightKind::Write } else { DocumentHighlightKind::Read };
        Some(same.map(|it| DocumentHighlight { range: view.range(it.span), kind: Some(kind(it.defines)) }).collect())
    }))
}
