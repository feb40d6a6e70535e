//! The footnotes of a maker's table, and the marks that call them.

use super::numbers::is_figure;
use super::records::Record;
use super::units;

const SIGNS: [char; 9] = ['*', '†', '‡', '►', '▶', '■', '●', '◆', '▲'];
const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
/// Far more than any table has. It bounds the search made for each cell.
const MOST: usize = 100;

#[derive(Default)]
pub struct Footnotes {
    /// `1` for `1)`, `(1)` and `¹⁾` alike.
    marks: Vec<String>,
    /// Each with its mark, as it is printed.
    pub texts: Vec<String>,
}

impl Footnotes {
    /// Moves them out of `records`, and also returns the lines that they were.
    pub fn take<'a>(records: &mut Vec<Record<'a>>) -> (Self, Vec<Record<'a>>) {
        let mut notes = Self::default();
        let Some(first_row) = records.iter().position(|record| record.filled().any(is_figure)) else {
            return (notes, Vec::new());
        };
        let mut rank = 0;
        let lines = records.extract_if(.., |record| {
            rank += 1;
            // Above the table, a line of several cells is a heading.
            (rank > first_row || record.filled().count() == 1) && notes.add(record)
        });
        let lines = lines.collect();
        (notes, lines)
    }

    fn add(&mut self, record: &Record) -> bool {
        let Some((mark, _)) = record.filled().next().and_then(leading_mark) else { return false };
        let text = record.filled().collect::<Vec<_>>().join(" ");
        let has_word = text.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 2);
        let is_note = has_word && !record.filled().skip(1).any(is_figure) && self.marks.len() < MOST;
        if is_note {
            self.marks.push(mark);
            self.texts.push(text);
        }
        is_note
    }

    /// The text without the marks that a footnote explains. Those footnotes are added to `called`.
    pub fn unmark<'t>(&self, mut text: &'t str, called: &mut Vec<usize>) -> &'t str {
        if self.marks.is_empty() {
            return text;
        }
        let explained = |(mark, rest): (String, &'t str)| Some((self.marks.iter().position(|it| *it == mark)?, rest));
        let leading = |text: &'t str| leading_mark(text).filter(|_| text.starts_with(SIGNS));
        while let Some((note, rest)) = trailing_mark(text).and_then(explained).or_else(|| explained(leading(text)?)) {
            if !called.contains(&note) {
                called.push(note);
            }
            text = rest.trim_matches([' ', ',']);
        }
        text
    }
}

fn lowered(c: char) -> Option<char> {
    RAISED.iter().position(|raised| *raised == c).and_then(|digit| char::from_digit(digit as u32, 10))
}

/// A digit, raised or not, or one of the first letters.
fn counter(c: char) -> Option<char> {
    lowered(c).or(Some(c).filter(|c| matches!(c, '1'..='9' | 'a'..='f')))
}

/// The mark that opens `text`, and what follows it.
fn leading_mark(text: &str) -> Option<(String, &str)> {
    let opened = text.trim_start_matches(['(', '⁽', '[']);
    let first = opened.chars().next()?;
    if SIGNS.contains(&first) {
        let rest = opened.trim_start_matches(first);
        return Some((opened[..opened.len() - rest.len()].to_owned(), rest.trim_start_matches(')')));
    }
    let rest = &opened[first.len_utf8()..];
    let rest = rest.strip_prefix([')', '⁾', ']']).or(lowered(first).map(|_| rest))?;
    Some((counter(first)?.to_string(), rest))
}

/// The mark that ends `text`, and what comes before it.
fn trailing_mark(text: &str) -> Option<(String, &str)> {
    let closed = text.strip_suffix([')', '⁾', ']']);
    let inner = closed.unwrap_or(text);
    let last = inner.chars().next_back()?;
    let (mark, before) = if SIGNS.contains(&last) {
        let before = inner.trim_end_matches(last);
        (inner[before.len()..].to_owned(), before)
    } else {
        (counter(last)?.to_string(), &inner[..inner.len() - last.len_utf8()])
    };
    if closed.is_none() {
        let is_exponent = || before.rsplit([' ', '/', '·', '.']).next().and_then(units::known).is_some();
        return (SIGNS.contains(&last) || lowered(last).is_some() && !is_exponent() && !before.ends_with('⁻'))
            .then_some((mark, before));
    }
    match before.strip_suffix(['(', '⁽', '[']) {
        Some(before) => Some((mark, before)),
        // The bracket of `(mm2)` closes a unit.
        None => units::split_brackets(text).is_none().then_some((mark, before)),
    }
}
