//! The sheets of an `.ods` file.
//!
//! calamine gives neither its merged cells nor its percentages, and lays out every repeated cell before any limit applies.

use std::collections::HashSet;
use std::ops::Range;

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::grid::{Grid, figures, raised};
use super::{Tab, damaged};
use crate::catalogue::{Stored, numbers, units};
use crate::source::Problem;

pub struct Book<'a> {
    content: &'a str,
    pub tabs: Vec<Tab>,
    /// Where each sheet lies in the content.
    tables: Vec<Range<usize>>,
    /// The styles of superscripts.
    raised: HashSet<String>,
}

struct Cell {
    column: usize,
    repeats: usize,
    /// Rows and columns.
    spans: (usize, usize),
    text: String,
    stored: Stored,
}

impl From<quick_xml::Error> for Problem {
    fn from(_: quick_xml::Error) -> Self {
        damaged()
    }
}

fn reader_of(xml: &str) -> Reader<&[u8]> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    reader
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.attributes().with_checks(false).flatten().find(|it| it.key.as_ref() == name.as_bytes())?;
    Some(unescape(str::from_utf8(&found.value).ok()?).ok()?.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> usize {
    attribute(tag, name).and_then(|count| count.parse::<u32>().ok()).map_or(1, |count| count.max(1) as usize)
}

impl<'a> Book<'a> {
    pub fn open(content: &'a str) -> Result<Self, Problem> {
        let mut book = Self { content, tabs: Vec::new(), tables: Vec::new(), raised: HashSet::new() };
        let (mut reader, mut style, mut hidden) = (reader_of(content), String::new(), HashSet::new());
        loop {
            let tag = match reader.read_event()? {
                Event::Start(tag) => tag,
                Event::Eof => return Ok(book),
                _ => continue,
            };
            let is_raised = |position: String| {
                position.starts_with(|c: char| matches!(c, '1'..='9')) || position.starts_with("super")
            };
            match tag.name().as_ref() {
                b"style:style" => style = attribute(&tag, "style:name").unwrap_or_default(),
                b"style:table-properties" if attribute(&tag, "table:display").as_deref() == Some("false") => {
                    hidden.insert(std::mem::take(&mut style));
                }
                b"style:text-properties" if attribute(&tag, "style:text-position").is_some_and(is_raised) => {
                    book.raised.insert(std::mem::take(&mut style));
                }
                b"table:table" => {
                    let is_visible = attribute(&tag, "table:style-name").is_none_or(|style| !hidden.contains(&style));
                    book.tabs.push(Tab { name: attribute(&tag, "table:name").unwrap_or_default(), is_visible });
                    let inside = reader.read_to_end(tag.name())?;
                    book.tables.push(inside.start as usize..inside.end as usize);
                }
                _ => {}
            }
        }
    }

    pub fn grid(&self, rank: usize) -> Result<Grid, Problem> {
        let mut reader = reader_of(self.content.get(self.tables[rank].clone()).ok_or_else(damaged)?);
        let (mut grid, mut row) = (Grid::default(), 0_usize);
        loop {
            match reader.read_event()? {
                Event::Start(tag) if tag.name().as_ref() == b"table:table-row" => {
                    let rows = row..row.saturating_add(count(&tag, "table:number-rows-repeated"));
                    for cell in self.cells(&mut reader)? {
                        let columns = cell.column..cell.column.saturating_add(cell.repeats);
                        for at in rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column))) {
                            grid.put(at, &cell.text, cell.stored)?;
                            if cell.spans != (1, 1) {
                                grid.merge(
                                    at,
                                    (at.0.saturating_add(cell.spans.0 - 1), at.1.saturating_add(cell.spans.1 - 1)),
                                );
                            }
                        }
                    }
                    row = rows.end;
                }
                Event::Start(tag) if tag.name().as_ref() == b"table:shapes" => _ = reader.read_to_end(tag.name())?,
                Event::Eof => return Ok(grid),
                _ => {}
            }
        }
    }

    /// Those of a row that hold something.
    fn cells(&self, reader: &mut Reader<&[u8]>) -> Result<Vec<Cell>, Problem> {
        let (mut cells, mut column) = (Vec::new(), 0_usize);
        loop {
            match reader.read_event()? {
                Event::Start(tag) => {
                    let (text, stored) = content(&tag, self.shown(reader)?)?;
                    let repeats = count(&tag, "table:number-columns-repeated");
                    let spans = (count(&tag, "table:number-rows-spanned"), count(&tag, "table:number-columns-spanned"));
                    if !text.trim().is_empty() {
                        cells.push(Cell { column, repeats, spans, text, stored });
                    }
                    column = column.saturating_add(repeats);
                }
                Event::End(_) => return Ok(cells),
                Event::Eof => return Err(damaged()),
                _ => {}
            }
        }
    }

    /// The paragraphs of a cell, without its comment or its drawings.
    fn shown(&self, reader: &mut Reader<&[u8]>) -> Result<String, Problem> {
        // For each open tag, whether it is raised.
        let (mut text, mut open) = (String::new(), Vec::new());
        loop {
            match reader.read_event()? {
                Event::Start(tag) if !tag.name().as_ref().starts_with(b"text:") => {
                    _ = reader.read_to_end(tag.name())?
                }
                Event::Start(tag) => {
                    text.extend((!matches!(tag.name().as_ref(), b"text:span" | b"text:a")).then_some(' '));
                    open.push(attribute(&tag, "text:style-name").is_some_and(|style| self.raised.contains(&style)));
                }
                Event::Text(run) if open.last() == Some(&true) => text += &raised(&String::from_utf8_lossy(&run)),
                Event::Text(run) => text += &String::from_utf8_lossy(&run),
                Event::GeneralRef(name) => {
                    text += &unescape(&format!("&{};", String::from_utf8_lossy(&name))).map_err(|_| damaged())?;
                }
                Event::End(_) if open.pop().is_none() => return Ok(text),
                Event::Eof => return Err(damaged()),
                _ => {}
            }
        }
    }
}

