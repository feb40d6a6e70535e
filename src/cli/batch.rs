//! Works on several specs at once, and gives their results in order.

use std::collections::BTreeMap;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::thread;

use super::cores::STACK_BYTES;
use super::report::Report;
use super::status::{Failure, Status};
use super::terminal::{self, Progress};
use super::walk::Spec;

/// Prints each spec's report as soon as those before it are out, and gives the worst status.
pub fn report(specs: &[Spec], work: impl Fn(&Spec) -> Report + Sync) -> Status {
    let mut worst = Status::Success;
    run(specs, work, |result| worst = worst.max(result.map_or_else(terminal::fail, Report::print)));
    worst
}

pub fn collect<T: Send>(specs: &[Spec], work: impl Fn(&Spec) -> T + Sync) -> Result<Vec<T>, Failure> {
    let mut results = Vec::with_capacity(specs.len());
    run(specs, work, |result| results.push(result));
    results.into_iter().collect()
}

fn run<T: Send>(specs: &[Spec], work: impl Fn(&Spec) -> T + Sync, take: impl FnMut(Result<T, Failure>) + Send) {
    let progress = Progress::new(specs.len());
    let started = AtomicUsize::new(0);
    let finished = Mutex::new((0, BTreeMap::new(), take));
    let worker = || {
        loop {
            let index = started.fetch_add(1, Ordering::Relaxed);
            let Some(spec) = specs.get(index) else { break };
            let result = panic::catch_unwind(AssertUnwindSafe(|| work(spec))).map_err(|_| internal_error(spec));
            let (taken, waiting, take) = &mut *finished.lock().unwrap_or_else(PoisonError::into_inner);
            waiting.insert(index, result);
            progress.hide();
            while let Some(result) = waiting.remove(taken) {
                take(result);
                *taken += 1;
            }
            progress.show(*taken + waiting.len());
        }
    };
    progress.show(0);
    thread::scope(|scope| {
        let cores = if specs.len() > 1 { thread::available_parallelism().map_or(1, usize::from) } else { 1 };
        for _ in 1..cores.min(specs.len()) {
            // A thread that cannot start leaves its share to the others.
            _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, worker);
        }
        worker();
    });
}

/// A bug met in one spec stops neither the others nor the watcher.
fn internal_error(spec: &Spec) -> Failure {
    Failure::environment(format!("erreur interne de meca sur « {} »", spec.path.display()))
        .hint("signalez-la en joignant ce fichier")
}
