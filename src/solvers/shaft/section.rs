//! A `section` of a shaft: its diameters come from the segments, and its loads from the case that governs.

use std::rc::Rc;

use super::consistency::{check_notch, check_rotation, check_size, check_wall};
use super::errors::ADD_SEGMENT;
use super::page::words;
use super::study::{Case, Study, greatest};
use crate::eval::{Call, Evaluator, Optional, Outcome, ScopeId, Value, column, gather};
use crate::math::Math;
use crate::mechanics::shaft::{Actions, Sides};
use crate::note::{Block, RemarkKind};
use crate::source::Diagnostic;
use crate::syntax::Word;
use crate::units::Quantity;

/// The same section on its own, under one case's loads on one side of its abscissa.
struct Trial<'a> {
    element: ScopeId,
    case: &'a Case,
    side: &'static str,
    loads: [f64; 3],
    stress: f64,
    /// In the order of [`SAFETIES`], where they are computed.
    safeties: Vec<Option<f64>>,
}

/// Field, symbol, unit and description.
const LOADS: [(&str, &str, &str, &str); 3] = [
    ("flexion", "Mf", "N·m", "Moment fléchissant"),
    ("torsion", "Mt", "N·m", "Moment de torsion"),
    ("traction", "N", "N", "Effort normal"),
];
const SAFETIES: [&str; 2] = ["s_f", "s_e"];
/// The share of a load by which it may differ between cases unnoticed.
const NEGLIGIBLE_CHANGE: f64 = 0.001;

pub fn write_all(evaluator: &mut Evaluator, shaft: ScopeId) -> Outcome<Vec<Block>> {
    let written = gather(evaluator.children(shaft, "sections").into_iter().map(|section| {
        if !evaluator.is_given(section, "x") {
            return Err(evaluator.missing_field(section, "x").required(evaluator.span_of(section)));
        }
        let mut blocks = evaluator.write_element(section);
        for other in evaluator.value(section, "autres_cas")?.list().unwrap_or_default() {
            if let Value::Object(other) = other {
                blocks.extend(evaluator.write_element(*other));
            }
        }
        Ok(blocks)
    }))?;
    Ok(written.concat())
}

/// What the section takes from its shaft, loads aside.
pub fn place(evaluator: &mut Evaluator, section: ScopeId) -> Outcome<Vec<Block>> {
    let (study, x) = locate(evaluator, section)?;
    evaluator.provide(section, "arbre", Ok(Value::Object(study.model.element)));
    provide_reversals(evaluator, section, &study, x);
    let Some(Sides { left, right }) = study.layout().section_at(x) else {
        if !evaluator.is_given(section, "diamètre") {
            let error = Diagnostic::error(evaluator.span_of(section), "le diamètre de cette section n'est pas connu");
            return Err(error.hint("ajoutez-lui « diamètre = … »").hint(ADD_SEGMENT).into());
        }
        for (symbol, field) in [("D", "grand_diamètre"), ("d_i", "alésage"), ("d_eff", "diamètre_traité")] {
            evaluator.provide(section, symbol, Err(evaluator.missing_field(section, field)));
        }
        return check_wall(evaluator, section, None).map(|()| Vec::new());
    };
    let weaker = if right.bending_modulus() < left.bending_modulus() { right } else { left };
    let is_groove = evaluator.is_given(section, "profondeur");
    let larger = if is_groove { weaker.diameter } else { left.diameter.max(right.diameter) };
    let bar = study.model.shaft.segments.iter().map(|segment| segment.section.diameter).fold(0.0, f64::max);
    check_wall(evaluator, section, Some(weaker))?;
    let mut blocks = check_notch(evaluator, section, &study, x, weaker)?;
    blocks.extend(check_size(evaluator, section, weaker)?);
    blocks.extend(check_rotation(evaluator, section, &study, x)?);
    for (symbol, length) in [("d", weaker.diameter), ("d_i", weaker.bore), ("D", larger), ("d_eff", bar)] {
        evaluator.provide(section, symbol, Ok(Quantity::si(length, "mm").into()));
    }
    let lengths = [
        ("Diamètre de l'arbre", "d", weaker.diameter, !is_groove),
        ("Alésage", "d_i", weaker.bore, weaker.bore > 0.0),
        ("Grand diamètre", "D", larger, is_groove || larger > weaker.diameter),
    ];
    let taken = lengths.into_iter().filter(|(_, symbol, _, shown)| *shown && !evaluator.is_given(section, symbol));
    let rows: Vec<_> =
        taken.map(|(description, symbol, length, _)| study.datum(description, symbol, length, "mm")).collect();
    blocks.extend((!rows.is_empty()).then_some(Block::Data(rows)));
    Ok(blocks)
}

