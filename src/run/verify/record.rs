//! What verifying a spec leaves: each statement that applied, in order, with what came of it.

use std::rc::Rc;
use std::sync::Arc;

use super::{Curve, Finding, Pick, Reservation, Verdict};
use crate::math::Math;
use crate::note::{Detail, FrontMatter, Image};
use crate::run::study::Report;
use crate::run::{Evaluated, Solved};
use crate::source::Span;
use crate::syntax::{Statement, Word};
use crate::units::Quantity;
use crate::value::{ScopeId, Term, Value};

pub struct Record<'p> {
    pub front: FrontMatter,
    pub passage: Passage<'p>,
    /// The `{@…}` of the prose.
    pub references: Vec<(&'p str, Span)>,
    pub reservations: Vec<Reservation>,
    /// The spec asks that an open reservation count as a failure.
    pub is_strict: bool,
    /// What meca picked, in the order of the note.
    pub choices: Vec<Pick>,
}

/// The statements of one scope.
pub struct Passage<'p> {
    pub scope: ScopeId,
    pub steps: Vec<Step<'p>>,
    /// The checks dropped for want of an input.
    pub omission: Option<Finding>,
}

pub struct Step<'p> {
    pub statement: &'p Statement,
    pub done: Done<'p>,
}

pub enum Done<'p> {
    /// A heading, an assumption or a function, which has nothing to compute.
    Stated,
    Source(&'p str),
    /// A way of failing outside the method, which the data do not point to.
    Uncovered,
    /// With the value of each `{…}`.
    Prose(Vec<Term>),
    Defined(Rc<Evaluated>),
    Found(Box<Finding>),
    Figure(Image),
    Element(Box<Element<'p>>),
    /// Those of an element that has no solver to place them.
    InnerBlocks(Vec<Element<'p>>),
    Solver(Box<Solving<'p>>),
    Table(Box<Table<'p>>),
    Choice(Box<Choice<'p>>),
    Root(Box<Root>),
    Study(Box<Studied>),
    Curve(Box<Curve>),
}

pub struct Element<'p> {
    pub passage: Passage<'p>,
    /// What its block asks for.
    pub detail: Option<Detail>,
}

pub struct Solving<'p> {
    pub solver: &'p str,
    pub solved: Rc<Solved>,
    pub included: Vec<Element<'p>>,
}

pub struct Table<'p> {
    /// The variable's, then one for each name that has a value.
    pub columns: Vec<(Word, Vec<Option<Value>>)>,
    /// Each check at its worst row, and whether it holds in each row that makes it.
    pub checks: Vec<(Finding, Vec<Option<bool>>)>,
    pub first_row: Passage<'p>,
    /// What the blocks of the other rows check or warn of.
    pub other_rows: Vec<Finding>,
}

pub struct Choice<'p> {
    pub label: String,
    /// To follow the label: which catalogue.
    pub origin: String,
    pub designation: String,
    pub fits: bool,
    pub objective: Option<Term>,
    /// The head of each value compared.
    pub columns: Vec<Math>,
    pub candidates: Vec<Candidate>,
    /// That none fits.
    pub caution: Option<Finding>,
    pub row: Passage<'p>,
    pub check: Option<Finding>,
}

/// The row retained, or one of the nearest rejected.
pub struct Candidate {
    pub name: Value,
    pub values: Vec<Option<Value>>,
    /// What is true of it instead of the condition.
    pub fault: Option<Math>,
    pub fits: bool,
    pub is_retained: bool,
}

pub struct Studied {
    pub report: Arc<Report>,
    /// Those of its formulas that the design itself can evaluate, by where they are written.
    pub terms: Vec<(Span, Term)>,
}

pub struct Root {
    pub ends: Vec<Quantity>,
    pub value: Quantity,
    /// Of the equation, at the root.
    pub sides: Vec<Term>,
}

impl Passage<'_> {
    /// At every depth, in the order of the note.
    pub fn findings(&self) -> Vec<&Finding> {
        let mut findings = Vec::new();
        self.gather(&mut findings);
        findings
    }

    pub fn verdicts(&self) -> impl Iterator<Item = &Verdict> {
        self.findings().into_iter().filter_map(Finding::verdict)
    }

    fn gather<'a>(&'a self, findings: &mut Vec<&'a Finding>) {
        for step in &self.steps {
            match &step.done {
                Done::Found(finding) => findings.push(finding),
                Done::Element(element) => element.passage.gather(findings),
                Done::InnerBlocks(elements) => elements.iter().for_each(|element| element.passage.gather(findings)),
                Done::Solver(solving) => {
                    findings.extend(&solving.solved.findings);
                    solving.included.iter().for_each(|element| element.passage.gather(findings));
                }
                Done::Table(table) => {
                    table.first_row.gather(findings);
                    findings.extend(table.checks.iter().map(|(check, _)| check).chain(&table.other_rows));
                }
                Done::Choice(choice) => {
                    findings.extend(&choice.caution);
                    choice.row.gather(findings);
                    findings.extend(&choice.check);
                }
                Done::Stated
                | Done::Source(_)
                | Done::Uncovered
                | Done::Prose(_)
                | Done::Defined(_)
                | Done::Figure(_)
                | Done::Study(_)
                | Done::Curve(_)
                | Done::Root(_) => {}
            }
        }
        findings.extend(&self.omission);
    }
}
