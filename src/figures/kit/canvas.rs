//! The sheet: plain shapes and text, written out as SVG.

use std::fmt::{self, Write};

use super::ink::Ink;
use super::label::FONT_SIZE;
use super::{Align, Label, Point, Rect, point};
use crate::note::{Image, ImageFormat};

/// The text width of the page. A wider drawing is scaled down to it.
pub const MAX_WIDTH: f64 = 170.0;
const MARGIN: f64 = 1.0;
const TYPICAL_BYTES: usize = 8192;
const FONTS: &str = "'New Computer Modern', 'Latin Modern Roman', 'Times New Roman', Times, serif";

/// The kinds of line of a technical drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pen {
    /// No outline.
    None,
    /// A part drawn as one line.
    Heavy,
    /// Outlines and curves.
    Thick,
    Medium,
    /// Dimensions and leaders.
    Thin,
    Dashed,
    /// The second, third and fourth curves of a chart, after `Thick`.
    LongDashes,
    Dots,
    DashesAndDots,
    /// Hatching that must not hide what crosses it.
    Faint,
    /// The chain line of an axis or a pitch circle.
    Axis,
    /// Pale lines that guide the eye. Labels may cover them.
    Guide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    None,
    White,
    Light,
    Grey,
    Black,
}

impl Pen {
    fn attributes(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Heavy => r##" stroke="#000" stroke-width="0.8""##,
            Self::Thick => r##" stroke="#000" stroke-width="0.4""##,
            Self::Medium => r##" stroke="#000" stroke-width="0.28""##,
            Self::Thin => r##" stroke="#000" stroke-width="0.15""##,
            Self::Dashed => r##" stroke="#000" stroke-width="0.28" stroke-dasharray="1.4 0.8""##,
            Self::LongDashes => r##" stroke="#000" stroke-width="0.4" stroke-dasharray="2.6 1.1""##,
            Self::Dots => r##" stroke="#000" stroke-width="0.5" stroke-dasharray="0.5 0.8""##,
            Self::DashesAndDots => r##" stroke="#000" stroke-width="0.4" stroke-dasharray="3 0.8 0.5 0.8""##,
            Self::Faint => r##" stroke="#999" stroke-width="0.15""##,
            Self::Axis => r##" stroke="#000" stroke-width="0.15" stroke-dasharray="5 0.8 0.6 0.8""##,
            Self::Guide => r##" stroke="#bbb" stroke-width="0.13""##,
        }
    }
}

impl Fill {
    fn colour(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::White => "#fff",
            Self::Light => "#e9e9e9",
            Self::Grey => "#bdbdbd",
            Self::Black => "#000",
        }
    }
}

pub struct Canvas {
    body: String,
    bounds: Option<Rect>,
    /// The left and right limits that labels keep within.
    pub(super) limits: (f64, f64),
    pub(super) ink: Ink,
}

impl Default for Canvas {
    /// A sheet that is cropped to what is drawn.
    fn default() -> Self {
        Self {
            body: String::with_capacity(TYPICAL_BYTES),
            bounds: None,
            limits: (f64::NEG_INFINITY, f64::INFINITY),
            ink: Ink::new(),
        }
    }
}

impl Canvas {
    /// A sheet from x = 0 to `width` whatever is drawn, so that several drawings line up.
    pub fn with_width(width: f64) -> Self {
        Self { limits: (MARGIN, width - MARGIN), ..Self::default() }
    }

    /// The highest ordinate drawn so far.
    pub fn top(&self) -> f64 {
        self.bounds.map_or(0.0, |bounds| bounds.top)
    }

    /// The lowest ordinate drawn so far.
    pub fn bottom(&self) -> f64 {
        self.bounds.map_or(0.0, |bounds| bounds.bottom)
    }

    pub fn line(&mut self, from: Point, to: Point, pen: Pen) {
        self.polyline(&[from, to], pen);
    }

    pub fn polyline(&mut self, points: &[Point], pen: Pen) {
        self.trace(points, pen);
        self.path(points, "", pen, Fill::None);
    }

