//! Choices: the values that meca picked, and that would move by themselves under another load.

use super::Verifier;
use crate::run::Run;
use crate::run::choice::Search;
use crate::run::holding::mentions_a_rounding;
use crate::run::instance::Given;
use crate::run::memo::Place;
use crate::run::study::{Portable, is_read};
use crate::run::table::Items;
use crate::spelling::capitalised;
use crate::syntax::{Expr, ExprKind, Operation, Relation, StatementKind as Kind, Word};
use crate::units::Dimension;
use crate::value::{Node, ScopeId, Term, Value};

/// A size rounded to a standard one, a catalogue's row, a number of belts, an author's `plafond`.
#[derive(Clone)]
pub struct Pick {
    /// As a spec would name it: `E1.module`, `IA.choix`, `d_I`.
    pub path: Word,
    pub label: String,
    /// The element that picked it, or the spec's own scope.
    pub scope: ScopeId,
    /// The statement that picked it, or the input that was given the formula, in that scope's layout.
    pub entry: usize,
    /// A catalogue's row is given by its designation.
    pub value: Value,
    /// The rank of that row, or of the item of a list.
    pub rank: Option<usize>,
    /// Its formula rounds upward, so that a smaller value would not do.
    pub is_a_least_size: bool,
}

impl<'p> Verifier<'_, 'p> {
    /// Keeps the value of a formula, or of a field, if it is a choice.
    pub(super) fn note_rounding(&mut self, place: Place) {
        let Some(evaluated) = self.run.memo.settled(place) else { return };
        let (Some(term), Value::Number(_)) = (&evaluated.term, &evaluated.value) else { return };
        if self.run.is_a_rounded_size(place, term) {
            self.keep_pick(place, evaluated.value.clone(), None, rounds_up(term));
        } else {
            self.note_loose_size(place);
        }
    }

    /// Keeps a value that the author solves for, rounds, or takes among typed lengths, and that is no choice.
    pub(super) fn note_loose_size(&mut self, place: Place) {
        let run = &*self.run;
        let Some(evaluated) = run.memo.settled(place).filter(|_| self.is_a_trial) else { return };
        let Value::Number(value) = &evaluated.value else { return };
        let layout = run.scopes[place.scope].layout;
        let statement = &layout.entries[place.entry()].statement;
        let is_a_size = |formula: &Expr| {
            let has_branches = matches!(formula.kind, ExprKind::Conditional { .. })
                || layout.names.get(statement.defined_name()).is_some_and(|entries| entries.len() > 1);
            !formula.span.is_built_in()
                && (mentions_a_rounding(formula)
                    || evaluated.term.as_ref().is_some_and(calls_a_rounding)
                    || has_branches && value.dimension == Dimension::LENGTH && is_typed(formula))
        };
        let is_loose = match &statement.kind {
            Kind::Solve(_) => !statement.span.is_built_in(),
            Kind::Define(formula) => is_a_size(formula),
            Kind::Input(_) => matches!(
                run.given_as_written(place.scope, place.entry()),
                Some(Given::Formula { formula, .. }) if is_a_size(formula)
            ),
            _ => false,
        };
        if !is_loose || run.memo.override_at(place).is_some() || run.is_in_a_row(place.scope) {
            return;
        }
        let (name, _) = run.name_of_choice(place);
        if place.scope != run.root || is_read(run.program, name) {
            self.loose_sizes.push((run.scopes[place.scope].path_to(name), Portable::Number(value.clone())));
        }
    }

    pub(super) fn note_search(&mut self, search: &Search<'p>, retained: usize) {
        if !is_a_reading(search) {
            self.keep_pick(search.place, self.run.row_name(search, retained), Some(retained), false);
        }
    }

    fn keep_pick(&mut self, place: Place, value: Value, rank: Option<usize>, is_a_least_size: bool) {
        let (scope, entry) = (place.scope, place.entry());
        let is_known = self.picks.iter().any(|pick| (pick.scope, pick.entry) == (scope, entry));
        if is_known || self.run.is_in_a_row(scope) {
            return;
        }
        let (name, label) = self.run.name_of_choice(place);
        let path = self.run.scopes[scope].path_to(name);
        self.picks.push(Pick { path, label, scope, entry, value, rank, is_a_least_size });
    }
}

