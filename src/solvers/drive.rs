//! A `transmission`: its shafts, each a `service`, then its working, its table and its diagram.

use crate::eval::{Call, Evaluator, Optional, Outcome, ScopeId, Value, assemble, column, gather};
use crate::figures::drive::{self, Link, Shaft, Stage};
use crate::math::Math;
use crate::note::{Block, Figure, Rich, RowMark};

/// Makes the shafts and ties each to its neighbours by formulas. Nothing is computed yet, so that a
/// stage's own gear pair can read the shaft that drives it.
pub fn link(evaluator: &mut Evaluator, chain: ScopeId) -> Outcome<Vec<Block>> {
    let stages = evaluator.children(chain, "étages");
    let to_size = gather(stages.iter().map(|stage| identify(evaluator, *stage)))?;
    evaluator.provide(chain, "estimation", Ok(Value::Boolean(to_size.contains(&true))));
    let shafts = gather((0..=stages.len()).map(|rank| new_shaft(evaluator, chain, &stages, rank)))?;
    provide_ends(evaluator, chain, [shafts[0], shafts[stages.len()]]);
    let mut direct = Ok(&*evaluator.word(chain, "rotation")? == "directe");
    provide_rotation(evaluator, shafts[0], &direct);
    for (stage, ends) in stages.iter().zip(shafts.windows(2)) {
        provide_ends(evaluator, *stage, [ends[0], ends[1]]);
        direct = direct.and_then(|direct| Ok(direct != reverses(evaluator, *stage)?));
        provide_rotation(evaluator, ends[1], &direct);
    }
    stages.iter().chain([&chain]).for_each(|object| evaluator.complete(*object));
    Ok(Vec::new())
}

/// Tells a stage what it is, and says whether it is a pair to size.
fn identify(evaluator: &mut Evaluator, stage: ScopeId) -> Outcome<bool> {
    let (nature, part) = nature_of(evaluator, stage)?;
    let to_size = part.is_some_and(|pair| nature == "engrenage" && is_to_size(evaluator, pair));
    evaluator.provide(stage, "à_dimensionner", Ok(Value::Boolean(to_size)));
    evaluator.provide(stage, "nature", Ok(Value::text(&nature)));
    require_figures(evaluator, stage).map(|()| to_size)
}

/// Without them the shafts beyond would silently lack a speed or a power. A part's ratio may not be known yet.
fn require_figures(evaluator: &mut Evaluator, stage: ScopeId) -> Outcome<()> {
    let names: &[&str] = if evaluator.is_given(stage, "organe") { &["η"] } else { &["i", "η"] };
    let span = evaluator.span_of(stage);
    names.iter().try_for_each(|name| evaluator.value(stage, name).map(drop).map_err(|failure| failure.required(span)))
}

fn new_shaft(evaluator: &mut Evaluator, chain: ScopeId, stages: &[ScopeId], rank: usize) -> Outcome<ScopeId> {
    let (before, after) = (rank.checked_sub(1).map(|rank| stages[rank]), stages.get(rank).copied());
    let [motor, motor_speed, load] = ["moteur", "N_m", "charge"].map(|field| evaluator.is_given(chain, field));
    let speed = match (motor || motor_speed, before, after) {
        (true, Some(stage), _) => ("vitesse = N_s", stage),
        (true, None, _) => (if motor { "vitesse = moteur.N" } else { "vitesse = N_m" }, chain),
        (false, _, Some(stage)) => ("vitesse = N_e", stage),
        (false, _, None) => ("vitesse = charge.N", chain),
    };
    let power = match (load, before, after) {
        (true, _, Some(stage)) => ("puissance = P_e", stage),
        (true, _, None) => (if motor || motor_speed { "puissance = P_ch" } else { "puissance = charge.P" }, chain),
        (false, Some(stage), _) => ("puissance = P_s", stage),
        (false, None, _) => ("puissance = moteur.P", chain),
    };
    let name = format!("arbre{rank}");
    let shaft =
        evaluator.instantiate(Call { kind: "service", owner: chain, name: &name, title: "", fields: Vec::new() })?;
    let estimate = after.map(|stage| ("couple_estimé = C_est", stage));
    for (field, scope) in [speed, power, ("durée = L_h", chain), ("facteur = K_s", chain)].into_iter().chain(estimate)
    {
        evaluator.give_formula(shaft, field, scope)?;
    }
    evaluator.provide(chain, &name, Ok(Value::Object(shaft)));
    Ok(shaft)
}

fn provide_ends(evaluator: &mut Evaluator, owner: ScopeId, [input, output]: [ScopeId; 2]) {
    evaluator.provide(owner, "entrée", Ok(Value::Object(input)));
    evaluator.provide(owner, "sortie", Ok(Value::Object(output)));
}

fn provide_rotation(evaluator: &mut Evaluator, shaft: ScopeId, direct: &Outcome<bool>) {
    let word = direct.clone().map(|direct| Value::text(if direct { "directe" } else { "indirecte" }));
    evaluator.provide(shaft, "rotation", word);
}

/// As the field `type` spells it, with the element that the stage stands for.
fn nature_of(evaluator: &mut Evaluator, stage: ScopeId) -> Outcome<(String, Option<ScopeId>)> {
    let part = evaluator.object(stage, "organe").optional()?;
    let nature = match part {
        Some(part) => evaluator.kind_of(part).trim_end_matches("_élastique").to_owned(),
        None => evaluator.word(stage, "type").optional()?.as_deref().unwrap_or("réducteur").to_owned(),
    };
    Ok((nature, part))
}

