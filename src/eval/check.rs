//! Checks: their verdict, their utilisation and the lines that show why.

use super::operation::{holds, order};
use super::print::relation_operator;
use super::term::Node;
use super::{Evaluator, Outcome, ScopeId, Term, Value};
use crate::math::{Fence, Math, Operator, number};
use crate::note::{Block, Check, RemarkKind, Rich};
use crate::source::{Diagnostic, Span};
use crate::syntax::{Expr, Operation, Relation, Statement};
use crate::units::{Heat, Quantity, Unit};

/// Demand over capacity: at most 1 when the condition holds.
pub fn utilisation(condition: &Term) -> Option<f64> {
    let Node::Apply(operation, parts) = &condition.core().node else { return None };
    let verdict = |term: &Term| matches!(term.value, Value::Boolean(true));
    let ratio = match operation {
        Operation::And => parts.iter().filter_map(utilisation).reduce(f64::max),
        Operation::Or => parts.iter().filter_map(utilisation).reduce(f64::min),
        Operation::Compare(relations) => relations
            .iter()
            .zip(parts.windows(2))
            .filter_map(|(relation, pair)| ratio(*relation, pair))
            .reduce(f64::max),
        _ => None,
    };
    // A part with no ratio, such as an equality, may be the one that decides.
    ratio.filter(|ratio| if verdict(condition) { *ratio <= 1.0 + 1e-9 } else { *ratio >= 1.0 - 1e-9 })
}

fn ratio(relation: Relation, pair: &[Term]) -> Option<f64> {
    let left = pair[0].value.quantity().ok().filter(|left| left.heat != Heat::Celsius)?;
    let right = pair[1].value.quantity().ok()?.aligned_to(left).ok()?;
    let (lower, upper) = match relation {
        Relation::Less | Relation::LessOrEqual => (left.value, right),
        Relation::Greater | Relation::GreaterOrEqual => (right, left.value),
        Relation::Equal | Relation::NotEqual => return None,
    };
    let ratio = match () {
        () if lower != 0.0 && (lower / upper - 1.0).abs() < 1e-12 => 1.0,
        () if lower >= 0.0 && upper > 0.0 => lower / upper,
        () if lower < 0.0 && upper < 0.0 => upper / lower,
        () => return None,
    };
    // Against a bare zero there is no capacity to speak of.
    Some(ratio).filter(|ratio| {
        ratio.is_finite() && !pair.iter().any(|side| side.value.quantity().is_ok_and(Quantity::is_bare_zero))
    })
}

fn opposite(relation: Relation) -> Relation {
    match relation {
        Relation::Equal => Relation::NotEqual,
        Relation::NotEqual => Relation::Equal,
        Relation::Less => Relation::GreaterOrEqual,
        Relation::LessOrEqual => Relation::Greater,
        Relation::Greater => Relation::LessOrEqual,
        Relation::GreaterOrEqual => Relation::Less,
    }
}

impl Term {
    /// What is true when this condition is false.
    pub(super) fn denied(&self) -> Math {
        match &self.core().node {
            Node::Apply(Operation::Compare(relations), sides) if relations.len() == 1 => {
                Math::row([sides[0].symbolic(), relation_operator(opposite(relations[0])).into(), sides[1].symbolic()])
            }
            _ => Math::row([Math::text("non "), self.symbolic().fenced(Fence::Round)]),
        }
    }
}