fn locate(evaluator: &mut Evaluator, section: ScopeId) -> Outcome<(Rc<Study>, f64)> {
    let span = evaluator.field_span(section, "x");
    let Some(shaft) = evaluator.container(section).filter(|shaft| evaluator.declares(*shaft, "tronçons")) else {
        let error = Diagnostic::error(span, "une section placée par « x » s'écrit dans son arbre");
        return Err(error
            .hint("déplacez ce bloc dans un « arbre », ou donnez « diamètre », « flexion » et « torsion »")
            .into());
    };
    let study = Study::of(evaluator, shaft)?;
    let x = study.on_shaft(evaluator.si(section, "x")?).map_err(|problem| problem.at(span))?;
    Ok((study, x))
}

/// A load that changes by more than its own size from one case to another is an alternating one.
fn provide_reversals(evaluator: &mut Evaluator, section: ScopeId, study: &Study, x: f64) {
    let sides: Vec<Sides<Actions>> = study.cases.iter().map(|case| case.solution.actions(x)).collect();
    let pairs = || sides.iter().flat_map(|a| sides.iter().flat_map(move |b| [(a.left, b.left), (a.right, b.right)]));
    let changes_by = |share: f64, load: fn(Actions) -> [f64; 2]| {
        let size = |[y, z]: [f64; 2]| libm::hypot(y, z);
        let mut loads = pairs().map(|(a, b)| (load(a), load(b)));
        loads.any(|(a, b)| size([a[0] - b[0], a[1] - b[1]]) > (share + NEGLIGIBLE_CHANGE) * size(a).max(size(b)))
    };
    let changes = [
        ("flexion_inversée", changes_by(1.0, |actions| actions.bending)),
        ("torsion_inversée", changes_by(1.0, |actions| [actions.torque, 0.0])),
        ("torsion_variable", changes_by(0.0, |actions| [actions.torque, 0.0])),
        ("traction_inversée", changes_by(1.0, |actions| [actions.axial, 0.0])),
    ];
    for (name, changes) in changes {
        evaluator.provide(section, name, Ok(Value::Boolean(changes)));
    }
}

/// Tries every case, and gives the section the loads of the one that stresses it most.
pub fn load(evaluator: &mut Evaluator, section: ScopeId) -> Outcome<Vec<Block>> {
    // A result left unset would be looked for in the shaft, which is waiting for this section.
    choose_case(evaluator, section).inspect_err(|failure| {
        for name in ["Mf", "Mt", "N", "autres_cas"].into_iter().filter(|_| failure.is_missing()) {
            evaluator.provide(section, name, Err(failure.clone()));
        }
    })
}

fn choose_case(evaluator: &mut Evaluator, section: ScopeId) -> Outcome<Vec<Block>> {
    let (study, x) = locate(evaluator, section)?;
    let fields = inherited_fields(evaluator, section, &study, x)?;
    let mut trials = Vec::new();
    for case in &study.cases {
        let Sides { left, right } = loads_at(case, x);
        let covers = |a: [f64; 3], b: [f64; 3]| a.iter().zip(b).all(|(a, b)| a.abs() >= b.abs() * (1.0 - 1e-9));
        let sides = match (covers(left, right), covers(right, left)) {
            (true, true) => vec![("", left)],
            (true, false) => vec![("à gauche", left)],
            (false, true) => vec![("à droite", right)],
            (false, false) => vec![("à gauche", left), ("à droite", right)],
        };
        let tried =
            gather(sides.into_iter().map(|(side, loads)| try_loads(evaluator, section, &fields, case, side, loads)))?;
        if let Some((block, trial)) = case.block.zip(greatest(&tried, |trial| trial.stress)) {
            let name = evaluator.name_of(section).to_owned();
            evaluator.provide(block, &name, Ok(Value::Object(trial.element)));
        }
        trials.extend(tried);
    }
    let worst = greatest(0..trials.len(), |index| trials[*index].stress).unwrap_or(0);
    let mut others = Vec::new();
    for (rank, name) in SAFETIES.into_iter().enumerate() {
        // The worst static case comes first, so that it wins a tie.
        let rated =
            [worst].into_iter().chain(0..trials.len()).filter_map(|index| Some((index, trials[index].safeties[rank]?)));
        let least = greatest(rated, |(_, safety)| -safety);
        others.extend(least.map(|(index, _)| index).filter(|index| *index != worst && !others.contains(index)));
        let value = least.map(|(_, safety)| Quantity::number(safety).into());
        evaluator.provide(section, name, value.ok_or_else(|| evaluator.missing_field(section, "fatigue")));
    }
    let others = others.into_iter().map(|index| Value::Object(trials[index].element)).collect();
    evaluator.provide(section, "autres_cas", Ok(Value::List(others)));

    let (governing, mut rows) = (&trials[worst], Vec::new());
    for ((_, symbol, unit, description), load) in LOADS.into_iter().zip(governing.loads) {
        evaluator.provide(section, symbol, Ok(Quantity::si(load, unit).into()));
        if load != 0.0 || symbol == "Mf" {
            rows.push(study.datum(
                &format!("{description}{}", mention(governing.case, governing.side)),
                symbol,
                load,
                unit,
            ));
        }
    }
    let mut blocks = vec![Block::Data(rows)];
    if trials.len() > 1 {
        blocks.push(trials_table(evaluator, section, &study, &trials, worst));
    }
    if study.cases.len() > 1 && evaluator.is_given(section, "fatigue") {
        let text = "En fatigue, chaque cas de charge est supposé durer indéfiniment ; un effort qui change de sens ou nettement de direction d'un cas à l'autre est pris alterné, sauf cycle donné.";
        blocks.push(Block::remark(RemarkKind::Assumption, text));
    }
    Ok(blocks)
}

