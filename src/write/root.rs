//! `résoudre`: the equation, its root, and each side worked out at the root.

use super::{Writer, in_units};
use crate::math::{Math, Operator};
use crate::note::{Block, Equation, Rich};
use crate::run::verify::Root;
use crate::syntax::Statement;
use crate::value::{ScopeId, Term};

impl Writer<'_> {
    pub(super) fn root(&self, statement: &Statement, Root { ends, value, sides }: &Root, scope: ScopeId) -> Vec<Block> {
        let (name, label, digits) = (statement.defined_name(), statement.label.as_str(), self.run.digits);
        let sides = Vec::from_iter(sides.iter().map(|side| self.reworded(side, scope)));
        let value = in_units(value, self.units);
        let anchor = self.anchor(scope, name);
        let lead = if label.is_empty() { "On cherche ".to_owned() } else { format!("{label} : on cherche ") };
        let description = Rich::from(lead)
            .math(Math::name(name))
            .text(" entre ")
            .math(ends[0].math(digits))
            .text(" et ")
            .math(ends[1].math(digits))
            .text(" tel que");
        let step = |suffix: &str, description, members, result_unit| {
            Block::Equation(Equation { anchor: format!("{anchor}{suffix}"), description, members, result_unit })
        };
        let label = Rich::from(if label.is_empty() { "Racine" } else { label });
        let mut blocks = vec![
            step(" équation", description, sides.iter().map(Term::symbolic).collect(), None),
            step(
                "",
                label,
                vec![Math::defining(name, scope.origin_of(name)), value.math(digits)],
                Some(value.shown_unit().math()),
            ),
        ];
        for (index, side) in sides.iter().filter(|side| !side.is_data()).enumerate() {
            let members = side.working(&side.result().unwrap_or_else(|_| side.value.clone()), digits);
            let description = Rich::from(if index == 0 { "Contrôle de la racine" } else { "" });
            blocks.push(step(" contrôle", description, vec![Math::joined(members, Operator::Equal)], None));
        }
        blocks
    }
}
