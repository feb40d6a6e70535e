//! The figures from which a shaft's definition tells whether a way of failing is plausible. None is printed.

use super::contract::MODEL;
use super::results::Holder;
use super::study::{Study, extreme};
use crate::mechanics::shaft::{Actions, Load, Sides};
use crate::note::Block;
use crate::run::contract::Type::{FunctionIn, In};
use crate::run::contract::{Clause, Contract, Item};
use crate::run::{Context, Outcome};
use crate::solvers::Solver;
use crate::value::ScopeId;
use crate::write::Page;

pub struct Survey;

impl Solver for Survey {
    const CONTRACT: Contract = Contract::new(
        "arbre_relevé",
        &[Clause::on(&["arbre"]).gives(&[
            Item("C_entrant", In("N·m")),
            Item("N_max", In("N")),
            Item("compression", In("N")),
            Item("l_libre", In("mm")),
            Item("diamètre", FunctionIn("mm")),
        ])],
    )
    .sharing(MODEL);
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
        whole.number(cx, "C_entrant", extreme(whole.cases.clone().map(|case| torque_taken_in(&study, case))), "N·m");
        whole.number(cx, "l_libre", free_length(&study), "mm");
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
