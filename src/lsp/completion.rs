//! Completion: puts a made-up name at the cursor, compiles that, and asks what could stand in its place.

use std::path::Path;

use gen_lsp_types::{CompletionItem, CompletionItemKind, TextDocumentPositionParams, TextEdit};
use serde_json::{Value, json};

use super::cursor::{Cursor, UnitPlace};
use super::workspace::{Drafts, Workspace};
use super::{Answer, positions};
use crate::ide::{Inspection, Mention, Suggestion, SuggestionKind};
use crate::source::{Sources, Span};
use crate::spelling::slug;
use crate::syntax::parse_unit;
use crate::units::{self, Quantity};

/// No engineer's name.
const PROBE: &str = "ŋ";

pub fn complete(workspace: &Workspace, params: TextDocumentPositionParams) -> Answer<Value> {
    let path = workspace.path(&params.text_document.uri);
    let text = workspace.text(&path);
    let offset = positions::offset(&text, params.position);
    let Some(cursor) = Cursor::at(&text, offset) else { return Ok(json!({ "isIncomplete": false, "items": [] })) };
    let prober = Prober { workspace, path: &path, text: &text, cursor: &cursor };
    let mut suggestions = match cursor.unit_place() {
        Some(UnitPlace::First) => prober.units(),
        Some(UnitPlace::Joined) => units::symbols().map(unit).chain(prober.names()).collect(),
        None => prober.names(),
    };
    suggestions.retain(|suggestion| !suggestion.text.contains(PROBE));
    let mut sources = Sources::default();
    let typed = Span::new(sources.add(path.clone(), &text), cursor.word.start, offset);
    let range = positions::range(&sources, typed);
    let items = suggestions.into_iter().enumerate().map(|(rank, suggestion)| {
        let lacks_equals = suggestion.kind == SuggestionKind::Field && !cursor.tail.trim_start().starts_with('=');
        let new_text = format!("{}{}", suggestion.text, if lacks_equals { " = " } else { "" });
        item(suggestion, rank, sources.text(typed), TextEdit { range, new_text })
    });
    // What an item is filtered by depends on the letters typed, so the editor must ask again.
    Ok(json!({ "isIncomplete": true, "items": items.collect::<Vec<_>>() }))
}

struct Prober<'a> {
    workspace: &'a Workspace,
    path: &'a Path,
    text: &'a str,
    cursor: &'a Cursor<'a>,
}

impl Prober<'_> {
    fn names(&self) -> Vec<Suggestion> {
        let Cursor { word, closers, head, .. } = self.cursor;
        let suggest = |inspection: &mut Inspection, mention: &Mention| Some(inspection.suggestions(mention));
        let in_place = self.ask(&self.text[..word.start], &format!("{closers}{}", &self.text[word.end..]), suggest);
        match in_place.filter(|found| !found.is_empty()) {
            None if !head.is_empty() && !self.cursor.follows_one_word() => {
                self.ask_above(&format!("{PROBE}2 = {}", self.cursor.owners()), suggest).unwrap_or_default()
            }
            found => found.unwrap_or_default(),
        }
    }

    /// In a field, its own unit and then those of the same dimension come first.
    fn units(&self) -> Vec<Suggestion> {
        let wanted = self.cursor.defined_name().and_then(|field| {
            self.ask_above(&format!("{field} = "), |inspection, mention| inspection.unit_wanted(mention))
        });
        let own = wanted.as_ref().map(ToString::to_string);
        let mut seen = std::collections::HashSet::new();
        let all =
            own.as_deref().into_iter().chain(units::symbols().chain(units::trade_units()).map(|text| -> &str { text }));
        let mut all: Vec<&str> = all.filter(|text| seen.insert(*text)).collect();
        all.sort_by_cached_key(|text| {
            let dimension = parse_unit(text, Span::default()).ok().map(|unit| unit.dimension());
            dimension != wanted.as_ref().map(|unit| unit.dimension())
        });
        all.into_iter().map(unit).collect()
    }

    /// Asks about a statement of our own, put before one that is too broken to read.
    fn ask_above<T>(&self, lead: &str, question: impl FnOnce(&mut Inspection, &Mention) -> Option<T>) -> Option<T> {
        let (before, after) = self.text.split_at(self.cursor.start);
        self.ask(&format!("{before}{lead}"), &format!("\n{after}"), question)
    }

    fn ask<T>(
        &self,
        before: &str,
        after: &str,
        question: impl FnOnce(&mut Inspection, &Mention) -> Option<T>,
    ) -> Option<T> {
        let drafts = Drafts::from([(self.path.to_owned(), format!("{before}{PROBE}{after}"))]);
        self.workspace.view(self.path, &drafts, |mut view| {
            let mention = view.inspection.mention_at(Span::new(view.file, before.len() + 1, before.len() + 1))?;
            question(&mut view.inspection, &mention)
        })
    }
}

fn unit(text: &str) -> Suggestion {
    let detail = parse_unit(text, Span::default()).map(|unit| Quantity::new(1.0, &unit).describe());
    Suggestion { detail: detail.unwrap_or_default(), ..Suggestion::word(text, SuggestionKind::Unit) }
}

fn item(suggestion: Suggestion, rank: usize, typed: &str, edit: TextEdit) -> CompletionItem {
    let Suggestion { text, kind, detail, label } = suggestion;
    // `sig` finds `σ_adm`, and `ver` finds `vérifier`.
    let is_spelt_out = kind != SuggestionKind::Unit && !typed.is_empty() && typed.is_ascii() && !text.is_ascii();
    CompletionItem {
        filter_text: is_spelt_out.then(|| slug(&text).replace('-', "_")),
        label: text,
        kind: Some(match kind {
            SuggestionKind::Keyword => CompletionItemKind::Keyword,
            SuggestionKind::Element => CompletionItemKind::Class,
            SuggestionKind::Field => CompletionItemKind::Field,
            SuggestionKind::Value => CompletionItemKind::Variable,
            SuggestionKind::Function => CompletionItemKind::Function,
            SuggestionKind::Object => CompletionItemKind::Module,
            SuggestionKind::Choice => CompletionItemKind::EnumMember,
            SuggestionKind::Unit => CompletionItemKind::Unit,
        }),
        detail: Some(detail).filter(|detail| !detail.is_empty()),
        documentation: Some(label).filter(|label| !label.is_empty()).map(Into::into),
        sort_text: Some(format!("{rank:05}")),
        text_edit: Some(edit.into()),
        ..CompletionItem::default()
    }
}
