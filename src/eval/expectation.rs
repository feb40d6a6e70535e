//! `attendu`: a figure from elsewhere beside the computed one.

use super::check::comparable;
use super::{Evaluator, Outcome, ScopeId, Term, Value, gather};
use crate::math::{Math, Operator};
use crate::note::Check;
use crate::source::{Diagnostic, Span};
use crate::syntax::{Expr, Operation, Relation, Statement};
use crate::units::{Heat, Quantity, Unit};

impl Evaluator<'_> {
    /// A figure from elsewhere beside the computed one.
    pub(super) fn expectation(
        &mut self,
        statement: &Statement,
        [actual, expected]: [&Expr; 2],
        tolerance: Option<&Expr>,
        scope: ScopeId,
    ) -> Outcome<Check> {
        let env = scope.into();
        let terms = gather([actual, expected].into_iter().chain(tolerance).map(|expr| self.eval(expr, &env)))?;
        let stated = terms[0].symbolic();
        let label =
            if statement.label.is_empty() { format!("Valeur attendue de {stated}") } else { statement.label.clone() };
        if !matches!(terms[1].value, Value::Number(_)) && tolerance.is_none() {
            let equality = Term::apply(Operation::Compare([Relation::Equal][..].into()), self.rows_as_text(terms))
                .map_err(|problem| problem.at(statement.span))?;
            return Ok(self.check_of(&equality, &label, scope, statement.span));
        }
        let quantity = |index: usize, span: Span| -> Outcome<&Quantity> {
            Ok(terms[index].value.quantity().map_err(|problem| problem.at(span))?)
        };
        let (computed, reference) = (quantity(0, actual.span)?, quantity(1, expected.span)?);
        let reference = if reference.is_bare_zero() {
            reference.converted(&computed.shown_unit()).unwrap_or_default()
        } else {
            reference.clone()
        };
        let gap = computed.aligned_to(&reference).map_err(|problem| problem.at(actual.span.to(expected.span)))?
            - reference.value;
        let (allowed, margin) = match tolerance {
            Some(expr) => allowance(quantity(2, expr.span)?, &reference, expr.span)
                .map(|allowed| (allowed, terms[2].value.math(self.digits)))?,
            None => {
                half_last_digit(&reference, expected.span).map(|half| (half.value, Some(half.math(self.digits))))?
            }
        };
        let holds = gap.abs() <= allowed + 1e-12 * reference.value.abs().max(allowed);
        let (sides, figures) = comparable(
            &[reference.with_value(reference.value + gap).into(), reference.clone().into()],
            reference.unit.as_ref(),
            self.digits,
        );
        let figures = if holds {
            figures.min(self.digits.max(reference.typed.as_deref().map_or(0, significant_figures)))
        } else {
            figures
        };
        let wanted =
            Math::row([reference.math(self.digits), Operator::PlusMinus.into(), margin.unwrap_or(Math::EMPTY)]);
        let mut working = terms[0].working(&sides[0], figures);
        working.drain(1..if terms[0].is_leaf() { working.len().max(2) - 1 } else { 1 });
        let mut lines = vec![
            Math::row([Math::text("Calculé : "), Math::joined(working, Operator::Equal)]),
            Math::row([Math::text("Attendu : "), wanted.clone()]),
        ];
        if reference.value != 0.0
            && reference.heat != Heat::Celsius
            && (gap / reference.value).is_finite()
            && gap.abs() > 1e-12 * reference.value.abs()
        {
            lines.push(Math::row([
                Math::text("Écart : "),
                Quantity::new(100.0 * gap / reference.value, &Unit::of("%")).math(2),
            ]));
        }
        let summary = Math::row([sides[0].math(figures).unwrap_or(Math::EMPTY), Math::text(" pour "), wanted]);
        let utilisation = Some(gap.abs() / allowed).filter(|ratio| ratio.is_finite());
        Ok(Check { lines, summary, holds, utilisation, ..self.blank_check(label, scope, statement.span) })
    }
}

/// The gap allowed, counted as `reference` is. A percentage is always relative.
fn allowance(tolerance: &Quantity, reference: &Quantity, span: Span) -> Outcome<f64> {
    if tolerance.value < 0.0 {
        return Err(Diagnostic::error(span, "une tolérance est positive").hint("retirez le signe").into());
    }
    if tolerance.unit.as_ref().is_some_and(|unit| unit.is("%")) {
        return Ok((tolerance.value * reference.value).abs());
    }
    let gap =
        if tolerance.heat == Heat::Celsius { Quantity::si(tolerance.shown_value(), "K") } else { tolerance.clone() };
    Ok(gap.aligned_to(reference).map_err(|problem| problem.at(span))?)
}

fn half_last_digit(reference: &Quantity, span: Span) -> Outcome<Quantity> {
    let not_typed = || {
        Diagnostic::error(span, "cette valeur attendue est calculée : sa tolérance ne se devine pas")
            .hint("ajoutez par exemple « ± 0,5 % »")
    };
    let digits = reference.typed.as_deref().ok_or_else(not_typed)?;
    let (mantissa, exponent) = digits.split_once('e').unwrap_or((digits, "0"));
    let decimals = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let half = 0.5 * libm::pow(10.0, exponent.parse::<f64>().unwrap_or(0.0) - decimals as f64);
    let unit = if reference.heat == Heat::Celsius { Unit::of("K") } else { reference.shown_unit() };
    Ok(Quantity::new(half, &unit))
}

fn significant_figures(digits: &str) -> usize {
    digits
        .split('e')
        .next()
        .unwrap_or("")
        .trim_start_matches(['-', '0', '.'])
        .bytes()
        .filter(u8::is_ascii_digit)
        .count()
}
