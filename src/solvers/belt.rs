//! The sketch of a `courroie`, whose formulas are all in its definition.

use super::Solver;
use crate::figures::belt::{self, Drive};
use crate::note::{Block, Figure};
use crate::run::contract::Type::In;
use crate::run::contract::{Clause, Contract, Item};
use crate::run::{Context, Outcome};
use crate::value::ScopeId;
use crate::write::Page;

pub struct Sketch;

impl Solver for Sketch {
    const CONTRACT: Contract = Contract::new(
        "courroie",
        &[Clause::on(&["courroie"]).reads(&[
            Item("d1", In("mm")),
            Item("d2", In("mm")),
            Item("e", In("mm")),
            Item("θ1", In("°")),
        ])],
    );
    type Solution = Drive;

    fn solve(cx: &mut Context, belt: ScopeId) -> Outcome<Drive> {
        let mut millimetres = |name| cx.si(belt, name).map(|metres| 1e3 * metres);
        Ok(Drive {
            diameters: [millimetres("d1")?, millimetres("d2")?],
            centres: millimetres("e")?,
            driving_wrap: cx.si(belt, "θ1")?.to_degrees(),
        })
    }

    fn explain(page: &Page, drive: &Drive) -> Outcome<Vec<Block>> {
        Ok(vec![Block::Figure(Figure {
            anchor: format!("{}.croquis", page.path_of(page.element)),
            caption: "Poulies et courroie, à l'échelle".into(),
            image: belt::sketch(drive, page.digits()),
        })])
    }
}
