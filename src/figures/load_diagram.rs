//! A load against the travel that it causes: the characteristic of a spring, or the diagram of a preloaded joint.

use super::kit::{Canvas, Fill, Label, Pen, Plot, Scale, Side};
use crate::note::Image;

const WIDTH: f64 = 105.0;
const HEIGHT: f64 = 50.0;
const SIDES: [Side; 5] = [Side::AboveLeft, Side::Right, Side::BelowRight, Side::Left, Side::AboveRight];

/// A travel and a load, in the units of the axes.
pub type State = (f64, f64);

pub struct LoadDiagram {
    /// The symbol and the unit of the travel, then of the load.
    pub axes: [(&'static str, &'static str); 2],
    pub curves: Vec<Curve>,
    /// Each with the symbol of its load.
    pub marks: Vec<(&'static str, State)>,
}

pub struct Curve {
    /// May be empty.
    pub name: &'static str,
    pub pen: Pen,
    pub states: Vec<State>,
}

impl LoadDiagram {
    pub fn draw(&self, digits: usize) -> Image {
        let states = || self.curves.iter().flat_map(|curve| &curve.states).chain(self.marks.iter().map(|it| &it.1));
        let (right, top) = states().fold((0.0, 0.0), |(x, y), state| (state.0.max(x), state.1.max(y)));
        let plot = Plot {
            x: Scale { values: (0.0, 1.05 * right), paper: (0.0, WIDTH) },
            y: Scale { values: (0.0, 1.05 * top), paper: (HEIGHT, 0.0) },
        };
        let mut canvas = Canvas::default();
        for (_, (travel, load)) in &self.marks {
            canvas.polyline(&plot.curve([(0.0, *load), (*travel, *load), (*travel, 0.0)]), Pen::Guide);
        }
        let [travel, load] = self.axes.map(|(name, unit)| Label::name(name).text(&format!(" ({unit})")));
        canvas.x_axis(&plot.x, HEIGHT, &travel);
        canvas.y_axis(&plot.y, 0.0, &load);
        for curve in &self.curves {
            canvas.polyline(&plot.curve(curve.states.iter().copied()), curve.pen);
        }
        for (_, (travel, load)) in &self.marks {
            canvas.circle(plot.at(*travel, *load), 0.8, Pen::Medium, Fill::Black);
        }
        for (name, (travel, load)) in &self.marks {
            let label = Label::name(name).text(" = ").quantity(*load, digits, self.axes[1].1);
            canvas.label(plot.at(*travel, *load), &label, &SIDES);
        }
        for Curve { name, states, .. } in self.curves.iter().filter(|curve| !curve.name.is_empty()) {
            if let [first, .., last] = states[..] {
                let middle = plot.at(first.0.midpoint(last.0), first.1.midpoint(last.1));
                canvas.label(middle, &(*name).into(), &SIDES);
            }
        }
        canvas.finish()
    }
}
