//! `ajustement`: the deviations and limits of a hole and a shaft, and the picture of their zones.

use super::SIZE_DIGITS;
use super::iso286::{self, Position};
use crate::eval::{Evaluator, Outcome, ScopeId, Worksheet, gather};
use crate::figures::tolerances::{Zone, zones};
use crate::math::Math;
use crate::note::{Block, DataRow, Figure};
use crate::source::Diagnostic;
use crate::units::{Quantity, Unit};

/// One of the two parts, with the names of its results.
struct Part {
    field: &'static str,
    is_hole: bool,
    upper: &'static str,
    lower: &'static str,
    size: &'static str,
}

const PARTS: [Part; 2] = [
    Part { field: "alésage", is_hole: true, upper: "ES", lower: "EI", size: "D" },
    Part { field: "arbre", is_hole: false, upper: "es", lower: "ei", size: "d" },
];

pub fn solve(evaluator: &mut Evaluator, fit: ScopeId) -> Outcome<Vec<Block>> {
    let size = evaluator.quantity(fit, "d")?;
    let mut sheet = Worksheet::new(evaluator, fit).with_digits(SIZE_DIGITS);
    let drawn = gather(PARTS.iter().map(|part| write_part(evaluator, &mut sheet, fit, part, size.value * 1e3)))?;
    let drawn: Vec<Zone> = drawn.into_iter().flatten().collect();
    let classes: Vec<&str> = drawn.iter().map(|zone| zone.class.as_str()).collect();
    sheet.blocks.push(Block::Figure(Figure {
        anchor: format!("{} zones", evaluator.path_of(fit)),
        caption: format!("Zones de tolérance de Ø {} {}, écarts en µm", size.math(SIZE_DIGITS), classes.join("/")),
        image: zones(&drawn),
    }));
    Ok(sheet.blocks)
}

/// `None` for a part whose class is left out.
fn write_part(
    evaluator: &mut Evaluator,
    sheet: &mut Worksheet,
    fit: ScopeId,
    part: &Part,
    size: f64,
) -> Outcome<Option<Zone>> {
    let Part { field, upper, lower, .. } = *part;
    let (largest, smallest) = (format!("{}_max", part.size), format!("{}_min", part.size));
    if !evaluator.is_given(fit, field) {
        for name in [upper, lower, &largest, &smallest] {
            evaluator.provide(fit, name, Err(evaluator.missing_field(fit, field)));
        }
        return Ok(None);
    }
    let (class, span) = (evaluator.word(fit, field)?, evaluator.field_span(fit, field));
    let zone = iso286::zone(&class, size).map_err(|problem| problem.at(span))?;
    if zone.is_hole != part.is_hole {
        let swapped = if part.is_hole { class.to_uppercase() } else { class.to_lowercase() };
        let error = Diagnostic::error(span, format!("« {class} » n'est pas une classe d'{field}"));
        return Err(error
            .hint(format!("un alésage s'écrit en majuscule, un arbre en minuscule : « {swapped} »"))
            .fix(format!("\"{swapped}\""))
            .into());
    }
    let interval = format!("IT_{}", zone.grade);
    let mut read = vec![(interval.as_str(), format!("Intervalle de tolérance de {class}"), zone.interval)];
    let computed = match zone.position {
        Position::Upper(value) => {
            read.push((upper, format!("Écart fondamental de {class}"), value));
            vec![(lower, format!("{upper} - {interval}"))]
        }
        Position::Lower(value) => {
            read.push((lower, format!("Écart fondamental de {class}"), value));
            vec![(upper, format!("{lower} + {interval}"))]
        }
        Position::Centred => vec![(upper, format!("{interval} / 2")), (lower, format!("-{interval} / 2"))],
    };
    let micrometre = Unit::of("µm");
    let mut rows = Vec::new();
    for (name, description, value) in read {
        let value = Quantity::new(value, &micrometre);
        rows.push(DataRow {
            description,
            symbol: Math::name(name),
            value: value.math(SIZE_DIGITS),
            unit: micrometre.math(),
            is_default: false,
        });
        sheet.bind(evaluator, name, value);
    }
    sheet.blocks.push(Block::Data(rows));
    for (name, formula) in computed {
        let side = if name == upper { "supérieur" } else { "inférieur" };
        sheet.define(evaluator, &format!("{name} = {formula} -> µm"), &format!("Écart {side} de l'{field}"))?;
    }
    sheet.define(evaluator, &format!("{largest} = d + {upper}"), &format!("Plus grande dimension de l'{field}"))?;
    sheet.define(evaluator, &format!("{smallest} = d + {lower}"), &format!("Plus petite dimension de l'{field}"))?;
    for name in [upper, lower, &largest, &smallest] {
        let value = sheet.term(evaluator, name).map(|term| term.value);
        evaluator.provide(fit, name, value);
    }
    let (upper, lower) = zone.deviations();
    Ok(Some(Zone { class: class.trim().to_owned(), is_hole: part.is_hole, upper, lower }))
}
