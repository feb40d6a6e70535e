//! Changes files so that each is at all times whole: the old one or the new one.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use crate::cli::report::Report;
use crate::cli::status::Failure;
use crate::project::folder_of;

/// Leaves room for the rest of a draft's name, within what disks allow.
const DRAFT_NAME_BYTES: usize = 200;

pub enum Change<'a> {
    Write { path: PathBuf, bytes: Cow<'a, [u8]>, over: Existing },
    Remove(PathBuf),
}

#[derive(PartialEq, Eq)]
pub enum Existing {
    Nothing,
    Ours,
    /// Set aside under another name rather than lost.
    Foreign,
}

impl<'a> Change<'a> {
    /// What it takes for `path` to hold `bytes`, if anything.
    pub fn towards(
        path: PathBuf,
        bytes: Cow<'a, [u8]>,
        is_ours: impl Fn(&[u8]) -> bool,
    ) -> Result<Option<Self>, Failure> {
        let over = match fs::symlink_metadata(&path) {
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Existing::Nothing,
            Err(error) => return Err(Failure::io("d'écrire", &path, &error)),
            Ok(found) if found.is_dir() => return Err(Failure::io("d'écrire", &path, &ErrorKind::IsADirectory.into())),
            Ok(found) if !found.is_file() => Existing::Foreign,
            Ok(_) => match fs::read(&path).map_err(|error| Failure::io("de lire", &path, &error))? {
                old if old == *bytes => return Ok(None),
                old if is_ours(&old) => Existing::Ours,
                _ => Existing::Foreign,
            },
        };
        Ok(Some(Self::Write { path, bytes, over }))
    }
}

/// Keeps other builds out of an output folder, so that a note's files all come from one of them.
pub struct Lock {
    /// `None` where folders cannot be locked.
    held: Option<File>,
}

impl Lock {
    pub fn take(folder: &Path) -> Result<Self, Failure> {
        fs::create_dir_all(folder).map_err(|error| Failure::io("de créer le dossier", folder, &error))?;
        Ok(Self { held: File::open(folder).ok().filter(|folder| folder.lock().is_ok()) })
    }

    /// Every new file is written in full before any old one is touched.
    pub fn apply(&self, changes: &[Change], report: &mut Report) -> Result<(), Failure> {
        let writes = changes.iter().filter_map(|change| match change {
            Change::Write { path, bytes, .. } => Some((path, bytes)),
            Change::Remove(_) => None,
        });
        let draft = |(path, bytes): (&PathBuf, &Cow<[u8]>)| {
            Draft::write(self.draft_of(path), bytes).map_err(|error| Failure::io("d'écrire", path, &error))
        };
        let mut drafts = writes.map(draft).collect::<Result<Vec<_>, _>>()?.into_iter();
        for change in changes {
            match change {
                Change::Remove(path) => remove(path)?,
                Change::Write { path, over, .. } => {
                    if *over == Existing::Foreign {
                        set_aside(path, report)?;
                    }
                    drafts.next().map_or(Ok(()), |draft| draft.replace(path))?;
                }
            }
        }
        Ok(())
    }

    /// Named after its destination, so that a build reuses what a killed one left.
    fn draft_of(&self, destination: &Path) -> PathBuf {
        let name = destination.file_name().unwrap_or_default().to_string_lossy();
        let name = &name[name.ceil_char_boundary(name.len().saturating_sub(DRAFT_NAME_BYTES))..];
        destination.with_file_name(match self.held {
            Some(_) => format!(".meca-{name}.tmp"),
            None => format!(".meca-{}-{:?}-{name}.tmp", std::process::id(), std::thread::current().id()),
        })
    }
}

/// A file beside its destination, removed unless it gets there.
struct Draft(Option<PathBuf>);

impl Draft {
    fn write(path: PathBuf, bytes: &[u8]) -> io::Result<Self> {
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

    fn replace(mut self, destination: &Path) -> Result<(), Failure> {
        if let Some(path) = &self.0 {
            fs::rename(path, destination).map_err(|error| {
                Failure::io("de remplacer", destination, &error)
                    .hint("fermez-le s'il est ouvert dans un autre programme")
            })?;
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

/// Its folder goes too, if that leaves it empty.
fn remove(path: &Path) -> Result<(), Failure> {
    match fs::remove_file(path) {
        Err(error) if error.kind() != ErrorKind::NotFound => return Err(Failure::io("de supprimer", path, &error)),
        _ => _ = fs::remove_dir(folder_of(path)),
    }
    Ok(())
}

fn set_aside(path: &Path, report: &mut Report) -> Result<(), Failure> {
    let mut refuge = path.with_added_extension("ancien");
    for number in 2.. {
        if fs::symlink_metadata(&refuge).is_err() {
            break;
        }
        refuge = path.with_added_extension(format!("ancien-{number}"));
    }
    fs::rename(path, &refuge).map_err(|error| Failure::io("de mettre de côté", path, &error))?;
    let (path, refuge) = (path.display(), refuge.display());
    report.warn(&format!("« {path} » n'était pas de meca, ou a été retouché : il est conservé sous « {refuge} »"));
    Ok(())
}
