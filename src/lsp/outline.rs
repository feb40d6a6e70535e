//! A file's headings, blocks, definitions and checks, as a tree.

use std::iter::Peekable;
use std::sync::Arc;

use gen_lsp_types::{
    BaseSymbolInformation, DocumentSymbol, DocumentSymbolParams, Location, SymbolInformation, SymbolKind,
};

use super::workspace::Workspace;
use super::{Answer, positions};
use crate::source::{Sources, Span};
use crate::syntax::{Statement, StatementKind as Kind, parse_file};

pub fn outline(workspace: &Workspace, params: DocumentSymbolParams) -> Answer<Vec<DocumentSymbol>> {
    let path = workspace.path(&params.text_document.uri);
    let (text, mut sources) = (workspace.text(&path), Sources::default());
    let (body, _) = parse_file(&text, sources.add(path, &text));
    Ok(section(&mut body.iter().peekable(), 0, &sources))
}

/// For an editor that cannot nest them: in the order of the file, each with the name of what holds it.
pub fn flat(workspace: &Workspace, params: DocumentSymbolParams) -> Answer<Vec<SymbolInformation>> {
    let uri = params.text_document.uri.clone();
    let mut waiting = Vec::from_iter(outline(workspace, params)?.into_iter().rev().map(|symbol| (symbol, None)));
    let mut symbols = Vec::new();
    while let Some((DocumentSymbol { name, kind, range, children, .. }, container)) = waiting.pop() {
        waiting.extend(children.into_iter().flatten().rev().map(|child| (child, Some(name.clone()))));
        let about = BaseSymbolInformation::new(name, kind, None, container);
        symbols.push(SymbolInformation::new(None, Location { uri: uri.clone(), range }, about));
    }
    Ok(symbols)
}

/// Up to the next heading of this level or a higher one.
fn section(
    statements: &mut Peekable<std::slice::Iter<Arc<Statement>>>,
    level: u8,
    sources: &Sources,
) -> Vec<DocumentSymbol> {
    let mut symbols = Vec::new();
    while let Some(statement) =
        statements.next_if(|it| !matches!(it.kind, Kind::Heading { level: own } if own <= level))
    {
        let children = match statement.kind {
            Kind::Heading { level } => section(statements, level, sources),
            _ => statement.bodies().iter().flat_map(|body| section(&mut body.iter().peekable(), 0, sources)).collect(),
        };
        match symbol(statement, sources) {
            Some(mut symbol) => {
                symbol.range.end =
                    children.last().map_or(symbol.range.end, |last| last.range.end.max(symbol.range.end));
                symbols.push(DocumentSymbol { children: Some(children), ..symbol });
            }
            None => symbols.extend(children),
        }
    }
    symbols
}

fn symbol(statement: &Statement, sources: &Sources) -> Option<DocumentSymbol> {
    let (kind, word) = match &statement.kind {
        Kind::Heading { .. } => (SymbolKind::Namespace, None),
        Kind::Define(_) | Kind::Adopt { .. } | Kind::Solve(_) | Kind::Output { .. } => (SymbolKind::Variable, None),
        Kind::Function { .. } => (SymbolKind::Function, None),
        Kind::Check(_) | Kind::Expect { .. } => (SymbolKind::Boolean, None),
        Kind::Table(_) => (SymbolKind::Array, None),
        Kind::Choose(_) | Kind::Study(_) => (SymbolKind::Object, None),
        Kind::Element(_) => (SymbolKind::Class, None),
        Kind::Input(_) => (SymbolKind::Field, None),
        Kind::Block { kind, .. } => (SymbolKind::Object, Some(kind)),
        _ => return None,
    };
    let name =
        if let Kind::Input(input) = &statement.kind { Some(&input.field) } else { statement.name.as_ref().or(word) };
    let selection = name.map_or(statement.span, |name| name.span);
    let is_titled = name.is_none() && !statement.label.trim().is_empty();
    let title = if is_titled { &statement.label } else { sources.text(selection).lines().next()? };
    let word = word.filter(|word| word.span != selection).map_or("", |word| &word.text);
    let detail = format!("{word} {}", if is_titled { "" } else { &statement.label }).trim().to_owned();
    let [whole, selection] =
        [Span { end: statement.end, ..statement.span }, selection].map(|it| positions::range(sources, it));
    Some(DocumentSymbol::new(
        title.to_owned(),
        Some(detail).filter(|it| !it.is_empty()),
        kind,
        None,
        None,
        whole,
        selection,
        None,
    ))
}
