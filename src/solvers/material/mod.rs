//! `matériau`: each figure is the author's, else that of the material taken up, else that of the grade.

mod steels;

use std::collections::BTreeMap;

use steels::{GRADES, Grade, STEELS};

use crate::eval::{Evaluator, Optional, Outcome, ScopeId, Value};
use crate::math::{Math, number};
use crate::note::{Block, DataRow, RemarkKind};
use crate::source::Diagnostic;
use crate::spelling::{enumerate, nearest};
use crate::syntax::typed_quantity;
use crate::units::{Quantity, Unit};

/// Symbol, field and description.
const FIGURES: [(&str, &str, &str); 6] = [
    ("Re", "Re", "Limite d'élasticité"),
    ("Rm", "Rm", "Résistance à la traction"),
    ("σ_D", "endurance", "Limite d'endurance en flexion rotative"),
    ("E", "E", "Module d'Young"),
    ("G", "G", "Module de cisaillement"),
    ("ρ", "ρ", "Masse volumique"),
];

/// The strengths, and their names on the specimen from which DIN 743 scales them.
const SPECIMEN: [(&str, &str); 3] = [("Re", "Re_0"), ("Rm", "Rm_0"), ("σ_D", "σ_D0")];

/// EN 1993-1-1.
const STEEL: [(&str, f64, &str); 3] = [("E", 210_000.0, "MPa"), ("G", 81_000.0, "MPa"), ("ρ", 7850.0, "kg/m^3")];

/// What the author says of a material, in its block and in those it takes up.
#[derive(Default)]
struct Stated {
    grade: Option<&'static Grade>,
    family: Option<Value>,
    size: Option<Quantity>,
    figures: BTreeMap<&'static str, Quantity>,
}

pub fn solve(evaluator: &mut Evaluator, material: ScopeId) -> Outcome<Vec<Block>> {
    let mut stated = read(evaluator, material)?;
    let by_din = evaluator.word(material, "effet_de_taille").optional()?.is_some_and(|law| &*law != "table");
    let has_own_strength = evaluator.is_given(material, "Re") || evaluator.is_given(material, "Rm");
    let mut scaled = stated.family.is_some() && stated.size.is_some() && !has_own_strength;
    let mut blocks = Vec::new();
    if let Some(grade) = stated.grade {
        // The author's own strengths hold at the part's size, so a grade's family does not scale them.
        let is_tabulated = !stated.figures.contains_key("Re") && !stated.figures.contains_key("Rm");
        if is_tabulated {
            stated.family.get_or_insert_with(|| Value::text(&grade.steel.family));
            scaled |= stated.size.is_some() && (by_din || grade.steel.bands.len() == 1);
        }
        blocks = take_from_table(evaluator, material, grade, scaled, &mut stated);
    }
    if stated.grade.is_some() || stated.family.is_some() {
        let own_modulus = stated.figures.contains_key("E") || evaluator.is_given(material, "ν");
        for (symbol, value, unit) in STEEL.into_iter().filter(|(symbol, ..)| *symbol != "G" || !own_modulus) {
            stated.figures.entry(symbol).or_insert_with(|| tabulated(value, unit));
        }
    }
    if let Some(base) = evaluator.object(material, "base").optional()?
        && !["E", "G", "ν"].iter().any(|field| evaluator.is_given(material, field))
    {
        stated.figures.extend(evaluator.quantity(base, "G").optional()?.map(|modulus| ("G", modulus)));
    }
    check_order(evaluator, material, &stated)?;
    let rows = provide(evaluator, material, &stated, scaled);
    blocks.extend((!rows.is_empty()).then_some(Block::Data(rows)));
    Ok(blocks)
}

fn read(evaluator: &mut Evaluator, material: ScopeId) -> Outcome<Stated> {
    let mut stated = Stated::default();
    if let Some(base) = evaluator.object(material, "base").optional()? {
        // Reading a result first reports a fault of the base once, and a material that takes itself up.
        evaluator.flag(base, "réduit")?;
        stated = read(evaluator, base)?;
    }
    if let Some(name) = evaluator.word(material, "nuance").optional()? {
        stated.grade = steels::grade(&name);
        if stated.grade.is_none() && !evaluator.is_given(material, "Re") && !evaluator.is_given(material, "E") {
            return Err(unknown_grade(&name, evaluator.field_span(material, "nuance")).into());
        }
    } else if !["base", "Re", "Rm"].iter().any(|field| evaluator.is_given(material, field)) {
        stated.grade = steels::grade(evaluator.name_of(material));
    }
    if evaluator.is_given(material, "famille") {
        stated.family = Some(evaluator.value(material, "famille")?);
    }
    // A part is no larger than the bar it is cut from.
    let sizes = stated.size.take().into_iter().chain(evaluator.quantity(material, "d").optional()?);
    stated.size = sizes.max_by(|a, b| a.value.total_cmp(&b.value));
    for (symbol, ..) in FIGURES {
        if evaluator.is_given(material, symbol) {
            stated.figures.insert(symbol, evaluator.quantity(material, symbol)?);
        }
    }
    Ok(stated)
}

fn unknown_grade(name: &str, span: crate::source::Span) -> Diagnostic {
    let error = Diagnostic::error(span, format!("nuance inconnue : « {name} »"));
    let known = format!("les nuances connues sont {}", enumerate(STEELS.iter().map(|steel| &steel.name), "et"));
    // A steel with other figures is another steel, perhaps a stronger one.
    let digits = |name: &str| name.chars().filter(char::is_ascii_digit).collect::<String>();
    let alike = GRADES.iter().map(|grade| grade.name.as_str()).filter(|known| digits(known) == digits(name));
    let error = match nearest(name, alike) {
        Some(near) if near.contains(['+', '-']) => error.suggest(Some(&format!("\"{near}\"")), ""),
        near => error.suggest(near, known),
    };
    error.hint("pour un autre matériau, donnez ses valeurs : « matériau M { Re = … ; Rm = … ; E = … } »")
}

