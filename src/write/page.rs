//! All that a solver sees when it explains its solution. It can name and print, and evaluate nothing.

use std::any::Any;
use std::ops::Deref;

use super::Writer;
use crate::note::{Block, DataRow};
use crate::run::verify::{Element, Solving};
use crate::run::{Datum, Outcome, Scopes};
use crate::value::{Line, ScopeId};

/// The other half of the solver that has this name.
pub struct Explainer {
    pub solver: &'static str,
    pub explain: fn(&Page, &dyn Any) -> Outcome<Vec<Block>>,
}

/// A solver's headings start at level 1. An anchor is any name that is stable; it is made unique later.
pub struct Page<'a> {
    writer: &'a Writer<'a>,
    solving: &'a Solving<'a>,
    /// The element that calls the solver.
    pub element: ScopeId,
}

/// Names, titles and inner blocks.
impl<'p> Deref for Page<'p> {
    type Target = Scopes<'p>;

    fn deref(&self) -> &Scopes<'p> {
        &self.writer.run.scopes
    }
}

impl Writer<'_> {
    pub(super) fn explained(&self, solving: &Solving, element: ScopeId) -> Vec<Block> {
        let Some(explainer) = self.explainers.iter().find(|it| it.solver == solving.solver) else { return Vec::new() };
        let explained = (explainer.explain)(&Page { writer: self, solving, element }, &*solving.solved.solution);
        explained.map_err(|failure| self.errors.borrow_mut().extend(failure.errors)).unwrap_or_default()
    }
}

impl Page<'_> {
    /// Significant figures in this note.
    pub fn digits(&self) -> usize {
        self.writer.run.digits
    }

    /// The checks, warnings and omissions that `solve` found.
    pub fn findings(&self) -> Vec<Block> {
        self.solving.solved.findings.iter().map(|finding| self.writer.finding(finding)).collect()
    }

    /// Whether a formula reads this `résultat` of the element.
    pub fn is_read(&self, result: &str) -> bool {
        self.writer.run.is_named(self.element, result)
    }

    /// A line of a worksheet as a step of the working.
    pub fn step(&self, Line { name, description, term, value }: &Line, digits: usize) -> Option<Block> {
        self.writer.definition(self.element, name, description, term, &value.clone().into(), digits)
    }

    /// The elements that `solve` included, each under a heading of level 1.
    pub fn all_included(&self) -> Vec<Block> {
        self.solving.included.iter().flat_map(|element| self.writer.element(element)).collect()
    }

    /// One of them.
    pub fn included(&self, element: ScopeId) -> Vec<Block> {
        self.record_of(element).map(|element| self.writer.element(element)).unwrap_or_default()
    }

    /// Its body alone, with neither heading nor data.
    pub fn working_of(&self, element: ScopeId) -> Vec<Block> {
        self.record_of(element).map(|element| self.writer.working(element)).unwrap_or_default()
    }

    pub fn data_of(&self, element: ScopeId) -> Vec<Datum> {
        self.writer.run.data_of(element)
    }

    pub fn data_rows(&self, element: ScopeId) -> Vec<DataRow> {
        self.writer.data_rows(element)
    }

    fn record_of(&self, element: ScopeId) -> Option<&Element<'_>> {
        self.solving.included.iter().find(|included| included.passage.scope == element)
    }
}
