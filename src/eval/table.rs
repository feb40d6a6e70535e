//! `tableau`: the same formulas for each item of a list or each row of a catalogue.

use std::rc::Rc;

use super::check::utilisation;
use super::layout::BodyKind;
use super::scope::Scope;
use super::{Evaluator, Optional, Outcome, ScopeId, Term, Value};
use crate::limits;
use crate::math::Math;
use crate::note::{self, Block, Column, Rich, Row, RowMark};
use crate::source::Diagnostic;
use crate::syntax::{Expr, Statement, StatementKind as Kind, Table, Word};

/// What a `tableau` or a `choisir` goes through.
pub enum Items {
    Values(Rc<[Value]>),
    Catalogue(Rc<super::catalogue::Catalogue>),
}

impl Items {
    pub fn len(&self) -> usize {
        match self {
            Self::Values(values) => values.len(),
            Self::Catalogue(catalogue) => catalogue.len(),
        }
    }
}

/// A column and its cells. Numbers of one kind share the unit of the first, which heads the column.
pub fn column(title: Rich, values: &[Option<Value>], digits: usize) -> (Column, Vec<Rich>) {
    let quantities = || values.iter().flatten().filter_map(|value| value.quantity().ok());
    let first = quantities().find(|quantity| !quantity.is_bare_zero()).or(quantities().next());
    let unit = first
        .map(|first| first.shown_unit())
        .filter(|unit| quantities().all(|quantity| quantity.converted(unit).is_ok()));
    let cell = |value: &Option<Value>| match (value, &unit) {
        (Some(Value::Number(quantity)), Some(unit)) => {
            quantity.converted(unit).unwrap_or_default().number_math(digits).into()
        }
        (Some(Value::Text(text, _)), _) => Rich::from(text.replace('_', " ")),
        (value, _) => value.as_ref().and_then(|value| value.math(digits)).map_or_else(|| "–".into(), Rich::from),
    };
    let cells = values.iter().map(cell).collect();
    (Column { title, unit: unit.map_or(Math::EMPTY, |unit| unit.math()), numeric: first.is_some() }, cells)
}

/// The table made of these columns, with the mark of each row.
pub fn assemble(
    anchor: String,
    caption: String,
    columns: Vec<(Column, Vec<Rich>)>,
    marks: Vec<RowMark>,
) -> note::Table {
    let mut rows: Vec<Row> =
        marks.into_iter().map(|mark| Row { cells: Vec::with_capacity(columns.len()), mark }).collect();
    let mut headings = Vec::new();
    for (heading, cells) in columns {
        headings.push(heading);
        rows.iter_mut().zip(cells).for_each(|(row, cell)| row.cells.push(cell));
    }
    note::Table { anchor, caption, columns: headings, rows }
}

