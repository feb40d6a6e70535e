//! The one way in which meca uses several cores.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, Mutex, PoisonError};
use std::thread;

/// As much as a main thread has, so that a spec's fate does not depend on its thread.
const STACK_BYTES: usize = 8 * 1024 * 1024;

/// The cores that no thread is using. Work within work, such as one spec's formats among many specs, finds none.
static IDLE: LazyLock<AtomicUsize> =
    LazyLock::new(|| AtomicUsize::new(thread::available_parallelism().map_or(1, usize::from) - 1));

/// An idle core, taken until this is dropped.
struct Core;

impl Core {
    fn take() -> Option<Self> {
        IDLE.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |idle| idle.checked_sub(1)).ok().map(|_| Self)
    }
}

impl Drop for Core {
    fn drop(&mut self) {
        IDLE.fetch_add(1, Ordering::Relaxed);
    }
}

/// Calls `work` with each rank below `count`, on this thread and on as many others as there are idle cores.
pub fn for_each(count: usize, work: impl Fn(usize) + Sync) {
    let next = AtomicUsize::new(0);
    let worker = || {
        while let rank = next.fetch_add(1, Ordering::Relaxed)
            && rank < count
        {
            work(rank);
        }
    };
    thread::scope(|scope| {
        for core in (1..count).map_while(|_| Core::take()) {
            // A thread that cannot start leaves its share to the others.
            _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, move || {
                worker();
                drop(core);
            });
        }
        worker();
    });
}

/// The results, in the order of the jobs.
pub fn map<J: Sync, T: Send>(jobs: &[J], work: impl Fn(&J) -> T + Sync) -> Vec<T> {
    let results = Mutex::new(Vec::with_capacity(jobs.len()));
    for_each(jobs.len(), |rank| {
        let result = work(&jobs[rank]);
        results.lock().unwrap_or_else(PoisonError::into_inner).push((rank, result));
    });
    let mut results = results.into_inner().unwrap_or_else(PoisonError::into_inner);
    results.sort_by_key(|(rank, _)| *rank);
    results.into_iter().map(|(_, result)| result).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_come_back_in_order_even_from_work_within_work() {
        let jobs: Vec<usize> = (0..200).collect();
        let sums = map(&jobs, |job| map(&[1, 2, 3], |factor| factor * job).into_iter().sum::<usize>());
        assert_eq!(sums, Vec::from_iter(jobs.iter().map(|job| 6 * job)));
    }
}