/// The sides in one unit, and the fewest figures that tell unequal ones apart.
pub fn comparable(sides: &[Value], unit: Option<&Unit>, digits: usize) -> (Vec<Value>, usize) {
    let quantities = || sides.iter().filter_map(|side| side.quantity().ok()).filter(|side| !side.is_bare_zero());
    let leading = quantities()
        .find(|side| side.typed.is_some() && side.unit.is_some())
        .or_else(|| quantities().find(|side| side.unit.is_some()))
        .or(quantities().next());
    let unit = unit.cloned().or_else(|| leading.map(Quantity::shown_unit));
    let convert = |side: &Value| {
        unit.as_ref()
            .and_then(|unit| side.map_quantities(&|quantity| quantity.converted(unit)).ok())
            .unwrap_or_else(|| side.clone())
    };
    let sides: Vec<Value> = sides.iter().map(convert).collect();
    let tells_apart = |figures: &usize| {
        sides.windows(2).all(|pair| match pair {
            [Value::Number(left), Value::Number(right)] => {
                order(left, right).ok() == order(&left.as_read(*figures), &right.as_read(*figures)).ok()
            }
            _ => true,
        })
    };
    let figures = (digits..number::MAX_DIGITS).find(tells_apart).unwrap_or(number::MAX_DIGITS);
    (sides, figures)
}

/// Writes a condition's lines.
struct Showing {
    digits: usize,
    /// Asked for by a `->` after the comparison.
    unit: Option<Unit>,
    /// How each side that is a formula was computed.
    workings: Vec<Math>,
}

impl Showing {
    /// The condition in numbers, with the relations that are true.
    fn numbers(&mut self, condition: &Term) -> Math {
        match &condition.node {
            Node::Apply(Operation::Convert(unit), inner) => {
                self.unit = Some(*unit);
                self.numbers(&inner[0])
            }
            Node::Decided(parts) => self.numbers(&parts[1]),
            Node::Apply(Operation::And | Operation::Or | Operation::Not, parts) => Math::row(
                parts.iter().flat_map(|part| [Math::text(" et "), self.numbers(part)]).skip(1).collect::<Vec<_>>(),
            ),
            Node::Apply(Operation::Compare(relations), sides) => self.comparison(relations, sides),
            _ => condition.value.math(self.digits).unwrap_or(Math::EMPTY),
        }
    }

    fn comparison(&mut self, relations: &[Relation], sides: &[Term]) -> Math {
        let results: Vec<Value> =
            sides.iter().map(|side| side.result().unwrap_or_else(|_| side.value.clone())).collect();
        let (values, figures) = comparable(&results, self.unit.as_ref(), self.digits);
        for (side, value) in
            sides.iter().zip(&values).filter(|(side, _)| !matches!(side.core().node, Node::Literal | Node::Named(_)))
        {
            self.workings.push(Math::joined(side.working(value, figures), Operator::Equal));
        }
        let shown = |value: &Value| value.math(figures).unwrap_or(Math::EMPTY);
        let rest = relations.iter().zip(sides.windows(2)).zip(&values[1..]).flat_map(|((relation, pair), value)| {
            let is_true = holds(*relation, &pair[0].value, &pair[1].value).unwrap_or(true);
            [relation_operator(if is_true { *relation } else { opposite(*relation) }).into(), shown(value)]
        });
        Math::row(std::iter::once(shown(&values[0])).chain(rest))
    }
}

