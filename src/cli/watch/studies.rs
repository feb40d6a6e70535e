//! Gives a study up as soon as a file that its spec read has changed.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::cli::terminal::STUDY_PROGRESS;
use crate::compile::{Progress, Supervisor};

/// Between two looks at the files.
const PAUSE: Duration = Duration::from_millis(50);

pub struct UntilChanged<F> {
    is_current: F,
    next_look: Mutex<Instant>,
    has_changed: AtomicBool,
}

impl<F: Fn() -> bool + Sync> UntilChanged<F> {
    pub fn new(is_current: F) -> Self {
        Self { is_current, next_look: Mutex::new(Instant::now() + PAUSE), has_changed: AtomicBool::new(false) }
    }
}

impl<F: Fn() -> bool + Sync> Supervisor for UntilChanged<F> {
    fn goes_on(&self, progress: Progress) -> bool {
        if let Ok(mut next_look) = self.next_look.try_lock()
            && *next_look <= Instant::now()
        {
            self.has_changed.fetch_or(!(self.is_current)(), Ordering::Relaxed);
            *next_look = Instant::now() + PAUSE;
        }
        STUDY_PROGRESS.goes_on(progress) && !self.has_changed.load(Ordering::Relaxed)
    }

    fn ends(&self) {
        STUDY_PROGRESS.ends();
    }
}