fn content(tag: &BytesStart, shown: String) -> Result<(String, Stored), Problem> {
    let value = || attribute(tag, "office:value").and_then(|value| value.trim().parse::<f64>().ok());
    let kind = attribute(tag, "office:value-type").unwrap_or_default();
    let is_formula = attribute(tag, "table:formula").is_some();
    Ok(match kind.as_str() {
        _ if kind == "error" || attribute(tag, "calcext:value-type").as_deref() == Some("error") => {
            (shown, Stored::Error)
        }
        "percentage" if let Some(value) = value() => (format!("{} %", figures(100.0 * value)), Stored::Number),
        "float" | "currency" if let Some(value) = value() => (number(value, shown.trim()), Stored::Number),
        "percentage" | "float" | "currency" if !is_formula => return Err(damaged()),
        "date" | "time" => ("(date)".to_owned(), Stored::Date),
        "string" | "boolean" => {
            (attribute(tag, "office:string-value").filter(|it| !it.is_empty()).unwrap_or(shown), Stored::Text)
        }
        // LibreOffice gives no type to a formula whose result is the empty text, but it writes a paragraph.
        _ if is_formula && (shown.is_empty() || !kind.is_empty()) => ("=…".to_owned(), Stored::Uncomputed),
        _ => (shown, Stored::Text),
    })
}

/// With the unit or the leading zeros that its format shows.
fn number(value: f64, shown: &str) -> String {
    if shown.bytes().all(|sign| sign.is_ascii_digit()) && shown.parse() == Ok(value) {
        return shown.to_owned();
    }
    let unit = numbers::unit_after(shown).filter(|unit| units::known(unit).is_some());
    format!("{} {}", figures(value), unit.unwrap_or_default())
}
