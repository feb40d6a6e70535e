//! Rates to which no unit has given turns or radians.

use serde::{Deserialize, Serialize};

use super::{Angle, Dimension, Doubt, Quantity, Unit};
use crate::source::Problem;

const UNCOUNTED: &str = "rien ne dit si cette valeur compte des tours ou des radians";

/// What the formula of a rate suggests that it counts. It decides whether meca asks, not what the value is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cue {
    /// A bare s⁻¹ is then a rad/s, as in the SI: `V/R`, `P/C`.
    #[default]
    None,
    /// `1/T`
    Cycles,
    /// `2*π/T`
    Radians,
    /// Nothing can be assumed: `f = V/L`, or the duration `racine(m/k)`, which is no period.
    Either,
    /// Held in radians, though it may count cycles: `0,5 * racine(k/m)`.
    Presumed,
    /// Not of a rate, but of kelvins that seem a gap, however many they are: `P/h`, or a `hausse`.
    Rise,
}

impl Cue {
    /// That of a sum or an extreme of rates, which counts what `reference` counts.
    pub fn of_all<'a>(terms: impl Iterator<Item = &'a Quantity> + Clone, reference: &Quantity) -> Self {
        if reference.dimension != Dimension::RATE {
            return Self::None;
        }
        let terms = || terms.clone().filter(|term| !term.is_bare_zero());
        match terms().any(|term| !term.is_uncounted()) {
            true if reference.angle == Angle::None => Self::Radians,
            false if reference.cue == Self::Presumed || terms().all(|term| term.cue == reference.cue) => reference.cue,
            _ => Self::None,
        }
    }
}

impl Quantity {
    /// A rate that no unit, and no π, says how to count.
    pub fn is_uncounted(&self) -> bool {
        self.dimension == Dimension::RATE && (self.angle == Angle::None || self.cue == Cue::Presumed)
    }

    /// When this rate is read as counting what `other` counts.
    pub(super) fn rate_doubt(&self, other: &Self) -> Option<Doubt> {
        let is_doubtful = match (self.cue, other.angle) {
            (Cue::Cycles, Angle::Turns(_)) => false,
            (_, Angle::Turns(_)) | (Cue::Cycles | Cue::Either, Angle::Radians(_)) => true,
            (Cue::Radians, Angle::None) => other.cue == Cue::Cycles,
            _ => false,
        };
        (is_doubtful && self.is_uncounted() && other.dimension == Dimension::RATE)
            .then(|| Doubt::on_rate(self.uncounted(&other.shown_unit())))
    }

    /// The question to ask of this rate, with what each answer gives in `unit`.
    pub fn uncounted(&self, unit: &Unit) -> Problem {
        if self.dimension != Dimension::RATE {
            return question(Default::default());
        }
        let is_usual =
            unit.dimension() == Dimension::RATE && matches!(unit.angle(), Angle::Turns(1) | Angle::Radians(1));
        let unit = if is_usual { *unit } else { Unit::of("Hz") };
        let worth = |angle| {
            let counted = Self { angle, cue: Cue::None, unit: None, typed: None, ..self.clone() };
            counted.converted(&unit).map(|it| format!(" : elle vaut {}", it.math(4))).unwrap_or_default()
        };
        if self.cue != Cue::Radians {
            return question([Angle::Radians(1), Angle::Turns(1)].map(worth));
        }
        let hint =
            format!("pour une pulsation comme celle-ci, multipliez-la par « 1 rad »{}", worth(Angle::Radians(1)));
        Problem::new(UNCOUNTED, hint)
            .hint("« 1 tr » ne convient qu'à une formule qui donne déjà des tours ou des cycles")
    }
}

impl Doubt {
    pub fn on_rate(problem: Problem) -> Self {
        Self { topic: "tours_ou_radians", problem }
    }
}

/// Each hint ends with what it leads to, if that is known.
pub fn question([as_radians, as_turns]: [String; 2]) -> Problem {
    Problem::new(
        UNCOUNTED,
        format!("si elle compte des radians (pulsation, V/r), multipliez-la par « 1 rad »{as_radians}"),
    )
    .hint(format!("si elle compte des tours ou des cycles (fréquence, V/pas), multipliez-la par « 1 tr »{as_turns}"))
}
