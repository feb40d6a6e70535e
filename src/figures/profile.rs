//! The section of a profile, to scale and dimensioned. Lengths are given in millimetres.

use super::kit::{Align, Canvas, Fill, Label, Pen, Point, Side, point};
use crate::note::Image;

/// The larger side, on the paper.
const SIZE: f64 = 32.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Round,
    Tube,
    Rectangle,
    Box,
    I,
    Channel,
    Tee,
    Angle,
}

#[derive(Clone, Copy)]
pub struct Outline {
    pub shape: Shape,
    pub height: f64,
    pub width: f64,
    /// Both are the wall of a tube, and the legs of an angle.
    pub web: f64,
    pub flange: f64,
    pub fillet: f64,
    /// From the left and from the bottom.
    pub centroid: [f64; 2],
    /// Of the strong plane, in radians from y toward z.
    pub angle: f64,
}

impl Outline {
    /// The outer contour and the hole, from the lower left corner with y upward.
    fn contours(&self) -> [Vec<Point>; 2] {
        let Self { height: h, width: b, web, flange, fillet, .. } = *self;
        let arc = |centre: Point, radius: f64, from: f64, sweep: f64, steps: u32| {
            (0..=steps)
                .map(move |step| centre + Point::polar(radius, -from - sweep * f64::from(step) / f64::from(steps)))
        };
        let circle = |radius: f64| arc(point(b, h) * 0.5, radius, 0.0, 360.0, 72).collect();
        let frame = |inset: f64| {
            vec![point(inset, inset), point(b - inset, inset), point(b - inset, h - inset), point(inset, h - inset)]
        };
        // The right side of a shape with two flanges, whose web ends at this abscissa.
        let side = |face: f64| -> Vec<Point> {
            let lower = arc(point(face + fillet, flange + fillet), fillet, 270.0, -90.0, 6);
            let upper = arc(point(face + fillet, h - flange - fillet), fillet, 180.0, -90.0, 6);
            [point(b, 0.0), point(b, flange)]
                .into_iter()
                .chain(lower)
                .chain(upper)
                .chain([point(b, h - flange), point(b, h)])
                .collect()
        };
        let mirrored =
            |half: Vec<Point>| half.iter().copied().chain(half.iter().rev().map(|it| point(b - it.x, it.y))).collect();
        let face = b.midpoint(web);
        match self.shape {
            Shape::Round => [circle(h / 2.0), Vec::new()],
            Shape::Tube => [circle(h / 2.0), circle(h / 2.0 - web)],
            Shape::Rectangle => [frame(0.0), Vec::new()],
            Shape::Box => [frame(0.0), frame(web)],
            Shape::I => [mirrored(side(face)), Vec::new()],
            Shape::Channel => [[side(web), vec![point(0.0, h), point(0.0, 0.0)]].concat(), Vec::new()],
            Shape::Tee => [
                mirrored(vec![point(face, 0.0), point(face, h - flange), point(b, h - flange), point(b, h)]),
                Vec::new(),
            ],
            Shape::Angle => {
                let corners = [(0.0, 0.0), (b, 0.0), (b, flange), (web, flange), (web, h), (0.0, h)];
                [corners.map(|(x, y)| point(x, y)).to_vec(), Vec::new()]
            }
        }
    }
}

pub fn sketch(outline: &Outline, digits: usize) -> Image {
    let Outline { shape, height, width, web, flange, centroid: [z, y], angle, .. } = *outline;
    let scale = SIZE / height.max(width);
    let paper = |at: Point| point(at.x * scale, -at.y * scale);
    let figure = |name: &str, length: f64| Label::name(name).text(" = ").number(length, digits).small();
    let mut canvas = Canvas::default();
    for (contour, fill) in outline.contours().into_iter().zip([Fill::Grey, Fill::White]) {
        canvas.polygon(&contour.into_iter().map(paper).collect::<Vec<_>>(), Pen::Medium, fill);
    }
    let (corner, centre) = (paper(point(width, height)), paper(point(z, y)));
    for (name, start, tip) in [
        ("y", point(centre.x, 2.0), point(centre.x, corner.y - 6.0)),
        ("z", point(-2.0, centre.y), point(corner.x + 7.0, centre.y)),
    ] {
        canvas.line(start, tip, Pen::Axis);
        canvas.arrowhead(tip, tip - start, Pen::Thin);
        canvas.text(tip + (tip - start).unit() * 2.0, &Label::name(name), Align::Middle);
    }
    if shape == Shape::Angle {
        let strong = point(libm::sin(angle), -libm::cos(angle)) * (0.45 * SIZE);
        canvas.line(centre - strong, centre + strong, Pen::Dashed);
        canvas.label(centre - strong, &Label::from("plan fort").small(), &[Side::Right, Side::BelowRight]);
    }
    let is_round = matches!(shape, Shape::Round | Shape::Tube);
    for level in [0.0, corner.y] {
        canvas.line(point(-7.0, level), point(-0.8, level), Pen::Thin);
    }
    canvas.dimension(point(-6.0, 0.0), point(-6.0, corner.y), &figure(if is_round { "d" } else { "h" }, height));
    if !is_round {
        [0.0, corner.x].into_iter().for_each(|x| canvas.line(point(x, 0.8), point(x, 8.0), Pen::Thin));
        canvas.dimension(point(0.0, 7.0), point(corner.x, 7.0), &figure("b", width));
    }
    let walls = match shape {
        Shape::Round | Shape::Rectangle => Vec::new(),
        Shape::Tube => vec![("t", web, point(0.5 * width, 0.5 * height) + point(0.707, 0.707) * (0.5 * height))],
        Shape::Box => vec![("t", web, point(width, 0.8 * height))],
        Shape::Angle => vec![("t", web, point(width, 0.5 * flange))],
        Shape::Channel => {
            vec![("t_f", flange, point(width, height - 0.5 * flange)), ("t_w", web, point(web, 0.3 * height))]
        }
        Shape::I | Shape::Tee => vec![
            ("t_f", flange, point(width, height - 0.5 * flange)),
            ("t_w", web, point(width.midpoint(web), 0.3 * height)),
        ],
    };
    for (name, thickness, at) in walls {
        let end = point(corner.x + 4.0, paper(at).y);
        canvas.line(paper(at), end, Pen::Thin);
        canvas.label(end, &figure(name, thickness), &[Side::Right, Side::BelowRight]);
    }
    canvas.finish()
}