/// Whether the pair's ratio waits for its module, hence for its torque.
fn is_to_size(evaluator: &mut Evaluator, pair: ScopeId) -> bool {
    evaluator.is_unknown(pair, "module") && !evaluator.is_given(pair, "z1") && !evaluator.is_given(pair, "z2")
}

fn link_of(evaluator: &mut Evaluator, stage: ScopeId) -> Outcome<Link> {
    let (nature, part) = nature_of(evaluator, stage)?;
    Ok(match (nature.as_str(), part) {
        ("engrenage", Some(pair)) if &*evaluator.word(pair, "denture")? == "intérieure" => Link::InternalGears,
        ("engrenage", _) => Link::Gears,
        ("courroie", _) => Link::Belt,
        ("chaîne", _) => Link::Chain,
        ("réducteur", _) => Link::Reducer,
        _ => Link::Coupling,
    })
}

/// What a bought reducer does is missing unless the author says it.
fn reverses(evaluator: &mut Evaluator, stage: ScopeId) -> Outcome<bool> {
    match link_of(evaluator, stage)? {
        link if link == Link::Reducer || evaluator.is_given(stage, "inverse") => evaluator.flag(stage, "inverse"),
        link => Ok(link == Link::Gears),
    }
}

/// The diagram, then the stages in the order of the calculation.
pub fn write_stages(evaluator: &mut Evaluator, chain: ScopeId) -> Outcome<Vec<Block>> {
    let mut stages = evaluator.children(chain, "étages");
    let shafts = shafts_of(evaluator, chain, &stages)?;
    let mut blocks = vec![diagram(evaluator, chain, &stages, &shafts)?];
    if evaluator.is_given(chain, "charge") {
        stages.reverse();
    }
    blocks.extend(stages.into_iter().flat_map(|stage| evaluator.write_element(stage)));
    Ok(blocks)
}

pub fn summarise(evaluator: &mut Evaluator, chain: ScopeId) -> Outcome<Vec<Block>> {
    let stages = evaluator.children(chain, "étages");
    let shafts = shafts_of(evaluator, chain, &stages)?;
    Ok(vec![table(evaluator, chain, &stages, &shafts)?])
}

fn shafts_of(evaluator: &mut Evaluator, chain: ScopeId, stages: &[ScopeId]) -> Outcome<Vec<ScopeId>> {
    gather((0..=stages.len()).map(|rank| evaluator.object(chain, &format!("arbre{rank}"))))
}

fn table(evaluator: &mut Evaluator, chain: ScopeId, stages: &[ScopeId], shafts: &[ScopeId]) -> Outcome<Block> {
    let digits = evaluator.digits();
    let names = shafts.iter().map(|shaft| Some(Value::text(evaluator.name_of(*shaft)))).collect::<Vec<_>>();
    let drivers = std::iter::once("Moteur".to_owned()).chain(stages.iter().map(|stage| evaluator.heading_of(*stage)));
    let mut drivers_column = column("Mené par".into(), &[], digits);
    drivers_column.1.extend(drivers.map(Rich::from));
    let mut columns = vec![column("Arbre".into(), &names, digits), drivers_column];
    for name in ["i", "η"] {
        let values = gather(stages.iter().map(|stage| evaluator.value(*stage, name).map(Some)))?;
        columns.push(column(Math::name(name).into(), &[vec![None], values].concat(), digits));
    }
    let is_corrected = evaluator.si(chain, "K_s")? != 1.0;
    for name in ["N", "ω", "P", "C"].into_iter().chain(is_corrected.then_some("C_c")) {
        let values = gather(shafts.iter().map(|shaft| evaluator.value(*shaft, name).map(Some)))?;
        columns.push(column(Math::name(name).into(), &values, digits));
    }
    let rotations = gather(shafts.iter().map(|shaft| evaluator.value(*shaft, "rotation").optional()))?;
    columns.push(column("Rotation".into(), &rotations, digits));
    let anchor = format!("{} arbres", evaluator.path_of(chain));
    let caption = "Vitesse, puissance et couple de chaque arbre".to_owned();
    Ok(Block::Table(assemble(anchor, caption, columns, vec![RowMark::Plain; shafts.len()])))
}

fn diagram(evaluator: &mut Evaluator, chain: ScopeId, stages: &[ScopeId], shafts: &[ScopeId]) -> Outcome<Block> {
    let stages = gather(stages.iter().map(|&stage| {
        let (link, ratio) = (link_of(evaluator, stage)?, evaluator.si(stage, "i")?);
        Ok(Stage { name: evaluator.name_of(stage).to_owned(), link, ratio })
    }))?;
    let shafts = gather(shafts.iter().map(|&shaft| {
        let (speed, torque) = (evaluator.si(shaft, "ω")?, evaluator.si(shaft, "C")?);
        Ok(Shaft { name: evaluator.name_of(shaft).to_owned(), speed, torque })
    }))?;
    Ok(Block::Figure(Figure {
        anchor: format!("{} schéma", evaluator.path_of(chain)),
        caption: "Schéma cinématique".to_owned(),
        image: drive::diagram(&shafts, &stages, evaluator.digits()),
    }))
}
