//! Finds the definition of a name in the order that `lookup` follows, also where nothing was evaluated.

use std::sync::Arc;

use super::{Meaning, Place};
use crate::eval::instance::Placement;
use crate::eval::layout::{BodyKind, find_choice};
use crate::eval::scope::Scope;
use crate::eval::{Evaluator, ScopeId, Value, builtins};
use crate::source::Span;
use crate::syntax::{Input, InputType, Name, Statement, StatementKind as Kind, Word};

/// What a name stands for, and where it is first defined.
pub type Resolved = (Meaning, Option<Span>);

pub const UNKNOWN: Resolved = (Meaning::Unknown, None);

impl Evaluator<'_> {
    pub(super) fn resolve(&mut self, name: &Word, place: &Place) -> Resolved {
        let choice = |name: &Name| (Meaning::Choice, Some(name.span));
        if let Some(InputType::Choice(choices)) = self.type_wanted(place)
            && let Some(found) = find_choice(choices, name)
        {
            return choice(found);
        }
        if let Some(parameter) = place.parameters.iter().find(|parameter| parameter.text == *name) {
            return (Meaning::Parameter, Some(parameter.span));
        }
        let scopes = || self.enclosing(place.scope);
        let found = scopes()
            .find_map(|id| self.resolve_own(id, name))
            .or_else(|| builtins::constant(name).map(|_| (Meaning::Builtin, None)))
            .or_else(|| scopes().find_map(|id| self.scope(id).layout.choice(name)).map(choice))
            .or_else(|| scopes().find_map(|id| self.resolve_loosely(id, name)));
        found.unwrap_or_else(|| {
            let common = self.common_scope();
            self.resolve_own(common, name).unwrap_or(UNKNOWN)
        })
    }

    pub(super) fn resolve_own(&self, id: ScopeId, name: &Word) -> Option<Resolved> {
        let scope = self.scope(id);
        let target = match self.statement_named(id, name) {
            Some(statement) => statement.name.as_ref().map(|name| name.span),
            None if scope.provided(name).is_some() || scope.alias.as_ref() == Some(name) => self.row_name(id, name),
            None => scope.row.as_ref()?.0.column(name).map(|_| None)?,
        };
        Some((Meaning::Value(id, name.clone()), target))
    }

    /// A field or a column, whose case and accents do not count.
    pub(super) fn resolve_loosely(&self, id: ScopeId, name: &str) -> Option<Resolved> {
        let scope = self.scope(id);
        if let Some((catalogue, _)) = &scope.row {
            return Some((Meaning::Value(id, catalogue.names().nth(catalogue.column_like(name)?)?), None));
        }
        let entry = &scope.layout.entries[scope.layout.field(name)?];
        let (field, symbol) = (&entry.input()?.field, entry.statement.name.as_ref()?);
        let (meaning, target) = self.resolve_own(id, &symbol.text)?;
        Some((meaning, if field.span == symbol.span { target } else { Some(field.span) }))
    }

    pub(super) fn resolve_kind(&mut self, kind: &str, scope: ScopeId) -> Resolved {
        let Some((definition, _)) = self.definition(kind, scope) else { return UNKNOWN };
        let target = definition.name.as_ref().map(|name| name.span);
        (Meaning::Kind(definition), target)
    }

    /// The first of a scope's statements to define the name.
    pub(super) fn statement_named(&self, id: ScopeId, name: &str) -> Option<&Arc<Statement>> {
        let layout = &self.scope(id).layout;
        Some(&layout.entries[*layout.names.get(name)?.first()?].statement)
    }

    pub(super) fn input_at(&self, (element, entry): (ScopeId, usize)) -> Option<&Input> {
        self.scope(element).layout.entries[entry].input()
    }

    pub(super) fn type_wanted(&self, place: &Place) -> Option<&InputType> {
        self.input_at(place.input?)?.kind.as_ref()
    }

    /// Where the `tableau` or `choisir` that made this row names it.
    fn row_name(&self, row: ScopeId, name: &str) -> Option<Span> {
        let row = self.scope(row);
        let binder = self.scope(row.parent?).layout.entries.iter().find_map(|entry| match &entry.statement.kind {
            Kind::Table(table) if Arc::ptr_eq(&table.body, &row.layout.body) => {
                Some(&table.variable).filter(|variable| &*variable.text == name)
            }
            Kind::Choose(_) => entry.statement.name.as_ref().filter(|chosen| &*chosen.text == name),
            _ => None,
        });
        binder.map(|binder| binder.span)
    }

    /// The object whose members follow a dot after this name; a stand-in if it cannot be evaluated.
    pub(super) fn object_meant(&mut self, meaning: &Meaning) -> Option<ScopeId> {
        let (scope, name) = match meaning {
            Meaning::InnerBlock(id) => return Some(*id),
            Meaning::Value(scope, name) => (*scope, name),
            _ => return None,
        };
        let value = self.own(scope, name, Span::default()).ok().flatten();
        value.as_ref().and_then(first_object).or_else(|| {
            let statement = self.statement_named(scope, name)?.clone();
            match &statement.kind {
                Kind::Input(Input { kind: Some(InputType::Element(kinds) | InputType::Blocks(kinds)), .. }) => {
                    let definition = self.definition(&kinds.first()?.text, scope)?;
                    self.blank_instance(definition, name)
                }
                _ => self.blank_row(&statement, scope),
            }
        })
    }

    /// The first use of an element, or one with no field given if there is none.
    pub(super) fn some_instance(&mut self, definition: &Arc<Statement>, home: ScopeId) -> Option<ScopeId> {
        let is_use = |scope: &Scope| scope.instance.as_ref().is_some_and(|it| Arc::ptr_eq(&it.definition, definition));
        let used = self.scopes.iter().position(is_use).map(ScopeId);
        used.or_else(|| self.blank_instance((definition.clone(), home), ""))
    }

    pub(super) fn blank_instance(&mut self, definition: (Arc<Statement>, ScopeId), name: &str) -> Option<ScopeId> {
        let (span, caller) = (definition.0.span, definition.1);
        let place = Placement { name, title: "", path: name.to_owned(), span, caller, container: None };
        self.new_instance(definition, place).ok()
    }

    /// The first row of a `tableau` or a `choisir`, with no value if there is none to be had.
    pub(super) fn blank_row(&mut self, statement: &Statement, scope: ScopeId) -> Option<ScopeId> {
        let (source, body, name) = match &statement.kind {
            Kind::Table(table) => (&table.source, &table.body, &table.variable),
            Kind::Choose(choose) => (&choose.source, &choose.body, statement.name.as_ref()?),
            _ => return None,
        };
        let layout = self.layout_of(body, BodyKind::Row);
        let mut row = self.inner_scope(scope, layout);
        match self.items(source, scope) {
            Ok(items) => row = self.item_scope(row, &items, 0, &name.text),
            Err(failure) => row.provide(name.text.clone(), Err(failure)),
        }
        Some(self.add_scope(row))
    }
}

pub fn first_object(value: &Value) -> Option<ScopeId> {
    match value {
        Value::Object(id) => Some(*id),
        Value::List(items) => items.first().and_then(first_object),
        _ => None,
    }
}
