//! The `arbre` element with its `section`s, and the `poutre`. Each solver gives one part of its results; all share one `Study`.

pub mod beam;
mod contract;
mod errors;
mod explain;
mod load;
mod mass;
mod member;
mod model;
mod overload;
mod results;
mod section;
mod statics;
mod stiffness;
mod stress;
mod study;
mod survey;
mod vibration;

pub use mass::Mass;
pub use overload::{PeakLoads, PeakSection};
pub use section::{SectionLoads, SectionPlace, Sections};
pub use statics::Statics;
pub use stiffness::Stiffness;
pub use stress::Stress;
pub use survey::Survey;
pub use vibration::Vibration;

use super::Solver;
use crate::note::Block;
use crate::run::contract::Type::{Flag, Object};
use crate::run::contract::{Clause, Contract, Item};
use crate::run::{Context, Outcome, gather};
use crate::value::{ScopeId, Value};
use crate::write::Page;

/// Lets inner blocks read their shaft without solving it, wherever their kind is defined.
pub struct Host;

impl Solver for Host {
    const CONTRACT: Contract = Contract::new(
        "arbre_hôte",
        &[
            Clause::on(&["arbre"]).gives(&[Item("entraîné", Flag)]),
            Clause::on(&["appui", "roue", "poulie", "pignon", "frein", "fourche"]).gives(&[Item("arbre", Object)]),
        ],
    )
    .sharing(contract::MODEL);
    type Solution = ();

    fn solve(cx: &mut Context, shaft: ScopeId) -> Outcome<()> {
        let owners = cx.children(shaft, "cas").into_iter().chain([shaft]);
        let loads: Vec<_> = owners.flat_map(|owner| cx.children(owner, "charges")).collect();
        let is_driven = gather(loads.iter().map(|block| load::drives(cx, *block)))?.contains(&true);
        cx.give(shaft, "entraîné", Ok(Value::Boolean(is_driven)));
        for block in loads.into_iter().chain(cx.children(shaft, "appuis")) {
            cx.give(block, "arbre", Ok(Value::Object(shaft)));
        }
        Ok(())
    }

    fn explain(_: &Page, (): &()) -> Outcome<Vec<Block>> {
        Ok(Vec::new())
    }
}
