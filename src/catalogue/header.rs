//! Finds a catalogue's columns below its title, and their units.

use std::collections::{BTreeMap, HashMap};

use super::Column;
use super::numbers::{is_bare_number, starts_with_number};
use super::records::Record;
use crate::limits;
use crate::source::{Diagnostic, FileId, Span};
use crate::spelling::fold;
use crate::units::is_symbol;

const HEADER_EXAMPLE: &str = "la première ligne nomme les colonnes, par exemple « désignation;d [mm];C [kN] »";

/// Units that no engineer would take for others when a header is all in capitals or in lower case.
#[rustfmt::skip]
const CASELESS_UNITS: [&str; 30] = [
    "mm", "cm", "m", "mm²", "cm²", "N", "daN", "kN", "Nm", "N·m", "N.m", "daN·m", "daN.m", "kN·m", "kN.m", "N/mm", "N/mm²",
    "MPa", "GPa", "bar", "W", "kW", "g", "kg", "kg/m", "tr/min", "rpm", "m/s", "m/min", "h",
];

pub struct Header<'a> {
    pub record: &'a Record<'a>,
    pub columns: Vec<Column>,
    /// The field that each column takes in a record.
    pub positions: Vec<usize>,
    /// The index of the first record of data.
    pub first_row: usize,
}

impl<'a> Header<'a> {
    pub fn find(records: &'a [Record<'a>], file: FileId) -> Result<Self, Vec<Diagnostic>> {
        let index = header_index(records);
        let Some(record) = records.get(index) else {
            return Err(vec![Diagnostic::error(Span::new(file, 0, 0), "ce catalogue est vide").hint(HEADER_EXAMPLE)]);
        };
        if record.filled().all(starts_with_number) {
            return Err(vec![Diagnostic::error(record.span, "ce catalogue n'a pas d'en-tête").hint(HEADER_EXAMPLE)]);
        }
        let named = record.fields.iter().enumerate().filter(|(_, field)| !field.text.is_empty());
        let (positions, columns) = named.map(|(position, field)| (position, column(&field.text, field.span))).unzip();
        let mut header = Self { record, columns, positions, first_row: index + 1 };
        let mut errors = header.duplicates();
        if let Some([units, rows @ ..]) = records.get(index + 1..)
            && is_units_row(units, rows)
        {
            errors.extend(header.take_units(units));
        }
        errors.truncate(limits::ERRORS);
        if errors.is_empty() { Ok(header) } else { Err(errors) }
    }

    /// Printed catalogues repeat their header on each page.
    pub fn is_repeated_by(&self, record: &Record) -> bool {
        record.filled().eq(self.record.filled())
    }

    /// A cell too many or too few would shift figures into the wrong column.
    pub fn check_shape(&self, record: &Record, separator: char) -> Result<(), Box<Diagnostic>> {
        let expected = self.positions.last().map_or(0, |last| last + 1);
        let mut fields = record.fields.iter().enumerate();
        let stray = fields.find(|(position, field)| !field.text.is_empty() && self.record.text(*position).is_empty());
        let count = record.fields.len();
        let plural = if count > 1 { "s" } else { "" };
        let miscount = || format!("cette ligne a {count} cellule{plural} et l'en-tête en a {expected}");
        let error = match stray {
            None if count >= expected => return Ok(()),
            None => Diagnostic::error(record.span, miscount()).hint(
                "gardez le séparateur d'une cellule vide, ou commencez la ligne par « # » si c'est un commentaire",
            ),
            Some((position, field)) if position < self.record.fields.len() => {
                Diagnostic::error(field.span, format!("la colonne {} n'a pas de nom", position + 1))
                    .hint("nommez-la dans l'en-tête, ou videz-la")
            }
            Some((_, field)) => Diagnostic::error(field.span, miscount()).hint(match separator {
                ',' => "la virgule sépare ici les cellules : écrivez 1.5 ou \"1,5\", ou séparez-les par « ; »",
                _ => "nommez la colonne en trop, ou mettez entre guillemets le texte qui contient le séparateur",
            }),
        };
        Err(error.related(self.record.span, "l'en-tête").into())
    }

    fn duplicates(&self) -> Vec<Diagnostic> {
        let mut seen = HashMap::new();
        let repeated = |column: &Column| {
            let first = seen.insert(column.name.clone(), column.span)?;
            let error = Diagnostic::error(column.span, format!("deux colonnes s'appellent « {} »", column.name));
            Some(error.related(first, "la première").hint("renommez l'une des deux"))
        };
        self.columns.iter().filter_map(repeated).take(limits::ERRORS).collect()
    }

    fn take_units(&mut self, units: &Record) -> Vec<Diagnostic> {
        self.first_row += 1;
        let mut errors = Vec::new();
        for (column, position) in self.columns.iter_mut().zip(&self.positions) {
            let Some(below) = unit_in_row(units.text(*position)) else { continue };
            let above = column.unit.get_or_insert_with(|| below.to_owned());
            if above != below {
                let message = format!("la colonne « {} » a deux unités, {above} et {below}", column.name);
                errors.push(Diagnostic::error(units.span, message).hint("n'en gardez qu'une"));
            }
        }
        errors
    }
}

