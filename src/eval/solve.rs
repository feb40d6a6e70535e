//! `résoudre`: the root of an equation between two bounds.

use super::scope::Env;
use super::slot::Evaluated;
use super::{Evaluator, Outcome, ScopeId, Term, gather};
use crate::math::{Math, Operator};
use crate::note::{Block, Equation, Rich};
use crate::source::Diagnostic;
use crate::syntax::{Solve, Statement};
use crate::units::Quantity;

/// The bracket is cut in this many parts, to find a root that its ends do not show, or a second one.
const PARTS: u32 = 32;

/// The equation with a value tried for its unknown.
struct Trial {
    x: f64,
    sides: Vec<Term>,
    /// Left less right.
    gap: f64,
}

struct Search<'a> {
    statement: &'a Statement,
    solve: &'a Solve,
    scope: ScopeId,
    /// Any value of the unknown, for its kind and unit.
    unknown: Quantity,
}

impl Evaluator<'_> {
    pub(super) fn solve(&mut self, statement: &Statement, solve: &Solve, scope: ScopeId) -> Outcome<Evaluated> {
        let ends = gather([&solve.low, &solve.high].map(|end| self.eval_quantity(end, &scope.into())))?;
        let bracket = solve.low.span.to(solve.high.span);
        let unknown = ends.iter().find(|end| !end.is_bare_zero()).unwrap_or(&ends[0]).clone();
        let aligned =
            |end: &Quantity| -> Outcome<f64> { Ok(end.aligned_to(&unknown).map_err(|problem| problem.at(bracket))?) };
        let (first, second) = (aligned(&ends[0])?, aligned(&ends[1])?);
        let (low, high) = (first.min(second), first.max(second));
        let search = Search { statement, solve, scope, unknown };

        // Trials far from the root may leave a table's range: only the root's own warnings count.
        let outer = self.trying.replace(self.running.len());
        let roots = self.with_askers_released(|this| this.roots(&search, low, high));
        self.trying = outer;
        let roots = roots?;
        let name = statement.name.as_ref().map_or("", |name| &name.text);
        let range = format!("entre {} et {}", ends[0].math(self.digits), ends[1].math(self.digits));
        let Some(root) = roots.first() else {
            let error =
                Diagnostic::error(statement.span, format!("aucune valeur de « {name} » {range} ne vérifie l'équation"));
            return Err(Diagnostic { numeric: true, ..error }
                .hint("élargissez l'intervalle : l'écart entre les deux membres doit y changer de signe")
                .into());
        };
        if roots.len() > 1 {
            let warning = Diagnostic::warning(
                bracket,
                format!("l'équation en « {name} » a plusieurs racines {range} : la plus petite est retenue"),
            );
            self.warn(scope, warning.hint("resserrez l'intervalle autour de celle que vous cherchez"));
        }
        let trial = self.with_askers_released(|this| this.trial(&search, *root))?;
        let root = search.unknown.with_value(*root);
        Ok(Evaluated { blocks: self.write_root(&search, &ends, &trial, &root), ..super::Value::Number(root).into() })
    }

    fn roots(&mut self, search: &Search, low: f64, high: f64) -> Outcome<Vec<f64>> {
        let (mut samples, mut failure) = (Vec::new(), None);
        for part in 0..=PARTS {
            match self.trial(search, low + (high - low) * f64::from(part) / f64::from(PARTS)) {
                Ok(trial) => samples.push(trial),
                // A formula may have no value at one end of the bracket.
                Err(failed) if !failed.errors.is_empty() && failed.errors.iter().all(|error| error.numeric) => {
                    failure = Some(failed)
                }
                Err(failed) => return Err(failed),
            }
        }
        let mut roots: Vec<f64> = samples.iter().filter(|sample| sample.gap == 0.0).map(|sample| sample.x).collect();
        for pair in samples.windows(2).filter(|pair| pair[0].gap * pair[1].gap < 0.0) {
            roots.extend(self.bisect(search, &pair[0], &pair[1]));
        }
        roots.sort_by(f64::total_cmp);
        roots.dedup();
        failure.filter(|_| samples.is_empty()).map_or(Ok(roots), Err)
    }

    /// `None` where the gap changes sign by a jump or a pole.
    fn bisect(&mut self, search: &Search, below: &Trial, above: &Trial) -> Option<f64> {
        let (mut low, mut high, mut gap) = (below.x, above.x, below.gap);
        while gap != 0.0 && high - low > f64::EPSILON * low.abs().max(high.abs()).max(1e-6 * (above.x - below.x)) {
            let middle = self.trial(search, low + (high - low) / 2.0).ok()?;
            if middle.gap * below.gap >= 0.0 {
                (low, gap) = (middle.x, middle.gap);
            } else {
                high = middle.x;
            }
        }
        (gap.abs() <= 1e-7 * below.gap.abs().max(above.gap.abs())).then_some(low)
    }

    fn trial(&mut self, search: &Search, x: f64) -> Outcome<Trial> {
        let locals =
            search.statement.name.iter().map(|name| (name.text.clone(), search.unknown.with_value(x).into())).collect();
        let env = Env { scope: search.scope, locals: Some(locals) };
        let sides = self.supposing(search.unknown.with_value(x).into(), |this| {
            gather([&search.solve.left, &search.solve.right].map(|side| this.eval(side, &env)))
        })?;
        let gap = super::operation::sum(sides.iter().map(|side| &side.value).zip([false, true]));
        Ok(Trial {
            x,
            gap: gap.map_err(|problem| problem.at(search.solve.left.span.to(search.solve.right.span)))?.value,
            sides,
        })
    }

    fn write_root(&self, search: &Search, ends: &[Quantity], trial: &Trial, root: &Quantity) -> Vec<Block> {
        let name = search.statement.name.as_ref().map_or("", |name| &name.text);
        let anchor = self.scope(search.scope).path_to(name);
        let lead = if search.statement.label.is_empty() {
            "On cherche ".to_owned()
        } else {
            format!("{} : on cherche ", search.statement.label)
        };
        let description = Rich::from(lead)
            .math(Math::name(name))
            .text(" entre ")
            .math(ends[0].math(self.digits))
            .text(" et ")
            .math(ends[1].math(self.digits))
            .text(" tel que");
        let step = |suffix: &str, description, members, result_unit| {
            Block::Equation(Equation { anchor: format!("{anchor}{suffix}"), description, members, result_unit })
        };
        let label = Rich::from(if search.statement.label.is_empty() { "Racine" } else { &search.statement.label });
        let mut blocks = vec![
            step(" équation", description, trial.sides.iter().map(Term::symbolic).collect(), None),
            step("", label, vec![Math::name(name), root.math(self.digits)], Some(root.shown_unit().math())),
        ];
        let proofs = trial
            .sides
            .iter()
            .filter(|side| !side.is_data())
            .map(|side| side.working(&side.result().unwrap_or_else(|_| side.value.clone()), self.digits));
        for (index, members) in proofs.enumerate() {
            blocks.push(step(
                " contrôle",
                Rich::from(if index == 0 { "Contrôle de la racine" } else { "" }),
                vec![Math::joined(members, Operator::Equal)],
                None,
            ));
        }
        blocks
    }
}
