//! `nomenclature`: the parts list.

use std::collections::BTreeMap;

use crate::eval::{Evaluator, Optional, Outcome, ScopeId, Value, Worksheet, assemble, column};
use crate::note::{Block, RowMark};
use crate::source::Diagnostic;
use crate::units::Quantity;

pub fn solve(evaluator: &mut Evaluator, list: ScopeId) -> Outcome<Vec<Block>> {
    let parts = numbered(evaluator, list)?;
    let digits = evaluator.digits();
    let items: Vec<_> = parts.keys().map(|item| Some(Quantity::number(*item as f64).into())).collect();
    let mut columns = vec![column("Repère".into(), &items, crate::math::number::MAX_DIGITS)];
    for (title, field) in [
        ("Nombre", "n"),
        ("Désignation", "désignation"),
        ("Matière", "matière"),
        ("Masse", "m"),
        ("Observations", "observations"),
    ] {
        let cells = parts.values().map(|part| cell(evaluator, *part, field)).collect::<Outcome<Vec<_>>>()?;
        if field != "m" || cells.iter().any(Option::is_some) {
            columns.push(column(title.into(), &cells, digits));
        }
    }
    let mut sheet = Worksheet::new(evaluator, list);
    let anchor = format!("{} pièces", evaluator.path_of(list));
    sheet.blocks.push(Block::Table(assemble(
        anchor,
        evaluator.heading_of(list),
        columns,
        vec![RowMark::Plain; parts.len()],
    )));
    let count = parts.values().map(|part| evaluator.si(*part, "n")).sum::<Outcome<f64>>()?;
    evaluator.provide(list, "nombre", Ok(Quantity::number(count).into()));
    let mass = total_mass(evaluator, &mut sheet, &parts);
    evaluator.provide(list, "masse", mass.map(Value::from));
    Ok(sheet.blocks)
}

/// By item number. A part with none follows the one before.
fn numbered(evaluator: &mut Evaluator, list: ScopeId) -> Outcome<BTreeMap<u64, ScopeId>> {
    let (mut parts, mut item) = (BTreeMap::new(), 0_u64);
    for part in evaluator.children(list, "pièces") {
        item = evaluator.si(part, "repère").optional()?.map_or(item.saturating_add(1), |given| given as u64);
        if let Some(first) = parts.insert(item, part) {
            let error =
                Diagnostic::error(evaluator.field_span(part, "repère"), format!("deux pièces ont le repère {item}"));
            return Err(error
                .related(evaluator.span_of(first), "première pièce")
                .hint("changez l'un des deux repères")
                .into());
        }
    }
    Ok(parts)
}

fn cell(evaluator: &mut Evaluator, part: ScopeId, field: &str) -> Outcome<Option<Value>> {
    let words = |evaluator: &Evaluator, value: &Value| {
        let shown = evaluator.displayable(value.clone()).math(evaluator.digits());
        shown.map(|math| math.to_string()).unwrap_or_default()
    };
    Ok(match (field, evaluator.value(part, field).optional()?) {
        ("n" | "m", value) => value,
        ("désignation", None) if evaluator.title_of(part).is_empty() => Some(Value::text(evaluator.name_of(part))),
        ("désignation", None) => Some(Value::text(evaluator.title_of(part))),
        (_, Some(Value::List(items))) => {
            Some(Value::text(&items.iter().map(|item| words(evaluator, item)).collect::<Vec<_>>().join(" ")))
        }
        (_, value) => value.map(|value| Value::text(&words(evaluator, &value))),
    })
}

fn total_mass(evaluator: &mut Evaluator, sheet: &mut Worksheet, parts: &BTreeMap<u64, ScopeId>) -> Outcome<Quantity> {
    for (item, part) in parts {
        for name in ["n", "m"] {
            let value = evaluator.value(*part, name)?;
            sheet.bind(evaluator, &format!("{name}_{item}"), value);
        }
    }
    let terms: Vec<String> = parts.keys().map(|item| format!("n_{item} * m_{item}")).collect();
    sheet.define(evaluator, &format!("m = {}", terms.join(" + ")), "Masse totale")
}
