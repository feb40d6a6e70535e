//! The greatest nominal stress in a shaft whose diameters are known.

use super::loads::write_segments;
use super::page::bind;
use super::sizing::{locate, resultant_moment};
use super::study::{Study, extreme, greatest};
use crate::eval::{Evaluator, Outcome, ScopeId, Value, Worksheet};
use crate::figures::shaft::profile;
use crate::mechanics::shaft::{Criterion, Peak, Section, Sides};
use crate::note::{Block, RemarkKind};
use crate::units::Quantity;

pub fn stress(evaluator: &mut Evaluator, shaft: ScopeId) -> Outcome<Vec<Block>> {
    let study = Study::of(evaluator, shaft)?;
    provide_seats(evaluator, &study);
    let criterion = study.model.criterion;
    let peaks: Vec<Peak> = study.cases.iter().filter_map(|case| case.solution.peak_stress(criterion)).collect();
    let Some((case, &peak @ Peak { section: Some(section), .. })) =
        greatest(study.cases.iter().zip(&peaks), |(_, peak)| peak.value)
    else {
        study.withhold(evaluator, &["σ_max"], &evaluator.missing_block(shaft, "tronçon"));
        return Ok(Vec::new());
    };
    for holder in study.holders() {
        holder.number(evaluator, "σ_max", extreme(peaks[holder.cases.clone()].iter().map(|peak| peak.value)), "MPa");
    }

    let mut sheet = Worksheet::new(evaluator, shaft);
    sheet.blocks.push(study.heading("Contraintes", None));
    if !study.model.needs_sections {
        sheet.blocks.extend(write_segments(evaluator, &study));
    }
    sheet.blocks.push(figure(&study));
    sheet.blocks.push(locate(&study, case, peak, "La contrainte équivalente est maximale"));
    resultant_moment(evaluator, &mut sheet, &study, peak)?;
    work_out(evaluator, &mut sheet, &study, peak, section)?;
    let text = "Les contraintes le long de l'arbre sont nominales : sans concentration de contrainte, ni fatigue, ni effort tranchant.";
    sheet.blocks.push(Block::remark(RemarkKind::Assumption, text));
    Ok(sheet.blocks)
}

/// For a bearing to compare with its bore. At a shoulder there are two.
fn provide_seats(evaluator: &mut Evaluator, study: &Study) {
    for support in study.model.supports() {
        let seats = study.layout().section_at(support.x).map(|Sides { left, right }| {
            let mut diameters = vec![left.diameter, right.diameter];
            diameters.dedup();
            Value::List(diameters.into_iter().map(|diameter| Quantity::si(diameter, "mm").into()).collect())
        });
        let seats = seats.ok_or_else(|| evaluator.missing_block(study.model.element, "tronçon"));
        evaluator.provide(support.block, "portées", seats);
    }
}

fn figure(study: &Study) -> Block {
    let least = study
        .envelope(&|actions| study.least_diameter(actions.ideal_moment(study.model.criterion)).unwrap_or(0.0) * 1e3);
    let least = Some(least).filter(|curve| !curve.is_zero());
    let caption = if least.is_some() {
        "Profil de l'arbre et, en gris, solide plein d'égale résistance"
    } else {
        "Profil de l'arbre"
    };
    study.figure("profil", caption, None, move |scene| profile(scene, least.as_ref()))
}

fn work_out(
    evaluator: &mut Evaluator,
    sheet: &mut Worksheet,
    study: &Study,
    peak: Peak,
    section: Section,
) -> Outcome<()> {
    let (is_hollow, is_pulled) = (section.bore > 0.0, peak.actions.axial != 0.0);
    let data = [
        ("Diamètre", "d", section.diameter, "mm", true),
        ("Alésage", "d_i", section.bore, "mm", is_hollow),
        ("Effort normal", "N", peak.actions.axial.abs(), "N", is_pulled),
    ];
    data.iter().for_each(|(_, name, value, unit, _)| bind(evaluator, sheet, name, *value, unit));
    let rows = data
        .iter()
        .filter(|row| row.4)
        .map(|(description, name, value, unit, _)| study.datum(description, name, *value, unit));
    if let Some(Block::Data(moments)) = sheet.blocks.iter_mut().rfind(|block| matches!(block, Block::Data(_))) {
        moments.extend(rows);
    }
    let (area, modulus) = if is_hollow {
        ("π * (d² - d_i²) / 4", "π * (d^4 - d_i^4) / (32 * d)")
    } else {
        ("π * d² / 4", "π * d³ / 32")
    };
    sheet.define(evaluator, &format!("W = {modulus} -> mm³"), "Module de flexion")?;
    if is_pulled {
        sheet.define(evaluator, &format!("A = {area} -> mm²"), "Aire de la section")?;
    }
    sheet.define(
        evaluator,
        if is_pulled { "σ = Mf / W + N / A -> MPa" } else { "σ = Mf / W -> MPa" },
        "Contrainte normale",
    )?;
    let (formula, description) = match study.model.criterion {
        _ if peak.actions.torque == 0.0 => ("σ_max = σ", "Contrainte équivalente, sans torsion"),
        Criterion::Tresca => ("σ_max = racine(σ² + 4 * τ²) -> MPa", "Contrainte équivalente selon Tresca"),
        Criterion::VonMises => ("σ_max = racine(σ² + 3 * τ²) -> MPa", "Contrainte équivalente selon von Mises"),
    };
    if peak.actions.torque != 0.0 {
        sheet.define(evaluator, "τ = Mt / (2 * W) -> MPa", "Contrainte de torsion")?;
    }
    let stress = sheet.define(evaluator, formula, description)?;
    evaluator.provide(study.model.element, "σ_max", Ok(stress.into()));
    Ok(())
}