/// Fills in the strengths that the author left out, and says where they come from.
fn take_from_table(
    evaluator: &mut Evaluator,
    material: ScopeId,
    grade: &Grade,
    scaled: bool,
    stated: &mut Stated,
) -> Vec<Block> {
    let steel = grade.steel;
    if stated.figures.contains_key("Re") && stated.figures.contains_key("Rm") {
        return Vec::new();
    }
    let size = stated.size.as_ref().filter(|_| !scaled).map(|size| size.to_si() * 1e3);
    let rank = size.map_or(Some(0), |size| steel.band_holding(size));
    let shown = rank.unwrap_or(steel.bands.len() - 1);
    let band = steel.bands[shown];
    stated.figures.entry("Re").or_insert_with(|| tabulated(band.yield_strength, "MPa"));
    stated.figures.entry("Rm").or_insert_with(|| tabulated(band.tensile_strength, "MPa"));

    let millimetres = |size| format!("{}\u{202f}mm", number::text(size, 6));
    let range = match shown.checked_sub(1) {
        Some(below) => {
            format!("au-delà de {} et jusqu'à {}", millimetres(steel.bands[below].size), millimetres(band.size))
        }
        None => format!("jusqu'à {}", millimetres(band.size)),
    };
    let mut statement = format!("Acier {}, {} : résistances minimales {range}.", steel.name, steel.condition);
    if grade.approximate {
        statement += &format!(
            " L'ancienne nuance française {} lui est assimilée ; cette équivalence est approchée.",
            grade.name
        );
    }
    if stated.size.is_none() {
        statement += " Aucun diamètre n'est donné ici : une pièce plus épaisse est moins résistante.";
    }
    let mut blocks = vec![
        Block::remark(RemarkKind::Source, format!("{}, résistances de l'acier {}", steel.standard, steel.name)),
        Block::remark(RemarkKind::Assumption, statement),
    ];
    if let (Some(size), None) = (size, rank) {
        let (name, size, last) = (&steel.name, millimetres(size), millimetres(band.size));
        let message = format!(
            "la table de l'acier {name} s'arrête à {last} : ses dernières valeurs, retenues pour {size}, sont trop favorables"
        );
        let hint = "donnez « Re » et « Rm » dans un bloc « matériau », d'après le certificat";
        blocks.push(evaluator.caution(material, "d", &message, hint));
    }
    blocks
}

/// A figure of a table is printed whole, as a typed one is.
fn tabulated(count: f64, unit: &'static str) -> Quantity {
    let unit = Unit::of(unit);
    typed_quantity(&count.to_string(), Some(&unit)).unwrap_or_else(|_| Quantity::new(count, &unit))
}

fn check_order(evaluator: &Evaluator, material: ScopeId, stated: &Stated) -> Outcome<()> {
    let Some(tensile) = stated.figures.get("Rm") else { return Ok(()) };
    for lower in ["Re", "σ_D"] {
        if let Some(strength) = stated.figures.get(lower).filter(|strength| strength.value > tensile.value) {
            let message = format!("{lower} = {} dépasse Rm = {}", strength.math(4), tensile.math(4));
            let error = Diagnostic::error(evaluator.field_span(material, lower), message);
            return Err(error.hint("la résistance à la traction « Rm » est la plus grande des résistances").into());
        }
    }
    Ok(())
}

/// Hands back the results, and lists those that the block's own data do not show.
fn provide(evaluator: &mut Evaluator, material: ScopeId, stated: &Stated, scaled: bool) -> Vec<DataRow> {
    let base = evaluator.object(material, "base").ok();
    let mut rows = Vec::new();
    let digits = evaluator.digits();
    let row = |description: String, symbol: &str, figure: &Quantity| DataRow {
        description,
        symbol: Math::name(symbol),
        value: figure.math(digits),
        unit: figure.shown_unit().math(),
        is_default: false,
    };
    if let Some(size) = stated.size.as_ref().filter(|_| base.is_some() && stated.family.is_some()) {
        rows.push(row("Diamètre au traitement".into(), "d_eff", size));
    }
    for (symbol, field, description) in FIGURES {
        let strength = SPECIMEN.iter().find(|(strength, _)| *strength == symbol);
        let specimen = strength.filter(|_| scaled).map(|(_, name)| *name);
        let figure = stated.figures.get(symbol);
        // A material is taken up for its strength at a size; its elasticity does not change.
        if let Some(figure) =
            figure.filter(|_| !evaluator.is_given(material, symbol) && (base.is_none() || strength.is_some()))
        {
            let description = format!("{description}{}", if specimen.is_some() { " de l'éprouvette" } else { "" });
            rows.push(row(description, specimen.unwrap_or(symbol), figure));
        }
        let value =
            figure.cloned().map(Value::from).ok_or_else(|| evaluator.missing_field(base.unwrap_or(material), field));
        evaluator.provide(material, specimen.unwrap_or(symbol), value);
    }
    let family = stated.family.clone().ok_or_else(|| evaluator.missing_field(material, "famille"));
    evaluator.provide(material, "famille", family);
    if let Some(size) = &stated.size {
        evaluator.provide(material, "d_eff", Ok(size.clone().into()));
    }
    evaluator.provide(material, "réduit", Ok(Value::Boolean(scaled)));
    evaluator.provide(material, "G_connu", Ok(Value::Boolean(stated.figures.contains_key("G"))));
    rows
}
