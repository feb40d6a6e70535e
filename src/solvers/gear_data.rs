//! The table of a gear pair's data, as it goes on the drawing of each wheel.

use super::Solver;
use super::drive::TEETH;
use crate::math::Math;
use crate::note::{Block, Column, Rich, RowMark};
use crate::run::contract::Type::{Any, Text, Word};
use crate::run::contract::{Clause, Contract, Item};
use crate::run::{Context, Optional, Outcome};
use crate::value::{ScopeId, Value};
use crate::write::{Page, assemble};

/// A description, a symbol, and the names of its value for each wheel.
const ROWS: [(&str, &str, [&str; 2]); 16] = [
    ("Nombre de dents", "z", ["z1", "z2"]),
    ("Module normal", "m_n", ["m_n", "m_n"]),
    ("Angle de pression normal", "α_n", ["α_n", "α_n"]),
    ("Crémaillère de référence ISO 53", "", ["crémaillère", "crémaillère"]),
    ("Angle d'hélice", "β", ["β", "β"]),
    ("Sens de l'hélice", "", ["sens", "sens2"]),
    ("Coefficient de déport", "x", ["x1", "x2"]),
    ("Diamètre primitif", "d", ["d1", "d2"]),
    ("Diamètre de tête", "d_a", ["da1", "da2"]),
    ("Diamètre de pied", "d_f", ["df1", "df2"]),
    ("Diamètre de base", "d_b", ["db1", "db2"]),
    ("Largeur", "b", ["b", "b"]),
    ("Épaisseur normale au primitif", "s", ["s1", "s2"]),
    ("Nombre de dents de la mesure", "k_W", ["k_W1", "k_W2"]),
    ("Écartement, sans jeu", "W", ["W1", "W2"]),
    ("Entraxe", "a", ["a", "a"]),
];

/// A workshop needs the micrometre, whatever the note's figures.
const LEAST_DIGITS: usize = 6;

/// Whether the helix is right-handed.
const HANDS: [(&str, bool); 2] = [("droite", true), ("gauche", false)];

/// Every name of [`ROWS`], which is only printed.
const PRINTED: [Item; 2 * ROWS.len()] = {
    let (mut items, mut rank) = ([Item("", Any); 2 * ROWS.len()], 0);
    while rank < items.len() {
        items[rank].0 = ROWS[rank / 2].2[rank % 2];
        rank += 1;
    }
    items
};

pub struct GearData {
    is_internal: bool,
    /// For each of [`ROWS`].
    values: Vec<[Option<Value>; 2]>,
}

impl Solver for GearData {
    const CONTRACT: Contract = Contract::new(
        "données de denture",
        &[
            Clause::on(&["engrenage"])
                .reads(&[Item("denture", Word(&TEETH)), Item("sens", Word(&HANDS))])
                .gives(&[Item("sens2", Text)]),
            Clause::on(&["engrenage"]).reads(&PRINTED),
        ],
    );
    type Solution = Self;

    fn solve(cx: &mut Context, pair: ScopeId) -> Outcome<Self> {
        let is_internal = cx.meaning(pair, "denture", &TEETH)?;
        let hand = cx
            .meaning(pair, "sens", &HANDS)
            .map(|right| Value::text(if right == is_internal { "droite" } else { "gauche" }));
        cx.give(pair, "sens2", hand.clone());
        let mut value = |name: &str| if name == "sens2" { hand.clone() } else { cx.value(pair, name) }.optional();
        let values =
            ROWS.iter().map(|(.., [first, second])| Ok([value(first)?, value(second)?])).collect::<Outcome<_>>()?;
        Ok(Self { is_internal, values })
    }

    fn explain(page: &Page, Self { is_internal, values }: &Self) -> Outcome<Vec<Block>> {
        if !page.is_needed(&["W1", "W2"]) {
            return Ok(Vec::new());
        }
        let (pair, digits) = (page.element, page.digits().max(LEAST_DIGITS));
        let second = if *is_internal { "Roue 2 (couronne)" } else { "Roue 2" };
        let mut columns = [("Caractéristique", false), ("Symbole", false), ("Roue 1", true), (second, true)]
            .map(|(title, numeric)| (Column { title: title.into(), unit: Math::EMPTY, numeric }, Vec::new()));
        for ((description, symbol, _), values) in
            ROWS.into_iter().zip(values).filter(|(_, values)| values.iter().any(Option::is_some))
        {
            let symbol = if symbol.is_empty() { Rich::default() } else { Math::name(symbol).into() };
            let [first, second] = values.clone().map(|value| cell(value, digits));
            columns
                .iter_mut()
                .zip([description.into(), symbol, first, second])
                .for_each(|((_, column), cell)| column.push(cell));
        }
        let marks = vec![RowMark::Plain; columns[0].1.len()];
        let anchor = format!("{} denture", page.path_of(pair));
        let caption = format!("{} : caractéristiques de la denture", page.heading_of(pair));
        Ok(vec![Block::Table(assemble(anchor, caption, columns.into(), marks))])
    }
}

fn cell(value: Option<Value>, digits: usize) -> Rich {
    match value {
        Some(Value::Text(word, _)) => Rich::from(&*word),
        other => other.and_then(|value| value.math(digits)).map_or_else(|| "–".into(), Rich::from),
    }
}
