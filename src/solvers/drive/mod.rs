//! A `transmission`: its shafts, each a `service`; its diagram and its stages; its table.

mod stage;
mod summary;

pub use stage::TEETH;
pub use summary::Summary;

use super::Solver;
use crate::figures::drive::{self, Shaft, Stage};
use crate::note::{Block, Figure};
use crate::run::contract::Type::{Any, Flag, In, Number, Object, Text, Word};
use crate::run::contract::{Clause, Contract, Item, Objects};
use crate::run::{Call, Context, Link, Outcome, gather};
use crate::value::{ScopeId, Value};
use crate::write::{Page, in_words};

/// Whether it is about +x.
const ROTATIONS: [(&str, bool); 2] = [("directe", true), ("indirecte", false)];

/// Makes the shafts and ties each to its neighbours. Nothing is computed yet, so that a stage's own gear pair can
/// read the shaft that drives it.
pub struct Shafts;

impl Solver for Shafts {
    const CONTRACT: Contract = Contract::new(
        "arbres de la transmission",
        &[
            Clause::on(&["transmission"])
                .reads(&[Item("moteur", Object), Item("N_m", Any), Item("rotation", Word(&ROTATIONS))])
                .gives(&[Item("estimation", Flag), Item("entrée", Object), Item("sortie", Object)]),
            Clause::on(&["étage"]).gives(&[
                Item("nature", Text),
                Item("à_dimensionner", Flag),
                Item("entrée", Object),
                Item("sortie", Object),
            ]),
            Clause::on(&["service"]).gives(&[Item("rotation", Text)]),
        ],
    )
    .sharing(stage::CLAUSES)
    .naming(Objects::OfItsElement);
    type Solution = ();

    fn solve(cx: &mut Context, chain: ScopeId) -> Outcome<()> {
        let stages = cx.children(chain, "étages");
        let to_size = gather(stages.iter().map(|stage| stage::identify(cx, *stage)))?;
        cx.give(chain, "estimation", Ok(Value::Boolean(to_size.contains(&true))));
        let shafts = gather((0..=stages.len()).map(|rank| new_shaft(cx, chain, &stages, rank)))?;
        give_ends(cx, chain, [shafts[0], shafts[stages.len()]]);

        let mut direct = Ok(cx.meaning(chain, "rotation", &ROTATIONS)?);
        give_rotation(cx, shafts[0], &direct);
        for (stage, ends) in stages.iter().zip(shafts.windows(2)) {
            give_ends(cx, *stage, [ends[0], ends[1]]);
            direct = direct.and_then(|direct| Ok(direct != stage::reverses(cx, *stage)?));
            give_rotation(cx, ends[1], &direct);
        }
        Ok(())
    }

    fn explain(_: &Page, (): &()) -> Outcome<Vec<Block>> {
        Ok(Vec::new())
    }
}

fn shaft_name(rank: usize) -> String {
    format!("arbre{rank}")
}

fn new_shaft(cx: &mut Context, chain: ScopeId, stages: &[ScopeId], rank: usize) -> Outcome<ScopeId> {
    let (before, after) = (rank.checked_sub(1).map(|rank| stages[rank]), stages.get(rank).copied());
    let [motor, motor_speed, load] = ["moteur", "N_m", "charge"].map(|field| cx.is_given(chain, field));
    let speed: (ScopeId, &[&str]) = match (motor || motor_speed, before, after) {
        (true, Some(stage), _) => (stage, &["N_s"]),
        (true, None, _) => (chain, if motor { &["moteur", "N"] } else { &["N_m"] }),
        (false, _, Some(stage)) => (stage, &["N_e"]),
        (false, _, None) => (chain, &["charge", "N"]),
    };
    let power: (ScopeId, &[&str]) = match (load, before, after) {
        (true, _, Some(stage)) => (stage, &["P_e"]),
        (true, _, None) => (chain, if motor || motor_speed { &["P_ch"] } else { &["charge", "P"] }),
        (false, Some(stage), _) => (stage, &["P_s"]),
        (false, None, _) => (chain, &["moteur", "P"]),
    };
    let name = shaft_name(rank);
    let shaft =
        cx.instantiate(Call { kind: "service", owner: chain, name: &name, title: String::new(), fields: Vec::new() })?;
    let estimate = after.map(|stage| ("couple_estimé", (stage, &["C_est"][..])));
    // The copies of earlier releases know no peak.
    let peak = before.map_or((chain, &["C_max"][..]), |stage| (stage, &["C_ps"][..]));
    let peak = (cx.declares(shaft, "C_max") && cx.declares(peak.0, peak.1[0])).then_some(("couple_de_pointe", peak));
    let duty = [("durée", (chain, &["L_h"][..])), ("facteur", (chain, &["K_s"][..]))];
    let optional = duty.into_iter().chain(estimate).chain(peak);
    for (field, (scope, path)) in [("vitesse", speed), ("puissance", power)] {
        cx.link(shaft, field, Link { scope, path, is_required: true })?;
    }
    for (field, (scope, path)) in optional {
        cx.link(shaft, field, Link { scope, path, is_required: false })?;
    }
    cx.give_object(chain, &name, shaft);
    Ok(shaft)
}

