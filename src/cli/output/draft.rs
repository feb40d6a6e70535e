//! A file written beside its destination, and removed unless it gets there.

use std::collections::HashSet;
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use crate::cli::status::Failure;
use crate::project::folder_of;

const PREFIX: &str = ".meca-";
const SUFFIX: &str = ".tmp";
/// Leaves room for the rest of a draft's name, within what disks allow.
const NAME_BYTES: usize = 200;
/// Far more than a build takes, or than two machines' clocks differ.
const LONGEST_BUILD: Duration = Duration::from_hours(1);

pub struct Draft(Option<PathBuf>);

impl Draft {
    /// In a locked folder it is named after its destination alone, so that a build reuses what a killed one left.
    pub fn write(destination: &Path, bytes: &[u8], folder_is_locked: bool) -> io::Result<Self> {
        let name = destination.file_name().unwrap_or_default().to_string_lossy();
        let name = &name[name.ceil_char_boundary(name.len().saturating_sub(NAME_BYTES))..];
        let path = destination.with_file_name(match folder_is_locked {
            true => format!("{PREFIX}{name}{SUFFIX}"),
            false => format!("{PREFIX}{}-{:?}-{name}{SUFFIX}", std::process::id(), std::thread::current().id()),
        });
        // `create_new` never follows a link.
        let mut file = File::create_new(&path).or_else(|error| {
            match error.kind() {
                ErrorKind::AlreadyExists => fs::remove_file(&path),
                _ => fs::create_dir_all(folder_of(&path)),
            }?;
            File::create_new(&path)
        })?;
        let draft = Self(Some(path));
        file.write_all(bytes).map(|()| draft)
    }

    pub fn replace(mut self, destination: &Path) -> Result<(), Failure> {
        if let Some(path) = &self.0 {
            fs::rename(path, destination).map_err(|error| in_use("de remplacer", destination, &error))?;
        }
        self.0 = None;
        Ok(())
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if let Some(path) = &self.0 {
            _ = fs::remove_file(path);
        }
    }
}

/// Windows reports an open file in more than one way, a plain refusal among them.
pub fn in_use(action: &str, path: &Path, error: &io::Error) -> Failure {
    Failure::io(action, path, error)
        .hint("fermez-le s'il est ouvert dans un autre programme, puis relancez la commande")
}

/// Removes the drafts of killed builds. It reads each folder once, however many notes it holds.
#[derive(Default)]
pub struct Sweeper(Mutex<HashSet<PathBuf>>);

impl Sweeper {
    pub fn sweep(&self, folder: &Path) {
        if !self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(folder.to_owned()) || folder.is_symlink() {
            return;
        }
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let is_draft = entry.file_name().to_str().is_some_and(|it| it.starts_with(PREFIX) && it.ends_with(SUFFIX));
            if is_draft && entry.metadata().is_ok_and(|found| is_long_abandoned(&found)) {
                _ = fs::remove_file(entry.path());
            }
        }
    }
}

pub fn is_long_abandoned(file: &Metadata) -> bool {
    file.modified().is_ok_and(|time| time.elapsed().is_ok_and(|age| age > LONGEST_BUILD))
}