    /// Labels avoid the outline but may lie inside: see [`Self::reserve`].
    pub fn polygon(&mut self, points: &[Point], pen: Pen, fill: Fill) {
        self.trace(points, pen);
        if let [first, .., last] = points {
            self.trace(&[*last, *first], pen);
        }
        self.path(points, "Z", pen, fill);
    }

    pub fn rectangle(&mut self, area: Rect, pen: Pen, fill: Fill) {
        self.polygon(&area.corners(), pen, fill);
    }

    pub fn circle(&mut self, centre: Point, radius: f64, pen: Pen, fill: Fill) {
        self.trace(&arc_points(centre, radius, 0.0, 360.0), pen);
        let (x, y, radius) = (Mm(centre.x), Mm(centre.y), Mm(radius));
        let (colour, pen) = (fill.colour(), pen.attributes());
        let _ = writeln!(self.body, r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{colour}"{pen}/>"#);
    }

    /// Angles are in degrees, as for [`Point::polar`]; the arc turns clockwise when `to` is the smaller.
    pub fn arc(&mut self, centre: Point, radius: f64, (from, to): (f64, f64), pen: Pen) {
        self.polyline(&arc_points(centre, radius, from, to), pen);
    }

    /// Thin lines at `degrees`, `spacing` apart, inside any polygon.
    pub fn hatch(&mut self, outline: &[Point], degrees: f64, spacing: f64) {
        self.hatch_with(Pen::Thin, outline, degrees, spacing);
    }

    pub fn hatch_with(&mut self, pen: Pen, outline: &[Point], degrees: f64, spacing: f64) {
        let across = Point::polar(1.0, degrees).normal();
        let level = |p: &Point| (p.x * across.x + p.y * across.y) / spacing;
        let mut crossings: Vec<(i64, Point)> = Vec::new();
        for (a, b) in outline.iter().zip(outline.iter().cycle().skip(1)) {
            let (low, high) = (level(a).min(level(b)), level(a).max(level(b)));
            for line in (low.ceil() as i64..high.ceil() as i64).take(2000) {
                crossings.push((line, *a + (*b - *a) * ((line as f64 - level(a)) / (level(b) - level(a)))));
            }
        }
        let along = |p: &Point| p.x * across.y - p.y * across.x;
        crossings.sort_by(|a, b| a.0.cmp(&b.0).then(along(&a.1).total_cmp(&along(&b.1))));
        let mut data = String::new();
        for &[(_, a), (_, b)] in crossings.as_chunks().0 {
            self.trace(&[a, b], pen);
            for (before, coordinate) in [('M', a.x), (' ', a.y), (' ', b.x), (' ', b.y)] {
                data.push(before);
                Mm(coordinate).append_to(&mut data);
            }
        }
        if !data.is_empty() {
            let _ = writeln!(self.body, r#"<path d="{data}" fill="none"{}/>"#, pen.attributes());
        }
    }

    /// Writes `label` exactly there, whatever it covers.
    pub fn text(&mut self, at: Point, label: &Label, align: Align) {
        if !label.is_empty() {
            self.reserve(label.area(at, align));
            label.write(&mut self.body, at, align);
            self.body.push('\n');
        }
    }

    /// Writes `label` centred on `at`, to be read from the right of the page.
    pub fn vertical_text(&mut self, at: Point, label: &Label) {
        let area = label.area(at, Align::Middle);
        self.reserve(Rect::around(at, area.height(), area.width()));
        let _ = write!(self.body, r#"<g transform="rotate(-90 {} {})">"#, Mm(at.x), Mm(at.y));
        label.write(&mut self.body, at, Align::Middle);
        self.body.push_str("</g>\n");
    }

    /// Keeps labels out of `area`, and `area` in the drawing.
    pub fn reserve(&mut self, area: Rect) {
        self.ink.fill(area);
        self.include(area);
    }

    pub fn finish(self) -> Image {
        let mut sheet = self.bounds.unwrap_or(Rect::around(point(0.0, 0.0), 0.0, 0.0));
        if self.limits.0.is_finite() {
            sheet = sheet.union(Rect { left: self.limits.0, right: self.limits.1, ..sheet });
        }
        let sheet = sheet.grown(MARGIN);
        let scale = (MAX_WIDTH / sheet.width()).min(1.0);
        let [x, y, width, height] = [sheet.left, sheet.top, sheet.width(), sheet.height()].map(Mm);
        let head = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}mm\" height=\"{}mm\" viewBox=\"{x} {y} {width} {height}\" \
             font-family=\"{FONTS}\" font-size=\"{FONT_SIZE}\" fill=\"#000\" stroke-linejoin=\"round\">\n\
             <rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n",
            Mm(sheet.width() * scale),
            Mm(sheet.height() * scale),
        );
        Image::new(ImageFormat::Drawing, [&head, &self.body, "</svg>\n"].concat().into_bytes())
    }

    fn include(&mut self, area: Rect) {
        self.bounds = Some(self.bounds.map_or(area, |bounds| bounds.union(area)));
    }

    fn trace(&mut self, points: &[Point], pen: Pen) {
        if let Some(area) = Rect::holding(points) {
            self.include(area);
        }
        if !matches!(pen, Pen::None | Pen::Guide | Pen::Faint) {
            for pair in points.windows(2) {
                self.ink.stroke(pair[0], pair[1]);
            }
        }
    }

    fn path(&mut self, points: &[Point], close: &str, pen: Pen, fill: Fill) {
        if points.len() < 2 {
            return;
        }
        self.body.push_str("<path d=\"");
        let mut previous = None;
        for p in points {
            let place = Some((Mm(p.x).hundredths(), Mm(p.y).hundredths()));
            if place != previous {
                self.body.push(if previous.is_none() { 'M' } else { ' ' });
                Mm(p.x).append_to(&mut self.body);
                self.body.push(' ');
                Mm(p.y).append_to(&mut self.body);
            }
            previous = place;
        }
        self.body.extend([close, "\" fill=\"", fill.colour(), "\"", pen.attributes(), "/>\n"]);
    }
}

pub(super) fn arc_points(centre: Point, radius: f64, from: f64, to: f64) -> Vec<Point> {
    // Short enough chords to stay within a hundredth of a millimetre of the circle.
    let steps = ((to - from).abs().to_radians() * (12.5 * radius).sqrt()).clamp(1.0, 360.0) as usize + 1;
    (0..=steps).map(|step| centre + Point::polar(radius, from + (to - from) * step as f64 / steps as f64)).collect()
}

/// A coordinate, to a hundredth of a millimetre.
pub(super) struct Mm(pub f64);

impl Mm {
    fn hundredths(&self) -> i32 {
        (self.0 * 100.0 + 0.5_f64.copysign(self.0)) as i32
    }

