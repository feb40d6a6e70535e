//! Studies run on a thread of their own, after the diagnostics. Their reports are kept until a text changes.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::compile::{Progress, Report, Supervisor};
use crate::source::Span;

/// By spec and by study.
type Reports = BTreeMap<(PathBuf, Span), Arc<Report>>;

/// The reports for one state of the texts.
#[derive(Default)]
pub struct Shelf {
    reports: Mutex<Reports>,
    is_stale: AtomicBool,
}

pub struct Studying<'a> {
    shelf: &'a Shelf,
    spec: &'a Path,
    may_run: bool,
}

impl Shelf {
    fn reports(&self) -> MutexGuard<'_, Reports> {
        self.reports.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Puts an empty one in its place, and stops the studies that were to fill it.
    pub fn renew(shelf: &mut Arc<Self>) {
        std::mem::take(shelf).is_stale.store(true, Ordering::Relaxed);
    }

    pub fn is_stale(&self) -> bool {
        self.is_stale.load(Ordering::Relaxed)
    }

    /// Runs the studies that are not on the shelf.
    pub fn studying<'a>(&'a self, spec: &'a Path) -> Studying<'a> {
        Studying { shelf: self, spec, may_run: true }
    }

    /// Runs none.
    pub fn recalling<'a>(&'a self, spec: &'a Path) -> Studying<'a> {
        Studying { shelf: self, spec, may_run: false }
    }
}

impl Supervisor for Studying<'_> {
    fn recall(&self, study: Span) -> Option<Arc<Report>> {
        self.shelf.reports().get(&(self.spec.to_owned(), study)).cloned()
    }

    fn keep(&self, study: Span, report: &Arc<Report>) {
        self.shelf.reports().insert((self.spec.to_owned(), study), Arc::clone(report));
    }

    fn goes_on(&self, _: Progress) -> bool {
        self.may_run && !self.shelf.is_stale()
    }
}
