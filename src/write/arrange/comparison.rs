//! The values and checks of like parts, line by line, and the table that sets them side by side.

use super::{Node, rows_of};
use crate::math::{Math, Operator, number};
use crate::note::{Block, Check, Column, DataRow, Equation, Inline, Rich, Row, RowMark, Table};
use crate::spelling::{slug, uncapitalised};

/// In rows.
const LONG_TABLE: usize = 20;

/// One value or check of a part.
pub struct Line<'a> {
    /// The inner element that it belongs to, and its symbol or its words.
    pub key: (&'a str, String),
    cell: Cell<'a>,
    /// How it is computed, whichever part the symbols belong to.
    pub shape: Option<String>,
    /// What shows that, for a part that the first does not stand for.
    pub working: Option<Block>,
}

enum Cell<'a> {
    Value(Box<DataRow>),
    Check(&'a Check),
}

pub fn lines_of<'a>(nodes: &'a [Node], within: &'a str) -> Vec<Line<'a>> {
    let mut lines = Vec::new();
    for node in nodes {
        let block = match node {
            Node::Leaf(block) => block,
            Node::Use(inner) => {
                lines.extend(lines_of(&inner.nodes, inner.heading.as_ref().map_or(within, |heading| &heading.text)));
                continue;
            }
        };
        let steps = match block {
            Block::Data(rows) => Vec::from_iter(rows.iter().map(as_step)),
            Block::Equation(step) => vec![Some(step.clone())],
            Block::Check(check) => {
                let (key, shape) = ((within, check.label.clone()), Some(shape_of_check(check)));
                lines.push(Line { key, cell: Cell::Check(check), shape, working: None });
                continue;
            }
            _ => continue,
        };
        for (row, step) in rows_of(block).into_iter().zip(steps) {
            // What is taken from another part is a datum.
            let scope = |math: &Math| math.origin().map(|origin| origin.scope);
            let step = step.filter(|step| {
                matches!(&step.members[..], [own, formula, _, ..] if !matches!(formula, Math::Symbol(_)) || scope(formula) == scope(own))
            });
            let name = if row.symbol.is_empty() { row.description.clone() } else { row.symbol.to_string() };
            let shape = step.as_ref().map(|step| shape_of(&step.members[1]));
            lines.push(Line {
                key: (within, name),
                cell: Cell::Value(row.into()),
                shape,
                working: step.map(Block::Equation),
            });
        }
    }
    lines
}

/// A datum that the author gave as a formula.
fn as_step(row: &DataRow) -> Option<Equation> {
    let Math::Row(items) = &row.value else { return None };
    let members = items.split(|item| *item == Operator::Equal.into()).map(|member| Math::row(member.iter().cloned()));
    Some(Equation {
        anchor: slug(&row.description),
        description: row.description.as_str().into(),
        members: std::iter::once(row.symbol.clone()).chain(members).collect(),
        result_unit: Some(row.unit.clone()),
    })
}

pub fn shape_of(formula: &Math) -> String {
    let mut shape = String::new();
    formula.visit(&mut |part| {
        shape += &match part {
            Math::Symbol(symbol) if let Some(origin) = symbol.origin => format!("{} ", origin.name),
            Math::Row(items) => format!("{}[", items.len()),
            Math::Fraction(..) | Math::Power(..) | Math::Root { .. } | Math::Fenced(..) | Math::Subscript(..) => {
                format!("{:?}", std::mem::discriminant(part))
            }
            leaf => format!("{leaf} "),
        }
    });
    shape
}

pub fn shape_of_check(check: &Check) -> String {
    let stated = check.lines.iter().find(|line| !matches!(line, Math::Text(_)));
    format!("{} {}", check.label, stated.map(shape_of).unwrap_or_default())
}

