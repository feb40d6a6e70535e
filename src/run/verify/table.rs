//! `tableau`: every value of every row, and each check at its worst row.

use std::cmp::Ordering;

use super::{Caution, Finding, Subject, Table, Verdict, Verifier};
use crate::math::{Math, Operator};
use crate::run::memo::Place;
use crate::run::{Optional, Outcome};
use crate::source::Span;
use crate::syntax::{self, Expr, StatementKind as Kind, Word};
use crate::value::condition::utilisation;
use crate::value::{ScopeId, Term, Value};

type Column = (Word, Vec<Option<Value>>);

/// `i = 2`
pub fn row_key(variable: &str, value: Option<&Value>) -> Math {
    let value = value.and_then(|value| value.math(4)).unwrap_or(Math::EMPTY);
    Math::row([Math::name(variable), Operator::Equal.into(), value])
}

impl<'p> Verifier<'_, 'p> {
    pub(super) fn table(&mut self, place: Place, table: &'p syntax::Table) -> Outcome<Table<'p>> {
        let span = table.variable.span;
        let rows: Vec<ScopeId> = self.run.force_value(place.scope, place.entry(), span)?.objects();
        let layout = self.run.scopes[rows[0]].layout;
        let mut columns = vec![self.column(&rows, table.variable.text.clone(), span)?];
        let is_value = |line: &syntax::Statement| !matches!(line.kind, Kind::Block { .. } | Kind::Table(_));
        for name in self.run.scopes[rows[0]]
            .names()
            .into_iter()
            .filter(|name| layout.statement_named(name).is_some_and(is_value))
        {
            let column = self.column(&rows, name, span)?;
            columns.extend(column.1.iter().any(Option::is_some).then_some(column));
        }
        let mut checks = Vec::new();
        for (entry, line) in layout.entries.iter().enumerate() {
            if let Kind::Check(condition) = &line.statement.kind {
                checks.extend(self.worst_row(&rows, entry, condition, &columns[0])?);
            }
        }
        let first_row = self.passage(rows[0], |kind| !matches!(kind, Kind::Check(_)));
        let mut other_rows = self.other_rows(&rows, &columns[0]);
        let branches = Vec::from_iter(rows.iter().map(|row| self.run.branches(*row)));
        if branches.iter().any(|it| !it.is_empty()) {
            let keys = columns[0].1.iter().map(|key| key.as_ref().and_then(|key| key.math(4)).unwrap_or(Math::EMPTY));
            let statement = &self.run.scopes[place.scope].layout.entries[place.entry()].statement;
            let (names, sides) =
                ((statement.defined_name(), &*columns[0].0), keys.zip(branches.iter().map(Vec::as_slice)));
            let text = self.run.doubt_dead_point((place.scope, statement.span), names, sides);
            other_rows.extend(text.map(|text| Finding::Caution(Caution { text, condition: None })));
        }
        Ok(Table { columns, checks, first_row, other_rows })
    }

    fn column(&mut self, rows: &[ScopeId], name: Word, span: Span) -> Outcome<Column> {
        let cell = |row: &ScopeId| {
            let value = self.run.own(*row, &name, span).optional()?.flatten();
            Ok(value
                .filter(|value| !matches!(value, Value::Function(_)))
                .map(|value| self.run.scopes.displayable(value)))
        };
        let cells = rows.iter().map(cell).collect::<Outcome<_>>()?;
        Ok((name, cells))
    }

    fn worst_row(
        &mut self,
        rows: &[ScopeId],
        entry: usize,
        condition: &'p Expr,
        (variable, keys): &Column,
    ) -> Outcome<Option<(Finding, Vec<Option<bool>>)>> {
        let severity = |term: &Term| (!term.holds(), utilisation(term).unwrap_or(0.0));
        let (mut worst, mut verdicts): (Option<(usize, Term)>, _) = (None, Vec::new());
        for (rank, row) in rows.iter().enumerate() {
            let term = self.active_condition(*row, entry, condition)?;
            verdicts.push(term.as_ref().map(Term::holds));
            let is_worse = |term: &Term| {
                worst
                    .as_ref()
                    .is_none_or(|(_, worst)| severity(term).partial_cmp(&severity(worst)) == Some(Ordering::Greater))
            };
            if let Some(term) = term.filter(is_worse) {
                worst = Some((rank, term));
            }
        }
        Ok(worst.map(|(rank, term)| {
            let statement = &self.run.scopes[rows[rank]].layout.entries[entry].statement;
            let verdict = Verdict::of(self.run, term, &statement.label, rows[rank], statement.span);
            (
                Finding::Check(Verdict { subject: Subject::Row(variable.clone(), keys[rank].clone()), ..verdict }),
                verdicts,
            )
        }))
    }

    fn active_condition(&mut self, row: ScopeId, entry: usize, condition: &'p Expr) -> Outcome<Option<Term>> {
        let run = &mut *self.run;
        let is_active = run.is_active(row, entry, condition.span);
        let outcome = is_active.and_then(|active| active.then(|| run.checked(condition, row)).transpose());
        Ok(outcome.map_err(|failure| run.settle(row, entry, failure)).optional()?.flatten())
    }

    /// They are not printed, but what they check or warn of is not lost.
    fn other_rows(&mut self, rows: &[ScopeId], (variable, keys): &Column) -> Vec<Finding> {
        let (mut findings, signs) = (Vec::new(), self.signs);
        for (row, key) in rows.iter().zip(keys).skip(1) {
            let passage = self.passage(*row, |kind| {
                !matches!(kind, Kind::Check(_) | Kind::Define(_) | Kind::Function { .. } | Kind::Prose(_))
            });
            findings.extend(passage.findings().into_iter().filter(|it| !it.is_omission()).cloned().map(
                |mut finding| {
                    if let Finding::Check(verdict) = &mut finding {
                        verdict.label = format!("{} ({})", verdict.label, row_key(variable, key.as_ref()));
                    }
                    finding
                },
            ));
            self.signs = signs;
        }
        findings
    }
}
