//! Holds each solver's contract against the library, both ways.

use super::SOLVERS;
use crate::library::ELEMENTS;
use crate::program::{Definition, Layout, Property, library_definition};
use crate::run::contract::{Clause, Item, Objects, Type};
use crate::spelling::fold;
use crate::syntax::{ExprKind, InputType, Operation, Statement, StatementKind as Kind};
use crate::units::{Dimension, Unit};

/// Those of the library, with their kinds of inner block.
fn definitions() -> Vec<&'static Definition> {
    let mut found: Vec<_> = ELEMENTS.iter().map(|it| library_definition(&fold(it.name)).unwrap().0).collect();
    let inner: Vec<_> = found.iter().flat_map(|definition| definition.layout.elements.values()).collect();
    found.extend(inner);
    found
}

fn clauses() -> impl Iterator<Item = (&'static str, &'static Clause)> {
    SOLVERS.iter().flat_map(|solver| solver.contract.all_clauses().map(|clause| (solver.contract.name, clause)))
}

/// Every statement that defines the name, in whichever branch.
fn defining<'a>(layout: &'a Layout, name: &str) -> Vec<&'a Statement> {
    let entries = layout.names.get(name).into_iter().flatten().copied().chain(layout.field(name));
    entries.map(|entry| &*layout.entries[entry].statement).collect()
}

/// What the statement says of its value. A formula says nothing unless it converts to a unit.
fn stated_type(statement: &Statement) -> Option<InputType> {
    match &statement.kind {
        Kind::Input(input) => input.kind.clone(),
        Kind::Output { kind, .. } => kind.clone(),
        Kind::Define(formula) => match &formula.kind {
            ExprKind::Apply(Operation::Convert(unit), _) => Some(InputType::Quantity(*unit)),
            _ => None,
        },
        _ => None,
    }
}

fn agrees(declared: Type, stated: &InputType) -> bool {
    let is_in = |unit, stated: &Unit| Unit::of(unit).dimension() == stated.dimension();
    match (declared, stated) {
        (Type::Any, _) | (_, InputType::Any) => true,
        (Type::In(unit) | Type::FunctionIn(unit), InputType::Quantity(stated)) => is_in(unit, stated),
        (Type::Number, InputType::Quantity(stated)) => stated.dimension() == Dimension::NONE,
        (Type::FunctionIn(unit), InputType::Number) => unit.is_empty(),
        (Type::ListIn(unit), InputType::List(item)) => agrees(Type::In(unit), item),
        (Type::Word(known), InputType::Choice(choices)) => {
            let mut words: Vec<&str> = choices.iter().map(|spellings| spellings[0].text.as_str()).collect();
            let mut known = known.words();
            words.sort_unstable();
            known.sort_unstable();
            words == known
        }
        (Type::Number, InputType::Number | InputType::Integer)
        | (Type::Flag, InputType::Boolean)
        | (Type::Text, InputType::Text | InputType::Choice(_))
        | (Type::Object, InputType::Element(_))
        | (Type::Blocks, InputType::Blocks(_)) => true,
        _ => false,
    }
}

#[test]
fn what_a_solver_reads_and_gives_is_in_the_library_with_that_type() {
    let (definitions, mut faults) = (definitions(), Vec::new());
    for (solver, clause) in clauses().filter(|(_, clause)| !clause.kinds.is_empty()) {
        let absent = clause.kinds.iter().filter(|kind| definitions.iter().all(|known| known.name() != **kind));
        faults.extend(absent.map(|kind| format!("{solver}: no element is a {kind}")));
        let concerned = || definitions.iter().filter(|definition| clause.kinds.contains(&definition.name()));
        for Item(name, declared) in clause.reads.iter().chain(clause.gives) {
            let statements: Vec<_> = concerned().flat_map(|definition| defining(&definition.layout, name)).collect();
            if statements.is_empty() {
                faults.push(format!("{solver}: {:?} has no {name}", clause.kinds));
            }
            let differing = statements.into_iter().filter_map(stated_type).filter(|stated| !agrees(*declared, stated));
            faults.extend(differing.map(|stated| format!("{solver}: {name} of {:?} is a {stated:?}", clause.kinds)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_result_of_the_library_is_given_by_a_solver() {
    let mut faults = Vec::new();
    for definition in definitions() {
        let results = definition.layout.entries.iter().filter(|it| matches!(it.statement.kind, Kind::Output { .. }));
        for name in results.map(|entry| entry.statement.defined_name()) {
            let gives = |(_, clause): (_, &Clause)| {
                clause.kinds.contains(&definition.name()) && clause.gives.iter().any(|item| item.0 == name)
            };
            if !clauses().any(gives) {
                faults.push(format!("{}.{name}", definition.name()));
            }
        }
    }
    assert!(faults.is_empty(), "no solver gives {}", faults.join(", "));
}

#[test]
fn the_library_calls_every_solver_and_no_other() {
    let properties = definitions().into_iter().flat_map(|it| &it.layout.entries).filter_map(|it| it.property.as_ref());
    let mut called: Vec<&str> =
        properties.filter(|(property, _)| *property == Property::Solver).map(|(_, name)| name.as_str()).collect();
    called.sort_unstable();
    called.dedup();
    let mut known: Vec<&str> = SOLVERS.iter().map(|solver| solver.contract.name).collect();
    known.sort_unstable();
    assert_eq!(called, known);
}

#[test]
fn a_solver_names_objects_only_in_a_kind_that_exists() {
    let definitions = definitions();
    for solver in SOLVERS {
        if let Objects::OfInner(kind) = solver.contract.objects {
            assert!(definitions.iter().any(|definition| definition.name() == kind), "{}", solver.contract.name);
        }
    }
}

#[test]
fn every_part_of_a_shaft_or_a_stage_says_what_it_is() {
    let definitions = definitions();
    let named = |kind: &str| *definitions.iter().find(|definition| definition.name() == kind).unwrap();
    for (container, field) in [("arbre", "charges"), ("étage", "organe")] {
        let layout = &named(container).layout;
        let input = layout.entries[layout.field(field).unwrap()].input().unwrap();
        let Some(InputType::Blocks(kinds) | InputType::Element(kinds)) = &input.kind else { panic!("{field}") };
        for kind in kinds {
            assert!(named(&kind.text).layout.declared_trait("symbole").is_some(), "{}", kind.text);
        }
    }
}
