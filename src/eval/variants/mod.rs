//! `variantes`: one element, used once for each set of inputs.
//!
//! Each use is a trial, whose failed checks and impossible values only reject it. The one retained is an ordinary use.

mod comparison;
mod verdict;

use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

use super::instance::{Given, Placement};
use super::layout::{Property, defined_twice};
use super::{Evaluator, Failure, Outcome, ScopeId, Value};
use crate::source::Diagnostic;
use crate::spelling::{enumerate, fold, nearest};
use crate::syntax::{Expr, ExprKind, Name, Operation, Statement, StatementKind as Kind, Word};

pub struct Variants {
    uses: Vec<ScopeId>,
    retained: Option<ScopeId>,
    columns: Option<Vec<Expr>>,
    /// Where the block is written.
    caller: ScopeId,
}

/// The lines of a `variantes` block, sorted by what they are for.
#[derive(Default)]
struct Lines<'a> {
    element: Option<(&'a Name, &'a Expr)>,
    columns: Option<(&'a Name, &'a Expr)>,
    retained: Option<(&'a Name, &'a Expr)>,
    variants: Vec<(&'a Statement, &'a [Arc<Statement>])>,
    common: Vec<Arc<Statement>>,
}

impl<'a> Lines<'a> {
    fn sort(body: &'a [Arc<Statement>]) -> Outcome<Self> {
        let mut lines = Self::default();
        for line in body {
            match (&line.kind, &line.name) {
                (Kind::Broken, _) => return Err(Failure::REPORTED),
                (Kind::Block { kind, body }, _) if fold(&kind.text) == "variante" => lines.variants.push((line, body)),
                (Kind::Define(value), Some(field)) if let Some(place) = lines.own_field(field) => {
                    if let Some((first, _)) = place.replace((field, value)) {
                        return Err(defined_twice(field, first).into());
                    }
                }
                _ => lines.common.push(line.clone()),
            }
        }
        Ok(lines)
    }

    fn own_field(&mut self, field: &Name) -> Option<&mut Option<(&'a Name, &'a Expr)>> {
        match fold(&field.text).as_str() {
            "element" => Some(&mut self.element),
            "colonnes" => Some(&mut self.columns),
            "retenue" => Some(&mut self.retained),
            _ => None,
        }
    }

    /// The common lines that the variant does not replace, then its own.
    fn body_of(&self, own: &[Arc<Statement>]) -> Vec<Arc<Statement>> {
        let key = |line: &Statement| match (&line.kind, &line.name) {
            (Kind::Define(_), Some(field)) => Some((false, fold(&field.text))),
            (_, name) => name.as_ref().map(|name| (true, name.text.clone())),
        };
        let replaced: Vec<_> = own.iter().filter_map(|line| key(line)).collect();
        let kept = self.common.iter().filter(|line| key(line).is_none_or(|key| !replaced.contains(&key)));
        kept.chain(own).cloned().collect()
    }

    /// The variants' names; one with none is numbered.
    fn names(&self) -> Outcome<Vec<Word>> {
        let mut seen = HashMap::default();
        let name = |(index, (block, _)): (usize, &(&'a Statement, _))| match &block.name {
            Some(name) if let Some(first) = seen.insert(&name.text, name) => Err(defined_twice(name, first).into()),
            Some(name) => Ok(name.text.clone()),
            None => Ok(format!("variante{}", index + 1).into()),
        };
        self.variants.iter().enumerate().map(name).collect()
    }

    fn retained_among(&self, names: &[Word]) -> Outcome<Option<usize>> {
        let Some((_, value)) = self.retained else { return Ok(None) };
        let wanted = word(value, "d'une variante")?;
        let unknown = || {
            let error = Diagnostic::error(value.span, format!("il n'y a pas de variante « {} »", wanted.text));
            let near = nearest(&wanted.text, names.iter().map(|name| &**name));
            error.suggest(near, format!("écrivez {}", enumerate(names, "ou")))
        };
        Ok(Some(names.iter().position(|name| *name == wanted.text).ok_or_else(unknown)?))
    }
}

/// A name that is not a value, with or without quotes.
fn word(value: &Expr, of_what: &str) -> Outcome<Name> {
    match &value.kind {
        ExprKind::Name(text) | ExprKind::Text(text) => Ok(Name { text: text.clone(), span: value.span }),
        _ => Err(Diagnostic::error(value.span, format!("il faut ici le nom {of_what}"))
            .hint("écrivez ce nom seul, sans formule")
            .into()),
    }
}

impl Evaluator<'_> {
    pub(super) fn compares_variants(&self, element: ScopeId) -> bool {
        let mut entries = self.scope(element).layout.entries.iter();
        entries.any(|entry| matches!(&entry.property, Some((Property::Solver, name)) if &**name == "variantes"))
    }

