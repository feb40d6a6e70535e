//! What could be typed in place of a name. Elements, fields and values all come from the definitions.

use foldhash::HashSet;

use super::{Inspection, Meaning, Mention, Place, Site};
use crate::library;
use crate::run::{DETAIL_FIELD, type_of_default};
use crate::spelling::same_word;
use crate::syntax::{InputType, KEYWORDS, Statement, StatementKind as Kind, Word};
use crate::units::Unit;
use crate::value::{ScopeId, builtins, series};

pub struct Suggestion {
    pub text: String,
    pub kind: SuggestionKind,
    /// Its value or its declaration.
    pub detail: String,
    pub label: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SuggestionKind {
    Keyword,
    Element,
    Field,
    Value,
    Function,
    Object,
    Choice,
    Unit,
}

impl Suggestion {
    pub fn word(text: &str, kind: SuggestionKind) -> Self {
        Self { text: text.to_owned(), kind, detail: String::new(), label: String::new() }
    }
}

impl<'p> Inspection<'p> {
    /// The likeliest first.
    pub fn suggestions(&mut self, mention: &Mention) -> Vec<Suggestion> {
        let mut suggestions = match &mention.site {
            Site::Statement(scope) => self.openings(*scope),
            Site::Field(elements) => elements.iter().flat_map(|element| self.free_fields(*element)).collect(),
            Site::Value(place) => self.values(place),
            Site::Member(object) => self.members(*object),
            Site::Other => Vec::new(),
        };
        let mut seen = HashSet::default();
        suggestions.retain(|suggestion| seen.insert(suggestion.text.clone()));
        suggestions
    }

    /// The unit of the field whose value is this mention.
    pub fn unit_wanted(&self, mention: &Mention) -> Option<Unit> {
        let Site::Value(place) = &mention.site else { return None };
        let input = self.input_at(place.input?)?;
        match input.kind.clone().or_else(|| type_of_default(input.default.as_ref()?))? {
            InputType::Quantity(unit) => Some(unit),
            _ => None,
        }
    }

    fn openings(&mut self, scope: ScopeId) -> Vec<Suggestion> {
        let defined = self
            .run
            .scopes
            .enclosing(scope)
            .flat_map(|id| &self.run.scopes[id].layout.entries)
            .map(|entry| &entry.statement);
        let own = defined.filter(|statement| matches!(statement.kind, Kind::Element(_)));
        let mut kinds: Vec<Word> = own.filter_map(|statement| Some(statement.name.as_ref()?.text.clone())).collect();
        kinds.extend(library::ELEMENTS.iter().map(|element| element.name.into()));
        let keywords = KEYWORDS.iter().chain(&["si"]).map(|word| Suggestion::word(word, SuggestionKind::Keyword));
        keywords.chain(kinds.iter().map(|kind| self.element_named(kind, scope))).collect()
    }

    fn element_named(&mut self, kind: &str, scope: ScopeId) -> Suggestion {
        let detail = self
            .run
            .definition(kind, scope)
            .map(|(definition, _)| definition.statement.label.clone())
            .unwrap_or_default();
        Suggestion { detail, ..Suggestion::word(kind, SuggestionKind::Element) }
    }

    /// The fields not given yet, and the kinds of inner block.
    fn free_fields(&mut self, element: ScopeId) -> Vec<Suggestion> {
        let layout = self.run.scopes[element].layout;
        let mut suggestions = Vec::new();
        for (entry, input) in layout.inputs() {
            match &input.kind {
                Some(InputType::Blocks(kinds)) => {
                    suggestions.extend(kinds.iter().map(|kind| self.element_named(&kind.text, element)));
                }
                _ if self.run.given_as_written(element, entry).is_some() => {}
                _ => suggestions.push(Suggestion {
                    detail: self.declaration(input),
                    label: layout.entries[entry].statement.label.clone(),
                    ..Suggestion::word(&input.field.text, SuggestionKind::Field)
                }),
            }
        }
        if self.run.scopes.instance(element).is_some_and(|instance| instance.detail.is_none()) {
            let label = "synthèse, normal ou complet ; « non » n'imprime que les résultats".to_owned();
            suggestions.push(Suggestion { label, ..Suggestion::word(DETAIL_FIELD, SuggestionKind::Field) });
        }
        suggestions
    }

    fn values(&mut self, place: &Place) -> Vec<Suggestion> {
        let word = Suggestion::word;
        let wanted = self.type_wanted(place).cloned();
        if let Some(InputType::Choice(choices)) = &wanted {
            let words = choices.iter().filter_map(|spellings| spellings.first());
            return words.map(|choice| word(&choice.text, SuggestionKind::Choice)).collect();
        }
        let mut names: Vec<Suggestion> =
            place.parameters.iter().map(|it| word(&it.text, SuggestionKind::Value)).collect();
        let common = self.run.common_scope();
        for scope in self.run.scopes.enclosing(place.scope).chain([common]).collect::<Vec<_>>() {
            names.extend(self.named_in(scope));
            names.extend(self.run.scopes[scope].alias.iter().map(|alias| word(alias, SuggestionKind::Object)));
        }
        names.extend(builtins::names().map(|name| word(name, SuggestionKind::Function)));
        let constants = ["π", "oui", "non"].into_iter().chain(series::RENARD.iter().map(|(name, _)| *name));
        names.extend(constants.map(|name| word(name, SuggestionKind::Choice)));
        names.sort_by_cached_key(|name| !wanted.as_ref().is_some_and(|kind| self.suits(&name.text, kind, place)));
        names
    }

    fn suits(&mut self, name: &str, kind: &InputType, place: &Place) -> bool {
        match kind {
            InputType::Boolean => matches!(name, "oui" | "non"),
            InputType::Element(kinds) => match self.resolve(&name.into(), place) {
                (meaning @ Meaning::Value(..), _) => self
                    .object_meant(&meaning)
                    .is_some_and(|id| kinds.iter().any(|kind| same_word(&kind.text, self.run.scopes.kind_of(id)))),
                _ => false,
            },
            _ => false,
        }
    }

    fn members(&mut self, object: ScopeId) -> Vec<Suggestion> {
        let child = |child| Suggestion {
            detail: self.run.scopes.heading_of(child),
            ..Suggestion::word(self.run.scopes.name_of(child), SuggestionKind::Object)
        };
        let mut members: Vec<Suggestion> = self.run.scopes.children_of(object).map(child).collect();
        members.extend(self.named_in(object));
        members.extend(self.run.retained_variant(object).into_iter().flat_map(|variant| self.members(variant)));
        members
    }

    fn named_in(&mut self, scope: ScopeId) -> Vec<Suggestion> {
        let names = self.run.all_names(scope);
        let suggestion = |name: Word| {
            let kind =
                self.run.scopes[scope].layout.statement_named(&name).map_or(SuggestionKind::Value, kind_defined_by);
            let detail = self.shown_under(scope, &name).unwrap_or_default();
            Suggestion { detail, label: self.label_of(scope, &name), ..Suggestion::word(&name, kind) }
        };
        names.into_iter().map(suggestion).collect()
    }
}

fn kind_defined_by(statement: &Statement) -> SuggestionKind {
    match statement.kind {
        Kind::Function { .. } | Kind::Output { parameter: Some(_), .. } => SuggestionKind::Function,
        Kind::Block { .. } | Kind::Table(_) | Kind::Choose(_) => SuggestionKind::Object,
        _ => SuggestionKind::Value,
    }
}
