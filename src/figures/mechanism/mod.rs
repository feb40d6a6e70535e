//! A mechanism to scale, its bodies apart, and the graph of its joints. Lengths are given in metres.

mod graph;
mod view;

pub use graph::{Edge, graph};

use super::kit::{Align, Canvas, Label, MAX_WIDTH, Point, Rect, point};
use crate::mechanics::statics::Vector;
use crate::note::Image;
use view::View;

/// The room for the points of the whole, and for those of one body.
const WHOLE: Point = point(105.0, 58.0);
const ALONE: Point = point(40.0, 20.0);
/// Around a body alone, for its arrows and their figures.
const CELL: Point = point(MAX_WIDTH / 2.0, 50.0);

#[derive(Default)]
pub struct Scene {
    pub bodies: Vec<Body>,
    pub joints: Vec<Joint>,
    pub rods: Vec<Rod>,
    pub arrows: Vec<Arrow>,
    /// The axis normal to a plane problem. Any other is seen in oblique projection.
    pub plane: Option<usize>,
    pub is_named: bool,
}

pub struct Body {
    pub name: String,
    pub points: Vec<Vector>,
}

pub struct Joint {
    pub name: String,
    pub at: Vector,
    pub glyph: Glyph,
    /// One of its bodies is the frame.
    pub is_fixed: bool,
}

#[derive(Clone, Copy)]
pub enum Glyph {
    Pin,
    Weld,
    /// Along this axis.
    Slider(Vector),
    /// With this normal, toward the body that rests.
    Rest(Vector),
}

pub struct Rod {
    pub name: String,
    /// Each with whether it is on the frame.
    pub ends: [(Vector, bool); 2],
    pub is_cylinder: bool,
}

pub struct Arrow {
    pub at: Vector,
    pub direction: Vector,
    pub is_couple: bool,
    pub is_known: bool,
    pub label: Label,
}

impl Scene {
    pub fn in_plane(plane: Option<usize>) -> Self {
        Self { plane, ..Self::default() }
    }

    fn project(&self, vector: Vector) -> Point {
        let depth = self.plane.unwrap_or(2);
        let away = if self.plane.is_some() { 0.0 } else { vector[depth] };
        point(vector[(depth + 1) % 3] - 0.45 * away, 0.32 * away - vector[(depth + 2) % 3])
    }

    fn extent(&self) -> Rect {
        let ends = self.rods.iter().flat_map(|rod| rod.ends.map(|(end, _)| end));
        let points = self.bodies.iter().flat_map(|body| body.points.iter().copied()).chain(ends);
        Rect::holding(&points.map(|it| self.project(it)).collect::<Vec<_>>()).unwrap_or(Rect::around(
            point(0.0, 0.0),
            0.0,
            0.0,
        ))
    }

    pub fn has_extent(&self) -> bool {
        self.extent().width() + self.extent().height() > 1e-9
    }
}

pub fn sketch(scene: &Scene) -> Image {
    let mut canvas = Canvas::default();
    let view = View::fitting(scene, WHOLE, point(0.0, 0.0));
    view.axes(&mut canvas, point(view.area().left - 28.0, view.area().bottom));
    view.draw(&mut canvas, true);
    canvas.finish()
}

/// Two by row, each at its own scale.
pub fn isolated(scenes: &[Scene]) -> Image {
    let mut canvas = Canvas::default();
    for row in scenes.chunks(2) {
        let top = canvas.bottom();
        let height =
            row.iter().map(|scene| View::fitting(scene, ALONE, point(0.0, 0.0)).area().height()).fold(0.0, f64::max);
        for (column, scene) in row.iter().enumerate() {
            let centre = point(CELL.x * column as f64, top + 4.0 + (CELL.y - ALONE.y + height) / 2.0);
            let name = Label::default().bold(&scene.bodies[0].name);
            canvas.text(point(centre.x - CELL.x / 2.0 + 4.0, top + 5.0), &name, Align::Start);
            View::fitting(scene, ALONE, centre).draw(&mut canvas, false);
        }
    }
    canvas.finish()
}
