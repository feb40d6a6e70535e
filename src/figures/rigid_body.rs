//! The points of a rigid body and the forces on it, in oblique projection.

use super::kit::{Align, Canvas, Fill, Label, Pen, Point, Rect, Side, point};
use crate::mechanics::statics::{AXES, Vector};
use crate::note::Image;

const WIDTH: f64 = 95.0;
const HEIGHT: f64 = 42.0;
const ARROW: f64 = 12.0;
const TRIAD: f64 = 8.0;

pub struct Spot {
    pub name: String,
    pub position: Vector,
    pub is_joint: bool,
    pub forces: Vec<Force>,
}

pub struct Force {
    pub name: String,
    /// A unit vector.
    pub direction: Vector,
    pub is_known: bool,
}

/// `depth` is the axis that comes toward the reader; the next one runs to the right.
pub fn sketch(spots: &[Spot], depth: usize) -> Option<Image> {
    let (across, up) = ((depth + 1) % 3, (depth + 2) % 3);
    let project = |v: Vector| point(v[across] - 0.45 * v[depth], 0.32 * v[depth] - v[up]);
    // From the first point, along one axis after the other: this shows where each lies in depth.
    let start = spots.first()?.position;
    let route = |end: Vector| {
        let mut corner = start;
        [across, depth, up].map(|axis| {
            corner[axis] = end[axis];
            project(corner)
        })
    };
    let extent = Rect::holding(&spots.iter().flat_map(|spot| route(spot.position)).collect::<Vec<_>>())?;
    let scale = Some((WIDTH / extent.width()).min(HEIGHT / extent.height())).filter(|scale| scale.is_finite())?;
    let paper = |at: Point| (at - point(extent.left, extent.top)) * scale;

    let mut canvas = Canvas::default();
    let mut labels = Vec::new();
    for spot in spots {
        let corners: Vec<Point> = [project(start)].into_iter().chain(route(spot.position)).map(paper).collect();
        canvas.polyline(&corners, Pen::Thin);
        let at = paper(project(spot.position));
        for force in &spot.forces {
            let tip = at + project(force.direction).unit() * ARROW;
            canvas.arrow(at, tip, if force.is_known { Pen::Thick } else { Pen::Dashed });
            labels.push((tip, Label::name(&force.name), if tip.y > at.y { Side::DOWNWARD } else { Side::UPWARD }));
        }
        labels.push((at, Label::default().bold(&spot.name), Side::UPWARD));
    }
    for spot in spots {
        let (radius, fill) = if spot.is_joint { (1.3, Fill::White) } else { (0.6, Fill::Black) };
        canvas.circle(paper(project(spot.position)), radius, Pen::Thick, fill);
    }
    let corner = point(-35.0, extent.height() * scale / 2.0);
    for (axis, name) in AXES.into_iter().zip(["x", "y", "z"]) {
        let along = project(axis).unit();
        canvas.arrow(corner, corner + along * TRIAD, Pen::Thin);
        canvas.text(corner + along * (TRIAD + 2.0), &Label::name(name), Align::Middle);
    }
    labels.iter().for_each(|(target, label, sides)| canvas.label(*target, label, sides));
    Some(canvas.finish())
}
