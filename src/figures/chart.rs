//! Curves on graduated axes, with thresholds, a failing zone and the design's own point. Legible in black and white.

use super::kit::{Align, Canvas, Fill, Label, Pen, Point, Rect, Scale, Side, point};
use crate::math::number;
use crate::note::Image;

const FRAME: Rect = Rect { left: 0.0, top: 0.0, right: 140.0, bottom: 56.0 };
const PENS: [Pen; 4] = [Pen::Thick, Pen::LongDashes, Pen::Dots, Pen::DashesAndDots];
/// Up to this many points of a table are each marked.
const MOST_MARKS: usize = 40;
const LEGEND_LINE: f64 = 4.6;

pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub lines: Vec<Line>,
    pub thresholds: Vec<(Label, f64)>,
    /// Stretches of x.
    pub failing: Vec<[f64; 2]>,
    /// The design's abscissa, and what is written beside its point.
    pub own: Option<(f64, Label)>,
}

pub struct Axis {
    pub title: Label,
    pub is_logarithmic: bool,
}

pub struct Line {
    /// Empty if the axis names it.
    pub name: Label,
    /// `None` breaks the line.
    pub points: Vec<Option<(f64, f64)>>,
    pub is_tabulated: bool,
    /// At the design's abscissa.
    pub own: Option<f64>,
}

/// An axis on the paper.
struct Ruler {
    /// Of the logarithms, on such an axis.
    scale: Scale,
    is_logarithmic: bool,
    /// Each with whether it is numbered.
    ticks: Vec<(f64, bool)>,
}

impl Ruler {
    /// With `reaches_a_tick`, each end goes on to a round value.
    fn new(axis: &Axis, values: &[f64], paper: (f64, f64), spacing: f64, reaches_a_tick: bool) -> Self {
        let shown = || values.iter().copied().filter(|value| !axis.is_logarithmic || *value > 0.0);
        let [low, high] = [f64::min, f64::max].map(|pick| shown().reduce(pick).unwrap_or(1.0));
        if axis.is_logarithmic {
            return Self::logarithmic([low, high], paper, spacing, reaches_a_tick);
        }
        let margin = if high - low > 1e-9 * high.abs() { 0.0 } else { (0.1 * high.abs()).max(f64::from(high == 0.0)) };
        let mut scale = Scale { values: (low - margin, high + margin), paper };
        if reaches_a_tick {
            // Zero is shown when it is not far, so that proportions can be read.
            let (low, high) = scale.values;
            scale.values = (
                if low > 0.0 && low < 0.4 * high { 0.0 } else { low },
                if high < 0.0 && high > 0.4 * low { 0.0 } else { high },
            );
            let step = scale.step(spacing);
            let beyond = |value: f64, side: f64| {
                if value == 0.0 { 0.0 } else { side * (side * value / step + 0.1).ceil() * step }
            };
            scale.values = (beyond(scale.values.0, -1.0), beyond(scale.values.1, 1.0));
            return Self {
                ticks: scale.multiples(step).into_iter().map(|it| (it, true)).collect(),
                scale,
                is_logarithmic: false,
            };
        }
        Self { ticks: scale.ticks(spacing).into_iter().map(|it| (it, true)).collect(), scale, is_logarithmic: false }
    }

    fn logarithmic([low, high]: [f64; 2], paper: (f64, f64), spacing: f64, reaches_a_tick: bool) -> Self {
        let decades = libm::log10(low).floor() as i32 - 1..=libm::log10(high).ceil() as i32 + 1;
        let round = |factors: &'static [u8]| {
            decades.clone().flat_map(move |decade| {
                factors.iter().map(move |it| (*it, decade, f64::from(*it) * libm::exp10(decade.into())))
            })
        };
        let mut ends = [low, high];
        if reaches_a_tick || high <= low * (1.0 + 1e-9) {
            let stops = Vec::from_iter(round(&[1, 2, 5]).map(|(.., value)| value));
            ends[0] = stops.iter().copied().rfind(|stop| *stop < 0.98 * low).unwrap_or(low);
            ends[1] = stops.iter().copied().find(|stop| *stop > 1.02 * high).unwrap_or(high);
        }
        let scale = Scale { values: (libm::log10(ends[0]), libm::log10(ends[1])), paper };
        let decade = (scale.at(1.0) - scale.at(0.0)).abs();
        let stride = (spacing / decade).ceil().max(1.0) as i32;
        let is_numbered = |factor: u8, power: i32| match factor {
            1 => power % stride == 0,
            2 | 5 => 0.3 * decade >= 0.7 * spacing,
            _ => 0.045 * decade >= 0.7 * spacing,
        };
        let within = round(&[1, 2, 3, 4, 5, 6, 7, 8, 9])
            .filter(|(.., it)| (ends[0] * (1.0 - 1e-9)..=ends[1] * (1.0 + 1e-9)).contains(it));
        let kept = within.filter(|(factor, power, _)| decade >= 12.0 || is_numbered(*factor, *power));
        let mut ticks = Vec::from_iter(kept.map(|(factor, power, value)| (value, is_numbered(factor, power))));
        // Within a fraction of a decade, the scale is nearly straight.
        if ticks.iter().filter(|(_, is_numbered)| *is_numbered).count() < 3 && ends[1] < 10.0 * ends[0] {
            ticks = Scale { values: (ends[0], ends[1]), paper }
                .ticks(1.5 * spacing)
                .into_iter()
                .map(|it| (it, true))
                .collect();
        }
        Self { scale, is_logarithmic: true, ticks }
    }

    /// Kept within the frame.
    fn at(&self, value: f64) -> f64 {
        let (from, to) = self.scale.paper;
        let value = if self.is_logarithmic { libm::log10(value.max(f64::MIN_POSITIVE)) } else { value };
        self.scale.at(value).clamp(from.min(to), from.max(to))
    }
}

