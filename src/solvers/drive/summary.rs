//! The table of a transmission's shafts.

use super::{shafts_of, stage};
use crate::math::Math;
use crate::note::{Block, Rich, RowMark};
use crate::run::contract::Type::{In, Number, Text};
use crate::run::contract::{Clause, Contract, Item};
use crate::run::{Context, Optional, Outcome, gather};
use crate::solvers::Solver;
use crate::value::{ScopeId, Value};
use crate::write::{Page, assemble, column, in_words};

pub struct Summary {
    stages: Vec<ScopeId>,
    shafts: Vec<ScopeId>,
    /// By symbol, with a value for each shaft.
    figures: Vec<(&'static str, Vec<Option<Value>>)>,
    rotations: Vec<Option<Value>>,
}

impl Solver for Summary {
    const CONTRACT: Contract = Contract::new(
        "bilan de la transmission",
        &[
            Clause::on(&["transmission"]).reads(&[Item("K_s", Number)]),
            Clause::on(&["étage"]).reads(&[Item("i", Number), Item("η", Number)]),
            Clause::on(&["service"]).reads(&[
                Item("N", In("tr/min")),
                Item("ω", In("rad/s")),
                Item("P", In("kW")),
                Item("C", In("N·m")),
                Item("C_c", In("N·m")),
                Item("C_max", In("N·m")),
                Item("rotation", Text),
            ]),
        ],
    )
    .sharing(stage::CLAUSES);
    type Solution = Self;

    fn solve(cx: &mut Context, chain: ScopeId) -> Outcome<Self> {
        let stages = cx.children(chain, "étages");
        let (shafts, mut figures) = (shafts_of(cx, chain, &stages)?, Vec::new());
        for name in ["i", "η"] {
            let values = gather(stages.iter().map(|stage| cx.value(*stage, name).map(Some)))?;
            figures.push((name, [vec![None], values].concat()));
        }
        let is_corrected = cx.si(chain, "K_s")? != 1.0;
        for name in ["N", "ω", "P", "C"].into_iter().chain(is_corrected.then_some("C_c")) {
            figures.push((name, gather(shafts.iter().map(|shaft| cx.value(*shaft, name).map(Some)))?));
        }
        if cx.declares(shafts[0], "C_max") && cx.value(shafts[0], "C_max").optional()?.is_some() {
            figures.push(("C_max", gather(shafts.iter().map(|shaft| cx.value(*shaft, "C_max").optional()))?));
        }
        let rotations = gather(shafts.iter().map(|shaft| cx.value(*shaft, "rotation").optional()))?;
        Ok(Self { stages, shafts, figures, rotations })
    }

    fn explain(page: &Page, Self { stages, shafts, figures, rotations }: &Self) -> Outcome<Vec<Block>> {
        let digits = page.digits();
        let names: Vec<_> = shafts.iter().map(|shaft| Some(Value::text(&in_words(page.name_of(*shaft))))).collect();
        let mut drivers = column("Mené par".into(), &[], digits);
        drivers.1.extend(
            std::iter::once("Moteur".into()).chain(stages.iter().map(|stage| Rich::from(page.heading_of(*stage)))),
        );
        let mut columns = vec![column("Arbre".into(), &names, digits), drivers];
        columns.extend(figures.iter().map(|(name, values)| page.column(Math::name(name).into(), values)));
        columns.push(column("Rotation".into(), rotations, digits));
        let anchor = format!("{} arbres", page.path_of(page.element));
        let caption = "Vitesse, puissance et couple de chaque arbre".to_owned();
        Ok(vec![Block::Table(assemble(anchor, caption, columns, vec![RowMark::Plain; shafts.len()]))])
    }
}
