//! The natural frequencies of a `vibration_de_torsion`, and Holzer's table for the first.

use super::Solver;
use crate::math::Math;
use crate::mechanics::torsion::Line;
use crate::note::{Block, Rich, RowMark};
use crate::run::contract::Type::{Any, ListIn};
use crate::run::contract::{Clause, Contract, Item};
use crate::run::{Context, Optional, Outcome};
use crate::source::Problem;
use crate::units::Quantity;
use crate::value::{ScopeId, Value};
use crate::write::{Page, assemble, column};

/// A torque this far below the greatest is round-off.
const NEGLIGIBLE: f64 = 1e-9;

pub struct Modes {
    /// At the speed of reference.
    line: Line,
    speeds: Vec<f64>,
}

impl Solver for Modes {
    const CONTRACT: Contract = Contract::new(
        "vibrations de torsion",
        &[Clause::on(&["vibration_de_torsion"])
            .reads(&[
                Item("inerties", ListIn("kg·m^2")),
                Item("raideurs", ListIn("N·m/rad")),
                Item("rapports", Any),
                Item("rapports_des_raideurs", Any),
            ])
            .gives(&[Item("f", ListIn("Hz"))])],
    );
    type Solution = Self;

    fn solve(cx: &mut Context, element: ScopeId) -> Outcome<Self> {
        let (inertias, stiffnesses) = (numbers(cx, element, "inerties")?, numbers(cx, element, "raideurs")?);
        let ratios = numbers(cx, element, "rapports").optional()?.unwrap_or_default();
        let spring_ratios = numbers(cx, element, "rapports_des_raideurs").optional()?;
        let mut stiffnesses = reflected(stiffnesses, spring_ratios.as_ref().unwrap_or(&ratios));
        stiffnesses.truncate(inertias.len());
        let line = Line { inertias: reflected(inertias, &ratios), stiffnesses };
        cx.spend(line.stiffnesses.len().pow(2), cx.span_of(element))?;
        let speeds = line.natural_speeds();
        cx.give(element, "f", Ok(Value::List(speeds.iter().map(|speed| hertz(*speed)).collect())));
        Ok(Self { line, speeds })
    }

    fn explain(page: &Page, Self { line, speeds }: &Self) -> Outcome<Vec<Block>> {
        let Some(&first) = speeds.first() else { return Ok(Vec::new()) };
        let ranks = |count: usize| Vec::from_iter((1..=count).map(|rank| Quantity::number(rank as f64).into()));
        let measures = |values: &[f64], unit| Vec::from_iter(values.iter().map(|it| Quantity::si(*it, unit).into()));
        let modes = vec![
            ("Mode".into(), ranks(speeds.len())),
            (Math::name("ω").into(), measures(speeds, "rad/s")),
            (Math::name("f").into(), speeds.iter().map(|speed| hertz(*speed)).collect()),
        ];
        let swings = line.holzer(first);
        let greatest = swings.iter().map(|swing| swing.torque.abs()).fold(0.0, f64::max);
        let torques = swings.iter().map(|it| if it.torque.abs() < NEGLIGIBLE * greatest { 0.0 } else { it.torque });
        let holzer = vec![
            ("Inertie".into(), ranks(swings.len())),
            (Math::name("J").into(), measures(&line.inertias, "kg·m^2")),
            (Math::name("θ").into(), measures(&Vec::from_iter(swings.iter().map(|it| it.amplitude)), "rad")),
            (Math::name("C").into(), measures(&Vec::from_iter(torques), "N·m")),
            (Math::name("k").into(), measures(&line.stiffnesses, "N·m/rad")),
        ];
        let method = "Inerties et raideurs sont ramenées à l'arbre de référence. Chaque inertie ajoute ω²·J·θ au couple, \
            et chaque raideur retire C/k à l'amplitude : à une fréquence propre, il ne reste aucun couple à un bout libre, \
            ni aucune amplitude à un encastrement.";
        Ok(vec![
            table(page, "modes", "Fréquences propres de torsion", modes),
            Block::Paragraph(method.into()),
            table(page, "holzer", "Contrôle du premier mode par la table de Holzer", holzer),
        ])
    }
}

fn numbers(cx: &mut Context, element: ScopeId, name: &str) -> Outcome<Vec<f64>> {
    let list = cx.value(element, name)?;
    let read = || list.list()?.iter().map(|item| Ok(item.quantity()?.to_si())).collect::<Result<_, Problem>>();
    Ok(read().map_err(|problem| problem.at(cx.field_span(element, name)))?)
}

fn reflected(mut values: Vec<f64>, ratios: &[f64]) -> Vec<f64> {
    values.iter_mut().zip(ratios).for_each(|(value, ratio)| *value /= ratio * ratio);
    values
}

fn hertz(speed: f64) -> Value {
    Quantity::si(speed, "Hz").into()
}

/// A column shorter than the first ends with blanks.
fn table(page: &Page, name: &str, caption: &str, columns: Vec<(Rich, Vec<Value>)>) -> Block {
    let rows = columns.first().map_or(0, |(_, values)| values.len());
    let columns = columns.into_iter().map(|(title, values)| {
        column(title, &Vec::from_iter((0..rows).map(|row| values.get(row).cloned())), page.digits())
    });
    let anchor = format!("{} {name}", page.path_of(page.element));
    Block::Table(assemble(anchor, caption.to_owned(), columns.collect(), vec![RowMark::Plain; rows]))
}
