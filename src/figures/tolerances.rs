//! The tolerance zones of a fit, and the sketch of a dimension chain.

use super::kit::{Align, Canvas, Fill, Label, Pen, Rect, Side, point};
use crate::note::Image;

/// Deviations are in micrometres.
#[derive(Clone)]
pub struct Zone {
    pub class: String,
    pub is_hole: bool,
    pub upper: f64,
    pub lower: f64,
}

pub struct Link {
    pub name: String,
    /// Negative for a link that lessens the condition.
    pub length: f64,
}

/// Each zone to scale against the zero line.
pub fn zones(zones: &[Zone]) -> Image {
    const HEIGHT: f64 = 26.0;
    const PITCH: f64 = 42.0;
    const WIDTH: f64 = 18.0;
    let (lowest, highest) =
        zones.iter().fold((0.0_f64, 0.0_f64), |(low, high), zone| (low.min(zone.lower), high.max(zone.upper)));
    let level = |deviation: f64| -deviation * HEIGHT / (highest - lowest);
    let left = |index: usize| 8.0 + PITCH * index as f64;
    let mut canvas = Canvas::default();
    for (index, zone) in zones.iter().enumerate() {
        let area = Rect::between(point(left(index), level(zone.upper)), point(left(index) + WIDTH, level(zone.lower)));
        canvas.rectangle(area, Pen::Thick, Fill::Light);
        canvas.hatch(&area.corners(), if zone.is_hole { 45.0 } else { 135.0 }, 1.6);
        canvas.reserve(area);
        let title = Label::default().text(if zone.is_hole { "Alésage " } else { "Arbre " }).bold(&zone.class);
        canvas.text(point(area.centre().x, level(lowest) + 7.0), &title, Align::Middle);
    }
    canvas.line(point(0.0, 0.0), point(left(zones.len()), 0.0), Pen::Medium);
    canvas.text(point(-1.5, 0.0), &Label::default().text("ligne zéro"), Align::End);
    for (index, zone) in zones.iter().enumerate() {
        let [upper, lower] = if zone.is_hole { ["ES", "EI"] } else { ["es", "ei"] };
        for (name, deviation, side) in [(upper, zone.upper, Side::AboveRight), (lower, zone.lower, Side::BelowRight)] {
            let label = Label::name(name).text(if deviation > 0.0 { " = +" } else { " = " }).number(deviation, 6);
            canvas.label(point(left(index) + WIDTH, level(deviation)), &label, &[side, Side::Right]);
        }
    }
    canvas.finish()
}

/// The links end to end from the origin of the condition J to its end, which is drawn wide enough to be seen.
pub fn chain(links: &[Link]) -> Image {
    const WIDTH: f64 = 120.0;
    const ROW: f64 = 7.0;
    const LEAST: f64 = 9.0;
    let mut ends = vec![0.0];
    links.iter().for_each(|link| ends.push(ends[ends.len() - 1] + link.length));
    // Faces keep their order, and nearly their spacing, but never touch.
    let mut faces = ends.clone();
    faces.sort_by(f64::total_cmp);
    let scale = WIDTH / (faces[faces.len() - 1] - faces[0]).max(f64::MIN_POSITIVE);
    let gaps = || faces.windows(2).filter(|pair| (pair[1] - pair[0]) * scale > 1e-6);
    let abscissa = |face: f64| {
        gaps()
            .filter(|pair| pair[1] <= face + 1e-6 / scale)
            .map(|pair| ((pair[1] - pair[0]) * scale).max(LEAST))
            .sum::<f64>()
    };
    let xs: Vec<f64> = ends.into_iter().map(abscissa).collect();
    let (start, end) = (xs[0], xs[links.len()]);

    let mut canvas = Canvas::default();
    for (index, x) in xs.iter().enumerate() {
        let (from, to) = if index == links.len() { (0, index) } else { (index, index + 1) };
        canvas.line(point(*x, ROW * from as f64 - 2.0), point(*x, ROW * to as f64 + 2.0), Pen::Thin);
    }
    for (index, link) in links.iter().enumerate() {
        let y = ROW * (index + 1) as f64;
        canvas.circle(point(xs[index], y), 0.5, Pen::None, Fill::Black);
        canvas.arrow(point(xs[index], y), point(xs[index + 1], y), Pen::Medium);
        canvas.text(point((xs[index] + xs[index + 1]) / 2.0, y - 2.4), &Label::name(&link.name), Align::Middle);
    }
    canvas.arrow(point(start, 0.0), point(end, 0.0), Pen::Heavy);
    canvas.text(point((start + end) / 2.0, -3.4), &Label::name("J"), Align::Middle);
    canvas.finish()
}
