//! Whether what a `section` says of itself agrees with its shaft.

use super::errors::millimetres;
use super::study::Study;
use crate::eval::{Evaluator, Outcome, ScopeId};
use crate::mechanics::shaft::Section;
use crate::note::Block;
use crate::source::Diagnostic;
use crate::spelling::enumerate;

const SAME_LENGTH: f64 = 1e-9;

/// The field's value if the author gave it. Unlike a result, it never waits for the section's solver.
fn given(evaluator: &mut Evaluator, section: ScopeId, field: &str) -> Outcome<Option<f64>> {
    evaluator.is_given(section, field).then(|| evaluator.si(section, field)).transpose()
}

/// The field that gives the diameter of the shaft around the section.
fn outer_field(evaluator: &mut Evaluator, section: ScopeId) -> &'static str {
    if evaluator.is_given(section, "profondeur") { "grand_diamètre" } else { "diamètre" }
}

pub fn check_wall(evaluator: &mut Evaluator, section: ScopeId, segment: Option<Section>) -> Outcome<()> {
    let (depth, field) = (given(evaluator, section, "profondeur")?, outer_field(evaluator, section));
    let outer = given(evaluator, section, field)?.or(segment.map(|it| it.diameter));
    let bore = given(evaluator, section, "alésage")?.or(segment.map(|it| it.bore));
    if outer.unwrap_or(0.0) - 2.0 * depth.unwrap_or(0.0) > bore.unwrap_or(0.0) {
        return Ok(());
    }
    let error = Diagnostic::error(evaluator.span_of(section), "il ne reste pas de matière dans cette section");
    Err(error.hint("revoyez « profondeur », « diamètre » ou « alésage »").into())
}

/// A section may be cut out of its segment, but has no more matter than it.
pub fn check_size(evaluator: &mut Evaluator, section: ScopeId, segment: Section) -> Outcome<Vec<Block>> {
    let mut blocks = Vec::new();
    for (field, length, sign) in
        [(outer_field(evaluator, section), segment.diameter, 1.0), ("alésage", segment.bore, -1.0)]
    {
        if given(evaluator, section, field)?.is_some_and(|own| sign * (own - length) > SAME_LENGTH) {
            let name = evaluator.designation(section);
            let message =
                format!("{name} a plus de matière que son tronçon, dont ce diamètre est de {}", millimetres(length));
            blocks.push(evaluator.caution(
                section,
                field,
                &message,
                &format!("retirez « {field} », ou corrigez le tronçon"),
            ));
        }
    }
    Ok(blocks)
}

/// The notch described must be the one that the segments have there.
pub fn check_notch(
    evaluator: &mut Evaluator,
    section: ScopeId,
    study: &Study,
    x: f64,
    segment: Section,
) -> Outcome<Vec<Block>> {
    let shape = evaluator.word(section, "entaille")?;
    let larger = |x: f64| {
        let step = study.layout().section_at(x).filter(|sides| sides.left.diameter != sides.right.diameter);
        step.map(|sides| sides.left.diameter.max(sides.right.diameter))
    };
    let is_cut = given(evaluator, section, "diamètre")?.is_some_and(|own| own < segment.diameter - SAME_LENGTH);
    let mut has = |fields: &[&str]| fields.iter().any(|field| evaluator.is_given(section, field));
    let (has_size, has_factor) = (has(&["diamètre", "grand_diamètre", "profondeur"]), has(&["Kt", "Kts", "Kf", "Kfs"]));
    let is_named = has(&["entaille"]);
    let span = evaluator.field_span(section, "x");
    match (&*shape, larger(x)) {
        ("épaulement", Some(diameter)) if diameter <= segment.diameter && !has_size => {
            let message =
                "le gros tronçon de cet épaulement, creux, est le plus faible : ses coefficients ne se calculent pas";
            Err(Diagnostic::error(span, message).hint("donnez « Kt » et « Kts »").into())
        }
        ("épaulement", None) if !has_size => {
            let steps = study.layout().stations.iter().filter(|x| larger(**x).is_some());
            let hint = match enumerate(steps.map(|x| millimetres(*x)), "et").as_str() {
                "" => "ajoutez « grand_diamètre = … »".into(),
                steps => format!("le diamètre change à {steps}"),
            };
            let error = Diagnostic::error(span, "l'arbre n'a pas d'épaulement à cette abscisse").hint(hint);
            Err(error.hint("pour une gorge, ajoutez « profondeur = … »").into())
        }
        ("épaulement", None) if is_cut && !is_named => {
            let error = Diagnostic::error(span, "cette section est plus mince que son tronçon : gorge ou épaulement ?");
            Err(error.hint("ajoutez « entaille = gorge » ou « entaille = épaulement »").into())
        }
        ("gorge", _) if !has_size => {
            Err(evaluator.missing_field(section, "profondeur").required(evaluator.span_of(section)))
        }
        (shape, Some(_)) if shape != "épaulement" && !has_factor => {
            let name = evaluator.designation(section);
            let message = format!("la concentration de contrainte de l'épaulement de {name} n'est pas comptée");
            let hint = match shape {
                "aucune" => "ajoutez « rayon = … » pour son congé, ou « Kt = … »",
                _ => "éloignez l'entaille de l'épaulement, ou donnez « Kt » et « Kts » pour les deux ensemble",
            };
            Ok(vec![evaluator.caution(section, "x", &message, hint)])
        }
        _ => Ok(Vec::new()),
    }
}

/// A shaft that carries a torque usually turns, and is then far worse off in fatigue.
pub fn check_rotation(evaluator: &mut Evaluator, section: ScopeId, study: &Study, x: f64) -> Outcome<Option<Block>> {
    let shaft = study.model.element;
    let is_stated = [(shaft, "tournant"), (section, "tournant"), (section, "cycle_flexion")]
        .into_iter()
        .any(|(owner, field)| evaluator.is_given(owner, field));
    let mut sides = study.cases.iter().map(|case| case.solution.actions(x)).flat_map(|it| [it.left, it.right]);
    let is_twisted = sides.any(|actions| actions.torque != 0.0);
    if is_stated || !is_twisted || !evaluator.is_given(section, "fatigue") || evaluator.flag(shaft, "tournant")? {
        return Ok(None);
    }
    let message = format!("{} transmet un couple, mais il est supposé ne pas tourner", evaluator.designation(shaft));
    Ok(Some(evaluator.caution(
        section,
        "fatigue",
        &message,
        "ajoutez à l'arbre « tournant = oui » ou « tournant = non »",
    )))
}