fn give_ends(cx: &mut Context, owner: ScopeId, [input, output]: [ScopeId; 2]) {
    cx.give(owner, "entrée", Ok(Value::Object(input)));
    cx.give(owner, "sortie", Ok(Value::Object(output)));
}

fn give_rotation(cx: &mut Context, shaft: ScopeId, direct: &Outcome<bool>) {
    let word = direct.clone().map(|direct| Value::text(if direct { "directe" } else { "indirecte" }));
    cx.give(shaft, "rotation", word);
}

fn shafts_of(cx: &mut Context, chain: ScopeId, stages: &[ScopeId]) -> Outcome<Vec<ScopeId>> {
    gather((0..=stages.len()).map(|rank| cx.named_object(chain, &shaft_name(rank))))
}

/// The diagram, then the stages in the order of the calculation.
pub struct Stages {
    shafts: Vec<Shaft>,
    stages: Vec<Stage>,
}

impl Solver for Stages {
    const CONTRACT: Contract = Contract::new(
        "étages de la transmission",
        &[
            Clause::on(&["étage"]).reads(&[Item("i", Number)]),
            Clause::on(&["service"]).reads(&[Item("ω", In("rad/s")), Item("C", In("N·m"))]),
        ],
    )
    .sharing(stage::CLAUSES);
    type Solution = Self;

    fn solve(cx: &mut Context, chain: ScopeId) -> Outcome<Self> {
        let mut blocks = cx.children(chain, "étages");
        let shafts = shafts_of(cx, chain, &blocks)?;
        let stages = gather(blocks.iter().map(|&stage| {
            Ok(Stage { link: symbol_of(cx, stage)?, ratio: cx.si(stage, "i")?, name: in_words(cx.name_of(stage)) })
        }))?;
        let shafts = gather(shafts.iter().map(|&shaft| {
            Ok(Shaft { speed: cx.si(shaft, "ω")?, torque: cx.si(shaft, "C")?, name: in_words(cx.name_of(shaft)) })
        }))?;
        if cx.is_given(chain, "charge") {
            blocks.reverse();
        }
        blocks.into_iter().for_each(|stage| cx.include(stage));
        Ok(Self { shafts, stages })
    }

    fn explain(page: &Page, Self { shafts, stages }: &Self) -> Outcome<Vec<Block>> {
        let diagram = Block::Figure(Figure {
            anchor: format!("{} schéma", page.path_of(page.element)),
            caption: "Schéma cinématique".to_owned(),
            image: drive::diagram(shafts, stages, page.digits()),
        });
        Ok([vec![diagram], page.findings(), page.all_included()].concat())
    }
}

fn symbol_of(cx: &mut Context, stage: ScopeId) -> Outcome<drive::Link> {
    if let Some(kind) = stage::kind_of(cx, stage)? {
        return Ok(kind.symbol);
    }
    let message =
        format!("l'organe de {} ne dit pas ce qu'il est : il est pris pour un accouplement", cx.designation(stage));
    let hint = "ajoutez à son élément « pour_les_solveurs { symbole = \"engrenage\"; inverse = oui } », ou ce qui lui convient";
    cx.caution(stage, "organe", &message, hint);
    Ok(drive::Link::Coupling)
}
