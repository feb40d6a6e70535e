//! `choisir`: the best row that meets a condition, and why its neighbours do not.

mod report;

use std::cmp::Ordering;
use std::rc::Rc;

use super::check::utilisation;
use super::failure::Missing;
use super::layout::{BodyKind, Layout};
use super::scope::Scope;
use super::slot::Evaluated;
use super::table::Items;
use super::term::Node;
use super::{Evaluator, Failure, Outcome, ScopeId, Term, Value};
use crate::syntax::{Body, Choose, Expr, ExprKind, Operation, Relation, Statement, StatementKind, Word};

/// The line of a `choisir`'s body that lists what its table shows.
const COLUMNS: &str = "colonnes";

/// Past this many rows, one is looked at only for as long as it might beat the best so far.
const ALWAYS_RATED: usize = 200;

struct Search<'a> {
    statement: &'a Statement,
    choose: &'a Choose,
    name: Word,
    scope: ScopeId,
    items: Items,
    layout: Rc<Layout>,
    /// The parts of the condition that `et` joins.
    clauses: &'a [Expr],
    columns: Option<&'a [Expr]>,
}

#[derive(Clone, Copy, Default)]
struct Rating {
    index: usize,
    /// It fails an equality or lacks a value, and so is another kind of part rather than a weaker one.
    excluded: bool,
    /// How far its worst clause is from holding; `None` if all hold.
    shortfall: Option<f64>,
    /// Less is better.
    cost: f64,
}

impl Rating {
    fn by_merit(&self, other: &Self) -> Ordering {
        let key = |rating: &Self| (rating.excluded, rating.shortfall, rating.cost);
        key(self).partial_cmp(&key(other)).unwrap_or(Ordering::Equal)
    }
}

impl Evaluator<'_> {
    pub(super) fn choose(&mut self, statement: &Statement, choose: &Choose, scope: ScopeId) -> Outcome<Evaluated> {
        let clauses = match &choose.condition {
            Some(Expr { kind: ExprKind::Apply(Operation::And, clauses), .. }) => clauses,
            condition => condition.as_slice(),
        };
        let name = statement.name.as_ref().map_or_else(Word::default, |name| name.text.clone());
        let columns = choose.body.iter().find_map(|line| listed_columns(line));
        let body: Body = match columns {
            Some(_) => choose.body.iter().filter(|line| listed_columns(line).is_none()).cloned().collect(),
            None => choose.body.clone(),
        };
        let search = Search {
            statement,
            choose,
            name,
            scope,
            items: self.items(&choose.source, scope)?,
            layout: self.layout_of(&body, BodyKind::Row),
            clauses,
            columns,
        };
        self.with_askers_released(|this| {
            let ratings = this.rate_all(&search)?;
            let chosen = this.candidate(&search, ratings[0].index, false);
            let value = this.candidate_value(&search, chosen);
            Ok(Evaluated { blocks: this.write_choice(&search, chosen, &ratings)?, ..value.into() })
        })
    }

    fn candidate_value(&self, search: &Search, row: ScopeId) -> Value {
        self.scope(row).provided(&search.name).and_then(|item| item.clone().ok()).unwrap_or(Value::Object(row))
    }

    /// Runs `work` as if this row were the one retained.
    fn trying_row<T>(&mut self, search: &Search, row: ScopeId, work: impl FnOnce(&mut Self) -> T) -> T {
        self.supposing(self.candidate_value(search, row), work)
    }

    fn candidate(&mut self, search: &Search, index: usize, quiet: bool) -> ScopeId {
        let mut base = self.inner_scope(search.scope, search.layout.clone());
        if !quiet {
            base.path = base.path_to(&search.name).into();
        }
        let base = Scope { quiet: quiet || base.quiet, ..base };
        self.add_scope(self.item_scope(base, &search.items, index, &search.name))
    }

    /// The best row first.
    fn rate_all(&mut self, search: &Search) -> Outcome<Vec<Rating>> {
        let (mut ratings, mut best) = (Vec::new(), None);
        for index in 0..search.items.len() {
            let rating = self.rate(search, index, best.filter(|_| index >= ALWAYS_RATED))?;
            best = best.into_iter().chain(rating).min_by(Rating::by_merit);
            ratings.extend(rating);
        }
        ratings.sort_by(Rating::by_merit);
        Ok(ratings)
    }

    /// `None` for a row that costs no less than one that fits.
    fn rate(&mut self, search: &Search, index: usize, to_beat: Option<Rating>) -> Outcome<Option<Rating>> {
        self.spend(4 + search.layout.entries.len(), search.statement.span)?;
        let row = self.candidate(search, index, true);
        let outcome = self.trying_row(search, row, |this| {
            let fitting = to_beat.filter(|best| best.shortfall.is_none());
            let is_beaten = fitting.is_some_and(|best| this.cost(search, row).is_ok_and(|cost| cost >= best.cost));
            (!is_beaten).then(|| this.rate_row(search, row, to_beat)).transpose()
        });
        let rating = match outcome.map_err(Failure::traced) {
            Ok(rating) => Ok(rating.map(|rating| Rating { index, ..rating })),
            Err(failure) if matches!(failure.missing.as_deref(), Some(Missing::Cell { .. })) => {
                Ok(Some(Rating { index, excluded: true, shortfall: Some(f64::MAX), cost: 0.0 }))
            }
            Err(failure) => Err(blame_row(search, index, failure)),
        };
        // Nothing else refers to a trial, unless it led to evaluating an element or is part of another's.
        if self.scopes.len() == row.0 + 1 && self.suppositions.open() == 0 {
            self.scopes.pop();
        }
        rating
    }

    fn rate_row(&mut self, search: &Search, row: ScopeId, to_beat: Option<Rating>) -> Outcome<Rating> {
        let mut rating = Rating::default();
        for clause in search.clauses {
            let (holds, term) = self.condition(clause, &row.into())?;
            if !holds && is_filter(&term) {
                return Ok(Rating { excluded: true, shortfall: Some(distance(&term)), ..rating });
            }
            if !holds {
                rating.shortfall = Some(
                    utilisation(&term).unwrap_or_else(|| 1.0 + distance(&term)).max(rating.shortfall.unwrap_or(0.0)),
                );
                if to_beat.is_some_and(|best| !best.excluded && best.shortfall < rating.shortfall) {
                    break;
                }
            }
        }
        Ok(Rating { cost: self.cost(search, row)?, ..rating })
    }

    fn cost(&mut self, search: &Search, row: ScopeId) -> Outcome<f64> {
        let Some(objective) = &search.choose.objective else { return Ok(0.0) };
        let cost = self.eval_quantity(&objective.value, &row.into())?.to_si();
        Ok(if objective.maximise { -cost } else { cost })
    }
}

