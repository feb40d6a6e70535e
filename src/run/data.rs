//! What an element was computed from: the fields given, and the defaults that were used.

use super::Run;
use super::memo::Place;
use crate::spelling::capitalised;
use crate::syntax::{InputType, Word};
use crate::value::{Node, ScopeId, Term, Value};

pub struct Datum {
    pub description: String,
    /// `None` for a setting that no formula names.
    pub symbol: Option<Word>,
    /// With names for objects.
    pub value: Value,
    /// Where a number was computed rather than typed.
    pub formula: Option<Term>,
    pub is_given: bool,
    /// A constant that the author did not give. A default that is a formula or another element's value is none.
    pub is_assumed: bool,
}

impl Run<'_> {
    /// Evaluates nothing, so it is whole only once the element is verified.
    pub fn data_of(&self, element: ScopeId) -> Vec<Datum> {
        let layout = self.scopes[element].layout;
        let mut data = Vec::new();
        for (entry, input) in layout.inputs().filter(|(entry, _)| !layout.entries[*entry].takes_blocks()) {
            let Some(evaluated) = self.memo.settled(Place::new(element, entry)) else { continue };
            let is_given = self.given_as_written(element, entry).is_some();
            if !is_given && input.default.as_ref().is_some_and(|default| layout.reads_choice(default)) {
                continue;
            }
            let value = match self.scopes.displayable(evaluated.value.clone()) {
                Value::Text(word, _) if matches!(input.kind, Some(InputType::Choice(_))) => {
                    Value::text(&word.replace('_', " "))
                }
                Value::List(items) => {
                    Value::List(items.iter().map(|item| self.scopes.displayable(item.clone())).collect())
                }
                other => other,
            };
            let (statement, is_number) = (&layout.entries[entry].statement, matches!(value, Value::Number(_)));
            let symbol = statement.defined_name();
            let is_word =
                symbol == input.field.text && (symbol.chars().filter(|c| c.is_alphabetic()).count() > 4 || !is_number);
            let is_constant = |term: &Term| !matches!(term.core().node, Node::Named(_)) && term.is_leaf();
            data.push(Datum {
                description: match statement.label.as_str() {
                    "" => capitalised(&input.field.text.replace('_', " ")),
                    label => label.to_owned(),
                },
                symbol: (!is_word).then(|| symbol.into()),
                value,
                formula: evaluated.term.clone().filter(|term| is_number && !term.is_data()),
                is_given,
                is_assumed: evaluated.by_default && evaluated.term.as_ref().is_some_and(is_constant),
            });
        }
        data
    }
}
