//! Hands results to the spec: the envelope on the shaft, and each case's own on its block.

use std::ops::Range;
use std::rc::Rc;

use super::model::components;
use super::study::{Case, Study, extreme, greatest};
use crate::eval::{Evaluator, Failure, Function, ScopeId, Value};
use crate::mechanics::shaft::{Actions, Wrench};
use crate::source::Problem;
use crate::units::{Quantity, Unit};

/// An object that holds results, and the cases that they cover.
pub struct Holder {
    pub object: ScopeId,
    pub cases: Range<usize>,
}

impl Study {
    pub fn holders(&self) -> Vec<Holder> {
        let own = self
            .cases
            .iter()
            .filter_map(|case| Some(Holder { object: case.block?, cases: case.index..case.index + 1 }));
        [Holder { object: self.model.element, cases: 0..self.cases.len() }].into_iter().chain(own).collect()
    }

    /// Says why none of `names` has a value.
    pub fn withhold(&self, evaluator: &mut Evaluator, names: &[&str], cause: &Failure) {
        for holder in self.holders() {
            names.iter().for_each(|name| evaluator.provide(holder.object, name, Err(cause.clone())));
        }
    }
}

impl Holder {
    pub fn number(&self, evaluator: &mut Evaluator, name: &str, value: f64, unit: &'static str) {
        evaluator.provide(self.object, name, Ok(Quantity::si(value, unit).into()));
    }

    /// A function of the abscissa, which gives the value of greatest magnitude among the cases.
    pub fn function(
        &self,
        evaluator: &mut Evaluator,
        study: &Rc<Study>,
        (name, unit): (&'static str, &'static str),
        read: impl Fn(&Study, &Case, f64) -> f64 + 'static,
    ) {
        let (study, cases) = (study.clone(), self.cases.clone());
        let function = move |arguments: &[Value]| {
            let misuse =
                || Problem::new(format!("« {name} » prend une abscisse"), format!("écrivez « {name}(100 mm) »"));
            let [x] = arguments else { return Err(misuse()) };
            let x = study.on_shaft(x.quantity()?.converted(&Unit::of("mm")).map_err(|_| misuse())?.to_si())?;
            Ok(Quantity::si(extreme(study.cases[cases.clone()].iter().map(|case| read(&study, case, x))), unit).into())
        };
        evaluator.provide(self.object, name, Ok(Value::Function(Function::Native(Rc::new(function)))));
    }
}

pub fn provide_statics(evaluator: &mut Evaluator, study: &Rc<Study>) {
    for holder in study.holders() {
        provide_moments(evaluator, study, &holder);
        for (index, support) in study.model.supports().iter().enumerate() {
            let is_envelope = holder.object == study.model.element;
            let object =
                if is_envelope { support.block } else { evaluator.provide_object(holder.object, &support.name) };
            let reactions: Vec<Wrench> =
                study.cases[holder.cases.clone()].iter().map(|case| case.solution.reactions[index]).collect();
            provide_reaction(evaluator, &Holder { object, cases: holder.cases.clone() }, &reactions);
        }
    }
    if study.model.allowable.is_none() {
        let cause = evaluator.missing_field(study.model.element, "contrainte_admissible");
        study.withhold(evaluator, &["d_SER", "d_min"], &cause);
    }
}

fn provide_moments(evaluator: &mut Evaluator, study: &Rc<Study>, holder: &Holder) {
    let (cases, criterion) = (&study.cases[holder.cases.clone()], study.model.criterion);
    let larger = |case: &Case, x: f64, measure: &dyn Fn(Actions) -> f64| case.solution.actions(x).map(measure).larger();
    let ideal = move |case: &Case, x: f64| larger(case, x, &|actions| actions.ideal_moment(criterion));
    holder.function(evaluator, study, ("Mf", "N·m"), move |_, case, x| {
        larger(case, x, &|actions| actions.bending_moment())
    });
    holder
        .function(evaluator, study, ("Mt", "N·m"), move |_, case, x| larger(case, x, &|actions| actions.torque.abs()));
    holder.function(evaluator, study, ("Mi", "N·m"), move |_, case, x| ideal(case, x));
    holder.function(evaluator, study, ("d_SER", "mm"), move |study, case, x| {
        study.least_diameter(ideal(case, x)).unwrap_or(0.0)
    });
    holder.number(evaluator, "Mf_max", extreme(cases.iter().map(|case| case.bending.value)), "N·m");
    holder.number(evaluator, "Mt_max", extreme(cases.iter().map(|case| case.solution.greatest_torque())), "N·m");
    let Some(critical) = greatest(cases.iter().map(|case| case.ideal), |peak| peak.value) else { return };
    holder.number(evaluator, "Mi_max", critical.value, "N·m");
    holder.number(evaluator, "x_critique", critical.x, "mm");
    if let Some(diameter) = study.least_diameter(critical.value) {
        holder.number(evaluator, "d_min", diameter, "mm");
    }
}

fn provide_reaction(evaluator: &mut Evaluator, support: &Holder, reactions: &[Wrench]) {
    for (index, (name, _, unit)) in components(Wrench::default()).into_iter().enumerate() {
        support.number(evaluator, name, extreme(reactions.iter().map(|reaction| components(*reaction)[index].1)), unit);
    }
    support.number(evaluator, "Fr", extreme(reactions.iter().map(Wrench::radial)), "N");
    support.number(evaluator, "Fa", extreme(reactions.iter().map(Wrench::axial)), "N");
}
