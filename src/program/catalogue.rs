//! A CSV catalogue's cells as values.

use compact_str::CompactString;
use foldhash::HashMap;

use crate::catalogue::{Cell, Column, Sheet};
use crate::source::{Diagnostic, FileId, Span};
use crate::spelling::{canonical_name, enumerate, fold, nearest};
use crate::syntax::{Word, parse_unit, typed_quantity};
use crate::units::Unit;
use crate::value::Value;

/// Columns that name a row, and stay text even when all digits, as 6205 is.
const DESIGNATIONS: [&str; 7] = ["designation", "reference", "ref", "nom", "modele", "nuance", "code"];

pub struct Catalogue {
    /// As the spec wrote it.
    pub name: String,
    pub file: FileId,
    /// The size of its file.
    pub bytes: usize,
    sheet: Sheet,
    columns: Vec<Heading>,
    /// The units written in cells, by their text.
    cell_units: HashMap<CompactString, Option<Unit>>,
}

struct Heading {
    name: Word,
    folded: CompactString,
    content: Content,
}

enum Content {
    Text,
    Numbers(Option<Unit>),
    /// Reported only if the column is read.
    Unreadable(Box<Diagnostic>),
}

impl Catalogue {
    pub(super) fn read(name: &str, text: &str, file: FileId) -> Result<Self, Vec<Diagnostic>> {
        let sheet = crate::catalogue::read(text, file)?;
        let mut cell_units = HashMap::default();
        let mut columns = Vec::new();
        for (index, column) in sheet.columns.iter().enumerate() {
            let name = canonical_name(&column.name.split_whitespace().collect::<Vec<_>>().join("_")).into_owned();
            let folded = fold(&name);
            let cells = sheet.rows.iter().map(|row| &row.cells[index]).filter(|cell| !is_blank(cell));
            let is_designation = column.unit.is_none() && DESIGNATIONS.contains(&folded.trim_end_matches('.'));
            let content = if is_designation { Content::Text } else { content(column, cells, &mut cell_units) };
            columns.push(Heading { name: name.into(), folded, content });
        }
        Ok(Self { name: name.to_owned(), file, bytes: text.len(), sheet, columns, cell_units })
    }

    pub fn len(&self) -> usize {
        self.sheet.rows.len()
    }

    pub fn names(&self) -> impl Iterator<Item = Word> {
        self.columns.iter().map(|column| column.name.clone())
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| &*column.name == name)
    }

    /// The one column with this name in another case. Among several, such as `d` and `D`, none is guessed.
    pub fn column_like(&self, name: &str) -> Option<usize> {
        let folded = fold(name);
        let mut alike = (0..self.columns.len()).filter(|index| self.columns[*index].folded == folded);
        alike.next().filter(|_| alike.next().is_none())
    }

    /// The column that names the rows: the first of text, else the first.
    pub fn designation_column(&self) -> usize {
        let named = self.columns.iter().position(|column| DESIGNATIONS.contains(&column.folded.as_str()));
        named.or_else(|| self.columns.iter().position(|column| matches!(column.content, Content::Text))).unwrap_or(0)
    }

    pub fn designation(&self, row: usize) -> String {
        let value = self
            .cell(row, self.designation_column())
            .ok()
            .flatten()
            .and_then(|value| value.math(crate::math::number::DEFAULT_DIGITS));
        value.map_or_else(|| format!("ligne {}", row + 1), |math| math.to_string())
    }

    pub fn row_span(&self, row: usize) -> Span {
        self.sheet.rows[row].span
    }

    /// The numeric columns that have no unit, with where they are headed.
    pub fn unitless_columns(&self) -> impl Iterator<Item = (&str, Span)> {
        let is_bare = |index: &usize| {
            let bare_cell = self
                .sheet
                .rows
                .iter()
                .filter_map(|row| row.cells[*index].number.as_ref())
                .any(|number| number.suffix.is_empty());
            matches!(self.columns[*index].content, Content::Numbers(None)) && bare_cell
        };
        (0..self.columns.len())
            .filter(is_bare)
            .map(|index| (&*self.columns[index].name, self.sheet.columns[index].span))
    }

    pub fn column_name(&self, column: usize) -> &Word {
        &self.columns[column].name
    }

    /// `None` for a blank.
    pub fn cell(&self, row: usize, column: usize) -> Result<Option<Value>, Box<Diagnostic>> {
        let (span, cell, heading) = (self.row_span(row), &self.sheet.rows[row].cells[column], &self.columns[column]);
        let header_unit = match &heading.content {
            Content::Text => return Ok(Some(Value::Text(cell.text.clone(), span.file))),
            _ if is_blank(cell) => return Ok(None),
            Content::Unreadable(error) => return Err(error.clone()),
            Content::Numbers(unit) => unit.as_ref(),
        };
        let unreadable = |hint: &str| {
            Diagnostic::error(span, format!("colonne « {} » : « {} » est illisible", heading.name, cell.text))
                .hint(hint)
        };
        let number = cell.number.as_ref().ok_or_else(|| unreadable("écrivez un nombre, ou laissez la case vide"))?;
        let unit = match number.suffix.as_str() {
            "" => header_unit,
            suffix => Some(
                self.cell_units
                    .get(suffix)
                    .and_then(Option::as_ref)
                    .ok_or_else(|| unreadable("écrivez un nombre, suivi ou non d'une unité connue"))?,
            ),
        };
        if header_unit.zip(unit).is_some_and(|(header, own)| header.dimension() != own.dimension()) {
            return Err(unreadable("son unité n'est pas de la même nature que celle de l'en-tête").into());
        }
        Ok(Some(typed_quantity(&number.digits, unit).map_err(|problem| problem.at(span))?.into()))
    }

    pub fn no_such_column(&self, name: &str, span: Span) -> Diagnostic {
        let names = || self.columns.iter().map(|column| &*column.name);
        let error = Diagnostic::error(span, format!("le catalogue « {} » n'a pas de colonne « {name} »", self.name));
        let error = self
            .sheet
            .columns
            .first()
            .into_iter()
            .fold(error, |error, first| error.related(first.span, "en-tête du catalogue"));
        error.suggest(nearest(name, names()), format!("ajoutez-la ; ses colonnes sont {}", enumerate(names(), "et")))
    }
}

fn is_blank(cell: &Cell) -> bool {
    matches!(cell.text.as_str(), "" | "-" | "–" | "—")
}

/// A column holds numbers if its header has a unit or most of its cells are numbers.
fn content<'a>(
    column: &Column,
    cells: impl Iterator<Item = &'a Cell>,
    cell_units: &mut HashMap<CompactString, Option<Unit>>,
) -> Content {
    let (mut filled, mut numeric) = (0, 0);
    for cell in cells {
        filled += 1;
        let Some(suffix) = cell.number.as_ref().map(|number| &number.suffix) else { continue };
        if !suffix.is_empty() && !cell_units.contains_key(suffix) {
            cell_units.insert(suffix.clone(), parse_unit(suffix, column.span).ok());
        }
        numeric += usize::from(suffix.is_empty() || cell_units[suffix].is_some());
    }
    let mostly_numbers = 2 * numeric >= filled;
    match column
        .unit
        .as_deref()
        .filter(|unit| !matches!(*unit, "" | "-" | "–" | "1"))
        .map(|unit| parse_unit(unit, column.span))
    {
        Some(Ok(unit)) => Content::Numbers(Some(unit)),
        Some(Err(error)) if mostly_numbers => Content::Unreadable(error),
        None if mostly_numbers => Content::Numbers(None),
        _ => Content::Text,
    }
}