    /// Without the formatting machinery, which is slow for the thousands of points of a curve.
    fn append_to(&self, text: &mut String) {
        let size = self.hundredths().unsigned_abs();
        let digit = |rank: u32| char::from(b'0' + (size / rank % 10) as u8);
        if self.hundredths() < 0 {
            text.push('-');
        }
        match size / 100 {
            0..10 => {}
            10..100 => text.push(digit(1_000)),
            _ => text.push_str(itoa::Buffer::new().format(size / 1_000)),
        }
        text.push(digit(100));
        if !size.is_multiple_of(100) {
            text.push('.');
            text.push(digit(10));
        }
        if !size.is_multiple_of(10) {
            text.push(digit(1));
        }
    }

    pub fn append_as(&self, attribute: &str, text: &mut String) {
        text.extend([" ", attribute, "=\""]);
        self.append_to(text);
        text.push('"');
    }
}

impl fmt::Display for Mm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.append_to(&mut text);
        f.write_str(&text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_drawing_is_scaled_to_the_page() {
        let mut canvas = Canvas::default();
        canvas.line(point(0.0, 0.0), point(338.0, 18.0), Pen::Thin);
        let svg = String::from_utf8(canvas.finish().bytes().to_vec()).unwrap();
        assert!(svg.contains(r#"width="170mm" height="10mm" viewBox="-1 -1 340 20""#), "{svg}");
    }

    #[test]
    fn coordinates_are_short() {
        let printed = [1.0, -0.004, -0.05, 12.301].map(|value| Mm(value).to_string());
        assert_eq!(printed, ["1", "0", "-0.05", "12.3"]);
    }
}
