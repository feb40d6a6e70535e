//! Scales, graduated axes and curves.

use super::{Align, Canvas, Label, Pen, Point, point};

/// A linear map from values to the paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub values: (f64, f64),
    pub paper: (f64, f64),
}

impl Scale {
    /// An empty range of values maps to the middle of the paper.
    pub fn at(&self, value: f64) -> f64 {
        let range = self.values.1 - self.values.0;
        let fraction = if range == 0.0 { 0.5 } else { (value - self.values.0) / range };
        self.paper.0 + fraction * (self.paper.1 - self.paper.0)
    }

    /// The round values in range, 1, 2 or 5 times a power of ten apart and at least `spacing` on the paper.
    pub fn ticks(&self, spacing: f64) -> Vec<f64> {
        self.multiples(self.step(spacing))
    }

    /// That between two such values.
    pub fn step(&self, spacing: f64) -> f64 {
        let least = (self.values.1 - self.values.0).abs() * spacing / (self.paper.1 - self.paper.0).abs();
        let decade = libm::exp10(libm::log10(least).floor());
        decade * [1.0, 2.0, 5.0].into_iter().find(|factor| factor * decade >= least).unwrap_or(10.0)
    }

    pub fn multiples(&self, step: f64) -> Vec<f64> {
        let (low, high) = (self.values.0.min(self.values.1), self.values.0.max(self.values.1));
        if !step.is_normal() {
            return vec![low];
        }
        ((low / step - 1e-9).ceil() as i64..=(high / step + 1e-9).floor() as i64)
            .map(|tick| tick as f64 * step)
            .collect()
    }
}

/// Two scales; `y.paper` runs from the bottom of the plot to its top.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plot {
    pub x: Scale,
    pub y: Scale,
}

impl Plot {
    pub fn at(&self, x: f64, y: f64) -> Point {
        point(self.x.at(x), self.y.at(y))
    }

    pub fn curve(&self, values: impl IntoIterator<Item = (f64, f64)>) -> Vec<Point> {
        values.into_iter().map(|(x, y)| self.at(x, y)).collect()
    }
}

impl Canvas {
    /// A graduated axis at the height `y`, with its title after the arrow.
    pub fn x_axis(&mut self, scale: &Scale, y: f64, title: &Label) {
        let tip = point(scale.paper.1 + 5.0, y);
        self.arrow(point(scale.paper.0, y), tip, Pen::Thin);
        for value in scale.ticks(14.0) {
            let x = scale.at(value);
            self.line(point(x, y), point(x, y + 1.0), Pen::Thin);
            self.text(point(x, y + 2.9), &graduation(value), Align::Middle);
        }
        self.text(tip + point(0.8, 0.0), title, Align::Start);
    }

    /// A graduated axis at the abscissa `x`, with its title beside the arrow.
    pub fn y_axis(&mut self, scale: &Scale, x: f64, title: &Label) {
        let tip = point(x, scale.paper.1 - 7.0);
        self.arrow(point(x, scale.paper.0), tip, Pen::Thin);
        for value in scale.ticks(5.0) {
            let y = scale.at(value);
            self.line(point(x - 1.0, y), point(x, y), Pen::Thin);
            self.text(point(x - 1.6, y), &graduation(value), Align::End);
        }
        self.text(tip + point(1.6, 0.4), title, Align::Start);
    }
}

fn graduation(value: f64) -> Label {
    Label::default().number(value, 8).small()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_in_range() {
        let scale = Scale { values: (-130.0, 420.0), paper: (0.0, 50.0) };
        assert_eq!(scale.ticks(10.0), [0.0, 200.0, 400.0]);
        assert_eq!(Scale { values: (3.0, 3.0), ..scale }.ticks(10.0), [3.0]);
    }
}
