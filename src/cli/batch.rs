//! Works on several specs at once, and gives their results in order.

use std::collections::BTreeMap;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

use super::report::Report;
use super::status::{Failure, Status};
use super::terminal::{self, Progress};
use super::walk::Spec;
use crate::parallel;

/// Prints each spec's report as soon as those before it are out, and gives the worst status.
pub fn report(specs: &[Spec], work: impl Fn(&Spec) -> Report + Sync) -> Status {
    let mut worst = Status::Success;
    run(specs, work, |result| worst = worst.max(result.map_or_else(terminal::fail, Report::print)));
    worst
}

pub fn collect<S: AsRef<Spec> + Sync, T: Send>(specs: &[S], work: impl Fn(&S) -> T + Sync) -> Result<Vec<T>, Failure> {
    let mut results = Vec::with_capacity(specs.len());
    run(specs, work, |result| results.push(result));
    results.into_iter().collect()
}

fn run<S: AsRef<Spec> + Sync, T: Send>(
    specs: &[S],
    work: impl Fn(&S) -> T + Sync,
    take: impl FnMut(Result<T, Failure>) + Send,
) {
    let progress = Progress::new(specs.len());
    let finished = Mutex::new((0, BTreeMap::new(), take));
    progress.show(0);
    parallel::for_each(specs.len(), |index| {
        let spec = &specs[index];
        let result = panic::catch_unwind(AssertUnwindSafe(|| work(spec))).map_err(|_| internal_error(spec.as_ref()));
        let (taken, waiting, take) = &mut *finished.lock().unwrap_or_else(PoisonError::into_inner);
        waiting.insert(index, result);
        progress.hide();
        while let Some(result) = waiting.remove(taken) {
            take(result);
            *taken += 1;
        }
        progress.show(*taken + waiting.len());
    });
}

/// A bug met in one spec stops neither the others nor the watcher.
fn internal_error(spec: &Spec) -> Failure {
    Failure::environment(format!("erreur interne de meca sur « {} »", spec.path.display()))
        .hint("signalez-la en joignant ce fichier")
}
