//! The working that a solver writes as it explains. Where a formula gives again what `solve` found, the two must agree.

use crate::note::Block;
use crate::run::Outcome;
use crate::source::{Diagnostic, Span};
use crate::units::Quantity;
use crate::value::{Line, Term, Worksheet};
use crate::write::Page;

/// Of the size of the problem's loads: far above round-off, and far below any printed figure that matters.
const AGREEMENT: f64 = 2e-6;

pub struct Sheet {
    pub names: Worksheet,
    /// The working so far. Push anything else here too.
    pub blocks: Vec<Block>,
    span: Span,
}

impl Sheet {
    pub fn new(page: &Page) -> Self {
        let span = page.span_of(page.element);
        Self { names: Worksheet::new(span, page.element), blocks: Vec::new(), span }
    }

    /// A value in SI units, shown in `unit`.
    pub fn bind(&mut self, name: &str, value: f64, unit: &'static str) {
        self.names.bind(name, Quantity::si(value, unit));
    }

    /// Prints `name = formula`, a step that `solve` does not give.
    pub fn define(&mut self, page: &Page, definition: &str, description: &str) -> Outcome<()> {
        let line = self.names.define(definition, description)?;
        self.blocks.extend(page.step(&line, page.digits()));
        Ok(())
    }

    /// Prints `name = formula` for a name already bound to what `solve` found, with that as its result.
    /// `size` is that of the terms which may cancel out in it.
    pub fn confirm(&mut self, page: &Page, definition: &str, description: &str, size: f64) -> Outcome<()> {
        let line = self.names.work_out(definition, description)?;
        let solved = self.names.value(&line.name).and_then(|value| value.quantity().ok());
        let solved = solved.cloned().ok_or_else(|| self.disagreement(&line.term))?;
        self.agree(&line.term, solved.to_si(), size)?;
        self.blocks.extend(page.step(&Line { value: solved, ..line }, page.digits()));
        Ok(())
    }

    /// The formula, once it is seen to be worth `solved`, which is in SI units.
    pub fn confirmed(&self, formula: &str, solved: f64, size: f64) -> Outcome<Term> {
        let term = self.names.term(formula)?;
        self.agree(&term, solved, size).map(|()| term)
    }

    fn agree(&self, term: &Term, solved: f64, size: f64) -> Outcome<()> {
        let is_near = |worked: &Quantity| (worked.to_si() - solved).abs() <= AGREEMENT * size.max(solved.abs());
        if term.value.quantity().is_ok_and(is_near) { Ok(()) } else { Err(self.disagreement(term).into()) }
    }

    fn disagreement(&self, term: &Term) -> Diagnostic {
        let message = format!("erreur interne de meca : « {} » ne redonne pas la valeur calculée", term.symbolic());
        Diagnostic::error(self.span, message).hint("signalez-la en joignant ce fichier")
    }
}
