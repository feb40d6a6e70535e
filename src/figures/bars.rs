//! Signed bars, one under the other, each with its name and its value.

use super::kit::{Align, Canvas, Fill, Label, Pen, Rect, Scale, point};
use crate::note::Image;

const WIDTH: f64 = 85.0;
const PITCH: f64 = 5.2;
/// Beyond the longest bar, for its value.
const MARGIN: f64 = 12.0;

pub struct Bar {
    pub name: Label,
    pub value: f64,
    pub shown: Label,
}

pub fn draw(bars: &[Bar], title: &Label) -> Image {
    let [low, high] = [f64::min, f64::max].map(|pick| bars.iter().map(|bar| bar.value).fold(0.0, pick));
    let values = if low == high { (-1.0, 1.0) } else { (low, high) };
    let room = |side: f64| {
        bars.iter().filter(|it| (it.value < 0.0) == (side < 0.0)).map(|it| it.shown.width() + 2.0).fold(2.0, f64::max)
    };
    let scale = Scale { values, paper: (room(-1.0), room(-1.0) + WIDTH - MARGIN) };
    let bottom = PITCH * bars.len() as f64 + 1.0;
    let mut canvas = Canvas::default();
    for tick in scale.ticks(11.0) {
        canvas.line(point(scale.at(tick), 0.0), point(scale.at(tick), bottom), Pen::Guide);
        canvas.line(point(scale.at(tick), bottom), point(scale.at(tick), bottom + 1.0), Pen::Thin);
        canvas.text(point(scale.at(tick), bottom + 3.0), &Label::default().number(tick, 8).small(), Align::Middle);
    }
    for (rank, Bar { name, value, shown }) in bars.iter().enumerate() {
        let (y, end) = (PITCH * (rank as f64 + 0.5) + 0.5, scale.at(*value));
        let fill = if *value < 0.0 { Fill::Grey } else { Fill::White };
        canvas.rectangle(Rect::between(point(scale.at(0.0), y - 1.7), point(end, y + 1.7)), Pen::Medium, fill);
        canvas.text(point(-1.5, y), name, Align::End);
        let (at, align) =
            if *value < 0.0 { (point(end - 1.2, y), Align::End) } else { (point(end + 1.2, y), Align::Start) };
        canvas.rectangle(shown.area(at, align), Pen::None, Fill::White);
        canvas.text(at, shown, align);
    }
    canvas.line(point(scale.at(0.0), 0.0), point(scale.at(0.0), bottom), Pen::Medium);
    canvas.line(point(0.0, bottom), point(scale.paper.1 + room(1.0), bottom), Pen::Medium);
    canvas.text(point(scale.paper.0.midpoint(scale.paper.1), bottom + 7.5), title, Align::Middle);
    canvas.finish()
}
