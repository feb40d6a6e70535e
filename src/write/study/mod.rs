//! What a study found, with what it takes to judge it: what varied, what was held, and how finely it looked.

mod limit;
mod optimum;
mod sensitivity;
mod sweep;

use super::{Writer, column};
use crate::math::{Math, Operator, Symbol, number};
use crate::note::{Block, Column, RemarkKind, Rich};
use crate::run::study::{Checked, Examined, Formula, Found, Portable, Report, State, Variable};
use crate::spelling::{enumerate, uncapitalised};
use crate::syntax::{Statement, Word};

/// How many choices a sentence names.
const CHOICES_NAMED: usize = 16;

struct Study<'a> {
    name: &'a str,
    label: &'a str,
    report: &'a Report,
    digits: usize,
}

impl Writer<'_> {
    pub(super) fn study(&self, statement: &Statement, report: &Report) -> Vec<Block> {
        let study = Study { name: statement.defined_name(), label: &statement.label, report, digits: self.run.digits };
        match &report.found {
            Found::Sweep(sweep) => study.sweep(sweep),
            Found::Limit(limit) => study.limit(limit),
            Found::Sensitivity(sensitivity) => study.sensitivity(sensitivity),
            Found::Optimum(optimum) => study.optimum(optimum),
        }
    }
}

impl Study<'_> {
    fn title(&self, fallback: &str) -> String {
        if self.label.is_empty() {
            format!("{fallback} {}", self.name.replace('_', " "))
        } else {
            self.label.to_owned()
        }
    }

    /// What became of meca's choices, as a sentence to append.
    fn choices(&self) -> String {
        let values = |choices: &[(Word, Portable)]| {
            let mut values =
                Vec::from_iter(choices.iter().take(CHOICES_NAMED).map(|(_, it)| it.math(self.digits).to_string()));
            values.extend((choices.len() > CHOICES_NAMED).then(|| "d'autres".to_owned()));
            enumerate(values, "et")
        };
        match (&self.report.held[..], &self.report.remade[..]) {
            ([], []) => String::new(),
            (held, []) => format!(" Les cotes et les composants retenus ne changent pas ({}).", values(held)),
            _ => {
                " Les cotes et les composants que le calcul retient sont choisis de nouveau à chaque essai.".to_owned()
            }
        }
    }

    fn cells(&self, title: Rich, values: impl Iterator<Item = Option<Portable>>) -> (Column, Vec<Rich>) {
        column(title, &Vec::from_iter(values.map(|value| Some(value?.value()))), self.digits)
    }
}

/// `a.T.diamètre` is diamètre with the subscript a.T.
fn symbol(variable: &Variable) -> Math {
    let owner = variable.path.rsplit_once('.').map_or("", |(owner, _)| owner);
    Symbol::from_name(variable.short_name()).of(owner).into()
}

/// `Q (charge)`
fn described(text: Rich, variable: &Variable) -> Rich {
    let text = text.math(symbol(variable));
    if variable.label.is_empty() { text } else { text.text(format!(" ({})", uncapitalised(&variable.label))) }
}

/// The formulas of a study's body, which its table then gives by their names.
fn definitions(formulas: &[Formula]) -> Option<Block> {
    let line = |Formula { name, label, symbolic }: &Formula| {
        let lead = if label.is_empty() { String::new() } else { format!("{label} : ") };
        Rich::from(lead).math(Math::joined([Math::name(name), symbolic.clone()], Operator::Equal))
    };
    let items = Vec::from_iter(formulas.iter().filter(|formula| !formula.symbolic.is_empty()).map(line));
    (!items.is_empty()).then_some(Block::List { numbered: false, items })
}

fn words(title: &str, cells: impl Iterator<Item = String>) -> (Column, Vec<Rich>) {
    (Column { title: title.into(), unit: Math::EMPTY, numeric: false }, cells.map(Rich::from).collect())
}

fn verdict(trial: &Examined) -> String {
    match trial.state {
        State::Holds if trial.reservations.is_empty() => "vérifié",
        State::Holds => "vérifié, nouvelle réserve",
        State::Fails => "non vérifié",
        State::Impossible => "impossible",
    }
    .to_owned()
}

/// The checks of a trial, the most used first. Of those that hold, any that is the same in all the trials is left out.
fn telling<'a>(trial: &'a Examined, all: &[&Examined]) -> Vec<&'a Checked> {
    let is_in = |check: &Checked, other: &Examined| {
        let is_same = |it: &Checked| {
            (it.utilisation, &it.label, &it.element) == (check.utilisation, &check.label, &check.element)
        };
        other.state == State::Impossible || other.checks.iter().any(is_same)
    };
    let varies = |check: &&Checked| !check.holds || !all.iter().all(|other| is_in(check, other));
    let varying = Vec::from_iter(trial.checks.iter().filter(varies));
    if varying.is_empty() { trial.checks.iter().collect() } else { varying }
}

fn check_name(Checked { label, element, .. }: &Checked) -> String {
    if element.is_empty() { label.clone() } else { format!("{label} ({element})") }
}

fn usage(check: &Checked) -> String {
    check.utilisation.map_or_else(|| "–".to_owned(), number::percentage)
}

/// The verdict of each trial, its governing check, and how much that is used.
fn verdict_columns(trials: &[&Examined]) -> [(Column, Vec<Rich>); 3] {
    let governing = |trial: &&Examined| match (trial.state, telling(trial, trials).first()) {
        (State::Impossible, _) => (trial.impossibility.clone().unwrap_or_default(), "–".to_owned()),
        (_, Some(check)) => (check_name(check), usage(check)),
        (_, None) => ("–".to_owned(), "–".to_owned()),
    };
    let (checks, usages): (Vec<_>, Vec<_>) = trials.iter().map(governing).unzip();
    let mut usages = words("Taux", usages.into_iter());
    usages.0.numeric = true;
    [
        words("Verdict", trials.iter().map(|it| verdict(it))),
        words("Vérification déterminante", checks.into_iter()),
        usages,
    ]
}

/// `+12,5 %`, from one value to another.
fn change(from: &Portable, to: &Portable) -> Option<String> {
    let (from, to) = (from.quantity()?, to.quantity()?);
    let ratio = (to.aligned_to(from).ok()? - from.value) / from.value.abs();
    // A share of a temperature in °C means nothing.
    (ratio.is_finite() && from.zero() == 0.0).then(|| signed(ratio))
}

fn signed(ratio: f64) -> String {
    format!("{}{}", if ratio > 0.0 { "+" } else { "" }, number::percentage(ratio))
}

/// What the reader must know of these trials besides their checks.
fn cautions<'a>(lead: &str, trials: impl IntoIterator<Item = &'a Examined>) -> Vec<Block> {
    let (mut blocks, mut left_out) = (Vec::new(), Vec::new());
    for trial in trials {
        left_out.extend(trial.left_out.iter().map(|label| format!("« {label} »")));
        if blocks.is_empty() && trial.state == State::Holds && !trial.reservations.is_empty() {
            let text = format!("{lead}, ces réserves s'ajoutent à celles du projet :");
            let items = trial.reservations.iter().map(|it| format!("{it}.").into()).collect();
            blocks.extend([Block::Paragraph(text.into()), Block::List { numbered: false, items }]);
        }
    }
    left_out.sort();
    left_out.dedup();
    if !left_out.is_empty() {
        let text = format!("Les essais ne refont pas ce qui dépend d'une étude : {}.", enumerate(left_out, "et"));
        blocks.push(Block::remark(RemarkKind::Assumption, text));
    }
    blocks
}

fn count(count: usize) -> String {
    number::text(count as f64, 9)
}
