//! What the working of a shaft and that of a body share: the names of a wrench's components, and sums of forces.

use crate::math::{Math, Operator, Symbol};
use crate::mechanics::statics::Wrench;
use crate::run::contract::Item;
use crate::run::contract::Type::In;

pub const COMPONENTS: [&str; 6] = ["Fx", "Fy", "Fz", "Mx", "My", "Mz"];

/// The same, for a contract.
pub const COMPONENT_ITEMS: &[Item] = &[
    Item("Fx", In("N")),
    Item("Fy", In("N")),
    Item("Fz", In("N")),
    Item("Mx", In("N·m")),
    Item("My", In("N·m")),
    Item("Mz", In("N·m")),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    Force,
    Moment,
}

impl Effort {
    pub const BOTH: [Self; 2] = [Self::Force, Self::Moment];

    /// Of the component of this rank.
    pub fn of_row(row: usize) -> Self {
        if row < 3 { Self::Force } else { Self::Moment }
    }

    pub fn letter(self) -> &'static str {
        if self == Self::Force { "F" } else { "M" }
    }

    pub fn unit(self) -> &'static str {
        if self == Self::Force { "N" } else { "N·m" }
    }

    pub fn first_row(self) -> usize {
        if self == Self::Force { 0 } else { 3 }
    }
}

/// Each component's name, value and unit.
pub fn components(wrench: Wrench) -> [(&'static str, f64, &'static str); 6] {
    let values = wrench.components();
    std::array::from_fn(|row| (COMPONENTS[row], values[row], Effort::of_row(row).unit()))
}

/// How large the forces and the moments of a problem are, against which a remainder is mere round-off.
#[derive(Clone, Copy)]
pub struct Size {
    force: f64,
    moment: f64,
}

impl Size {
    /// Of actions that lie within `length` of one another.
    pub fn of(actions: impl IntoIterator<Item = Wrench>, length: f64) -> Self {
        let add = |(force, moment): (f64, f64), it: Wrench| (force + it.force_norm(), moment + it.moment_norm());
        let (force, moment) = actions.into_iter().fold((0.0, 0.0), add);
        Self { force: force + if length > 0.0 { moment / length } else { 0.0 }, moment: moment + force * length }
    }

    pub fn along(self, effort: Effort) -> f64 {
        if effort == Effort::Force { self.force } else { self.moment }
    }
}

/// The terms of a formula, each with whether it is subtracted.
#[derive(Clone, Default)]
pub struct Terms(pub Vec<(bool, String)>);

impl Terms {
    pub fn text(&self) -> String {
        let term = |(index, (subtracts, term)): (usize, &(bool, String))| match (index, subtracts) {
            (0, false) => term.clone(),
            (0, true) => format!("-{term}"),
            (_, false) => format!(" + {term}"),
            (_, true) => format!(" - {term}"),
        };
        if self.0.is_empty() { "0".into() } else { self.0.iter().enumerate().map(term).collect() }
    }

    pub fn negated(&self) -> Self {
        Self(self.0.iter().map(|(subtracts, term)| (!subtracts, term.clone())).collect())
    }

    pub fn and(mut self, subtracts: bool, term: String) -> Self {
        self.0.push((subtracts, term));
        self
    }
}

/// `∑ Fy`
pub fn sum_of(component: Symbol) -> Math {
    Math::row([Operator::Sum.into(), component.into()])
}