/// The first line as full as the table; titles and export details above it are shorter.
fn header_index(records: &[Record]) -> usize {
    let width = |record: &Record| record.filled().count();
    let has_figures = |record: &Record| record.filled().any(is_bare_number);
    let mut cells_by_width = BTreeMap::new();
    for width in records.iter().map(width) {
        *cells_by_width.entry(width).or_insert(0) += width;
    }
    let usual = cells_by_width.into_iter().max_by_key(|(_, cells)| *cells).map_or(0, |(width, _)| width);
    let index = records.iter().position(|record| width(record) >= usual).unwrap_or(0);
    let Some(full) = records.get(index) else { return index };
    // The header itself is short when a column has no name, or when decimal commas split the rows.
    let names_above = records[..index].iter().rposition(|record| width(record) > 1 && !has_figures(record));
    if let Some(above) = names_above
        && has_figures(full)
    {
        let units_of_header =
            above > 0 && width(&records[above - 1]) > 1 && is_units_row(&records[above], &records[index..]);
        return above - usize::from(units_of_header);
    }
    match records.get(index + 1) {
        Some(next) if width(next) > width(full) && !next.filled().any(starts_with_number) => index + 1,
        _ => index,
    }
}

fn column(title: &str, span: Span) -> Column {
    match split_brackets(title) {
        Some((name, unit)) if !name.is_empty() => {
            Column { name: name.to_owned(), unit: stated_unit(unit).map(str::to_owned), span }
        }
        _ => Column { name: title.to_owned(), unit: None, span },
    }
}

/// What comes before the brackets that end `text`, and what they hold.
fn split_brackets(text: &str) -> Option<(&str, &str)> {
    let (open, close) =
        [('[', ']'), ('(', ')'), ('（', '）'), ('［', '］')].into_iter().find(|pair| text.ends_with(pair.1))?;
    let mut depth = 0;
    let (at, _) = text.char_indices().rev().find(|(_, c)| {
        depth += i32::from(*c == close) - i32::from(*c == open);
        depth == 0
    })?;
    Some((text[..at].trim(), text[at + open.len_utf8()..text.len() - close.len_utf8()].trim()))
}

fn stated_unit(text: &str) -> Option<&str> {
    let recased = CASELESS_UNITS.into_iter().find(|unit| unit.eq_ignore_ascii_case(text) && !is_symbol(text));
    recased.or(Some(text).filter(|text| !matches!(*text, "" | "-" | "–" | "—" | "/")))
}

fn unit_in_row(text: &str) -> Option<&str> {
    let bare = split_brackets(text).filter(|(before, _)| before.is_empty()).map_or(text, |(_, unit)| unit);
    stated_unit(bare).filter(|unit| !matches!(fold(unit).as_str(), "unite" | "unites" | "unit" | "units"))
}

/// Whether `record` holds nothing but short words, each above a column of figures.
fn is_units_row(record: &Record, rows: &[Record]) -> bool {
    let is_unit = |position: usize, text: &str| {
        let figures_below = || rows.iter().any(|row| is_bare_number(row.text(position)));
        let is_figure = starts_with_number(text) && !text.starts_with("1/");
        text.chars().count() <= 12 && !text.contains(' ') && !is_figure && figures_below()
    };
    let units = (0..record.fields.len()).filter_map(|position| Some((position, unit_in_row(record.text(position))?)));
    units.clone().next().is_some() && units.into_iter().all(|(position, text)| is_unit(position, text))
}
