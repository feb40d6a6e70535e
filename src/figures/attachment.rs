//! A group of bolts or of welds seen from the part that it holds, to scale, with its load at the centroid.

use super::kit::{Align, Canvas, Fill, Label, Pen, Point, Rect, Side, point};
use crate::mechanics::weld::{Path, Place};
use crate::note::Image;

/// The room for the group, on paper.
const WIDTH: f64 = 80.0;
const HEIGHT: f64 = 52.0;
const BOLT_RADIUS: f64 = 1.8;
const LONGEST_ARROW: f64 = 11.0;
const AROUND: [Side; 8] = [
    Side::AboveRight,
    Side::AboveLeft,
    Side::BelowRight,
    Side::BelowLeft,
    Side::Above,
    Side::Below,
    Side::Right,
    Side::Left,
];

/// Everything is in SI units.
pub struct Loading {
    pub centroid: Place,
    /// Each component's name and value, forces first.
    pub components: [(&'static str, f64); 6],
}

pub struct Bolt {
    pub place: Place,
    pub shear: [f64; 2],
}

/// A result, and where it is reached.
pub struct Peak {
    pub place: Place,
    /// A bolt's number, or a point's letter.
    pub place_name: String,
    pub name: &'static str,
    pub value: f64,
    pub unit: &'static str,
}

/// `edges` are the abscissa and the ordinate of the lines about which the part tips.
pub fn bolts(bolts: &[Bolt], edges: [Option<f64>; 2], loading: &Loading, peaks: &[Peak], digits: usize) -> Image {
    let [x, y] = loading.centroid;
    let on_edges = [edges[0].map(|edge| [edge, y]), edges[1].map(|edge| [x, edge])];
    let mut plan = Plan::holding(bolts.iter().map(|bolt| bolt.place).chain(on_edges.into_iter().flatten()));
    let frame = plan.area.grown(4.0);
    for (axis, place) in on_edges.into_iter().enumerate().filter_map(|(axis, place)| Some((axis, place?))) {
        let at = plan.at(place);
        let (from, to) = match axis {
            0 => (point(at.x, frame.top), point(at.x, frame.bottom)),
            _ => (point(frame.left, at.y), point(frame.right, at.y)),
        };
        plan.canvas.line(from, to, Pen::Dashed);
        plan.canvas.label(to, &Label::from("arête").small(), &[Side::Right, Side::Below]);
    }
    let greatest = bolts.iter().map(|bolt| libm::hypot(bolt.shear[0], bolt.shear[1])).fold(0.0, f64::max);
    for Bolt { place, shear } in bolts {
        let (centre, arrow) = (plan.at(*place), point(shear[0], -shear[1]));
        if arrow.length() > 0.01 * greatest {
            let rim = centre + arrow.unit() * BOLT_RADIUS;
            plan.canvas.arrow(rim, rim + arrow * (LONGEST_ARROW / greatest), Pen::Medium);
        }
        let is_worst = peaks.iter().any(|peak| peak.place == *place);
        plan.canvas.circle(centre, BOLT_RADIUS, Pen::Thick, if is_worst { Fill::Black } else { Fill::White });
        plan.canvas.reserve(Rect::around(centre, 2.0 * BOLT_RADIUS, 2.0 * BOLT_RADIUS));
    }
    plan.load(loading);
    for (rank, bolt) in bolts.iter().enumerate() {
        plan.name_beside(plan.at(bolt.place), BOLT_RADIUS, &Label::from(&*(rank + 1).to_string()).small());
    }
    plan.finish(loading, peaks, digits)
}

pub fn welds(seams: &[(&str, Path)], loading: &Loading, peaks: &[Peak], digits: usize) -> Image {
    let trace = |path: &Path| {
        let steps = if matches!(path, Path::Line { .. }) { 1 } else { 96 };
        (0..=steps).map(|step| path.at(f64::from(step) / f64::from(steps))).collect::<Vec<_>>()
    };
    let mut plan = Plan::holding(seams.iter().flat_map(|(_, path)| trace(path)));
    for (_, path) in seams {
        let points: Vec<Point> = trace(path).into_iter().map(|place| plan.at(place)).collect();
        plan.canvas.polyline(&points, Pen::Heavy);
    }
    for peak in peaks {
        plan.canvas.circle(plan.at(peak.place), 1.1, Pen::Thick, Fill::White);
    }
    plan.load(loading);
    for peak in peaks {
        plan.canvas.label(plan.at(peak.place), &Label::name(&peak.place_name), &AROUND);
    }
    for sides in seams.chunk_by(|a, b| a.0 == b.0) {
        let (name, path) = &sides[0];
        plan.canvas.label_if_room(plan.at(path.at(0.35)), &Label::from(*name).small(), &AROUND);
    }
    plan.finish(loading, peaks, digits)
}

struct Plan {
    canvas: Canvas,
    /// The corner of the group at the top left, and the paper's length for a unit of the group's.
    corner: Place,
    scale: f64,
    area: Rect,
}

impl Plan {
    fn holding(places: impl Iterator<Item = Place>) -> Self {
        let points: Vec<Point> = places.map(|[x, y]| point(x, y)).collect();
        let span = Rect::holding(&points).unwrap_or(Rect::around(point(0.0, 0.0), 0.0, 0.0));
        let fitted = (WIDTH / span.width()).min(HEIGHT / span.height());
        let scale = if fitted.is_finite() { fitted } else { 1.0 };
        let area = Rect::between(point(0.0, 0.0), point(span.width(), span.height()) * scale);
        Self { canvas: Canvas::default(), corner: [span.left, span.bottom], scale, area }
    }

    fn at(&self, [x, y]: Place) -> Point {
        point(x - self.corner[0], self.corner[1] - y) * self.scale
    }

    /// The centroid, and the part of the load that lies in the plane.
    fn load(&mut self, Loading { centroid, components }: &Loading) {
        let [force_x, force_y, _, _, _, twist] = components.map(|component| component.1);
        let (centre, force) = (self.at(*centroid), point(force_x, -force_y));
        for arm in [point(1.5, 0.0), point(0.0, 1.5)] {
            self.canvas.line(centre - arm, centre + arm, Pen::Medium);
        }
        if force.length() > 0.0 {
            self.canvas.arrow(centre, centre + force.unit() * 15.0, Pen::Thick);
        }
        if twist != 0.0 {
            self.canvas.curved_arrow(centre, 7.0, if twist > 0.0 { (20.0, 160.0) } else { (160.0, 20.0) }, Pen::Thick);
        }
        self.canvas.label(centre, &Label::name("G"), &AROUND);
    }

    /// At the first free corner round a circle.
    fn name_beside(&mut self, centre: Point, radius: f64, label: &Label) {
        let corners =
            [(45.0, Side::AboveRight), (135.0, Side::AboveLeft), (315.0, Side::BelowRight), (225.0, Side::BelowLeft)];
        for (angle, side) in corners {
            if self.canvas.label_if_near(centre + Point::polar(1.2 * radius, angle), label, &[side]) {
                return;
            }
        }
    }

    fn finish(mut self, loading: &Loading, peaks: &[Peak], digits: usize) -> Image {
        let origin = point(self.area.left - 28.0, self.area.bottom + 2.0);
        for (name, arm, side) in [("x", point(9.0, 0.0), Side::Right), ("y", point(0.0, -9.0), Side::Above)] {
            self.canvas.arrow(origin, origin + arm, Pen::Thin);
            self.canvas.label(origin + arm, &Label::name(name), &[side]);
        }
        let loads = loading.components.iter().enumerate().filter(|(_, (_, value))| *value != 0.0);
        let line = |name, value, unit| Label::name(name).text(" = ").quantity(value, digits, unit);
        let lines = loads.map(|(rank, (name, value))| line(name, *value, if rank < 3 { "N" } else { "N·m" }));
        let peaks = peaks.iter().map(|it| line(it.name, it.value, it.unit).text(&format!(" en {}", it.place_name)));
        let legend = [Label::from("Charge en G :")].into_iter().chain(lines).chain([Label::default()]).chain(peaks);
        for (rank, label) in (0..).zip(legend) {
            let at = point(self.area.right + 20.0, self.area.top + 4.8 * f64::from(rank));
            self.canvas.text(at, &label, Align::Start);
        }
        self.canvas.finish()
    }
}
