//! The table of a gear pair's data, as it goes on the drawing of each wheel.

use crate::eval::{Evaluator, Optional, Outcome, ScopeId, Value, assemble};
use crate::math::Math;
use crate::note::{Block, Column, Rich, RowMark};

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

pub fn solve(evaluator: &mut Evaluator, pair: ScopeId) -> Outcome<Vec<Block>> {
    let digits = evaluator.digits().max(LEAST_DIGITS);
    let is_internal = &*evaluator.word(pair, "denture")? == "intérieure";
    let hand =
        evaluator.word(pair, "sens").map(|hand| if (&*hand == "droite") == is_internal { "droite" } else { "gauche" });
    let hand = hand.map(Value::text);
    evaluator.provide(pair, "sens2", hand.clone());
    let second = if is_internal { "Roue 2 (couronne)" } else { "Roue 2" };
    let mut columns = [("Caractéristique", false), ("Symbole", false), ("Roue 1", true), (second, true)]
        .map(|(title, numeric)| (Column { title: title.into(), unit: Math::EMPTY, numeric }, Vec::new()));
    for (description, symbol, names) in ROWS {
        let [first, second] =
            names.map(|name| if name == "sens2" { hand.clone() } else { evaluator.value(pair, name) }.optional());
        let (first, second) = (first?, second?);
        if first.is_none() && second.is_none() {
            continue;
        }
        let symbol = if symbol.is_empty() { Rich::default() } else { Math::name(symbol).into() };
        let cells = [description.into(), symbol, cell(first, digits), cell(second, digits)];
        columns.iter_mut().zip(cells).for_each(|((_, column), cell)| column.push(cell));
    }
    let marks = vec![RowMark::Plain; columns[0].1.len()];
    let anchor = format!("{} denture", evaluator.path_of(pair));
    let caption = format!("{} : caractéristiques de la denture", evaluator.heading_of(pair));
    Ok(vec![Block::Table(assemble(anchor, caption, columns.into(), marks))])
}

fn cell(value: Option<Value>, digits: usize) -> Rich {
    match value {
        Some(Value::Text(word, _)) => Rich::from(&*word),
        other => other.and_then(|value| value.math(digits)).map_or_else(|| "–".into(), Rich::from),
    }
}