/// `2 × 10⁷` rather than `2e7`.
pub fn figures(value: f64, digits: usize) -> String {
    let text = number::text(value, digits);
    let Some((mantissa, exponent)) = text.split_once('e') else { return text };
    let raise =
        |sign: char| sign.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    let power = String::from_iter(exponent.chars().map(raise));
    if mantissa == "1" { format!("10{power}") } else { format!("{mantissa}\u{202F}×\u{202F}10{power}") }
}

impl Chart {
    pub fn draw(&self) -> Image {
        let points = || self.lines.iter().flat_map(|line| line.points.iter().flatten());
        let own = self.own.as_ref().map(|(x, _)| *x);
        let xs = Vec::from_iter(points().map(|it| it.0).chain(self.failing.iter().flatten().copied()).chain(own));
        let levels = self.thresholds.iter().map(|it| it.1).chain(self.lines.iter().filter_map(|line| line.own));
        let ys = Vec::from_iter(points().map(|it| it.1).chain(levels));
        let x = Ruler::new(&self.x, &xs, (FRAME.left, FRAME.right), 15.0, false);
        let y = Ruler::new(&self.y, &ys, (FRAME.bottom, FRAME.top), 8.0, true);

        let mut canvas = Canvas::default();
        for [from, to] in self.failing.iter().map(|ends| ends.map(|end| x.at(end))) {
            failing_zone(&mut canvas, Rect::between(point(from, FRAME.top), point(to, FRAME.bottom)));
        }
        self.frame(&mut canvas, &x, &y);
        for (_, level) in &self.thresholds {
            canvas.line(point(FRAME.left, y.at(*level)), point(FRAME.right, y.at(*level)), Pen::Dashed);
        }
        for (rank, line) in self.lines.iter().enumerate() {
            line.draw(&mut canvas, rank, |(at, level)| point(x.at(at), y.at(level)));
        }
        let marks = Vec::from_iter(self.lines.iter().filter_map(|line| Some(point(x.at(own?), y.at(line.own?)))));
        if let Some(own) = own {
            let top = marks.iter().map(|mark| mark.y).reduce(f64::min).unwrap_or(FRAME.top);
            canvas.line(point(x.at(own), FRAME.bottom), point(x.at(own), top), Pen::Axis);
        }
        marks.iter().for_each(|mark| own_mark(&mut canvas, *mark));
        for (label, level) in &self.thresholds {
            let [left, right] = [1.0, FRAME.right - 1.0 - label.width()].map(|it| it + label.width() / 2.0);
            let along = [0.0, 1.0, 0.5, 0.25, 0.75].map(|share| point(left + share * (right - left), y.at(*level)));
            canvas.label_on_white(&along, label, &[Side::Above, Side::Below]);
        }
        if let Some((_, label)) = &self.own {
            let sides = [Side::AboveRight, Side::AboveLeft, Side::BelowLeft, Side::BelowRight, Side::Above];
            canvas.label_on_white(&Vec::from_iter(marks.iter().map(|mark| *mark + point(0.0, -0.8))), label, &sides);
        }
        self.legend(&mut canvas);
        canvas.finish()
    }

    fn frame(&self, canvas: &mut Canvas, x: &Ruler, y: &Ruler) {
        let graduation = |value: f64| Label::from(&*figures(value, 10)).small();
        for (value, is_numbered) in &x.ticks {
            let foot = point(x.at(*value), FRAME.bottom);
            canvas.line(foot, point(foot.x, FRAME.top), Pen::Guide);
            if *is_numbered {
                canvas.line(foot, foot + point(0.0, 1.0), Pen::Thin);
                canvas.text(foot + point(0.0, 3.0), &graduation(*value), Align::Middle);
            }
        }
        let mut widest = 0.0_f64;
        for (value, is_numbered) in &y.ticks {
            let start = point(FRAME.left, y.at(*value));
            canvas.line(start, point(FRAME.right, start.y), if *value == 0.0 { Pen::Thin } else { Pen::Guide });
            if *is_numbered {
                canvas.line(start, start + point(-1.0, 0.0), Pen::Thin);
                canvas.text(start + point(-1.7, 0.0), &graduation(*value), Align::End);
                widest = widest.max(graduation(*value).width());
            }
        }
        canvas.rectangle(FRAME, Pen::Medium, Fill::None);
        canvas.text(point(FRAME.centre().x, FRAME.bottom + 7.8), &self.x.title, Align::Middle);
        canvas.vertical_text(point(FRAME.left - widest - 5.2, FRAME.centre().y), &self.y.title);
    }

