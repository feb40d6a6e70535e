//! A definition as a row of data, or as a step of the working.

use super::Writer;
use crate::math::Math;
use crate::note::{Block, DataRow, Equation, Rich};
use crate::syntax::{Expr, Name, Statement};
use crate::value::{ScopeId, Term, Value};

impl Writer<'_> {
    /// What has no printed form gives nothing.
    pub(super) fn definition(
        &self,
        scope: ScopeId,
        name: &str,
        label: &str,
        term: &Term,
        value: &Value,
        digits: usize,
    ) -> Option<Block> {
        let (shown, unit, element) = (value.math(digits)?, value.unit_math(), self.run.scopes[scope].element);
        if term.is_data() {
            let row = DataRow {
                description: label.to_owned(),
                symbol: Math::name(name),
                value: shown,
                unit,
                is_default: false,
            };
            return Some(Block::Data(vec![row]));
        }
        // `Kt = K.Kt`, where K has just printed it under that name.
        if element.is_some() && term.is_restating(name) {
            return None;
        }
        let (mut members, mut description) = (vec![Math::name(name)], Rich::from(label));
        if element.is_some_and(|element| self.is_summarised(element)) {
            members.push(shown);
        } else {
            members.extend(term.working(value, digits));
            let first = if label.is_empty() { "Pour " } else { ", pour " };
            for (reason, lead) in
                term.reasons(digits).into_iter().zip(std::iter::once(first).chain(std::iter::repeat(" et ")))
            {
                description = description.text(lead).math(reason);
            }
        }
        members.dedup();
        Some(Block::Equation(Equation {
            anchor: self.anchor(scope, name),
            description,
            members,
            result_unit: Some(unit),
        }))
    }

    pub(super) fn function(&self, statement: &Statement, parameters: &[Name], body: &Expr, scope: ScopeId) -> Block {
        let name = statement.defined_name();
        let head = Math::name(name).applied(parameters.iter().map(|parameter| Math::name(&parameter.text)));
        Block::Equation(Equation {
            anchor: self.anchor(scope, name),
            description: statement.label.as_str().into(),
            members: vec![head, Term::unevaluated(body).symbolic()],
            result_unit: None,
        })
    }
}