fn listed_columns(line: &Statement) -> Option<&[Expr]> {
    match (&line.kind, &line.name) {
        (StatementKind::Define(Expr { kind: ExprKind::Apply(Operation::List, columns), .. }), Some(name))
            if &*name.text == COLUMNS =>
        {
            Some(columns)
        }
        _ => None,
    }
}

fn is_filter(clause: &Term) -> bool {
    matches!(&clause.core().node, Node::Apply(Operation::Compare(relations), _) if matches!(**relations, [Relation::Equal | Relation::NotEqual]))
}

/// The relative gap between the two sides of a comparison, from 0 to 2.
fn distance(comparison: &Term) -> f64 {
    match comparison.core().operands() {
        [left, right] if let (Value::Number(left), Value::Number(right)) = (&left.value, &right.value) => {
            (left.to_si() - right.to_si()).abs() / left.to_si().abs().max(right.to_si().abs()).max(f64::MIN_POSITIVE)
        }
        _ => 2.0,
    }
}

/// Says which row an error arose on, and whether a column lacks its unit.
fn blame_row(search: &Search, index: usize, failure: Failure) -> Failure {
    let Items::Catalogue(catalogue) = &search.items else { return failure };
    let mut failure = if matches!(failure.missing.as_deref(), Some(Missing::Column { .. })) {
        failure.required(search.choose.source.span)
    } else {
        failure
    };
    let row = catalogue.row_span(index);
    for error in failure.errors.iter_mut().filter(|error| error.span.file != row.file && error.related.is_empty()) {
        let bare: Vec<_> = catalogue.unitless_columns().filter(|_| error.message.contains("sans unité")).collect();
        match bare.first() {
            Some((name, header)) => {
                let names = crate::spelling::enumerate(bare.iter().map(|(name, _)| format!("« {name} »")), "et");
                error.message = format!("{} ; dans « {} », pas d'unité pour {names}", error.message, catalogue.name);
                error.hints = vec![format!("écrivez l'unité dans l'en-tête, entre crochets : « {name} [unité] »")];
                error.related.push((*header, "colonne sans unité".into()));
            }
            None => error.related.push((row, "pour cette ligne du catalogue".into())),
        }
    }
    failure
}
