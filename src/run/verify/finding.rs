//! What a run concludes. A finding needs no scope to be read, so it can outlive a trial.

use super::Expectation;
use crate::math::Math;
use crate::run::Run;
use crate::source::Span;
use crate::syntax::Word;
use crate::value::condition::utilisation;
use crate::value::{ScopeId, Term, Value};

#[derive(Clone)]
pub enum Finding {
    Check(Verdict),
    Caution(Caution),
    /// Says which checks are not made, and for want of what.
    Omission(String),
}

#[derive(Clone)]
pub struct Verdict {
    pub label: String,
    /// The element that makes the check, as a spec would name it; empty for the author's own.
    pub element: Word,
    /// What a reference to it names.
    pub anchor: Word,
    /// Where the author wrote the check, or called the element.
    pub span: Span,
    pub holds: bool,
    /// Demand over capacity, where that has a meaning.
    pub utilisation: Option<f64>,
    pub evidence: Evidence,
    pub subject: Subject,
    /// The same condition in other terms.
    pub restated: Option<Box<Term>>,
    /// Significant figures of its numbers.
    pub digits: usize,
}

#[derive(Clone)]
pub enum Evidence {
    Condition(Term),
    Expectation(Box<Expectation>),
}

/// What the condition was evaluated for.
#[derive(Clone)]
pub enum Subject {
    Itself,
    /// The worst row of a table, by its variable.
    Row(Word, Option<Value>),
    /// The row of a catalogue, by its designation.
    Choice(String),
    /// An `adopter`, by its name and its formula.
    Adopted(Word, Value, Option<Box<Term>>),
}

/// A value outside a method's range.
#[derive(Clone)]
pub struct Caution {
    /// A sentence, without its stop.
    pub text: String,
    /// What the method asks for, where that adds to the text.
    pub condition: Option<Term>,
}

impl Finding {
    pub fn verdict(&self) -> Option<&Verdict> {
        if let Self::Check(verdict) = self { Some(verdict) } else { None }
    }

    pub fn is_omission(&self) -> bool {
        matches!(self, Self::Omission(_))
    }
}

impl Verdict {
    /// Of an evaluated condition. With no label, it is called by its condition. `span` is the statement's.
    pub fn of(run: &Run, condition: Term, label: &str, scope: ScopeId, span: Span) -> Self {
        let label = if label.is_empty() { condition.symbolic().to_string() } else { label.to_owned() };
        let outcome = (condition.holds(), utilisation(&condition));
        Self::new(run, label, outcome, Evidence::Condition(condition), scope, span)
    }

    pub(super) fn new(
        run: &Run,
        label: String,
        (holds, utilisation): (bool, Option<f64>),
        evidence: Evidence,
        scope: ScopeId,
        span: Span,
    ) -> Self {
        let scopes = &run.scopes;
        let element = scopes[scope].element.map(|id| if scopes.runs_on(id) { scopes.authors_element(id) } else { id });
        Self {
            anchor: scopes[scope].path_to(&label),
            label,
            element: element.map(|element| scopes[element].path.clone()).unwrap_or_default(),
            span: element.map_or(span, |element| scopes.span_of(element)),
            holds,
            utilisation,
            evidence,
            subject: Subject::Itself,
            restated: None,
            digits: run.digits,
        }
    }

    /// The comparison in numbers alone.
    pub fn summary(&self) -> Math {
        match &self.evidence {
            Evidence::Condition(condition) => condition.in_numbers(self.digits).1,
            Evidence::Expectation(expectation) => expectation.summary(self.digits),
        }
    }
}
