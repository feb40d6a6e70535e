//! Shares one note's work between two cores.

use std::panic::{self, AssertUnwindSafe};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, JoinHandle};

/// As much as a main thread has, so that a spec's fate does not depend on its thread.
pub const STACK_BYTES: usize = 8 * 1024 * 1024;

/// What one spec may use.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cores {
    One,
    Two,
}

impl Cores {
    /// Several specs keep the cores busy as it is.
    pub fn for_each_of(specs: usize) -> Self {
        if specs == 1 { Self::Two } else { Self::One }
    }

    /// The results in order. Each core takes the next job as soon as it is free.
    pub fn share<J: Sync, T: Send + Sync>(self, jobs: &[J], work: impl Fn(&J) -> T + Sync) -> Vec<T> {
        let results: Vec<OnceLock<T>> = jobs.iter().map(|_| OnceLock::new()).collect();
        let next = AtomicUsize::new(0);
        let worker = || {
            while let rank = next.fetch_add(1, Ordering::Relaxed)
                && let Some(job) = jobs.get(rank)
            {
                results[rank].get_or_init(|| work(job));
            }
        };
        if jobs.len() > 1 { self } else { Self::One }.both(worker, worker);
        results.into_iter().filter_map(OnceLock::into_inner).collect()
    }

    /// Does both pieces of work, at once if a thread can be had.
    pub fn both<A, B: Send>(self, here: impl FnOnce() -> A, elsewhere: impl Fn() -> B + Sync) -> (A, B) {
        // SAFETY: the thread is joined below, even if `here` panics, so it outlives nothing that it borrows.
        // A scoped thread would not give the handle that `move_off_this_core` needs.
        let spawn = || unsafe { thread::Builder::new().stack_size(STACK_BYTES).spawn_unchecked(&elsewhere) }.ok();
        let Some(thread) = (self == Self::Two).then(spawn).flatten() else { return (here(), elsewhere()) };
        move_off_this_core(&thread);
        match (panic::catch_unwind(AssertUnwindSafe(here)), thread.join()) {
            (Ok(first), Ok(second)) => (first, second),
            (Err(panic), _) | (_, Err(panic)) => panic::resume_unwind(panic),
        }
    }
}

/// Linux may queue a new thread behind its parent for longer than a whole build takes.
/// Once moved, the thread is free to run anywhere again. A refusal only costs time.
#[cfg(target_os = "linux")]
fn move_off_this_core<T>(thread: &JoinHandle<T>) {
    use std::os::unix::thread::JoinHandleExt;

    const SIZE: usize = size_of::<libc::cpu_set_t>();
    // SAFETY: zeros are an empty set, each set has the size given, and a thread's handle is valid until it is joined.
    unsafe {
        let mut allowed: libc::cpu_set_t = std::mem::zeroed();
        let core = libc::sched_getcpu();
        if (0..libc::CPU_SETSIZE).contains(&core) && libc::sched_getaffinity(0, SIZE, &mut allowed) == 0 {
            let mut others = allowed;
            libc::CPU_CLR(core as usize, &mut others);
            for cores in [others, allowed] {
                libc::pthread_setaffinity_np(thread.as_pthread_t() as _, SIZE, &cores);
            }
        }
    }
}

#[cfg(not(target_os = "linux"))]
fn move_off_this_core<T>(_: &JoinHandle<T>) {}

#[cfg(test)]
mod tests {
    use std::sync::atomic::AtomicBool;
    use std::time::Duration;

    use super::*;

    #[test]
    fn only_a_lone_spec_gets_a_second_thread() {
        let id = || thread::current().id();
        let (here, elsewhere) = Cores::for_each_of(1).both(id, id);
        assert!(here == id() && elsewhere != id());
        assert_eq!(Cores::for_each_of(2).both(id, id), (id(), id()));
    }

    #[test]
    fn shared_jobs_come_back_in_order() {
        let jobs: Vec<usize> = (0..1000).collect();
        for cores in [Cores::One, Cores::Two] {
            assert_eq!(cores.share(&jobs, |job| *job), jobs);
        }
    }

    #[test]
    fn a_panic_waits_for_the_other_thread_and_reaches_the_caller() {
        let is_done = AtomicBool::new(false);
        let slow = || {
            thread::sleep(Duration::from_millis(20));
            is_done.store(true, Ordering::Relaxed);
        };
        assert!(panic::catch_unwind(|| Cores::Two.both(|| panic!("here"), slow)).is_err());
        assert!(is_done.load(Ordering::Relaxed));
        assert!(panic::catch_unwind(|| Cores::Two.both(|| (), || panic!("elsewhere"))).is_err());
    }

    /// Typst is started from this thread, and takes its cores from it.
    #[test]
    fn the_caller_keeps_all_its_cores() {
        let before = thread::available_parallelism().unwrap();
        for _ in 0..200 {
            Cores::Two.both(|| (), || ());
        }
        assert_eq!(thread::available_parallelism().unwrap(), before);
    }
}