impl Evaluator<'_> {
    pub(super) fn items(&mut self, source: &Expr, scope: ScopeId) -> Outcome<Items> {
        let items = match self.eval(source, &scope.into())?.value {
            Value::Text(path, file) => Items::Catalogue(self.catalogue(&path, file, source.span)?),
            Value::List(values) => Items::Values(values),
            other => {
                return Err(other.not_a("une liste, un intervalle ou le nom d'un catalogue").at(source.span).into());
            }
        };
        if items.len() == 0 {
            return Err(Diagnostic::error(source.span, "il n'y a aucune ligne à parcourir")
                .hint("donnez au moins une valeur")
                .into());
        }
        Ok(items)
    }

    /// The scope of one item, in which `name` stands for it.
    pub(super) fn item_scope(&self, base: Scope, items: &Items, index: usize, name: &Word) -> Scope {
        let mut scope = base;
        match items {
            Items::Values(values) => scope.provide(name.clone(), Ok(values[index].clone())),
            Items::Catalogue(catalogue) => {
                (scope.row, scope.alias) = (Some((catalogue.clone(), index)), Some(name.clone()))
            }
        }
        scope
    }

    /// The rows, none of them evaluated yet, so that one may read another.
    pub(super) fn table_rows(&mut self, statement: &Statement, table: &Table, scope: ScopeId) -> Outcome<Value> {
        let items = self.items(&table.source, scope)?;
        if items.len() > limits::TABLE_ROWS {
            return Err(Diagnostic::error(
                table.source.span,
                format!("plus de {} lignes dans un tableau", limits::TABLE_ROWS),
            )
            .hint("« choisir » parcourt un grand catalogue sans l'imprimer")
            .into());
        }
        let layout = self.layout_of(&table.body, BodyKind::Row);
        self.spend(items.len() * (10 + 12 * layout.entries.len()), statement.span)?;
        let path: Word = self.scope(scope).path_to(statement.name.as_ref().map_or("", |name| &name.text)).into();
        let rows = (0..items.len()).map(|index| {
            let base = Scope { path: path.clone(), values_only: index > 0, ..self.inner_scope(scope, layout.clone()) };
            Value::Object(self.add_scope(self.item_scope(base, &items, index, &table.variable.text)))
        });
        Ok(Value::List(rows.collect()))
    }

    /// The first row's working, the table, then each check at its worst row.
    pub(super) fn write_table(&mut self, statement: &Statement, table: &Table, rows: &[Value]) -> Outcome<Vec<Block>> {
        let rows: Vec<ScopeId> =
            rows.iter().filter_map(|row| if let Value::Object(id) = row { Some(*id) } else { None }).collect();
        let variable = &table.variable;
        let keys = rows
            .iter()
            .map(|row| self.own(*row, &variable.text, variable.span).map(|key| key.map(|key| self.displayable(key))))
            .collect::<Outcome<Vec<_>>>()?;
        let key_of = |row: usize| {
            Math::row([
                Math::name(&variable.text),
                crate::math::Operator::Equal.into(),
                keys[row].as_ref().and_then(|key| key.math(4)).unwrap_or(Math::EMPTY),
            ])
        };
        let mut columns = vec![column(Math::name(&variable.text).into(), &keys, self.digits)];
        let mut marks = vec![RowMark::Plain; rows.len()];
        let (layout, mut checks) = (self.scope(rows[0]).layout.clone(), Vec::new());
        for name in self.names_in(rows[0]).iter().filter(|name| layout.names.contains_key(*name)) {
            let values = rows
                .iter()
                .map(|row| self.own(*row, name, statement.span).optional().map(Option::flatten))
                .collect::<Outcome<Vec<_>>>()?;
            let values: Vec<Option<Value>> = values
                .into_iter()
                .map(|value| {
                    value.filter(|value| !matches!(value, Value::Function(_))).map(|value| self.displayable(value))
                })
                .collect();
            if values.iter().any(Option::is_some) {
                columns.push(column(Math::name(name).into(), &values, self.digits));
            }
        }
        for (entry, inner) in layout.entries.iter().map(|entry| &entry.statement).enumerate() {
            let Kind::Check(condition) = &inner.kind else { continue };
            let terms =
                rows.iter().map(|row| self.active_condition(*row, entry, condition)).collect::<Outcome<Vec<_>>>()?;
            let severity =
                |term: &Term| (matches!(term.value, Value::Boolean(false)), utilisation(term).unwrap_or(0.0));
            let made = terms.iter().enumerate().rev().filter_map(|(row, term)| Some((row, term.as_ref()?)));
            let Some((worst, term)) = made
                .max_by(|(_, a), (_, b)| severity(a).partial_cmp(&severity(b)).unwrap_or(std::cmp::Ordering::Equal))
            else {
                continue;
            };
            let mut check = self.check_of(term, &inner.label, rows[worst], inner.span);
            check.lines.insert(0, Math::row([Math::text("Ligne la plus défavorable : "), key_of(worst)]));
            let verdicts: Vec<Option<Value>> =
                terms.iter().map(|term| term.as_ref().map(|term| term.value.clone())).collect();
            marks
                .iter_mut()
                .zip(&verdicts)
                .filter(|(_, verdict)| matches!(verdict, Some(Value::Boolean(false))))
                .for_each(|(mark, _)| *mark = RowMark::Rejected);
            columns.push(column(check.label.as_str().into(), &verdicts, self.digits));
            checks.push(Block::Check(check));
        }
        let mut blocks = self.write_entries(rows[0], |kind| !matches!(kind, Kind::Check(_)));
        if blocks.iter().any(|block| matches!(block, Block::Equation(_))) {
            blocks.insert(
                0,
                Block::Paragraph(
                    Rich::from("Détail du calcul pour ").math(key_of(0)).text(" ; le tableau donne toutes les lignes."),
                ),
            );
        }
        // What the other rows check or warn of is not lost.
        for (index, row) in rows.iter().enumerate().skip(1) {
            for block in self.write_entries(*row, |kind| {
                !matches!(kind, Kind::Check(_) | Kind::Define(_) | Kind::Function { .. } | Kind::Prose(_))
            }) {
                match block {
                    Block::Check(check) => checks.push(Block::Check(note::Check {
                        label: format!("{} ({})", check.label, key_of(index)),
                        ..check
                    })),
                    Block::Remark(note::Remark { kind: note::RemarkKind::Warning, .. }) => checks.push(block),
                    _ => {}
                }
            }
        }
        let name = self.path_of(rows[0]).to_owned();
        let caption = if statement.label.is_empty() { name.replace('_', " ") } else { statement.label.clone() };
        blocks.push(Block::Table(assemble(name, caption, columns, marks)));
        blocks.extend(checks);
        Ok(blocks)
    }

    fn active_condition(&mut self, row: ScopeId, entry: usize, condition: &Expr) -> Outcome<Option<Term>> {
        let outcome = self
            .is_active(row, entry, condition.span)
            .and_then(|active| active.then(|| self.condition(condition, &row.into())).transpose());
        Ok(outcome.map_err(|failure| self.settle(row, entry, failure)).optional()?.flatten().map(|(_, term)| term))
    }

    /// An object is shown by its name, a catalogue's row by its designation.
    pub fn displayable(&self, value: Value) -> Value {
        match &value {
            Value::Object(id) => match &self.scope(*id).row {
                Some((catalogue, row)) => Value::text(&catalogue.designation(*row)),
                None => Value::text(self.path_of(*id)),
            },
            _ => value,
        }
    }
}
