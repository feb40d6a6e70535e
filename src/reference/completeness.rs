//! What every definition of the library must declare.

use std::collections::HashMap;

use super::Definition;
use super::sections::{results, sources};
use crate::syntax::{Expr, ExprKind, Input, InputType, Statement, StatementKind as Kind};
use crate::units::Dimension;

/// Elements that apply no method: they restate definitions or their own data.
const WITHOUT_METHOD: [&str; 3] = ["nomenclature", "service", "variantes"];

#[test]
fn every_element_with_formulas_names_its_source() {
    let all = Definition::all();
    let lacks_source = |definition: &&Definition| {
        !results(definition, &HashMap::new()).is_empty()
            && sources(definition).is_empty()
            && !WITHOUT_METHOD.contains(&definition.name())
            && !all.iter().any(|container| container.contains(definition.name()))
    };
    let lacking: Vec<&str> = all.iter().filter(lacks_source).map(Definition::name).collect();
    assert!(lacking.is_empty(), "no source in {lacking:?}");
}

#[test]
fn every_element_that_stands_alone_has_an_example() {
    let all = Definition::all();
    let stands_alone = |definition: &&Definition| !all.iter().any(|container| container.contains(definition.name()));
    let lacking: Vec<&str> =
        all.iter().filter(stands_alone).filter(|it| it.example().is_none()).map(Definition::name).collect();
    assert!(lacking.is_empty(), "no example in {lacking:?}");
}

/// The lines of the library, inner elements included, for which `is_faulty` holds.
fn faulty_lines(is_faulty: impl Fn(&Statement) -> bool) -> Vec<String> {
    let (mut pending, mut found) = (Definition::all(), Vec::new());
    while let Some(definition) = pending.pop() {
        let lines = definition.lines().into_iter().filter(|line| is_faulty(line));
        found.extend(lines.map(|line| format!("{}: {}", definition.name(), line.label)));
        pending.extend(definition.inner());
    }
    found
}

fn is_dimensionless(input: &Input) -> bool {
    match (&input.kind, &input.default) {
        (Some(InputType::Number | InputType::Integer), _) => true,
        (Some(InputType::Quantity(unit)), _) => unit.to_string() == "%",
        (None, Some(Expr { kind: ExprKind::Number { quantity, .. }, .. })) => {
            quantity.unit.as_ref().is_none_or(|unit| unit.to_string() == "%")
        }
        _ => false,
    }
}

#[test]
fn every_dimensionless_input_has_a_plausible_range() {
    let lacking =
        faulty_lines(|line| matches!(&line.kind, Kind::Input(it) if is_dimensionless(it) && it.plausible.is_none()));
    assert!(lacking.is_empty(), "no `plausible` on {lacking:#?}");
}

/// A slip of the comma in one of these makes any design pass.
#[test]
fn every_allowed_stress_modulus_density_and_gravity_is_bounded() {
    let is_a_property = |input: &Input| {
        let Some(InputType::Quantity(unit)) = &input.kind else { return false };
        let field = &input.field.text;
        let is_a_strength = ["admissible", "limite", "endurance"].iter().any(|word| field.contains(word))
            || ["E", "G", "Re", "Rm"].contains(&&**field);
        unit.dimension() == Dimension::STRESS && is_a_strength
            || unit.dimension() == Dimension::of(-3, 1, 0)
            || *field == "pesanteur"
    };
    let lacking =
        faulty_lines(|line| matches!(&line.kind, Kind::Input(it) if is_a_property(it) && it.plausible.is_none()));
    assert!(lacking.is_empty(), "no `plausible` on {lacking:#?}");
}

/// A key made from a line's text would change with its wording, and void the `admettre` that users wrote.
#[test]
fn every_requirement_names_its_key() {
    let lacking = faulty_lines(|line| matches!(&line.kind, Kind::Require(it) if it.topic.is_none()));
    assert!(lacking.is_empty(), "no key on {lacking:#?}");
}

#[test]
fn every_element_with_a_check_declares_its_ways_of_failing() {
    let all = Definition::all();
    let checks = |definition: &&Definition| {
        definition.lines().iter().any(|line| matches!(line.kind, Kind::Check(_) | Kind::Adopt { .. }))
    };
    let is_silent = |it: &&Definition| it.failure_modes().is_empty() && !WITHOUT_METHOD.contains(&it.name());
    let lacking: Vec<&str> = all.iter().filter(checks).filter(is_silent).map(Definition::name).collect();
    assert!(lacking.is_empty(), "no `défaillance` in {lacking:?}");
}
