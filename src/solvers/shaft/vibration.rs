//! The first bending critical speeds.

use super::errors::explain;
use super::page::words;
use super::study::{Case, Study, greatest};
use crate::eval::{Evaluator, Optional, Outcome, ScopeId, Value};
use crate::figures::kit::Label;
use crate::figures::shaft::{Curve, Diagram, Style, diagrams};
use crate::mechanics::shaft::{Mass, Mode, critical_speeds};
use crate::note::{Block, RemarkKind};
use crate::units::Quantity;

const MODES: usize = 3;
const RESULTS: [&str; 3] = ["N_critique", "N_critiques", "N_voisine"];

/// The masses on the shaft, and how it vibrates with them.
struct Assembly<'a> {
    /// `None` for the masses of every case alone.
    case: Option<&'a Case>,
    masses: Vec<Mass>,
    modes: Vec<Mode>,
}

pub fn vibration(evaluator: &mut Evaluator, shaft: ScopeId) -> Outcome<Vec<Block>> {
    let study = Study::of(evaluator, shaft)?;
    // Whatever is not provided below lacks either stiffness or mass.
    let cause = study.lacks_stiffness(evaluator).unwrap_or_else(|| evaluator.missing_field(shaft, "ρ"));
    study.withhold(evaluator, &RESULTS, &cause);
    let assemblies = assemblies(evaluator, &study)?;
    let lowest = |assembly: &&Assembly| assembly.modes.first().map_or(0.0, |mode| mode.speed.recip());
    let Some(governing) = greatest(&assemblies, lowest).filter(|assembly| !assembly.modes.is_empty()) else {
        return Ok(Vec::new());
    };

    let speed = |mode: &Mode| Value::from(Quantity::si(mode.speed, "tr/min"));
    for holder in study.holders() {
        let own =
            assemblies.iter().rfind(|assembly| assembly.case.is_none_or(|case| case.block == Some(holder.object)));
        let modes = &own.filter(|_| holder.object != shaft).unwrap_or(governing).modes;
        if let Some(first) = modes.first() {
            evaluator.provide(holder.object, "N_critique", Ok(speed(first)));
            evaluator.provide(holder.object, "N_critiques", Ok(Value::List(modes.iter().map(speed).collect())));
        }
    }
    let mut blocks = vec![
        study.heading("Vitesses critiques", None),
        theory(&study),
        table(&study, &assemblies),
        figure(&study, governing),
    ];
    let running = evaluator.object(shaft, "service").and_then(|service| evaluator.si(service, "N"));
    let nearest = running.clone().optional()?.and_then(|running| {
        greatest(assemblies.iter().flat_map(|assembly| &assembly.modes), |mode| -(mode.speed - running).abs())
    });
    if let Some(mode) = nearest {
        blocks.push(Block::Data(vec![study.datum(
            "Vitesse critique la plus proche de celle du service",
            "N_voisine",
            mode.speed,
            "tr/min",
        )]));
    }
    evaluator.provide(shaft, "N_voisine", running.map(|_| speed(nearest.unwrap_or(&governing.modes[0]))));
    Ok(blocks)
}

/// One for each case that brings masses of its own, after one for all the others.
fn assemblies<'a>(evaluator: &mut Evaluator, study: &'a Study) -> Outcome<Vec<Assembly<'a>>> {
    let masses = |case: Option<usize>| {
        study.model.parts.iter().filter(move |part| part.case == case).filter_map(|part| part.mass)
    };
    let weighted: Vec<&Case> = study.cases.iter().filter(|case| masses(Some(case.index)).next().is_some()).collect();
    let common = (weighted.len() < study.cases.len()).then_some(None);
    let assembly = |case: Option<&'a Case>| {
        let masses: Vec<Mass> =
            masses(None).chain(case.into_iter().flat_map(|case| masses(Some(case.index)))).collect();
        Ok(Assembly { modes: critical_speeds(study.layout(), &masses, MODES)?, case, masses })
    };
    let assemblies: Result<_, _> = common.into_iter().chain(weighted.into_iter().map(Some)).map(assembly).collect();
    Ok(assemblies.map_err(|error| explain(evaluator, &study.model, error))?)
}

fn theory(study: &Study) -> Block {
    let has_mass = study.model.shaft.material.is_some_and(|material| material.density.is_some());
    let text = format!(
        "Les vitesses critiques sont les fréquences propres de flexion de l'arbre à l'arrêt, {}, sans effet gyroscopique \
         ni amortissement. Les masses portées sont ponctuelles, et un appui sans raideur donnée est rigide.",
        if has_mass { "sa masse comprise" } else { "sa masse négligée faute de masse volumique" }
    );
    Block::remark(RemarkKind::Assumption, text)
}

fn table(study: &Study, assemblies: &[Assembly]) -> Block {
    let rows = || {
        assemblies.iter().flat_map(|assembly| {
            assembly.modes.iter().enumerate().map(|(rank, mode)| (assembly.case, rank, mode.speed))
        })
    };
    let mut columns = vec![
        words("Mode", rows().map(|(_, rank, _)| (rank + 1).to_string())),
        study.numbers("ω_c", "rad/s", rows().map(|(.., speed)| speed)),
        study.numbers("N_c", "tr/min", rows().map(|(.., speed)| speed)),
    ];
    if assemblies.iter().any(|assembly| assembly.case.is_some()) {
        columns.push(words("Cas", rows().map(|(case, ..)| case.map_or("les autres", |case| case.name.as_str()))));
    }
    let lowest = greatest(rows().enumerate(), |(_, (.., speed))| -speed).map(|(row, _)| row);
    study.table("vitesses critiques", "Vitesses critiques de flexion", None, columns, lowest)
}

fn figure(study: &Study, assembly: &Assembly) -> Block {
    let mode = &assembly.modes[0];
    let title = Label::from("Premier mode, à ").quantity(
        Quantity::si(mode.speed, "tr/min").shown_value(),
        study.digits,
        "tr/min",
    );
    let style = Style::Mode { masses: assembly.masses.iter().map(|mass| mass.x).collect() };
    let diagram = Diagram { title, curve: Curve::through(mode.shape.clone()), style };
    study.figure("mode", "Premier mode de flexion", assembly.case, |scene| diagrams(scene, &[diagram]))
}
