//! The temporary folder in which Typst works.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use tempfile::TempDir;

use crate::cli::output::is_long_abandoned;
use crate::project::folder_of;

const PREFIX: &str = "meca-typst-";
/// Locked for as long as the build lives, and not empty once it is.
const LOCK: &str = ".verrou";

pub struct Stage {
    /// Closed first, or Windows would keep the folder.
    _lock: File,
    folder: TempDir,
}

impl Stage {
    /// A new folder under `parent`, with these files. Those that killed builds left there are removed.
    pub fn holding<'a>(parent: &Path, files: impl Iterator<Item = (&'a str, &'a [u8])>) -> io::Result<Self> {
        fs::create_dir_all(parent)?;
        clear_abandoned(parent);
        let folder = tempfile::Builder::new().prefix(PREFIX).tempdir_in(parent)?;
        let lock = File::create_new(folder.path().join(LOCK))?;
        if lock.lock().is_ok() {
            lock.set_len(1)?;
        }
        for (name, bytes) in files {
            let path = folder.path().join(name);
            fs::create_dir_all(folder_of(&path))?;
            fs::write(path, bytes)?;
        }
        Ok(Self { _lock: lock, folder })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

fn clear_abandoned(parent: &Path) {
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        let is_stage = entry.file_name().as_encoded_bytes().starts_with(PREFIX.as_bytes());
        if is_stage && entry.file_type().is_ok_and(|kind| kind.is_dir()) && is_abandoned(&entry.path().join(LOCK)) {
            _ = fs::remove_dir_all(entry.path());
        }
    }
}

fn is_abandoned(lock: &Path) -> bool {
    match fs::symlink_metadata(lock) {
        Ok(found) if !found.is_file() => false,
        Ok(found) if found.len() > 0 => File::open(lock).is_ok_and(|lock| lock.try_lock().is_ok()),
        Ok(found) => is_long_abandoned(&found),
        Err(_) => false,
    }
}
