//! A shaft solved in every case.

use std::f64::consts::PI;
use std::rc::Rc;
use std::sync::Arc;

use super::errors::{explain, millimetres};
use super::model::Model;
use crate::eval::{Evaluator, Optional, Outcome, ScopeId};
use crate::figures::shaft::PartKind;
use crate::mechanics::shaft::{self, Layout, Load, Peak, Solution};
use crate::source::{Diagnostic, Problem};

/// Past this many spans, the tables leave out the middle of each.
const HALVED_SPANS: usize = 12;

pub struct Study {
    pub model: Model,
    /// Never empty.
    pub cases: Vec<Case>,
    /// The rows of the tables, in order, with the names of what stands there.
    pub stations: Vec<(f64, String)>,
    /// How a spec names the shaft.
    pub path: String,
    pub digits: usize,
}

pub struct Case {
    pub index: usize,
    /// `None` for the one case of a shaft that has no `cas`.
    pub block: Option<ScopeId>,
    pub name: String,
    pub solution: Solution,
    pub bending: Peak,
    pub ideal: Peak,
}

impl Study {
    /// With its diameters and material, where it has some. Solved once, whoever asks.
    pub fn of(evaluator: &mut Evaluator, shaft: ScopeId) -> Outcome<Rc<Self>> {
        evaluator.remembered(shaft, |evaluator| {
            let model = Model::read(evaluator, shaft, true)?;
            Self::solve(evaluator, model)
        })
    }

    /// Reads no diameter that the reactions do without, so that a spec may derive its diameters from `d_min`.
    pub fn for_statics(evaluator: &mut Evaluator, shaft: ScopeId) -> Outcome<Rc<Self>> {
        let model = Model::read(evaluator, shaft, false)?;
        match model.needs_sections || model.segments.is_empty() {
            true => evaluator.remembered(shaft, |evaluator| Self::solve(evaluator, model)),
            false => Self::solve(evaluator, model).map(Rc::new),
        }
    }

    fn solve(evaluator: &mut Evaluator, model: Model) -> Outcome<Self> {
        let count = model.cases.len().max(1);
        let size = model.loads.len() + model.parts.len() + model.segments.len();
        evaluator.spend(2 * count * size, evaluator.span_of(model.element))?;
        let loads: Vec<Vec<Load>> =
            (0..count).map(|case| model.loads_in(case).map(|applied| applied.load).collect()).collect();
        let solutions = shaft::solve(&model.shaft, &loads).map_err(|error| explain(evaluator, &model, error))?;
        let case = |(index, solution): (usize, Solution)| {
            let block = model.cases.get(index).copied();
            let name = block.map_or("", |block| evaluator.name_of(block)).to_owned();
            let (bending, ideal) = (solution.peak_bending(), solution.peak_ideal_moment(model.criterion));
            Case { index, block, name, solution, bending, ideal }
        };
        let cases = solutions.into_iter().enumerate().map(case).collect();
        let path = evaluator.path_of(model.element).to_owned();
        let mut study = Self { model, cases, stations: Vec::new(), path, digits: evaluator.digits() };
        let asked = study.asked_stations(evaluator)?;
        study.stations = study.tabulated(asked);
        Ok(study)
    }

    pub fn layout(&self) -> &Arc<Layout> {
        &self.cases[0].solution.layout
    }

    /// The first case in which `measure` is greatest.
    pub fn governing(&self, measure: impl Fn(&Case) -> f64) -> &Case {
        greatest(&self.cases, |case| measure(case)).unwrap_or(&self.cases[0])
    }

    /// The diameter of a solid shaft that `ideal_moment` brings to the allowable stress.
    pub fn least_diameter(&self, ideal_moment: f64) -> Option<f64> {
        Some(libm::cbrt(32.0 * ideal_moment / (PI * self.model.allowable?)))
    }

    pub fn on_shaft(&self, x: f64) -> Result<f64, Problem> {
        let layout = self.layout();
        if layout.holds(x) {
            return Ok(x);
        }
        let hint = format!("donnez une abscisse de {} à {}", millimetres(layout.start()), millimetres(layout.end()));
        Err(Problem::numeric(format!("l'abscisse {} est hors de l'arbre", millimetres(x)), hint))
    }

    fn asked_stations(&self, evaluator: &mut Evaluator) -> Outcome<Vec<f64>> {
        let element = self.model.element;
        let Some(asked) = evaluator.value(element, "stations").optional()? else { return Ok(Vec::new()) };
        let read = || asked.list()?.iter().map(|x| self.on_shaft(x.quantity()?.to_si())).collect::<Result<_, _>>();
        read()
            .map_err(|problem| -> Diagnostic { problem.at(evaluator.field_span(element, "stations")) })
            .map_err(Into::into)
    }

    fn tabulated(&self, asked: Vec<f64>) -> Vec<(f64, String)> {
        let (model, layout) = (&self.model, self.layout());
        let supports = self.ordered(model.supports().iter().map(|part| part.x));
        let loaded = self.ordered(
            model
                .parts
                .iter()
                .flat_map(|part| [part.x, if let PartKind::Spread { to } = part.kind { to } else { part.x }]),
        );
        let halved = if loaded.len() <= HALVED_SPANS { &loaded } else { &supports };
        let middles = halved.windows(2).map(|span| span[0].midpoint(span[1]));
        let places = self.ordered(layout.stations.iter().copied().chain(middles).chain(asked));
        let mut stations: Vec<(f64, String)> = places.into_iter().map(|x| (x, String::new())).collect();
        for part in model.parts.iter().filter(|part| !matches!(part.kind, PartKind::Spread { .. })) {
            let row = stations.partition_point(|(x, _)| *x < part.x && !layout.same_place(*x, part.x));
            if let Some((_, names)) = stations.get_mut(row) {
                names.push_str(if names.is_empty() { "" } else { ", " });
                names.push_str(&part.name);
            }
        }
        stations
    }

    /// The tables' rows, with `peaks` among them.
    pub fn stations_with(&self, peaks: &[f64]) -> Vec<(f64, &str)> {
        let named = self.stations.iter().map(|(x, names)| (*x, names.as_str()));
        let is_new = |peak: &&f64| !self.stations.iter().any(|(x, _)| self.layout().same_place(*x, **peak));
        let mut rows: Vec<(f64, &str)> = named.chain(peaks.iter().filter(is_new).map(|x| (*x, ""))).collect();
        rows.sort_by(|a, b| a.0.total_cmp(&b.0));
        rows.dedup_by(|a, b| self.layout().same_place(a.0, b.0));
        rows
    }

    /// Increasing and distinct.
    pub fn ordered(&self, places: impl IntoIterator<Item = f64>) -> Vec<f64> {
        let mut places: Vec<f64> = places.into_iter().collect();
        places.sort_by(f64::total_cmp);
        places.dedup_by(|a, b| self.layout().same_place(*a, *b));
        places
    }
}

/// The first of the items whose `measure` is greatest, round-off aside.
pub fn greatest<T>(items: impl IntoIterator<Item = T>, measure: impl Fn(&T) -> f64) -> Option<T> {
    let measured = items.into_iter().map(|item| (measure(&item), item));
    measured.reduce(|best, next| if next.0 > best.0 + 1e-12 * best.0.abs() { next } else { best }).map(|(_, item)| item)
}

/// The value of greatest magnitude, with its sign.
pub fn extreme(values: impl IntoIterator<Item = f64>) -> f64 {
    greatest(values, |value| value.abs()).unwrap_or(0.0)
}
