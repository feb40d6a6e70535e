//! Tells when to look again, and whether a spec's files are still those it was built from.
//!
//! Events only wake the watcher; contents decide. So it matters little how an editor saves.

use std::collections::BTreeSet;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher as _};

use crate::source::{Loader, Problem};

/// Editors save in several steps; this much silence means that they are done.
const QUIET: Duration = Duration::from_millis(15);
const LONGEST_BURST: Duration = Duration::from_millis(80);
/// For what sends no event: a network drive, or a file in a new folder.
const POLL: Duration = Duration::from_secs(1);

pub fn fingerprint(content: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    hasher.finish()
}

fn fingerprint_of(loaded: &Result<Vec<u8>, Problem>) -> u64 {
    fingerprint(loaded.as_ref().map_err(|problem| &problem.message))
}

/// Each file that a compilation asked for, found or not.
#[derive(Default)]
pub struct Reads(Vec<(PathBuf, u64)>);

impl Reads {
    pub fn paths(&self) -> impl Iterator<Item = PathBuf> {
        self.0.iter().map(|(path, _)| path.clone())
    }

    pub fn are_current(&self, loader: &dyn Loader) -> bool {
        self.0.iter().all(|(path, earlier)| fingerprint_of(&loader.load(path)) == *earlier)
    }
}

/// A loader that hands over what it has read when it is dropped, even by a panic.
pub struct Recorder<'a, F: FnMut(Reads)> {
    loader: &'a dyn Loader,
    reads: Mutex<Reads>,
    keep: F,
}

impl<'a, F: FnMut(Reads)> Recorder<'a, F> {
    pub fn new(loader: &'a dyn Loader, keep: F) -> Self {
        Self { loader, reads: Mutex::default(), keep }
    }
}

impl<F: FnMut(Reads) + Sync> Loader for Recorder<'_, F> {
    fn load(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        let loaded = self.loader.load(path);
        self.reads.lock().unwrap_or_else(PoisonError::into_inner).0.push((path.to_owned(), fingerprint_of(&loaded)));
        loaded
    }
}

impl<F: FnMut(Reads)> Drop for Recorder<'_, F> {
    fn drop(&mut self) {
        (self.keep)(std::mem::take(self.reads.get_mut().unwrap_or_else(PoisonError::into_inner)));
    }
}

/// Watches folders rather than files, since a file may be missing or be replaced by a rename.
pub struct Watcher {
    /// `None` if the system refuses one; polling is then all that is left.
    system: Option<RecommendedWatcher>,
    events: Receiver<Event>,
    folders: BTreeSet<PathBuf>,
}

impl Watcher {
    pub fn new() -> Self {
        let (sender, events) = mpsc::channel();
        let forward = move |event: notify::Result<Event>| {
            if let Some(event) = event.ok().filter(|event| !event.kind.is_access()) {
                _ = sender.send(event);
            }
        };
        Self { system: notify::recommended_watcher(forward).ok(), events, folders: BTreeSet::new() }
    }

    /// Watches the folders of these paths and no others, and tells whether one is new.
    pub fn follow(&mut self, paths: Vec<PathBuf>) -> bool {
        let Some(system) = &mut self.system else { return false };
        let with_target = |path: PathBuf| [fs::canonicalize(&path), std::path::absolute(&path)];
        let nearest_folder = |path: PathBuf| fs::canonicalize(path.ancestors().find(|folder| folder.is_dir())?).ok();
        let wanted: BTreeSet<_> =
            paths.into_iter().flat_map(with_target).flatten().filter_map(nearest_folder).collect();
        for folder in self.folders.difference(&wanted) {
            _ = system.unwatch(folder);
        }
        for folder in wanted.difference(&self.folders) {
            _ = system.watch(folder, RecursiveMode::NonRecursive);
        }
        let grew = !wanted.is_subset(&self.folders);
        self.folders = wanted;
        grew
    }

    pub fn wait(&mut self) {
        if self.system.is_none() {
            return std::thread::sleep(POLL);
        }
        let mut next = self.events.recv_timeout(POLL).ok();
        let start = Instant::now();
        while let Some(event) = next {
            // A folder that is removed or renamed has lost its watch.
            self.folders.retain(|folder| !event.paths.contains(folder));
            next = if start.elapsed() < LONGEST_BURST { self.events.recv_timeout(QUIET).ok() } else { None };
        }
    }
}
