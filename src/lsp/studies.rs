//! Studies run when the editor has nothing else to ask, and their reports are kept until a text changes.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::compile::{Progress, Report, Supervisor};
use crate::source::Span;

/// Whether no message waits.
pub type IsIdle<'a> = &'a (dyn Fn() -> bool + Sync);

/// By spec and by study.
#[derive(Default)]
pub struct Shelf(Mutex<BTreeMap<(PathBuf, Span), Arc<Report>>>);

pub struct Studying<'a> {
    shelf: &'a Shelf,
    spec: &'a Path,
    is_idle: IsIdle<'a>,
}

impl Shelf {
    fn reports(&self) -> MutexGuard<'_, BTreeMap<(PathBuf, Span), Arc<Report>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs the studies that are not on the shelf, for as long as `is_idle` holds.
    pub fn studying<'a>(&'a self, spec: &'a Path, is_idle: IsIdle<'a>) -> Studying<'a> {
        Studying { shelf: self, spec, is_idle }
    }

    /// Runs none.
    pub fn recalling<'a>(&'a self, spec: &'a Path) -> Studying<'a> {
        self.studying(spec, &|| false)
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
        (self.is_idle)()
    }
}
