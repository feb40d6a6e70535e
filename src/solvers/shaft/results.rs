//! Hands results to the spec: the envelope on the shaft, and each case's own on its block.

use std::ops::Range;
use std::rc::Rc;

use super::study::{Case, Study, extreme};
use crate::run::{Context, Failure};
use crate::source::Problem;
use crate::units::{Quantity, Unit};
use crate::value::{Function, ScopeId, Value};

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
    pub fn withhold(&self, cx: &mut Context, names: &[&str], cause: &Failure) {
        self.holders().iter().for_each(|holder| holder.withhold(cx, names, cause));
    }
}

impl Holder {
    pub fn withhold(&self, cx: &mut Context, names: &[&str], cause: &Failure) {
        names.iter().for_each(|name| cx.give(self.object, name, Err(cause.clone())));
    }

    pub fn number(&self, cx: &mut Context, name: &str, value: f64, unit: &'static str) {
        cx.give(self.object, name, Ok(Quantity::si(value, unit).into()));
    }

    /// A function of the abscissa, which gives the value of greatest magnitude among the cases.
    pub fn function(
        &self,
        cx: &mut Context,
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
        cx.give(self.object, name, Ok(Value::Function(Function::Native(Rc::new(function)))));
    }
}
