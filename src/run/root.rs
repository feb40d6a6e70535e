//! `résoudre`: the root of an equation between two bounds.

use super::memo::{Place, Premise};
use super::{Evaluated, Failure, Outcome, Run, gather};
use crate::source::Diagnostic;
use crate::syntax::{Solve, Statement};
use crate::units::Quantity;
use crate::value::{Value, operation};

/// The bracket is cut in this many parts, to find a root that its ends do not show, or a second one.
const PARTS: u32 = 32;
/// How many times a part is halved to find where the equation stops having a value.
const EDGE_HALVINGS: usize = 24;

/// The ends of the interval, as they were written.
pub struct Bracket(pub Vec<Quantity>);

/// A value tried for the unknown, and the left side less the right.
#[derive(Clone, Copy)]
struct Sample {
    x: f64,
    gap: f64,
}

struct Search<'p> {
    place: Place,
    statement: &'p Statement,
    solve: &'p Solve,
    /// Any value of the unknown, for its kind and unit.
    unknown: Quantity,
}

impl<'p> Run<'p> {
    pub(super) fn find_root(&mut self, place: Place, solve: &'p Solve) -> Outcome<Evaluated> {
        let statement = &*self.scopes[place.scope].layout.entries[place.entry()].statement;
        let ends = gather([&solve.low, &solve.high].map(|end| self.eval_quantity(end, &place.scope.into())))?;
        let bracket = solve.low.span.to(solve.high.span);
        let unknown = ends.iter().find(|end| !end.is_bare_zero()).unwrap_or(&ends[0]).clone();
        let aligned =
            |end: &Quantity| -> Outcome<f64> { Ok(end.aligned_to(&unknown).map_err(|problem| problem.at(bracket))?) };
        let (first, second) = (aligned(&ends[0])?, aligned(&ends[1])?);
        let search = Search { place, statement, solve, unknown };
        let roots = self.roots(&search, first.min(second), first.max(second))?;

        let name = statement.defined_name();
        let range = || format!("entre {} et {}", ends[0].math(self.digits), ends[1].math(self.digits));
        let Some(root) = roots.first() else {
            let error = Diagnostic::error(
                statement.span,
                format!("aucune valeur de « {name} » {} ne vérifie l'équation", range()),
            );
            let hint = "élargissez l'intervalle : l'écart entre les deux membres doit y changer de signe";
            return Err(error.numeric().hint(hint).into());
        };
        if roots.len() > 1 {
            let message =
                format!("l'équation en « {name} » a plusieurs racines {} : la plus petite est retenue", range());
            let warning = Diagnostic::warning(bracket, "racines", message)
                .hint("resserrez l'intervalle autour de celle que vous cherchez");
            self.warn(place.scope, warning);
        }
        Ok(Evaluated::with_work(Value::Number(search.unknown.with_value(*root)), Bracket(ends)))
    }

    fn roots(&mut self, search: &Search<'p>, low: f64, high: f64) -> Outcome<Vec<f64>> {
        let (mut grid, mut failure) = (Vec::new(), None);
        for part in 0..=PARTS {
            let x = low + (high - low) * f64::from(part) / f64::from(PARTS);
            match self.sample(search, x) {
                Ok(sample) => grid.push((x, Some(sample))),
                // The design may be impossible over a part of the bracket.
                Err(failed) if failed.is_numeric() => {
                    grid.push((x, None));
                    failure = Some(failed);
                }
                Err(failed) => return Err(failed),
            }
        }
        let mut samples: Vec<Sample> = grid.iter().filter_map(|(_, sample)| *sample).collect();
        if let Some(failure) = failure.filter(|_| samples.is_empty()) {
            return Err(failure);
        }
        let roots = self.roots_among(search, &samples);
        if !roots.is_empty() {
            return Ok(roots);
        }
        for pair in grid.windows(2) {
            if let [(_, Some(inside)), (outside, None)] | [(outside, None), (_, Some(inside))] = *pair {
                samples.push(self.edge(search, inside, outside));
            }
        }
        samples.sort_by(|a, b| a.x.total_cmp(&b.x));
        Ok(self.roots_among(search, &samples))
    }

    fn roots_among(&mut self, search: &Search<'p>, samples: &[Sample]) -> Vec<f64> {
        let mut roots: Vec<f64> = samples.iter().filter(|sample| sample.gap == 0.0).map(|sample| sample.x).collect();
        for pair in samples.windows(2).filter(|pair| pair[0].gap * pair[1].gap < 0.0) {
            roots.extend(self.bisect(search, pair[0], pair[1]));
        }
        roots.sort_by(f64::total_cmp);
        roots.dedup();
        roots
    }

    /// The sample nearest to `outside`, where the equation has no value.
    fn edge(&mut self, search: &Search<'p>, mut inside: Sample, mut outside: f64) -> Sample {
        for _ in 0..EDGE_HALVINGS {
            let middle = inside.x.midpoint(outside);
            match self.sample(search, middle) {
                Ok(sample) => inside = sample,
                Err(_) => outside = middle,
            }
        }
        inside
    }

    /// `None` where the gap changes sign by a jump or a pole.
    fn bisect(&mut self, search: &Search<'p>, below: Sample, above: Sample) -> Option<f64> {
        let (mut low, mut high, mut gap) = (below.x, above.x, below.gap);
        while gap != 0.0 && high - low > f64::EPSILON * low.abs().max(high.abs()).max(1e-6 * (above.x - below.x)) {
            let middle = self.sample(search, low + (high - low) / 2.0).ok()?;
            if middle.gap * below.gap >= 0.0 {
                (low, gap) = (middle.x, middle.gap);
            } else {
                high = middle.x;
            }
        }
        (gap.abs() <= 1e-7 * below.gap.abs().max(above.gap.abs())).then_some(low)
    }

    /// Far from the root a trial may leave a table's range, so its warnings do not count.
    fn sample(&mut self, search: &Search<'p>, x: f64) -> Outcome<Sample> {
        let (Search { place, statement, solve, .. }, value) = (search, search.unknown.with_value(x));
        let premise = Premise::supposing(*place, value.clone().into(), statement.span);
        let tried = self.attempt(premise, statement.span, |run| {
            let sides = gather([&solve.left, &solve.right].map(|side| run.eval(side, &place.scope.into())))?;
            let gap = operation::sum(sides.iter().map(|side| &side.value).zip([false, true]));
            Ok(Sample { x, gap: gap.map_err(|problem| problem.at(solve.left.span.to(solve.right.span)))?.value })
        });
        let named = |failure: Failure| {
            failure.naming(|| format!("pour {} = {}", statement.defined_name(), value.math(self.digits)))
        };
        tried.outcome.map_err(named)
    }
}