/// The one that has `anchor` holds the checks.
pub fn tables(anchor: String, titles: &[&str], lines: &[Vec<Line>]) -> Vec<Table> {
    // A line that the first parts lack comes after the one that it follows in its own.
    let mut order: Vec<&Line> = Vec::new();
    for own in lines {
        let mut next = 0;
        for line in own {
            next = 1 + order.iter().position(|known| known.key == line.key).unwrap_or_else(|| {
                order.insert(next, line);
                next
            });
        }
    }
    let rows = |is_terse: bool, wanted: fn(&Line) -> bool| {
        let row = |first: &&Line| {
            let cells = Vec::from_iter(
                lines.iter().map(|own| own.iter().find(|line| line.key == first.key).map(|line| &line.cell)),
            );
            row_of(first, &cells, is_terse && cells[0].is_some())
        };
        Vec::from_iter(order.iter().filter(|line| wanted(line)).filter_map(row))
    };
    let table = |anchor: String, caption: &str, cells: Vec<Vec<Rich>>, halves: usize| {
        let column = |title: &str, numeric| Column { title: title.into(), unit: Math::EMPTY, numeric };
        let half = std::iter::once(column("Grandeur", false)).chain(titles.iter().map(|title| column(title, true)));
        let columns = vec![Vec::from_iter(half); halves].concat();
        let row = |mut cells: Vec<Rich>| {
            cells.resize(columns.len(), Rich::default());
            Row { cells, mark: RowMark::Plain }
        };
        let rows = cells.into_iter().map(row).collect();
        Table { anchor, caption: caption.to_owned(), columns, rows }
    };
    let (caption, described) = ("Valeurs des pièces semblables", rows(false, |_| true));
    // In a long table a symbol stands alone, since the first part's working has just described it.
    match described.len() {
        ..=LONG_TABLE => vec![table(anchor, caption, described, 1)],
        _ if titles.len() > 2 => vec![table(anchor, caption, rows(true, |_| true), 1)],
        _ => {
            let mut left = rows(true, |it| it.is_a_number());
            let right = left.split_off(left.len().div_ceil(2));
            left.iter_mut().zip(right).for_each(|(left, right)| left.extend(right));
            let numbers = table(format!("{anchor}-nombres"), caption, left, 2);
            let others =
                table(anchor, "Liens et vérifications des mêmes pièces", rows(false, |it| !it.is_a_number()), 1);
            [numbers, others].into_iter().filter(|table| !table.rows.is_empty()).collect()
        }
    }
}

impl Line<'_> {
    fn is_a_number(&self) -> bool {
        matches!(&self.cell, Cell::Value(row) if !row.symbol.is_empty() && !matches!(row.value, Math::Text(_)))
    }
}

/// `None` for a value that is the same in every part.
fn row_of(first: &Line, cells: &[Option<&Cell>], is_terse: bool) -> Option<Vec<Rich>> {
    let values = || cells.iter().map(|cell| if let Some(Cell::Value(row)) = cell { Some(row) } else { None });
    let within = if first.key.0.is_empty() { String::new() } else { format!(", {}", uncapitalised(first.key.0)) };
    let (head, unit) = match &first.cell {
        Cell::Value(row) if values().all(|other| other.is_some_and(|other| other.value == row.value)) => return None,
        Cell::Value(row) => {
            let unit =
                values().flatten().all(|other| other.unit == row.unit).then_some(&row.unit).filter(|it| !it.is_empty());
            let head = match row.symbol.is_empty() {
                true => Rich::from(format!("{}{within}", row.description)),
                false if is_terse => Rich::from(row.symbol.clone()).text(within),
                false => Rich::from(format!("{}{within} ", row.description)).math(row.symbol.clone()),
            };
            (unit.into_iter().fold(head, |head, unit| head.text(" (").math(unit.clone()).text(")")), unit)
        }
        Cell::Check(check) => (Rich(vec![Inline::Strong(format!("{}{within}", check.label).into())]), None),
    };
    let cell = |cell: &Option<&Cell>| match cell {
        None => "–".into(),
        Some(Cell::Check(check)) => {
            let share = check.utilisation.filter(|it| it.is_finite()).map(number::percentage).unwrap_or_default();
            Rich::from(format!("{share}\u{A0}{}", if check.holds { "✓" } else { "✗" }))
        }
        Some(Cell::Value(row)) => {
            let value = match &row.value {
                Math::Quantity(number, _) if unit.is_some() => (**number).clone(),
                value => value.clone(),
            };
            let value = row.symbol.origin().map_or(Inline::Math(value.clone()), |origin| Inline::Value(value, origin));
            Rich(vec![value]).text(if row.is_default { " (défaut)" } else { "" })
        }
    };
    Some(std::iter::once(head).chain(cells.iter().map(cell)).collect())
}
