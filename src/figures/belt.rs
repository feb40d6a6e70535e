//! An open belt or chain drive, to scale.

use super::kit::{Align, Canvas, Fill, Label, Pen, Point, Side, point};
use crate::math::Symbol;
use crate::note::Image;

/// The room for the pulleys, on paper.
const WIDTH: f64 = 115.0;
const HEIGHT: f64 = 52.0;

/// In millimetres and degrees.
pub struct Drive {
    /// Driving, then driven.
    pub diameters: [f64; 2],
    pub centres: f64,
    pub driving_wrap: f64,
    pub words: &'static Words,
}

pub struct Words {
    /// Driving, then driven.
    wheels: [&'static str; 2],
    /// The symbols of the centre distance, and of the slack and tight strands' tensions.
    pub centres: &'static str,
    strands: [&'static str; 2],
}

pub const BELT: Words = Words { wheels: ["Poulie motrice", "Poulie menée"], centres: "e", strands: ["t", "T"] };
pub const CHAIN: Words = Words { wheels: ["Pignon menant", "Pignon mené"], centres: "a", strands: ["F_0", "F"] };

/// The driving pulley is on the left and turns clockwise, so the lower strand is the tight one.
pub fn sketch(drive: &Drive, digits: usize) -> Image {
    let [first, second] = drive.diameters;
    let scale = (WIDTH / (drive.centres + first.midpoint(second))).min(HEIGHT / first.max(second));
    let centres = [point(0.0, 0.0), point(drive.centres * scale, 0.0)];
    let radii = drive.diameters.map(|diameter| diameter * scale / 2.0);
    // Where the upper strand leaves both pulleys.
    let tangent = 180.0 - drive.driving_wrap / 2.0;
    let mut canvas = Canvas::default();
    for (side, arc) in [(tangent, 360.0 - tangent), (-tangent, tangent)].into_iter().enumerate() {
        canvas.circle(centres[side], radii[side], Pen::Medium, Fill::Light);
        canvas.arc(centres[side], radii[side], arc, Pen::Heavy);
    }
    let strands = [tangent, -tangent].map(|angle| [0, 1].map(|side| centres[side] + Point::polar(radii[side], angle)));
    for strand in strands {
        canvas.line(strand[0], strand[1], Pen::Heavy);
        centres.into_iter().zip(strand).for_each(|(centre, end)| canvas.line(centre, end, Pen::Thin));
    }
    canvas.line(point(-radii[0] - 2.0, 0.0), centres[1] + point(radii[1] + 2.0, 0.0), Pen::Axis);
    canvas.curved_arrow(centres[0], radii[0] + 3.0, (165.0, tangent + 5.0), Pen::Medium);

    let base = radii[0].max(radii[1]) + 7.0;
    for centre in centres {
        canvas.line(centre, centre + point(0.0, base + 1.5), Pen::Thin);
        canvas.circle(centre, 0.5, Pen::None, Fill::Black);
    }
    let measure = |name: &str, value, unit| Label::name(name).text(" = ").quantity(value, digits, unit);
    canvas.dimension(
        point(0.0, base),
        centres[1] + point(0.0, base),
        &measure(drive.words.centres, drive.centres, "mm"),
    );

    let captions = [
        (-radii[0] - 5.0, Align::End, drive.words.wheels[0], ["d1", "θ1"], drive.driving_wrap),
        (centres[1].x + radii[1] + 4.0, Align::Start, drive.words.wheels[1], ["d2", "θ2"], 360.0 - drive.driving_wrap),
    ];
    for ((x, align, title, [size, angle], wrap), diameter) in captions.into_iter().zip(drive.diameters) {
        canvas.text(point(x, -4.5), &Label::from(title), align);
        canvas.text(point(x, 0.0), &measure(size, diameter, "mm"), align);
        canvas.text(point(x, 4.5), &measure(angle, wrap, "°"), align);
    }
    let [slack, tight] = strands.map(|[from, to]| (from + to) * 0.5);
    let (above, below) =
        if first <= second { (Side::AboveLeft, Side::BelowLeft) } else { (Side::AboveRight, Side::BelowRight) };
    canvas.label(
        slack,
        &Label::from("brin mou ").symbol(&Symbol::from_name(drive.words.strands[0])),
        &[above, Side::Below],
    );
    canvas.label(
        tight,
        &Label::from("brin tendu ").symbol(&Symbol::from_name(drive.words.strands[1])),
        &[below, Side::Above],
    );
    canvas.finish()
}