impl<'p> Run<'p> {
    /// The field that it fills, else its own name; and its label.
    pub(in crate::run) fn name_of_choice(&self, place: Place) -> (&'p str, String) {
        let layout = self.scopes[place.scope].layout;
        let statement = &layout.entries[place.entry()].statement;
        let input = self.input_filled_by(place).map(|input| &layout.entries[input]);
        let name = input.and_then(|it| it.input()).map_or(statement.defined_name(), |input| &input.field.text);
        let mut labels = input.map(|it| &it.statement.label).into_iter().chain([&statement.label]);
        let label = labels.find(|label| !label.is_empty()).cloned();
        (name, label.unwrap_or_else(|| if input.is_some() { capitalised(name) } else { name.to_owned() }))
    }

    /// The input of the same name as this entry.
    pub(in crate::run) fn input_filled_by(&self, place: Place) -> Option<usize> {
        let layout = self.scopes[place.scope].layout;
        let namesakes = layout.names.get(layout.entries[place.entry()].statement.defined_name())?;
        namesakes.iter().copied().find(|entry| layout.entries[*entry].input().is_some())
    }

    fn is_a_rounded_size(&self, place: Place, term: &Term) -> bool {
        let line = &self.scopes[place.scope].layout.entries[place.entry()];
        if line.input().is_some() {
            let given = self.given_as_written(place.scope, place.entry());
            let is_the_authors = matches!(given, Some(Given::Formula { formula, .. }) if !formula.span.is_built_in());
            return is_the_authors && rounds_up(term);
        }
        match self.input_filled_by(place) {
            Some(_) if holds_a_rounding(term) => true,
            _ => !line.statement.span.is_built_in() && rounds_up(term),
        }
    }

    /// A table's rows try things; they are not the design.
    fn is_in_a_row(&self, scope: ScopeId) -> bool {
        let caller = |id: &ScopeId| self.scopes.instance(*id).map(|instance| instance.caller);
        let outermost = std::iter::successors(Some(scope), caller).last();
        outermost != Some(self.root)
    }
}

/// Whether the formula is a `plafond` or a `normaliser`, be it within a `max` or behind a function.
pub(in crate::run) fn rounds_up(term: &Term) -> bool {
    match &term.core().node {
        Node::Builtin(builtin, arguments) => match builtin.name() {
            "plafond" | "normaliser" => true,
            "max" => arguments.iter().any(rounds_up),
            _ => false,
        },
        Node::Call { body: Some(body), .. } => rounds_up(body),
        _ => false,
    }
}

fn holds_a_rounding(term: &Term) -> bool {
    match &term.core().node {
        Node::Builtin(builtin, _) if builtin.keeps_unit() => true,
        Node::Builtin(_, operands) | Node::Apply(_, operands) => operands.iter().any(holds_a_rounding),
        _ => false,
    }
}

fn calls_a_rounding(term: &Term) -> bool {
    match &term.node {
        Node::Builtin(builtin, _) if builtin.keeps_unit() => true,
        Node::Call { body: Some(body), .. } if calls_a_rounding(body) => true,
        _ => term.operands().iter().any(calls_a_rounding),
    }
}

/// Whether the formula is a number, or a `si` between numbers.
fn is_typed(formula: &Expr) -> bool {
    match &formula.kind {
        ExprKind::Conditional { then, otherwise, .. } => is_typed(then) && is_typed(otherwise),
        kind => matches!(kind, ExprKind::Number { .. }),
    }
}

/// Whether a `choisir` only reads a table, or has its row imposed.
fn is_a_reading(search: &Search) -> bool {
    let compares = |clause: &Expr| match &clause.kind {
        ExprKind::Apply(Operation::Compare(relations), _) => **relations != [Relation::Equal],
        _ => true,
    };
    let names_its_row = |clause: &Expr| match &clause.kind {
        ExprKind::Apply(Operation::Compare(_), sides) if !compares(clause) => {
            matches!(&sides[0].kind, ExprKind::Name(name) if *name == search.name)
        }
        _ => false,
    };
    let has_no_aim = search.choose.objective.is_none()
        && (search.statement.span.is_built_in() || !search.clauses.iter().any(compares));
    let is_alone = matches!(&search.items, Items::Values(values) if values.len() == 1);
    search.layout.only_reads || has_no_aim || is_alone || search.clauses.iter().any(names_its_row)
}
