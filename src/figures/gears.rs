//! A bevel pair and a planetary train, to scale.

use super::kit::{Align, Canvas, Fill, Label, Pen, Point, point};
use crate::math::Symbol;
use crate::note::Image;

/// The room for either, on paper.
const SIZE: f64 = 50.0;

/// In millimetres and degrees.
pub struct Bevel {
    pub cone_distance: f64,
    pub width: f64,
    pub angles: [f64; 2],
}

pub struct Planetary {
    /// Sun, planet and ring.
    pub teeth: [f64; 3],
    pub planets: usize,
}

/// The pitch cones, cut through both axes. The first axis points left from the apex.
pub fn bevel(pair: &Bevel, digits: usize) -> Image {
    let mut canvas = Canvas::default();
    let (outer, apex) = (0.62 * SIZE, point(0.0, 0.0));
    let inner = outer * (1.0 - pair.width / pair.cone_distance);
    let axes = [180.0, 180.0 + pair.angles[0] + pair.angles[1]];
    for ((axis, angle), name) in axes.into_iter().zip(pair.angles).zip(["δ1", "δ2"]) {
        let corners = [(inner, -angle), (outer, -angle), (outer, angle), (inner, angle)];
        let corners = corners.map(|(distance, side)| Point::polar(distance, axis + side));
        canvas.polygon(&corners, Pen::Thick, Fill::Light);
        [corners[0], corners[3]].into_iter().for_each(|corner| canvas.line(apex, corner, Pen::Thin));
        let end = Point::polar(outer * libm::cos(angle.to_radians()) + 5.0, axis);
        canvas.line(apex, end, Pen::Axis);
        let label = Label::name(name).text(" = ").quantity(angle, digits, "°");
        let (offset, align) =
            if name == "δ1" { (point(-1.5, 0.0), Align::End) } else { (point(1.5, 2.5), Align::Start) };
        canvas.text(end + offset, &label, align);
    }
    for (line, (name, length)) in [(-12.0, ("R", pair.cone_distance)), (-7.5, ("b", pair.width))] {
        canvas.text(point(6.0, line), &Label::name(name).text(" = ").quantity(length, digits, "mm"), Align::Start);
    }
    canvas.finish()
}

/// The pitch circles, seen along the axis.
pub fn planetary(train: &Planetary) -> Image {
    let mut canvas = Canvas::default();
    let centre = point(0.0, 0.0);
    let [sun, planet, _] = train.teeth.map(|teeth| teeth * SIZE / 2.0 / (train.teeth[0] + 2.0 * train.teeth[1]));
    canvas.circle(centre, SIZE / 2.0 + 2.5, Pen::Thick, Fill::Light);
    canvas.circle(centre, SIZE / 2.0, Pen::Thick, Fill::White);
    canvas.circle(centre, sun, Pen::Thick, Fill::Light);
    let pins = (0..train.planets).map(|rank| Point::polar(sun + planet, 360.0 * rank as f64 / train.planets as f64));
    for pin in pins {
        canvas.circle(pin, planet, Pen::Thick, Fill::Light);
        canvas.line(centre, pin, Pen::Medium);
        canvas.circle(pin, 0.7, Pen::None, Fill::Black);
    }
    let members = [("Planétaire : ", "z1"), ("Satellite : ", "z2"), ("Couronne : ", "z3")];
    for (((member, name), teeth), line) in members.into_iter().zip(train.teeth).zip([-5.0, 0.0, 5.0]) {
        let label = Label::from(member).symbol(&Symbol::from_name(name)).text(&format!(" = {teeth}"));
        canvas.text(point(SIZE / 2.0 + 8.0, line), &label, Align::Start);
    }
    canvas.finish()
}