/// In the order of [`LOADS`].
fn loads_at(case: &Case, x: f64) -> Sides<[f64; 3]> {
    case.solution.actions(x).map(|actions| [actions.bending_moment(), actions.torque.abs(), actions.axial])
}

fn mention(case: &Case, side: &str) -> String {
    format!("{}{}{side}", case.mention(), if side.is_empty() { "" } else { ", " })
}

/// What a section on its own must be told to stand for this one.
fn inherited_fields(evaluator: &mut Evaluator, section: ScopeId, study: &Study, x: f64) -> Outcome<Vec<(Word, Value)>> {
    let mut names = evaluator.given_fields(section);
    names.retain(|name| !matches!(&**name, "x" | "profondeur"));
    let mut derived = vec!["diamètre", "alésage", "entaille", "matériau", "diamètre_traité", "critère"];
    if matches!(&*evaluator.word(section, "entaille")?, "épaulement" | "gorge") {
        derived.push("grand_diamètre");
    }
    if evaluator.is_given(section, "fatigue") {
        let sides = || study.cases.iter().map(|case| loads_at(case, x)).flat_map(|sides| [sides.left, sides.right]);
        let cycles = ["cycle_flexion", "cycle_torsion", "cycle_traction"].into_iter().enumerate();
        derived.extend(cycles.filter(|(rank, _)| sides().any(|loads| loads[*rank] != 0.0)).map(|(_, cycle)| cycle));
    }
    if !evaluator.is_given(section, "sécurité") {
        derived.push("contrainte_admissible");
    }
    names.extend(derived.into_iter().filter(|name| !evaluator.is_given(section, name)).map(Word::from));
    let values =
        names.into_iter().map(|name| Ok(evaluator.value(section, &name).optional()?.map(|value| (name, value))));
    Ok(gather(values)?.into_iter().flatten().collect())
}

fn try_loads<'a>(
    evaluator: &mut Evaluator,
    section: ScopeId,
    inherited: &[(Word, Value)],
    case: &'a Case,
    side: &'static str,
    loads: [f64; 3],
) -> Outcome<Trial<'a>> {
    let acting =
        LOADS.into_iter().zip(loads).map(|((field, _, unit, _), load)| (field, Quantity::si(load, unit).into()));
    let element = evaluator.instantiate(Call {
        kind: "section",
        owner: section,
        name: if case.name.is_empty() { "autre_côté" } else { &case.name },
        title: &format!("{}{}", evaluator.heading_of(section), mention(case, side)),
        fields: inherited.iter().map(|(field, value)| (&**field, value.clone())).chain(acting).collect(),
    })?;
    let stress = evaluator.si(element, "σ_max")?;
    let safeties = gather(SAFETIES.map(|name| evaluator.si(element, name).optional()))?;
    Ok(Trial { element, case, side, loads, stress, safeties })
}

fn trials_table(evaluator: &Evaluator, section: ScopeId, study: &Study, trials: &[Trial], worst: usize) -> Block {
    let mut columns = Vec::new();
    if study.cases.len() > 1 {
        columns.push(words("Cas", trials.iter().map(|trial| trial.case.name.as_str())));
    }
    if trials.iter().any(|trial| !trial.side.is_empty()) {
        columns.push(words("Côté", trials.iter().map(|trial| trial.side)));
    }
    for (rank, (_, symbol, unit, _)) in LOADS.into_iter().enumerate() {
        columns.extend(study.numbers_if_any(symbol, unit, trials.iter().map(|trial| trial.loads[rank])));
    }
    columns.push(study.numbers("σ_max", "MPa", trials.iter().map(|trial| trial.stress)));
    for (rank, name) in SAFETIES.into_iter().enumerate() {
        let cells: Vec<_> =
            trials.iter().map(|trial| trial.safeties[rank].map(|it| Quantity::number(it).into())).collect();
        columns
            .extend(cells.iter().any(Option::is_some).then(|| column(Math::name(name).into(), &cells, study.digits)));
    }
    let name = evaluator.name_of(section);
    study.table(
        &format!("{name}.cas"),
        &format!("Efforts et contraintes dans la section {name}"),
        None,
        columns,
        Some(worst),
    )
}
