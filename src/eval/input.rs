//! Reads an element's input: what the caller gave, or the default.

use super::admission::{takes_vector, type_of_default, within_bounds};
use super::failure::Missing;
use super::instance::Given;
use super::layout::find_choice;
use super::slot::Evaluated;
use super::{Evaluator, Failure, Outcome, ScopeId, Term, Value};
use crate::source::{Diagnostic, Problem, Span};
use crate::spelling::fold;
use crate::syntax::{Expr, ExprKind, Input, InputType, Operation, StatementKind, Word};
use crate::units::Quantity;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Supply {
    Given,
    /// Given as `?`.
    Unknown,
    LeftOut,
}

impl Evaluator<'_> {
    /// The input with this symbol or field name.
    pub(super) fn input_entry(&self, element: ScopeId, name: &str) -> Option<usize> {
        let layout = &self.scope(element).layout;
        let by_symbol = layout
            .names
            .get(name)
            .and_then(|entries| entries.iter().copied().find(|entry| layout.entries[*entry].input().is_some()));
        by_symbol.or_else(|| layout.field(name))
    }

    pub(super) fn given(&self, element: ScopeId, entry: usize) -> Option<&Given> {
        self.scope(element).instance.as_ref()?.given[entry].as_ref()
    }

    /// Where the caller gave a field, or the first of its inner blocks.
    pub(super) fn given_span(&self, element: ScopeId, entry: usize) -> Option<Span> {
        self.given(element, entry)
            .map(Given::span)
            .or_else(|| self.children_at(element, entry).next().map(|child| self.span_of(child)))
    }

    pub(super) fn children_at(&self, element: ScopeId, entry: usize) -> impl Iterator<Item = ScopeId> {
        let children = self.scope(element).instance.iter().flat_map(|instance| &instance.children);
        children.filter(move |(taker, _)| *taker == entry).map(|(_, child)| *child)
    }

    pub(super) fn supply(&mut self, element: ScopeId, entry: usize) -> Supply {
        match self.given(element, entry) {
            None if self.children_at(element, entry).next().is_none() => Supply::LeftOut,
            Some(given) if given.expr().is_some_and(|expr| matches!(expr.kind, ExprKind::Unknown)) => Supply::Unknown,
            // An element may pass on an input that its own caller left out.
            Some(given @ &Given::Written(_, caller)) if self.scope(caller).element.is_some() => {
                let given = given.clone();
                let passed = given.expr().map(|expr| self.eval(expr, &caller.into()));
                if passed.is_some_and(|outcome| outcome.is_err_and(|failure| failure.is_missing())) {
                    Supply::LeftOut
                } else {
                    Supply::Given
                }
            }
            _ => Supply::Given,
        }
    }

    /// The fields left out whose `donné(…)` would help to reach one of these entries.
    pub(super) fn fields_awaited(&self, element: ScopeId, entries: &[usize]) -> Vec<Word> {
        let layout = &self.scope(element).layout;
        let guards = entries.iter().flat_map(|entry| {
            std::iter::successors(layout.entries[*entry].guard, |(branch, _)| layout.entries[*branch].guard)
        });
        let mut pending: Vec<(&Expr, bool)> = guards
            .filter_map(|(branch, side)| match &layout.entries[branch].statement.kind {
                StatementKind::Branch { condition, .. } => Some((condition, side)),
                _ => None,
            })
            .collect();
        let mut awaited = Vec::new();
        while let Some((condition, wanted)) = pending.pop() {
            match &condition.kind {
                ExprKind::Apply(Operation::Not, parts) => pending.extend(parts.iter().map(|part| (part, !wanted))),
                ExprKind::Apply(Operation::And | Operation::Or, parts) => {
                    pending.extend(parts.iter().map(|part| (part, wanted)))
                }
                ExprKind::Call(..)
                    if wanted
                        && let [Expr { kind: ExprKind::Name(test), .. }, Expr { kind: ExprKind::Name(input), .. }] =
                            condition.children()[..]
                        && matches!(&**test, "donné" | "donne") =>
                {
                    awaited.extend(
                        self.input_entry(element, input).filter(|entry| self.given_span(element, *entry).is_none()),
                    );
                }
                _ => {}
            }
        }
        awaited.sort_unstable();
        awaited.dedup();
        awaited.into_iter().filter_map(|entry| Some(layout.entries[entry].input()?.field.text.clone())).collect()
    }

    pub(super) fn read_input(&mut self, element: ScopeId, entry: usize, input: &Input) -> Outcome<Evaluated> {
        if let Some(InputType::Blocks(_)) = input.kind {
            return Ok(Value::List(self.children_at(element, entry).map(Value::Object).collect()).into());
        }
        let field = &input.field.text;
        let given = self
            .given(element, entry)
            .cloned()
            .filter(|_| input.default.is_none() || self.supply(element, entry) != Supply::LeftOut);
        let implied = input.default.as_ref().filter(|_| input.kind.is_none()).and_then(type_of_default);
        let (mut evaluated, span) = match (&given, &input.default) {
            (Some(Given::Value(value, span)), _) => (value.clone().into(), *span),
            (Some(given @ Given::Written(_, caller)), _) if let Some(expr) = given.expr() => {
                (self.field_value(expr, *caller, element, input)?, expr.span)
            }
            (_, Some(default)) => (self.default_value(default, element, input)?, default.span),
            _ => return Err(self.missing_field(element, field)),
        };
        let in_field = |problem: Problem| {
            Problem { message: format!("champ « {field} » : {}", problem.message), ..problem }.at(span)
        };
        if let Some(kind) = input.kind.as_ref().or(implied.as_ref()) {
            evaluated.value = self.admit(&evaluated.value, kind, element, input, span)?.map_err(in_field)?;
        }
        within_bounds(&evaluated.value, input).map_err(in_field)?;
        Ok(evaluated)
    }

    /// A default that reads a choice not made, or a cell that is not there, leaves the input missing.
    fn default_value(&mut self, default: &Expr, element: ScopeId, input: &Input) -> Outcome<Evaluated> {
        self.field_value(default, element, element, input).map_err(|failure| match failure.missing.as_deref() {
            None | Some(Missing::Input { .. } | Missing::Block { .. }) => failure,
            Some(Missing::Case { .. }) => self.missing_field(element, &input.field.text),
            Some(Missing::Cell { .. } | Missing::Column { .. }) => {
                Failure { behind: failure.missing, ..self.missing_field(element, &input.field.text) }
            }
        })
    }

    fn field_value(&mut self, expr: &Expr, scope: ScopeId, element: ScopeId, input: &Input) -> Outcome<Evaluated> {
        let word = match (&expr.kind, &input.kind) {
            (ExprKind::Unknown, _) => {
                let error = Diagnostic::error(
                    expr.span,
                    format!(
                        "{} ne sait pas calculer « {} » avec ces données",
                        self.designation(element),
                        input.field.text
                    ),
                );
                return Err(if self.is_faulty(element) {
                    Failure::REPORTED
                } else {
                    error.hint("donnez sa valeur, ou les champs qui la déterminent").into()
                });
            }
            (ExprKind::Name(word), Some(InputType::Choice(choices)))
                if find_choice(choices, word).is_some() || !self.is_defined(word, &scope.into()) =>
            {
                word
            }
            (_, Some(InputType::Choice(choices)))
                if let Some(vector) = opposite_axis(expr).filter(|_| takes_vector(choices)) =>
            {
                return Ok(vector.into());
            }
            (ExprKind::Name(word), Some(InputType::Element(kinds)))
                if !self.is_defined(word, &scope.into()) && self.shorthand(kinds, element).is_some() =>
            {
                word
            }
            (ExprKind::Name(word), Some(InputType::Text))
                if !self.is_defined(word, &scope.into())
                    && self.scope(element).layout.shorthand.as_ref() == Some(&input.field.text) =>
            {
                word
            }
            (ExprKind::Apply(Operation::Sum(_), terms), Some(InputType::Element(_) | InputType::Text)) if matches!(&terms[0].kind, ExprKind::Name(word) if !self.is_defined(word, &scope.into())) =>
            {
                let quoted = format!("\"{}\"", &self.sources.file(expr.span.file).text[expr.span.range()]);
                let error =
                    Diagnostic::error(expr.span, "une désignation qui contient un signe se met entre guillemets");
                return Err(error.hint(format!("écrivez {quoted}")).fix(quoted).into());
            }
            _ => return self.formula(expr, scope),
        };
        let value = Value::Text(word.clone(), expr.span.file);
        Ok(Evaluated { term: Some(Term::literal(value.clone())), ..value.into() })
    }
}

/// `-y`, as a vector.
fn opposite_axis(expr: &Expr) -> Option<Value> {
    let ExprKind::Apply(Operation::Negate, operands) = &expr.kind else { return None };
    let ExprKind::Name(word) = &operands.first()?.kind else { return None };
    let along = ["x", "y", "z"].map(|axis| axis == fold(word));
    let components = along.map(|along| Quantity::number(if along { -1.0 } else { 0.0 }).into());
    along.contains(&true).then(|| Value::List(components.into()))
}
