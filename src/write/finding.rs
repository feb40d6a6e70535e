//! A check with the lines that show why it holds or fails; a warning; a check not made.

use super::Writer;
use crate::math::{Math, Operator};
use crate::note::{Block, Check, RemarkKind, Rich};
use crate::run::verify::{Caution, Evidence, Expectation, Finding, Subject, Verdict, row_key};
use crate::units::{Quantity, Unit};

impl Writer<'_> {
    pub(super) fn finding(&self, finding: &Finding) -> Block {
        match finding {
            Finding::Check(verdict) => Block::Check(check(verdict)),
            Finding::Caution(caution) => Block::remark(RemarkKind::Warning, caution_text(caution, self.run.digits)),
            Finding::Omission(text) => Block::remark(RemarkKind::NotChecked, text.as_str()),
        }
    }
}

pub fn caution_text(Caution { text, condition }: &Caution, digits: usize) -> Rich {
    let Some(condition) = condition else { return format!("{text}.").into() };
    let asked = Rich::from(format!("{text} : la méthode demande ")).math(condition.symbolic());
    match condition.figures(digits) {
        Some(figures) => asked.text(", or ").math(figures),
        None => asked,
    }
    .text(".")
}

pub fn check(verdict: &Verdict) -> Check {
    let digits = verdict.digits;
    let (mut lines, summary) = match &verdict.evidence {
        Evidence::Condition(condition) => {
            let (workings, summary) = condition.in_numbers(digits);
            let mut lines = [vec![condition.symbolic()], workings, vec![summary.clone()]].concat();
            lines.dedup();
            (lines, summary)
        }
        Evidence::Expectation(expectation) => (expectation_lines(expectation, digits), expectation.summary(digits)),
    };
    match &verdict.subject {
        Subject::Itself => {}
        Subject::Row(variable, key) => {
            lines.insert(0, Math::row([Math::text("Ligne la plus défavorable : "), row_key(variable, key.as_ref())]));
        }
        Subject::Choice(designation) => lines.insert(0, Math::text(designation)),
        Subject::Adopted(name, value, formula) => {
            let working = formula.iter().flat_map(|formula| formula.working(value, digits));
            let adopted = Math::joined(std::iter::once(Math::name(name)).chain(working), Operator::Equal);
            lines.insert(lines.len() - 1, Math::row([Math::text("On adopte "), adopted]));
        }
    }
    Check {
        anchor: verdict.anchor.to_string(),
        label: verdict.label.clone(),
        element: verdict.element.to_string(),
        lines,
        summary,
        holds: verdict.holds,
        utilisation: verdict.utilisation,
    }
}

fn expectation_lines(expectation: &Expectation, digits: usize) -> Vec<Math> {
    let Expectation { formula, computed, figures, .. } = expectation;
    let mut working = formula.working(computed, *figures);
    working.drain(1..if formula.is_leaf() { working.len().max(2) - 1 } else { 1 });
    let gap = expectation.relative_gap.map(|gap| Quantity::new(100.0 * gap, &Unit::of("%")).math(2));
    let lines = [
        ("Calculé : ", Some(Math::joined(working, Operator::Equal))),
        ("Attendu : ", Some(expectation.wanted(digits))),
        ("Écart : ", gap),
    ];
    lines.into_iter().filter_map(|(lead, line)| Some(Math::row([Math::text(lead), line?]))).collect()
}
