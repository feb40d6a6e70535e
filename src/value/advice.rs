//! Hints that need the whole formula, for faults that its value alone reveals.

use super::names::is_called;
use super::product::{Factor, factors_of};
use super::{Node, Term};
use crate::source::Problem;
use crate::units::{Dimension, Quantity, Unit, stray_turns};

const INERTIA: Dimension = Dimension::of(2, 1, 0);
const VOLUME: Dimension = Dimension::of(3, 0, 0);

/// `problem` arose from an operation on these terms.
pub fn fitted(problem: Problem, terms: &[Term]) -> Problem {
    if problem == stray_turns() {
        let stray = terms.iter().find(|term| term.value.quantity().is_ok_and(|it| it.angle.turns() != 0));
        let hints = stray.and_then(|term| for_stray_turns(term.core()));
        return Problem { hints: hints.unwrap_or(problem.hints), ..problem };
    }
    problem
}

/// A formula that is off by a mass, and that reads a `t/min`, was meant in turns.
pub fn for_tonnes(problem: Problem, terms: &[Term], wanted: Option<&Unit>) -> Problem {
    let dimensions = terms.iter().filter_map(|term| Some(term.value.quantity().ok()?.dimension));
    let mut dimensions = dimensions.chain(wanted.map(Unit::dimension));
    let first = dimensions.next().unwrap_or_default();
    let is_off = dimensions.any(|other| {
        [1.0, -1.0, 2.0, -2.0].into_iter().any(|power| first.times(Dimension::MASS, power) == Some(other))
    });
    match terms.iter().find_map(tonnes_in) {
        Some(flow) if is_off && !problem.numeric => flow.tonnes_for_turns(problem.message),
        _ => problem,
    }
}

fn tonnes_in(term: &Term) -> Option<&Quantity> {
    let own = term.value.quantity().ok().filter(|it| it.unit.is_some_and(|unit| unit.is_tonnes_for_turns()));
    own.or_else(|| term.operands().iter().find_map(tonnes_in))
}

/// What the names of a product say of its lengths and volumes.
pub struct Lengths {
    has_any: bool,
    has_radius: bool,
    is_round: bool,
    has_pitch: bool,
    /// Half of it is the radius of a crank.
    has_stroke: bool,
}

impl Lengths {
    pub fn of(factors: &[Factor]) -> Self {
        let sizes = || factors.iter().filter(|it| [Dimension::LENGTH, VOLUME].contains(&it.quantity.dimension));
        let has = |letters: &[&str], words: &[&str]| sizes().any(|it| is_named(it.term, letters, words));
        let has_teeth = factors.iter().any(|it| it.quantity.is_plain_number() && is_named(it.term, &["Z", "z"], &[]));
        let (has_radius, has_stroke) = (has(&["r", "R"], &["rayon"]), has(&[], &["course"]));
        let is_round = has_radius || has(&["d", "D"], &["diam"]) || (has_teeth && has(&["m", "mn", "mt"], &["module"]));
        let has_pitch = has(&["p", "P", "Ph"], &["pas", "avance", "cyl"]) || has_stroke || (has_teeth && !is_round);
        Self { has_any: sizes().next().is_some(), has_radius, is_round, has_pitch, has_stroke }
    }

    pub fn is_surely_a_pitch(&self) -> bool {
        self.has_any && self.has_pitch && !self.is_round && !self.has_stroke
    }
}

/// A pitch wants no 2π and a radius does, so only the spellings that suit the formula's lengths are offered.
fn for_stray_turns(formula: &Term) -> Option<Vec<String>> {
    let factors = factors_of(formula)?;
    let speed = factors.iter().find(|it| it.quantity.angle.turns() != 0 && it.quantity.dimension == Dimension::RATE)?;
    let speed = if speed.term.is_leaf() { speed.term.symbolic().to_string() } else { "N".into() };
    let Lengths { has_any, has_radius, is_round, has_pitch, .. } = Lengths::of(&factors);
    let is_halved =
        factors.iter().any(|it| it.term.is_data() && it.quantity.value == if it.power < 0 { 2.0 } else { 0.5 });
    // With a diameter, π·N takes the place of ω/2, which holds for the first power only.
    let has_whole_diameter = !is_halved && !has_radius && formula.value.quantity().ok()?.angle.turns().abs() == 1;

    let hint =
        |case: &str, form: &str| format!("{case}, remplacez « {speed} » par « ({}) »", form.replace('N', &speed));
    let per_turn =
        hint("pour une longueur ou un volume par tour (pas d'une vis, Z*p d'une chaîne, cylindrée)", "N / 1 tr");
    let (radial, peripheral) = (hint("pour un rayon, r ou D/2", "2*π*N"), hint("pour un diamètre, D ou m*Z", "π*N"));
    let has_torque =
        factors.iter().any(|it| [Dimension::TORQUE, Dimension::POWER, INERTIA].contains(&it.quantity.dimension));
    Some(match (has_any, has_pitch, is_round) {
        (false, ..) if has_torque => vec![hint("pour un couple ou une inertie", "2*π*N")],
        (_, true, false) => vec![per_turn],
        (_, false, true) if has_whole_diameter => vec![peripheral],
        (_, false, true) => vec![radial],
        _ => [per_turn, radial].into_iter().chain(has_whole_diameter.then_some(peripheral)).collect(),
    })
}

fn is_named(term: &Term, letters: &[&str], words: &[&str]) -> bool {
    matches!(&term.core().node, Node::Named(label) if is_called(&label.name, letters, words))
}
