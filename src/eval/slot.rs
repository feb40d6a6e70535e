//! Evaluates each statement once, when it is first needed.

use std::rc::Rc;

use super::failure::Missing;
use super::layout::Property;
use super::supposition::Reliance;
use super::{Evaluator, Failure, Outcome, ScopeId, Term, Value, value::Function, with_stack};
use crate::limits;
use crate::note::Block;
use crate::source::{Diagnostic, Span};
use crate::syntax::{Expr, StatementKind as Kind};

/// How many names of a cycle are listed.
const CYCLE_SHOWN: usize = 12;

pub enum Slot {
    Waiting,
    Running,
    Settled(Outcome<Rc<Evaluated>>),
    /// Settled for as long as a `choisir` tries one row, or a `résoudre` one value.
    Supposed(Outcome<Rc<Evaluated>>, Reliance),
}

pub struct Evaluated {
    pub value: Value,
    /// The formula that gave the value.
    pub term: Option<Term>,
    /// The working of a statement that writes it as it computes.
    pub blocks: Vec<Block>,
}

impl From<Value> for Evaluated {
    fn from(value: Value) -> Self {
        Self { value, term: None, blocks: Vec::new() }
    }
}

impl Evaluator<'_> {
    /// `asked_at` is blamed if the entry turns out to need itself.
    pub(super) fn force(&mut self, scope: ScopeId, entry: usize, asked_at: Span) -> Outcome<Rc<Evaluated>> {
        match &self.scopes[scope.0].slots[entry] {
            Slot::Settled(outcome) => return outcome.clone(),
            Slot::Supposed(outcome, reliance) => {
                let outcome = outcome.clone();
                self.suppositions.rely_on(*reliance);
                return outcome;
            }
            Slot::Running => return Err(self.cycle(scope, entry, asked_at).into()),
            Slot::Waiting => {}
        }
        if self.running.len() >= limits::DEPENDENCY_DEPTH {
            let error = Diagnostic::error(
                asked_at,
                format!("plus de {} valeurs s'attendent l'une l'autre", limits::DEPENDENCY_DEPTH),
            );
            return Err(error.hint("écrivez les définitions dans l'ordre du calcul").into());
        }
        self.scope_mut(scope).slots[entry] = Slot::Running;
        self.running.push((scope, entry));
        self.suppositions.start_slot();
        let call_depth = std::mem::take(&mut self.call_depth);
        let outcome = with_stack(|| self.compute(scope, entry))
            .map(Rc::new)
            .map_err(|failure| self.settle(scope, entry, failure));
        self.call_depth = call_depth;
        self.running.pop();
        self.scope_mut(scope).slots[entry] = self.suppositions.end_slot((scope, entry), outcome.clone());
        outcome
    }

    pub(super) fn force_value(&mut self, scope: ScopeId, entry: usize, asked_at: Span) -> Outcome<Value> {
        if let Some((value, reliance)) = self.known(scope, entry) {
            let value = value.clone();
            self.suppositions.rely_on(reliance);
            return Ok(value);
        }
        self.force(scope, entry, asked_at).map(|evaluated| evaluated.value.clone())
    }

    /// The entry's value if it is already there, and the suppositions that it relies on.
    fn known(&self, scope: ScopeId, entry: usize) -> Option<(&Value, Reliance)> {
        match &self.scope(scope).slots[entry] {
            Slot::Settled(Ok(evaluated)) => Some((&evaluated.value, 0)),
            Slot::Supposed(Ok(evaluated), reliance) => Some((&evaluated.value, *reliance)),
            _ => None,
        }
    }

    /// Whether every `si` around the entry takes its side.
    pub(super) fn is_active(&mut self, scope: ScopeId, entry: usize, asked_at: Span) -> Outcome<bool> {
        let entries = &self.scope(scope).layout.entries;
        let Some((branch, side)) = entries[entry].guard else { return Ok(true) };
        // From the innermost `si` outwards, all that counts is the outermost one that is not yet known to be taken.
        let (mut is_active, mut relied_on) = (Some(true), 0);
        for (branch, side) in std::iter::successors(Some((branch, side)), |(branch, _)| entries[*branch].guard) {
            match self.known(scope, branch) {
                Some((Value::Boolean(truth), reliance)) if *truth == side => relied_on |= reliance,
                Some((_, reliance)) => (is_active, relied_on) = (Some(false), reliance),
                None => is_active = None,
            }
        }
        if let Some(is_active) = is_active {
            self.suppositions.rely_on(relied_on);
            return Ok(is_active);
        }
        Ok(self.is_active(scope, branch, asked_at)?
            && matches!(self.force_value(scope, branch, asked_at)?, Value::Boolean(truth) if truth == side))
    }

    fn compute(&mut self, scope: ScopeId, entry: usize) -> Outcome<Evaluated> {
        let layout = self.scope(scope).layout.clone();
        let statement = &layout.entries[entry].statement;
        if let Some((Property::Solver, name)) = &layout.entries[entry].property {
            return self.run_solver(scope, name, statement.span);
        }
        match &statement.kind {
            Kind::Define(value) | Kind::Adopt { value, .. } => self.formula(value, scope),
            Kind::Function { .. } => Ok(Value::Function(Function::Written(statement.clone(), scope)).into()),
            Kind::Branch { condition, .. } => Ok(Value::Boolean(self.condition(condition, &scope.into())?.0).into()),
            Kind::Input(input) => self.read_input(scope, entry, input),
            Kind::Output { .. } => self
                .solved(scope, statement.name.as_ref().map_or("", |name| &name.text), statement.span)
                .map(Evaluated::from),
            Kind::Block { .. } => {
                self.instantiate_block(statement, scope).map(|instance| Value::Object(instance).into())
            }
            Kind::Table(table) => self.table_rows(statement, table, scope).map(Evaluated::from),
            Kind::Choose(choose) => self.choose(statement, choose, scope),
            Kind::Solve(solve) => self.solve(statement, solve, scope),
            Kind::Broken => Err(Failure::REPORTED),
            _ => Ok(Value::Nothing.into()),
        }
    }

    pub(super) fn formula(&mut self, expr: &Expr, scope: ScopeId) -> Outcome<Evaluated> {
        let term = self.eval(expr, &scope.into())?;
        let value = term.result().map_err(|problem| problem.at(expr.span))?;
        Ok(Evaluated { value, term: Some(term).filter(|_| !self.scope(scope).values_only), blocks: Vec::new() })
    }

    fn run_solver(&mut self, scope: ScopeId, name: &str, span: Span) -> Outcome<Evaluated> {
        let unknown = || {
            Diagnostic::error(span, format!("solveur inconnu : « {name} »"))
                .hint("gardez celui de l'élément de la bibliothèque que vous avez copié")
        };
        let solver = crate::solvers::find(name).ok_or_else(unknown)?;
        self.admitted(scope)?;
        let blocks = solver(self, scope);
        // What a solver provides cannot be taken back for the next row.
        if self.suppositions.are_relied_on() {
            let message = "définition circulaire : ce calcul dépend d'un choix ou d'une inconnue qui dépend de lui";
            return Err(Diagnostic::error(span, message).hint("fixez la valeur qu'il lit, avec « adopter »").into());
        }
        Ok(Evaluated { blocks: blocks?, ..Value::Nothing.into() })
    }

    /// A value that a solver of this element, or of one that contains it, provides.
    pub(super) fn solved(&mut self, scope: ScopeId, name: &str, asked_at: Span) -> Outcome<Value> {
        let mut owner = Some(scope);
        let mut dropped = None;
        while let Some(element) = owner {
            let layout = self.scope(element).layout.clone();
            for entry in (0..layout.entries.len())
                .filter(|entry| matches!(layout.entries[*entry].property, Some((Property::Solver, _))))
            {
                if let Some(value) = self.scope(scope).provided(name) {
                    return value.clone();
                }
                if self.scope(scope).is_complete {
                    break;
                }
                match self
                    .is_active(element, entry, asked_at)
                    .and_then(|active| active.then(|| self.force(element, entry, asked_at)).transpose())
                {
                    Err(failure) if failure.is_missing() => dropped = Some(failure),
                    outcome => _ = outcome?,
                }
            }
            owner = self.container(element).or(self.scope(element).holder);
        }
        self.scope(scope).provided(name).cloned().unwrap_or_else(|| {
            Err(dropped.unwrap_or_else(|| Failure::missing(Missing::Case { name: name.into(), lacking: Vec::new() })))
        })
    }

    fn cycle(&self, scope: ScopeId, entry: usize, asked_at: Span) -> Diagnostic {
        let start = self.running.iter().rposition(|running| *running == (scope, entry)).unwrap_or(0);
        let members = &self.running[start..];
        let statement = |(scope, entry): &(ScopeId, usize)| &self.scope(*scope).layout.entries[*entry];
        let mut names: Vec<String> = members
            .iter()
            .take(CYCLE_SHOWN)
            .chain(members.first())
            .map(|member| {
                let entry = statement(member);
                let name = entry
                    .input()
                    .map(|input| &input.field)
                    .or(entry.statement.name.as_ref())
                    .filter(|_| entry.property.is_none());
                self.scope(member.0).path_to(name.map_or("", |name| &name.text))
            })
            .filter(|name| !name.is_empty())
            .collect();
        if members.len() > CYCLE_SHOWN {
            names.insert(names.len().saturating_sub(1), "…".into());
        }
        let error =
            Diagnostic::error(self.authors_place(asked_at), format!("définition circulaire : {}", names.join(" → ")));
        let places = members.iter().take(CYCLE_SHOWN).filter_map(|member| statement(member).statement.name.as_ref());
        places
            .filter(|name| !self.sources.file(name.span.file).built_in)
            .fold(error, |error, name| error.related(name.span, "fait partie du cycle"))
            .hint("fixez l'une de ces valeurs, avec « adopter » par exemple ; pour une équation, écrivez « résoudre »")
    }
}