impl Evaluator<'_> {
    /// A condition's comparisons in numbers, if it has any.
    pub(super) fn figures_of(&self, condition: &Term) -> Option<Math> {
        fn compares(term: &Term) -> bool {
            match &term.core().node {
                Node::Apply(Operation::Compare(_), sides) => matches!(sides[0].value, Value::Number(_)),
                Node::Apply(Operation::And | Operation::Or | Operation::Not, parts) => parts.iter().all(compares),
                _ => false,
            }
        }
        compares(condition)
            .then(|| Showing { digits: self.digits, unit: None, workings: Vec::new() }.numbers(condition))
    }

    /// The check of an evaluated condition. `span` is the statement's.
    pub(super) fn check_of(&self, condition: &Term, label: &str, scope: ScopeId, span: Span) -> Check {
        let mut showing = Showing { digits: self.digits, unit: None, workings: Vec::new() };
        let summary = showing.numbers(condition);
        let holds = matches!(condition.value, Value::Boolean(true));
        let stated = condition.symbolic();
        let label = if label.is_empty() { stated.to_string() } else { label.to_owned() };
        let mut lines = vec![stated];
        lines.extend(showing.workings);
        lines.push(summary.clone());
        lines.dedup();
        Check { lines, summary, holds, utilisation: utilisation(condition), ..self.blank_check(label, scope, span) }
    }

    pub(super) fn blank_check(&self, label: String, scope: ScopeId, span: Span) -> Check {
        let element = self.scope(scope).element.map(|id| if self.runs_on(id) { self.authors_element(id) } else { id });
        Check {
            anchor: self.scope(scope).path_to(&label),
            label,
            element: element.map(|element| self.path_of(element).to_owned()).unwrap_or_default(),
            lines: Vec::new(),
            summary: Math::EMPTY,
            holds: false,
            utilisation: None,
            span: element.map_or(span, |element| self.span_of(element)),
        }
    }

    /// The bound, then the value chosen.
    pub(super) fn adoption(
        &mut self,
        statement: &Statement,
        condition: &Expr,
        adopted: Math,
        scope: ScopeId,
    ) -> Outcome<Check> {
        let (_, term) = self.condition(condition, &scope.into())?;
        let name = statement.name.as_ref().map_or("", |name| &name.text);
        let label =
            if statement.label.is_empty() { format!("Valeur adoptée pour {name}") } else { statement.label.clone() };
        let mut check = self.check_of(&term, &label, scope, statement.span);
        check.anchor = self.scope(scope).path_to(name);
        check.lines.insert(check.lines.len() - 1, Math::row([Math::text("On adopte "), adopted]));
        Ok(check)
    }

    /// The warning of an `exiger` that does not hold.
    pub(super) fn validity(
        &mut self,
        statement: &Statement,
        condition: &Expr,
        scope: ScopeId,
    ) -> Outcome<Option<Block>> {
        let (holds, term) = match self.condition(condition, &scope.into()) {
            Err(failure) if !failure.is_missing() && self.reads_past_a_copy(condition, &scope.into()) => {
                return Ok(None);
            }
            outcome => outcome?,
        };
        if holds {
            return Ok(None);
        }
        let reason = if statement.label.is_empty() {
            "Hors du domaine de validité"
        } else {
            statement.label.trim_end_matches('.')
        };
        let (stated, figures) = (term.symbolic(), self.figures_of(&term));
        let hint = "revenez dans le domaine de la méthode, ou justifiez le résultat autrement";
        // A condition with no figures, such as `non donné(x)`, adds nothing to its label.
        if figures.is_none() && !statement.label.is_empty() {
            self.warn(scope, Diagnostic::warning(statement.span, reason).hint(hint));
            return Ok(Some(Block::remark(RemarkKind::Warning, format!("{reason}."))));
        }
        let found = figures.as_ref().map(|figures| format!(", or {figures}")).unwrap_or_default();
        self.warn(scope, Diagnostic::warning(statement.span, format!("{reason} (il faut {stated}{found})")).hint(hint));
        let text = Rich::from(format!("{reason} : la méthode demande ")).math(stated);
        Ok(Some(Block::remark(
            RemarkKind::Warning,
            figures.into_iter().fold(text, |text, figures| text.text(", or ").math(figures)).text("."),
        )))
    }

    /// Why a `si` took the branch it did: « (car d ≤ 50 mm : 40 mm ≤ 50 mm) ».
    pub(super) fn reasons(&self, term: &Term) -> Vec<Math> {
        let Node::Decided(parts) = &term.node else {
            return term.operands().iter().flat_map(|operand| self.reasons(operand)).collect();
        };
        let stated =
            if matches!(parts[0].value, Value::Boolean(true)) { parts[0].symbolic() } else { parts[0].denied() };
        let reason = self.figures_of(&parts[0]).map(|figures| Math::row([stated, Math::text(" : "), figures]));
        reason.into_iter().chain(self.reasons(&parts[1])).collect()
    }
}
