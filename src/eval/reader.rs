//! How a solver reads an element and hands back its results.
//!
//! A value is named by its symbol or its field. One that needs an input left out fails as missing:
//! `?` then drops the solver's work silently, `.optional()` gives `None`, and `Failure::required` makes it an error.

use std::any::TypeId;
use std::rc::Rc;

use super::failure::Missing;
use super::input::Supply;
use super::instance::Instance;
use super::scope::Scope;
use super::{Evaluator, Failure, Outcome, ScopeId, Value, capitalised};
use crate::note::{Block, RemarkKind};
use crate::source::{Diagnostic, Span};
use crate::spelling::canonical_name;
use crate::syntax::Word;
use crate::units::Quantity;

impl Evaluator<'_> {
    pub fn value(&mut self, object: ScopeId, name: &str) -> Outcome<Value> {
        self.read(object, name, self.span_of(object))
    }

    pub fn quantity(&mut self, object: ScopeId, name: &str) -> Outcome<Quantity> {
        Ok(self.value(object, name)?.quantity().map_err(|problem| problem.at(self.field_span(object, name)))?.clone())
    }

    /// In SI units, with radians for turns.
    pub fn si(&mut self, object: ScopeId, name: &str) -> Outcome<f64> {
        Ok(self.quantity(object, name)?.to_si())
    }

    /// A text, or an enumerated value in its first spelling.
    pub fn word(&mut self, object: ScopeId, name: &str) -> Outcome<Word> {
        match self.value(object, name)? {
            Value::Text(text, _) => Ok(text),
            other => Err(other.not_a("un texte").at(self.field_span(object, name)).into()),
        }
    }

    pub fn flag(&mut self, object: ScopeId, name: &str) -> Outcome<bool> {
        Ok(self.value(object, name)?.boolean().map_err(|problem| problem.at(self.field_span(object, name)))?)
    }

    /// The element that a field names.
    pub fn object(&mut self, object: ScopeId, name: &str) -> Outcome<ScopeId> {
        match self.value(object, name)? {
            Value::Object(id) => Ok(id),
            other => Err(other.not_a("un élément").at(self.field_span(object, name)).into()),
        }
    }

    /// The inner blocks that a `blocs(…)` input takes, in the order of the file.
    pub fn children(&self, element: ScopeId, input: &str) -> Vec<ScopeId> {
        self.input_entry(element, input).map(|entry| self.children_at(element, entry).collect()).unwrap_or_default()
    }

    pub fn is_given(&mut self, element: ScopeId, input: &str) -> bool {
        self.input_entry(element, input).is_some_and(|entry| self.supply(element, entry) == Supply::Given)
    }

    /// The fields that the caller gave, by name.
    pub fn given_fields(&mut self, element: ScopeId) -> Vec<Word> {
        let layout = self.scope(element).layout.clone();
        let given = layout.inputs().filter(|(entry, _)| self.supply(element, *entry) == Supply::Given);
        given.map(|(_, input)| input.field.text.clone()).collect()
    }

    /// Whether the caller wrote `?`.
    pub fn is_unknown(&mut self, element: ScopeId, input: &str) -> bool {
        self.input_entry(element, input).is_some_and(|entry| self.supply(element, entry) == Supply::Unknown)
    }

    /// Whether the element's definition has an input, a formula or a result of this name.
    pub fn declares(&self, element: ScopeId, name: &str) -> bool {
        self.scope(element).layout.names.contains_key(name)
    }

    /// Fails if a `refuser` of the element holds. Call it before reading an inner block.
    pub fn admitted(&mut self, element: ScopeId) -> Outcome<()> {
        if !self.report_refusals(element) {
            return Ok(());
        }
        let untold = if self.scope(element).quiet { self.refusal(element) } else { None };
        Err(untold.map_or(Failure::REPORTED, |error| Diagnostic { numeric: true, ..error }.into()))
    }

    /// What `compute` gave the first time, for the solvers of one element to share.
    pub fn remembered<T: 'static>(
        &mut self,
        element: ScopeId,
        compute: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<Rc<T>> {
        let key = (element, TypeId::of::<T>());
        if let Some(known) = self.remembered.get(&key).and_then(|known| known.clone().downcast().ok()) {
            return Ok(known);
        }
        let value = Rc::new(compute(self)?);
        self.remembered.insert(key, value.clone());
        Ok(value)
    }

    /// Sets a `résultat`, or adds a value to the object. A failure says why there is none.
    pub fn provide(&mut self, object: ScopeId, name: &str, value: Outcome<Value>) {
        let checked = value.and_then(|value| {
            Ok(value
                .map_quantities(&|quantity| super::operation::finite(quantity.clone()))
                .map_err(|problem| problem.at(self.span_of(object)))?)
        });
        self.scope_mut(object).provide(canonical_name(name).into(), checked);
    }

    /// Says that the object has all its results, so that a misspelt one does not run the later solvers, which may need its reader.
    pub fn complete(&mut self, object: ScopeId) {
        self.scope_mut(object).is_complete = true;
    }

    /// An empty object, provided as `owner.name`, to provide values to in turn.
    pub fn provide_object(&mut self, owner: ScopeId, name: &str) -> ScopeId {
        let outer = self.scope(owner);
        let id = self.add_scope(Scope {
            path: outer.path_to(name).into(),
            holder: Some(owner),
            element: outer.element,
            quiet: outer.quiet,
            ..Scope::default()
        });
        self.provide(owner, name, Ok(Value::Object(id)));
        id
    }

    /// Warns at a field, and gives the same warning for the note.
    pub fn caution(&mut self, element: ScopeId, field: &str, message: &str, hint: &str) -> Block {
        self.warn(element, Diagnostic::warning(self.field_span(element, field), message).hint(hint));
        Block::remark(RemarkKind::Warning, format!("{}.", capitalised(message)))
    }

    /// The failure of whatever needs this field, which the caller left out.
    pub fn missing_field(&self, element: ScopeId, field: &str) -> Failure {
        if self.is_faulty(element) {
            return Failure::REPORTED;
        }
        Failure::missing(Missing::Input { field: field.into(), element: self.designation(element) })
    }

    /// The same for want of an inner block of this kind.
    pub fn missing_block(&self, element: ScopeId, kind: &str) -> Failure {
        Failure::missing(Missing::Block { kind: kind.into(), element: self.designation(element) })
    }

    /// As its definition spells it; empty for an object that is no element.
    pub fn kind_of(&self, object: ScopeId) -> &str {
        self.instance(object).and_then(|instance| instance.definition.name.as_ref()).map_or("", |name| &name.text)
    }

    /// The block's name; one with none is numbered, as in `tronçon2`.
    pub fn name_of(&self, object: ScopeId) -> &str {
        self.path_of(object).rsplit('.').next().unwrap_or("")
    }

    /// How a spec names it: `renvoi.A`.
    pub fn path_of(&self, object: ScopeId) -> &str {
        &self.scope(object).path
    }

    /// The title that the author gave the block, or nothing.
    pub fn title_of(&self, element: ScopeId) -> &str {
        self.instance(element).map_or("", |instance| &instance.title)
    }

    /// The head of the author's block.
    pub fn span_of(&self, object: ScopeId) -> Span {
        self.scope(object)
            .element
            .and_then(|element| self.instance(element))
            .map_or_else(Span::default, |instance| instance.span)
    }

    /// The value that the author gave a field, or else the head of the block.
    pub fn field_span(&self, element: ScopeId, input: &str) -> Span {
        let given = self.input_entry(element, input).and_then(|entry| self.given_span(element, entry));
        given.filter(|span| !self.is_built_in(*span)).unwrap_or_else(|| self.span_of(element))
    }

    /// « appui A », for messages.
    pub fn designation(&self, object: ScopeId) -> String {
        match self.instance(object) {
            Some(instance) => format!("« {} »", format!("{} {}", self.kind_of(object), instance.name).trim_end()),
            None => format!("« {} »", self.path_of(object)),
        }
    }

    /// The element that this inner block is written in.
    pub fn container(&self, element: ScopeId) -> Option<ScopeId> {
        self.instance(element)?.container
    }

    pub(super) fn instance(&self, object: ScopeId) -> Option<&Instance> {
        self.scope(object).instance.as_deref()
    }

    pub(super) fn children_of(&self, element: ScopeId) -> impl Iterator<Item = ScopeId> {
        self.instance(element).into_iter().flat_map(|instance| &instance.children).map(|(_, child)| *child)
    }

    pub(super) fn child_named(&self, element: ScopeId, name: &str) -> Option<ScopeId> {
        self.children_of(element).find(|child| self.name_of(*child) == name)
    }

    pub(super) fn is_faulty(&self, element: ScopeId) -> bool {
        self.instance(element).is_some_and(|instance| instance.faulty)
    }

    /// The element that the author wrote, when `element` is one that the library made for it.
    pub(super) fn authors_element(&self, element: ScopeId) -> ScopeId {
        let makers = std::iter::successors(Some(element), |id| self.instance(*id)?.maker);
        makers.take_while(|id| self.span_of(*id) == self.span_of(element)).last().unwrap_or(element)
    }
}
