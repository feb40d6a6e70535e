//! Reads CSV catalogues as spreadsheets and people save them.
//!
//! `records` cuts the text into fields, `header` finds the columns among them, and `numbers` reads the figures.

mod header;
mod numbers;
mod records;
#[cfg(test)]
mod tests;

use compact_str::CompactString;

use crate::limits;
use crate::source::{Diagnostic, FileId, Span};
use crate::spelling::fold;
use header::Header;
use records::Record;

#[derive(Clone, Debug)]
pub struct Sheet {
    pub columns: Vec<Column>,
    /// Never empty.
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug)]
pub struct Column {
    /// Trimmed, composed, without its unit.
    pub name: String,
    pub unit: Option<String>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Row {
    /// One for each column.
    pub cells: Vec<Cell>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Cell {
    /// Trimmed and composed, with plain spaces.
    pub text: CompactString,
    /// The number that the text starts with.
    pub number: Option<Number>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    /// As typed, in Rust's notation: `-1250.50`.
    pub digits: CompactString,
    pub value: f64,
    /// What follows, trimmed: a unit, or the rest of a designation.
    pub suffix: CompactString,
}

pub fn read(text: &str, file: FileId) -> Result<Sheet, Vec<Diagnostic>> {
    let (separator, records) = records::split(text, file).map_err(|error| vec![*error])?;
    let header = Header::find(&records, file)?;
    let mut body = records.get(header.first_row..).unwrap_or_default();
    if let [rows @ .., last] = body
        && is_total(last)
    {
        body = rows;
    }
    let mut rows = Vec::with_capacity(body.len());
    let mut errors = Vec::new();
    for record in body.iter().filter(|record| !header.is_repeated_by(record)) {
        match header.check_shape(record, separator) {
            Ok(()) => rows.push(row(record, &header)),
            Err(error) if errors.len() < limits::ERRORS => errors.push(*error),
            Err(_) => break,
        }
    }
    if errors.is_empty() {
        errors.extend(check_length(&rows, header.record.span));
    }
    let mut sheet = Sheet { columns: header.columns, rows };
    if errors.is_empty() {
        errors = numbers::read_all(&mut sheet, separator);
    }
    if errors.is_empty() { Ok(sheet) } else { Err(errors) }
}

/// A spreadsheet's last line of totals is no part that could be chosen.
fn is_total(record: &Record) -> bool {
    let label = record.filled().next().map(fold).unwrap_or_default();
    matches!(label.trim_end_matches([' ', ':']), "total" | "totaux" | "total general" | "somme")
}

fn row(record: &Record, header: &Header) -> Row {
    let cell = |position: &usize| Cell { text: record.text(*position).into(), number: None };
    Row { cells: header.positions.iter().map(cell).collect(), span: record.span }
}

fn check_length(rows: &[Row], header: Span) -> Option<Diagnostic> {
    if rows.is_empty() {
        return Some(
            Diagnostic::error(header, "ce catalogue n'a aucune ligne sous son en-tête")
                .hint("ajoutez une ligne par article ; une ligne qui commence par « # » est un commentaire"),
        );
    }
    rows.get(limits::CATALOGUE_ROWS).map(|row| {
        Diagnostic::error(row.span, format!("ce catalogue dépasse la limite de {} lignes", limits::CATALOGUE_ROWS))
            .hint("ne gardez que la gamme utile")
    })
}