    /// Under the frame, so that it never hides a curve.
    fn legend(&self, canvas: &mut Canvas) {
        let mut at = point(FRAME.left, FRAME.bottom + 13.5);
        let mut place = |canvas: &mut Canvas, label: &Label| {
            let (label, sample) = (label.clone().small(), 9.0);
            if at.x > FRAME.left && at.x + sample + label.width() > FRAME.right {
                at = point(FRAME.left, at.y + LEGEND_LINE);
            }
            let centre = at + point(sample / 2.0, 0.0);
            canvas.text(at + point(sample + 1.5, 0.0), &label, Align::Start);
            at.x += sample + label.width() + 7.0;
            centre
        };
        for (rank, line) in self.lines.iter().enumerate().filter(|(_, line)| !line.name.is_empty()) {
            let centre = place(canvas, &line.name);
            canvas.line(centre + point(-4.5, 0.0), centre + point(4.5, 0.0), PENS[rank % PENS.len()]);
            if line.mark_stride(rank).is_some() {
                mark(canvas, centre, rank);
            }
        }
        if !self.failing.is_empty() {
            let sample = Rect::around(place(canvas, &"non vérifié".into()), 9.0, 3.0);
            failing_zone(canvas, sample);
            canvas.rectangle(sample, Pen::Thin, Fill::None);
        }
    }
}

impl Line {
    /// Past four curves the pens repeat, and marks tell them apart.
    fn mark_stride(&self, rank: usize) -> Option<usize> {
        match self.is_tabulated && self.points.len() <= MOST_MARKS {
            true => Some(1),
            false => (rank >= PENS.len()).then(|| self.points.len().div_ceil(12)),
        }
    }

    fn draw(&self, canvas: &mut Canvas, rank: usize, at: impl Fn((f64, f64)) -> Point) {
        for run in self.points.split(Option::is_none) {
            let run = Vec::from_iter(run.iter().flatten().map(|it| at(*it)));
            match run[..] {
                [alone] => mark(canvas, alone, rank),
                _ => canvas.polyline(&run, PENS[rank % PENS.len()]),
            }
        }
        if let Some(stride) = self.mark_stride(rank) {
            self.points.iter().step_by(stride).flatten().for_each(|it| mark(canvas, at(*it), rank));
        }
    }
}

fn mark(canvas: &mut Canvas, centre: Point, rank: usize) {
    let fill = if rank < PENS.len() { Fill::White } else { Fill::Black };
    let corners = |count: u32, first: f64| {
        Vec::from_iter((0..count).map(|it| centre + Point::polar(0.85, first + f64::from(360 * it / count))))
    };
    match rank % PENS.len() {
        0 => canvas.circle(centre, 0.6, Pen::Medium, fill),
        1 => canvas.polygon(&corners(4, 45.0), Pen::Medium, fill),
        2 => canvas.polygon(&corners(3, 90.0), Pen::Medium, fill),
        _ => canvas.polygon(&corners(4, 0.0), Pen::Medium, fill),
    }
}

fn own_mark(canvas: &mut Canvas, centre: Point) {
    canvas.circle(centre, 1.5, Pen::Medium, Fill::White);
    canvas.circle(centre, 0.85, Pen::None, Fill::Black);
}

fn failing_zone(canvas: &mut Canvas, zone: Rect) {
    // However narrow, it must be seen.
    let zone = zone.union(Rect::around(zone.centre(), 0.6, 0.0));
    canvas.hatch_with(Pen::Faint, &zone.corners(), 45.0, 1.4);
    for edge in [zone.left, zone.right] {
        canvas.line(point(edge, zone.top), point(edge, zone.bottom), Pen::Thin);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbered(is_logarithmic: bool, values: [f64; 2]) -> Vec<String> {
        let ruler = Ruler::new(&Axis { title: Label::default(), is_logarithmic }, &values, (72.0, 0.0), 8.0, true);
        ruler.ticks.iter().filter(|it| it.1).map(|it| figures(it.0, 10).replace('\u{202F}', "")).collect()
    }

    #[test]
    fn an_axis_ends_on_round_values_beyond_its_data() {
        assert_eq!(numbered(false, [13.0, 97.0]), ["0", "20", "40", "60", "80", "100"]);
        assert_eq!(
            numbered(false, [-0.31, 0.1]),
            ["−0,35", "−0,3", "−0,25", "−0,2", "−0,15", "−0,1", "−0,05", "0", "0,05", "0,1", "0,15"]
        );
        assert_eq!(numbered(true, [3_200.0, 80_000.0]), ["2000", "5000", "10000", "20000", "50000", "100000"]);
        assert_eq!(numbered(true, [3e5, 4e9]), ["1000000", "10⁷", "10⁸", "10⁹"]);
    }
}
