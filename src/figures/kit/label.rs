//! One line of text in a drawing: upright words, italic symbols and their subscripts.

use super::canvas::Mm;
use super::{Point, Rect, point};
use crate::math::{Symbol, number};

/// About 9 points.
pub(super) const FONT_SIZE: f64 = 3.1;
const SMALL_SIZE: f64 = 2.6;
const SUBSCRIPT_SIZE: f64 = 0.72;
const SUBSCRIPT_DROP: f64 = 0.2;

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    runs: Vec<(Style, String)>,
    size: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Style {
    Upright,
    Italic,
    Bold,
    Subscript,
}

/// Which part of a label is at its point. Vertically it is always the middle of the digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Start,
    Middle,
    End,
}

impl Default for Label {
    fn default() -> Self {
        Self { runs: Vec::new(), size: FONT_SIZE }
    }
}

impl From<&str> for Label {
    fn from(text: &str) -> Self {
        Self::default().text(text)
    }
}

impl Label {
    /// The symbol that a spec's name prints as.
    pub fn name(name: &str) -> Self {
        Self::default().symbol(&Symbol::from_name(name))
    }

    pub fn text(self, text: &str) -> Self {
        self.run(Style::Upright, text)
    }

    pub fn bold(self, text: &str) -> Self {
        self.run(Style::Bold, text)
    }

    pub fn symbol(self, symbol: &Symbol) -> Self {
        self.run(Style::Italic, &symbol.base).text(&"′".repeat(symbol.primes)).run(Style::Subscript, &symbol.subscript)
    }

    pub fn number(self, value: f64, digits: usize) -> Self {
        self.text(&number::text(value, digits))
    }

    /// A number, then its unit.
    pub fn quantity(self, value: f64, digits: usize, unit: &str) -> Self {
        self.number(value, digits).text(if unit == "°" { "" } else { "\u{202F}" }).text(unit)
    }

    /// In the size of graduations and dimensions.
    pub fn small(self) -> Self {
        Self { size: SMALL_SIZE, ..self }
    }

    pub fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    fn run(mut self, style: Style, text: &str) -> Self {
        match self.runs.last_mut() {
            Some((last, written)) if *last == style => written.push_str(text),
            _ if text.is_empty() => {}
            _ => self.runs.push((style, text.to_owned())),
        }
        self
    }

    /// An estimate, since the reader's font is not known.
    pub fn width(&self) -> f64 {
        let scale = |style| match style {
            Style::Subscript => SUBSCRIPT_SIZE,
            Style::Bold => 1.15,
            Style::Upright | Style::Italic => 1.0,
        };
        self.size
            * self.runs.iter().map(|(style, text)| scale(*style) * text.chars().map(advance).sum::<f64>()).sum::<f64>()
    }

    /// The area that the label covers when written at `at`.
    pub fn area(&self, at: Point, align: Align) -> Rect {
        let width = self.width();
        let left = match align {
            Align::Start => at.x,
            Align::Middle => at.x - width / 2.0,
            Align::End => at.x - width,
        };
        let descends = self.runs.iter().any(|(style, _)| *style == Style::Subscript);
        let below = if descends { 0.62 } else { 0.48 };
        Rect::between(point(left, at.y - 0.42 * self.size), point(left + width, at.y + below * self.size))
    }

    pub(super) fn write(&self, svg: &mut String, at: Point, align: Align) {
        svg.push_str("<text");
        Mm(at.x).append_as("x", svg);
        Mm(at.y + 0.33 * self.size).append_as("y", svg);
        svg.push_str(match align {
            Align::Start => "",
            Align::Middle => r#" text-anchor="middle""#,
            Align::End => r#" text-anchor="end""#,
        });
        if self.size != FONT_SIZE {
            Mm(self.size).append_as("font-size", svg);
        }
        svg.push('>');
        let mut lowered = false;
        for (style, text) in &self.runs {
            if *style == Style::Upright && !lowered {
                escape(svg, text);
                continue;
            }
            svg.push_str("<tspan");
            match style {
                Style::Upright => {}
                Style::Italic => svg.push_str(r#" font-style="italic""#),
                Style::Bold => svg.push_str(r#" font-weight="bold""#),
                Style::Subscript => Mm(self.size * SUBSCRIPT_SIZE).append_as("font-size", svg),
            }
            // Not every browser knows `baseline-shift`.
            if lowered != (*style == Style::Subscript) {
                lowered = !lowered;
                Mm(SUBSCRIPT_DROP * if lowered { self.size } else { -self.size }).append_as("dy", svg);
            }
            svg.push('>');
            escape(svg, text);
            svg.push_str("</tspan>");
        }
        svg.push_str("</text>");
    }
}

/// A character's width in Computer Modern, in ems.
fn advance(character: char) -> f64 {
    match character {
        '\u{202F}' => 0.2,
        ' ' | '\u{A0}' | ',' | '.' | ':' | ';' | '·' | '′' | '\'' | 'i' | 'j' | 'l' | 'f' => 0.31,
        '(' | ')' | 'r' | 's' | 't' | 'I' | '°' => 0.4,
        'm' | 'M' | 'W' | '%' => 0.9,
        '=' | '+' | '−' | '×' | 'w' => 0.78,
        _ if character.is_uppercase() => 0.75,
        _ => 0.52,
    }
}

/// Spaces become no-break ones, which renderers neither merge nor trim between spans.
fn escape(escaped: &mut String, text: &str) {
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            // Computer Modern's middle dot is far too wide for a unit.
            '·' => escaped.push_str(r#"<tspan font-family="'Libertinus Serif', Times, serif">·</tspan>"#),
            ' ' | '\u{FFFE}' | '\u{FFFF}' => escaped.push('\u{A0}'),
            _ if character.is_control() => escaped.push('\u{A0}'),
            _ => escaped.push(character),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn svg(label: &Label) -> String {
        let mut svg = String::new();
        label.write(&mut svg, point(0.0, 0.0), Align::Start);
        svg
    }

    #[test]
    fn text_never_becomes_markup() {
        let svg = svg(&Label::from("<script>&\u{0}"));
        assert!(svg.ends_with(">&lt;script&gt;&amp;\u{A0}</text>"), "{svg}");
    }

    #[test]
    fn the_baseline_comes_back_after_a_subscript() {
        let svg = svg(&Label::name("Ft").text("="));
        assert!(svg.contains(r#"dy="0.62">t</tspan><tspan dy="-0.62">="#), "{svg}");
    }
}
