//! Changes files so that each is at all times whole: the old one or the new one.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::draft::{Draft, in_use};
use crate::cli::report::Report;
use crate::cli::status::Failure;
use crate::project::folder_of;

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
            Ok(_) => match fs::read(&path).map_err(|error| in_use("de lire", &path, &error))? {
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
        let (mut documents, mut sequel) = (Vec::new(), Vec::new());
        for change in changes {
            match change {
                Change::Remove(path) => sequel.push(Step::Remove(path)),
                Change::Write { path, bytes, over } => {
                    let write = Write { path, over, draft: self.draft(path, bytes)? };
                    if is_document(path) { documents.push(write) } else { sequel.push(Step::Write(write)) }
                }
            }
        }
        self.replace_documents(documents, report)?;
        for step in sequel {
            match step {
                Step::Remove(path) => remove(path)?,
                Step::Write(Write { path, over, draft }) => {
                    if *over == Existing::Foreign {
                        tell_refuge(path, &set_aside(path)?, report);
                    }
                    draft.replace(path)?;
                }
            }
        }
        Ok(())
    }

    /// All or none: when a viewer holds one, those before it are put back, and the note stays as it was.
    fn replace_documents(&self, documents: Vec<Write>, report: &mut Report) -> Result<(), Failure> {
        let mut displaced = Vec::new();
        let replace = |Write { path, over, draft }| {
            let earlier = Earlier::keep(path, over)?;
            let replaced = draft.replace(path);
            if replaced.is_ok() || *over == Existing::Foreign {
                displaced.push((path, earlier));
            }
            replaced
        };
        if let Err(failure) = documents.into_iter().try_for_each(replace) {
            displaced.into_iter().try_for_each(|(path, earlier)| self.put_back(path, earlier))?;
            return Err(failure.hint("aucun fichier de cette note n'a été remplacé"));
        }
        for (path, earlier) in displaced {
            if let Earlier::SetAside(refuge) = earlier {
                tell_refuge(path, &refuge, report);
            }
        }
        Ok(())
    }

    fn put_back(&self, path: &Path, earlier: Earlier) -> Result<(), Failure> {
        match earlier {
            Earlier::Nothing => remove(path),
            Earlier::Bytes(bytes) => self.draft(path, &bytes)?.replace(path),
            Earlier::SetAside(refuge) => {
                fs::rename(&refuge, path).map_err(|error| Failure::io("de remettre en place", &refuge, &error))
            }
        }
    }

    fn draft(&self, destination: &Path, bytes: &[u8]) -> Result<Draft, Failure> {
        Draft::write(destination, bytes, self.held.is_some())
            .map_err(|error| Failure::io("d'écrire", destination, &error))
    }
}

/// A change that is ready to be made.
enum Step<'a> {
    Write(Write<'a>),
    Remove(&'a Path),
}

struct Write<'a> {
    path: &'a Path,
    over: &'a Existing,
    draft: Draft,
}

/// What stood in a document's place.
enum Earlier {
    Nothing,
    Bytes(Vec<u8>),
    SetAside(PathBuf),
}

impl Earlier {
    fn keep(path: &Path, over: &Existing) -> Result<Self, Failure> {
        Ok(match over {
            Existing::Nothing => Self::Nothing,
            Existing::Ours => Self::Bytes(fs::read(path).map_err(|error| in_use("de lire", path, &error))?),
            Existing::Foreign => Self::SetAside(set_aside(path)?),
        })
    }
}

/// On Windows, the program that shows one keeps it from being replaced.
fn is_document(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "pdf" || extension == "docx")
}

/// Its folder goes too, if that leaves it empty.
fn remove(path: &Path) -> Result<(), Failure> {
    match fs::remove_file(path) {
        Err(error) if error.kind() != ErrorKind::NotFound => return Err(Failure::io("de supprimer", path, &error)),
        _ => _ = fs::remove_dir(folder_of(path)),
    }
    Ok(())
}

fn set_aside(path: &Path) -> Result<PathBuf, Failure> {
    let mut refuge = path.with_added_extension("ancien");
    for number in 2.. {
        if fs::symlink_metadata(&refuge).is_err() {
            break;
        }
        refuge = path.with_added_extension(format!("ancien-{number}"));
    }
    fs::rename(path, &refuge).map_err(|error| in_use("de mettre de côté", path, &error))?;
    Ok(refuge)
}

fn tell_refuge(path: &Path, refuge: &Path, report: &mut Report) {
    let (path, refuge) = (path.display(), refuge.display());
    report.warn(&format!("« {path} » n'était pas de meca, ou a été retouché : il est conservé sous « {refuge} »"));
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A folder that takes a document's place at the last moment refuses the rename, as a viewer's lock does.
    #[test]
    fn a_document_that_cannot_be_replaced_leaves_the_whole_note_as_it_was() {
        for earlier in [None, Some("meca 1"), Some("signed")] {
            let folder = tempfile::tempdir().unwrap();
            let path = |name: &str| folder.path().join(name);
            fs::write(path("a.md"), "meca 1").unwrap();
            if let Some(text) = earlier {
                fs::write(path("a.pdf"), text).unwrap();
            }
            let change = |name| Change::towards(path(name), b"meca 2".into(), |old| old.starts_with(b"meca")).unwrap();
            let changes = ["a.svg", "a.md", "a.pdf", "a.docx"].map(|name| change(name).unwrap());
            fs::create_dir_all(path("a.docx/held")).unwrap();
            let mut report = Report::default();
            let failure = Lock::take(folder.path()).unwrap().apply(&changes, &mut report).unwrap_err();
            assert!(failure.message.contains("a.docx") && failure.hints[0].contains("fermez-le"), "{failure:?}");
            assert_eq!(fs::read_to_string(path("a.md")).unwrap(), "meca 1");
            assert_eq!(fs::read_to_string(path("a.pdf")).ok().as_deref(), earlier);
            assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2 + usize::from(earlier.is_some()));
            assert_eq!(report.problems, "");
        }
    }
}
