//! Shares one note's work between two cores.

use std::panic::{self, AssertUnwindSafe};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// As much as a main thread has, so that a spec's fate does not depend on its thread.
pub const STACK_BYTES: usize = 8 * 1024 * 1024;
/// How long a thread waits for the other before it sleeps. A core that has gone idle is slow to wake.
const PATIENCE: Duration = Duration::from_millis(1);

/// What one spec may use: the caller's thread, and perhaps a second, which ends when this is dropped.
pub struct Cores(Option<Second>);

type Job<'a> = &'a mut (dyn FnMut() + Send + 'a);

struct Second {
    thread: JoinHandle<()>,
    jobs: Sender<Job<'static>>,
    done: Receiver<()>,
}

impl Cores {
    pub fn one() -> Self {
        Self(None)
    }

    /// Several specs keep the cores busy as it is.
    pub fn for_each_of(specs: usize) -> Self {
        Self((specs == 1).then(Second::start).flatten())
    }

    pub fn are_two(&self) -> bool {
        self.0.is_some()
    }

    /// The results in order. Each core takes the next job as soon as it is free.
    pub fn share<J: Sync, T: Send + Sync>(&mut self, jobs: &[J], work: impl Fn(&J) -> T + Sync) -> Vec<T> {
        let results: Vec<OnceLock<T>> = jobs.iter().map(|_| OnceLock::new()).collect();
        let next = AtomicUsize::new(0);
        let worker = || {
            while let rank = next.fetch_add(1, Ordering::Relaxed)
                && let Some(job) = jobs.get(rank)
            {
                results[rank].get_or_init(|| work(job));
            }
        };
        if jobs.len() > 1 {
            self.both(worker, worker)
        } else {
            worker()
        }
        results.into_iter().filter_map(OnceLock::into_inner).collect()
    }

    /// Does both pieces of work, at once if there are two cores.
    pub fn both<T>(&mut self, here: impl FnOnce() -> T, elsewhere: impl Fn() + Sync) -> T {
        let Some(second) = &self.0 else { return (here(), elsewhere()).0 };
        let mut theirs = Ok(());
        let mut job = || theirs = panic::catch_unwind(AssertUnwindSafe(&elsewhere));
        // SAFETY: the job is over before this returns, even if `here` panics. `&mut self` lets no other call take its signal.
        _ = second.jobs.send(unsafe { std::mem::transmute::<Job<'_>, Job<'static>>(&mut job) });
        move_off_this_core(&second.thread);
        let ours = panic::catch_unwind(AssertUnwindSafe(here));
        receive(&second.done);
        ours.and_then(|result| theirs.map(|()| result)).unwrap_or_else(|panic| panic::resume_unwind(panic))
    }
}

impl Second {
    fn start() -> Option<Self> {
        let ((jobs, queue), (signal, done)) = (mpsc::channel::<Job>(), mpsc::channel());
        let serve = move || {
            while let Some(job) = receive(&queue) {
                job();
                _ = signal.send(());
            }
        };
        Some(Self { thread: thread::Builder::new().stack_size(STACK_BYTES).spawn(serve).ok()?, jobs, done })
    }
}

/// `None` once the sender is gone.
fn receive<T>(from: &Receiver<T>) -> Option<T> {
    let start = Instant::now();
    loop {
        match from.try_recv() {
            Err(TryRecvError::Empty) if start.elapsed() < PATIENCE => thread::yield_now(),
            Err(_) => return from.recv().ok(),
            Ok(message) => return Some(message),
        }
    }
}

/// Linux may queue a thread behind the one that starts or wakes it for longer than a whole build takes.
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

    use super::*;

    fn threads_of(cores: &mut Cores) -> [thread::ThreadId; 2] {
        let elsewhere = OnceLock::new();
        let here = cores.both(|| thread::current().id(), || _ = elsewhere.set(thread::current().id()));
        [here, elsewhere.into_inner().unwrap()]
    }

    #[test]
    fn only_a_lone_spec_gets_a_second_thread_and_keeps_it_through_a_pause() {
        let (own, mut cores) = (thread::current().id(), Cores::for_each_of(1));
        let [here, elsewhere] = threads_of(&mut cores);
        assert!(here == own && elsewhere != own);
        thread::sleep(5 * PATIENCE);
        assert_eq!(threads_of(&mut cores), [here, elsewhere]);
        assert_eq!(threads_of(&mut Cores::for_each_of(2)), [own, own]);
    }

    #[test]
    fn the_second_thread_ends_with_its_cores() {
        let Cores(Some(Second { thread, jobs, .. })) = Cores::for_each_of(1) else { panic!("no second thread") };
        drop(jobs);
        assert!(thread.join().is_ok());
    }

    #[test]
    fn shared_jobs_come_back_in_order() {
        let jobs: Vec<usize> = (0..1000).collect();
        for mut cores in [Cores::one(), Cores::for_each_of(1)] {
            assert_eq!(cores.share(&jobs, |job| *job), jobs);
        }
    }

    #[test]
    fn a_panic_waits_for_the_other_thread_and_reaches_the_caller() {
        let (is_done, mut cores) = (AtomicBool::new(false), Cores::for_each_of(1));
        let slow = || {
            thread::sleep(20 * PATIENCE);
            is_done.store(true, Ordering::Relaxed);
        };
        assert!(panic::catch_unwind(AssertUnwindSafe(|| cores.both(|| panic!("here"), slow))).is_err());
        assert!(is_done.load(Ordering::Relaxed));
        assert!(panic::catch_unwind(AssertUnwindSafe(|| cores.both(|| (), || panic!("elsewhere")))).is_err());
        assert_eq!(cores.share(&[1, 2], |job| *job), [1, 2]);
    }

    /// Typst is started from this thread, and takes its cores from it.
    #[test]
    fn the_caller_keeps_all_its_cores() {
        let before = thread::available_parallelism().unwrap();
        for _ in 0..200 {
            Cores::for_each_of(1).both(|| (), || ());
        }
        assert_eq!(thread::available_parallelism().unwrap(), before);
    }
}