    /// Takes the place of `fill`, since most of the block's fields are another element's.
    pub(super) fn fill_variants(&mut self, id: ScopeId, body: &[Arc<Statement>], caller: ScopeId) {
        let outcome = self.use_each_variant(id, body, caller);
        outcome.iter().for_each(|variants| self.name_variants(id, variants));
        let variants = outcome.map_err(|failure| failure.errors.into_iter().for_each(|it| self.diagnostics.push(it)));
        if let Some(instance) = self.scope_mut(id).instance.as_mut() {
            instance.faulty = variants.is_err();
            instance.variants = variants.ok().map(Rc::new);
        }
    }

    fn use_each_variant(&mut self, id: ScopeId, body: &[Arc<Statement>], caller: ScopeId) -> Outcome<Variants> {
        let (lines, span) = (Lines::sort(body)?, self.span_of(id));
        let (_, element) = lines.element.ok_or_else(|| self.missing_field(id, "élément").required(span))?;
        let kind = word(element, "d'un élément")?;
        let definition = self.definition(&kind.text, caller).ok_or_else(|| self.unknown_kind(&kind, caller))?;
        if lines.variants.is_empty() {
            return Err(self.missing_block(id, "variante").required(span));
        }
        let names = lines.names()?;
        let retained = lines.retained_among(&names)?;
        let mut uses = Vec::new();
        for (index, ((block, own), name)) in lines.variants.iter().zip(&names).enumerate() {
            let path = self.scope(id).path_to(name);
            let place = Placement { name, title: &block.label, path, span: block.span, caller, container: None };
            let variant = self.new_instance(definition.clone(), place)?;
            self.scope_mut(variant).quiet |= retained != Some(index);
            self.fill(variant, &lines.body_of(own), caller);
            // A fault in the common lines would be told once for each variant.
            if self.is_faulty(variant) {
                return Err(Failure::REPORTED);
            }
            uses.push(variant);
        }
        let columns = lines.columns.map(|(_, value)| match &value.kind {
            ExprKind::Apply(Operation::List, columns) => columns.clone(),
            _ => vec![value.clone()],
        });
        Ok(Variants { retained: retained.map(|index| uses[index]), uses, columns, caller })
    }

    fn name_variants(&mut self, id: ScopeId, variants: &Variants) {
        for variant in &variants.uses {
            let name = self.name_of(*variant).into();
            self.scope_mut(id).provide(name, Ok(Value::Object(*variant)));
        }
        let (entry, span) = (self.input_entry(id, "retenue"), self.span_of(id));
        if let (Some(entry), Some(retained), Some(instance)) =
            (entry, variants.retained, self.scope_mut(id).instance.as_mut())
        {
            instance.given[entry] = Some(Given::Value(Value::Object(retained), span));
        }
    }

    /// The variant retained, if `object` is a `variantes` block that has no `name` of its own.
    pub(super) fn retained_variant(&self, object: ScopeId, name: &str) -> Option<ScopeId> {
        let retained = self.instance(object)?.variants.as_ref()?.retained;
        retained.filter(|_| !self.declares(object, name) && self.scope(object).provided(name).is_none())
    }
}
