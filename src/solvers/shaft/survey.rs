//! The figures from which a shaft's definition tells whether a way of failing is plausible. None is printed.

use super::contract::{MEMBERS, MODEL};
use super::results::Holder;
use super::study::{Study, extreme, greatest};
use crate::mechanics::shaft::{Actions, Joint, Load, Sides, Support};
use crate::note::Block;
use crate::run::contract::Type::{Flag, FunctionIn, In};
use crate::run::contract::{Clause, Contract, Item};
use crate::run::{Context, Outcome};
use crate::solvers::Solver;
use crate::value::{ScopeId, Value};
use crate::write::Page;

pub struct Survey;

impl Solver for Survey {
    const CONTRACT: Contract = Contract::new(
        "arbre_relevé",
        &[Clause::on(MEMBERS).gives(&[
            Item("C_entrant", In("N·m")),
            Item("N_max", In("N")),
            Item("compression", In("N")),
            Item("l_libre", In("mm")),
            Item("l_flambage", In("mm")),
            Item("appuis_rigides", Flag),
            Item("diamètre", FunctionIn("mm")),
            Item("d_faible", In("mm")),
            Item("d_i_faible", In("mm")),
        ])],
    )
    .sharing(MODEL)
    .only_giving_results();
    type Solution = ();

    fn solve(cx: &mut Context, shaft: ScopeId) -> Outcome<()> {
        let study = Study::of(cx, shaft)?;
        let whole = Holder { object: shaft, cases: 0..study.cases.len() };
        let greatest = |measure: fn(Actions) -> f64| {
            let at_stations = |case: usize| study.layout().stations.iter().map(move |x| (case, *x));
            let places = whole.cases.clone().flat_map(at_stations);
            places.map(|(case, x)| study.cases[case].solution.actions(x).map(measure).larger()).fold(0.0, f64::max)
        };
        whole.number(cx, "N_max", greatest(|actions| actions.axial.abs()), "N");
        whole.number(cx, "compression", greatest(|actions| -actions.axial), "N");
        whole.number(cx, "l_libre", free_length(&study), "mm");
        if cx.declares(shaft, "l_flambage") {
            give_strut(cx, &study, &whole);
        }
        if study.model.member.is_beam {
            return Ok(());
        }
        whole.number(cx, "C_entrant", extreme(whole.cases.clone().map(|case| torque_taken_in(&study, case))), "N·m");
        if study.model.segments.is_empty() {
            whole.withhold(cx, &["diamètre"], &cx.missing_block(shaft, "tronçon"));
        } else {
            whole.function(cx, &study, ("diamètre", "mm"), |study, _, x| {
                let sides = study.layout().section_at(x);
                sides.map_or(0.0, |Sides { left, right }| left.diameter.min(right.diameter))
            });
        }
        Ok(())
    }

    fn explain(_: &Page, (): &()) -> Outcome<Vec<Block>> {
        Ok(Vec::new())
    }
}

/// All that enters the shaft, however many parts share it.
fn torque_taken_in(study: &Study, case: usize) -> f64 {
    let torques = || {
        study.model.loads_in(case).filter_map(|applied| match applied.load {
            Load::Point { wrench, .. } => Some(wrench.moment[0]),
            Load::Distributed { .. } => None,
        })
    };
    let one_way = |sign: f64| torques().map(|torque| (sign * torque).max(0.0)).sum::<f64>();
    one_way(1.0).max(one_way(-1.0))
}

/// The longest span, or twice an overhang: the length of a strut that would buckle as the shaft does, roughly.
fn free_length(study: &Study) -> f64 {
    let mut supports = Vec::from_iter(study.model.shaft.supports.iter().map(|support| support.x));
    supports.sort_by(f64::total_cmp);
    let (Some(first), Some(last)) = (supports.first(), supports.last()) else { return 0.0 };
    let overhangs = [first - study.layout().start(), study.layout().end() - last].map(|length| 2.0 * length);
    supports.windows(2).map(|span| span[1] - span[0]).chain(overhangs).fold(0.0, f64::max)
}

/// What a `flambage` reads.
fn give_strut(cx: &mut Context, study: &Study, whole: &Holder) {
    let shaft = &study.model.shaft;
    whole.number(cx, "l_flambage", buckling_length(study), "mm");
    let is_firm = |it: &Support| it.stiffness.is_none() && (shaft.supports.len() > 1 || it.angular_stiffness.is_none());
    cx.give(whole.object, "appuis_rigides", Ok(Value::Boolean(shaft.supports.iter().all(is_firm))));
    if study.model.member.is_beam {
        return;
    }
    match greatest(shaft.segments.iter().map(|segment| segment.section), |section| -section.second_moment()) {
        Some(weakest) => {
            whole.number(cx, "d_faible", weakest.diameter, "mm");
            whole.number(cx, "d_i_faible", weakest.bore, "mm");
        }
        None => whole.withhold(cx, &["d_faible", "d_i_faible"], &cx.missing_block(whole.object, "tronçon")),
    }
}

/// That of a pinned strut which buckles no later than any compressed part. An overhang leans on the next span, unless it is clamped.
fn buckling_length(study: &Study) -> f64 {
    let (layout, mut supports) = (study.layout(), study.model.shaft.supports.clone());
    supports.sort_by(|a, b| a.x.total_cmp(&b.x));
    let is_compressed = |x: f64| study.cases.iter().any(|case| case.solution.actions(x).right.axial < 0.0);
    let compressed: Vec<f64> =
        layout.stations.windows(2).map(|it| it[0].midpoint(it[1])).filter(|x| is_compressed(*x)).collect();
    let overhang = |end: Support, next: Option<&Support>, reach: f64| {
        let is_clamped = end.joint == Joint::Clamped && end.angular_stiffness.is_none();
        2.0 * reach + next.filter(|_| !is_clamped).map_or(0.0, |next| (next.x - end.x).abs())
    };
    let length = |x: &f64| match supports.partition_point(|support| support.x < *x) {
        0 => overhang(supports[0], supports.get(1), supports[0].x - layout.start()),
        next if next == supports.len() => {
            overhang(supports[next - 1], supports.iter().nth_back(1), layout.end() - supports[next - 1].x)
        }
        next => supports[next].x - supports[next - 1].x,
    };
    compressed.iter().map(length).reduce(f64::max).unwrap_or_else(|| free_length(study))
}
