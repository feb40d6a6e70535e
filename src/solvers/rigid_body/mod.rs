//! `solide`: the statics of one rigid body, written as a course writes it.

mod action;
mod joint;
mod linear;
mod obstacles;
mod results;
mod sketch;
mod working;

use action::{Action, Point, Variable};
use linear::Sum;

use crate::eval::{Evaluator, Optional, Outcome, ScopeId, Worksheet, gather};
use crate::mechanics::rigid_body::{Equilibrium, Vector, norm};
use crate::note::Block;
use crate::source::Diagnostic;
use crate::units::Quantity;

/// Far beyond any real body; the working grows with the square of it.
const MOST_ACTIONS: usize = 200;

struct Body {
    element: ScopeId,
    actions: Vec<Action>,
    /// Where the torsors are summed.
    origin: Point,
    /// The axis normal to a plane problem.
    plane: Option<usize>,
    /// Each is zero.
    equations: [Sum; 6],
}

pub fn solve(evaluator: &mut Evaluator, element: ScopeId) -> Outcome<Vec<Block>> {
    let body = Body::read(evaluator, element)?;
    let equilibrium = body.equilibrium();
    obstacles::check(evaluator, &body, &equilibrium)?;
    let mut sheet = Worksheet::new(evaluator, element);
    working::write(evaluator, &mut sheet, &body, &equilibrium)?;
    results::write(evaluator, &mut sheet, &body)?;
    evaluator.provide(element, "mobilités", Ok(Quantity::number(body.mobilities() as f64).into()));
    Ok(sheet.blocks)
}

impl Body {
    fn read(evaluator: &mut Evaluator, element: ScopeId) -> Outcome<Self> {
        let blocks = evaluator.children(element, "actions");
        if blocks.is_empty() || blocks.len() > MOST_ACTIONS {
            let message = format!("un solide porte de 1 à {MOST_ACTIONS} actions et liaisons, pas {}", blocks.len());
            let error = Diagnostic::error(evaluator.span_of(element), message);
            return Err(error.hint("écrivez par exemple « liaison A { type = rotule; point = (0; 0; 0) } »").into());
        }
        let plane = evaluator.word(element, "plan").optional()?;
        let plane = plane.and_then(|plane| action::AXIS_NAMES.iter().position(|axis| !plane.contains(axis)));
        let actions = gather(blocks.into_iter().map(|block| match evaluator.kind_of(block) {
            "liaison" => joint::read(evaluator, block, plane),
            _ => action::read(evaluator, block),
        }))?;
        let origin = reduction_point(evaluator, element, &actions)?;
        let mut equations: [Sum; 6] = Default::default();
        for action in &actions {
            equations.iter_mut().zip(action.moved_to(&origin)).for_each(|(equation, terms)| equation.0.extend(terms.0));
        }
        Ok(Self { element, actions, origin, plane, equations })
    }

    fn unknowns(&self) -> Vec<&Variable> {
        self.actions.iter().flat_map(Action::unknowns).collect()
    }

    /// The equations that the problem has: all six, or the three of its plane.
    fn rows(&self) -> Vec<usize> {
        (0..6).filter(|row| self.plane.is_none_or(|normal| (row % 3 == normal) == (*row >= 3))).collect()
    }

    fn mobilities(&self) -> usize {
        self.rows().len().saturating_sub(self.unknowns().len())
    }

    fn offset(&self, point: &Point) -> Vector {
        std::array::from_fn(|axis| point.position()[axis] - self.origin.position()[axis])
    }

    fn points(&self) -> impl Iterator<Item = &Point> {
        self.actions.iter().filter_map(|action| action.point.as_ref())
    }

    fn equilibrium(&self) -> Equilibrium {
        let wrench = |variable: &Variable| self.equations.each_ref().map(|sum| sum.coefficient_of(&variable.name));
        let load = |variable: &Variable| {
            let amount = variable.value.as_ref()?.to_si();
            Some(wrench(variable).map(|coefficient| coefficient * amount))
        };
        let size = self.points().map(|point| norm(&self.offset(point))).fold(0.0, f64::max);
        Equilibrium {
            unknowns: self.unknowns().into_iter().map(wrench).collect(),
            loads: self.actions.iter().flat_map(|action| &action.variables).filter_map(load).collect(),
            length: if size > 1e-6 { size } else { 1.0 },
        }
    }
}

/// The author's, else the point whose unknown forces would weigh most on the moment equations.
fn reduction_point(evaluator: &mut Evaluator, element: ScopeId, actions: &[Action]) -> Outcome<Point> {
    let mut name = "O".to_owned();
    while actions.iter().any(|action| action.name == name) {
        name.push('\'');
    }
    if let Some(given) = action::point(evaluator, element, "point", &name)? {
        let mut named = actions.iter().filter_map(|action| action.point.as_ref());
        return Ok(named.find(|point| point.position() == given.position()).cloned().unwrap_or(given));
    }
    let unknown_forces = |action: &&Action| action.unknowns().filter(|it| it.effort == action::Effort::Force).count();
    let busiest = actions.iter().rev().filter(|action| action.point.is_some()).max_by_key(unknown_forces);
    let frame_origin = || Point { name, coordinates: std::array::from_fn(|_| Quantity::si(0.0, "mm")) };
    Ok(busiest.and_then(|action| action.point.clone()).unwrap_or_else(frame_origin))
}
