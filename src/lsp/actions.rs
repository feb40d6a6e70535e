//! Formatting and quick fixes.

use gen_lsp_types::{CodeAction, CodeActionKind, CodeActionParams, TextDocumentIdentifier, TextEdit, WorkspaceEdit};

use super::workspace::{Drafts, Workspace};
use super::{Answer, diagnostics, positions};
use crate::format::format;
use crate::source::{Diagnostic, FileId, Fix, Rewording, Sources, Span};

/// The editor's options are left out: there is one layout.
#[derive(serde::Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct FormattingParams {
    text_document: TextDocumentIdentifier,
}

/// A file that cannot be read is left alone, and its diagnostics say why.
pub fn formatting(workspace: &Workspace, params: FormattingParams) -> Answer<Vec<TextEdit>> {
    let path = workspace.path(&params.text_document.uri);
    let (text, mut sources) = (workspace.text(&path), Sources::default());
    let file = sources.add(path, &text);
    let Some(formatted) = format(&text, file).ok().filter(|formatted| *formatted != text) else {
        return Ok(Vec::new());
    };
    Ok(vec![edit_to(&sources, file, &formatted)])
}

/// Whole lines that stay the same at either end are spared, so that the cursor stays with them.
pub fn edit_to(sources: &Sources, file: FileId, new: &str) -> TextEdit {
    let (text, lines) = (&*sources.file(file).text, |text| str::split_inclusive(text, '\n'));
    let same = |(old, new): (&str, &str)| (old == new).then_some(old.len());
    let head: usize = lines(text).zip(lines(new)).map_while(same).sum();
    let tail: usize = lines(&text[head..]).rev().zip(lines(&new[head..]).rev()).map_while(same).sum();
    let range = positions::range(sources, Span::new(file, head, text.len() - tail));
    TextEdit { range, new_text: new[head..new.len() - tail].to_owned() }
}

pub fn quick_fixes(workspace: &Workspace, params: CodeActionParams) -> Answer<Vec<CodeAction>> {
    // Kinds form a hierarchy, whose root is the empty one.
    let covers_fixes = |kind: &CodeActionKind| matches!(kind, CodeActionKind::QuickFix | CodeActionKind::Empty);
    if params.context.only.as_ref().is_some_and(|kinds| !kinds.iter().any(covers_fixes)) {
        return Ok(Vec::new());
    }
    let uri = &params.text_document.uri;
    let actions = workspace.view(&workspace.path(uri), &Drafts::new(), |view| {
        let (wanted, sources) = (view.span(params.range), view.inspection.sources());
        let action = |diagnostic: &Diagnostic| {
            let fix = diagnostic.fix.as_deref().cloned().or_else(|| placed_rewording(diagnostic, sources));
            let Fix { span, replacement } = fix.filter(|fix| fix.span.file == view.file)?;
            let title = format!("Remplacer « {} » par « {replacement} »", sources.text(span));
            let edits = [(uri.clone(), vec![TextEdit { range: view.range(span), new_text: replacement }])];
            Some(CodeAction {
                title,
                kind: Some(CodeActionKind::QuickFix),
                diagnostics: Some(vec![diagnostics::converted(diagnostic, sources, workspace)]),
                is_preferred: Some(true),
                edit: Some(WorkspaceEdit { changes: Some(edits.into()), ..WorkspaceEdit::default() }),
                ..CodeAction::default()
            })
        };
        Some(view.inspection.diagnostics.iter().filter(|it| it.span.touches(wanted)).filter_map(action).collect())
    });
    Ok(actions.unwrap_or_default())
}

/// Only if the word stands alone, once, in the text at fault: any other place would be a guess.
fn placed_rewording(diagnostic: &Diagnostic, sources: &Sources) -> Option<Fix> {
    let (Rewording { written, meant }, blamed) = (diagnostic.rewording.as_deref()?, sources.text(diagnostic.span));
    let joins = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | ',' | '.' | '°');
    let is_number = !written.contains(char::is_alphabetic);
    let stands_alone = |at: &usize| {
        let (before, after) = (&blamed[..*at], &blamed[at + written.len()..]);
        match is_number {
            true => !before.ends_with(joins) && !after.trim_start().starts_with(joins),
            false => !before.ends_with(char::is_alphabetic) && !after.starts_with(char::is_alphabetic),
        }
    };
    let [at] = Vec::from_iter(blamed.match_indices(written).map(|(at, _)| at).filter(stands_alone))[..] else {
        return None;
    };
    let start = diagnostic.span.start as usize + at;
    Some(Fix { span: Span::new(diagnostic.span.file, start, start + written.len()), replacement: meant.clone() })
}
