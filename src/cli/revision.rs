//! The project's files as they were at a git revision.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Component, Path, PathBuf};
use std::process::{Command, Stdio};

use super::status::Failure;
use super::walk::Spec;
use crate::limits;
use crate::project::{self, Project, git_root, has_meca_extension, normalised};
use crate::source::{Loader, Problem};
use crate::spelling::composed;

const LINKS_IN_A_ROW: usize = 16;

pub struct Revision {
    pub name: String,
    root: PathBuf,
    /// By their path from the root, with accents composed.
    entries: BTreeMap<PathBuf, Entry>,
}

struct Entry {
    object: String,
    size: usize,
    is_link: bool,
    /// The root, or a submodule's.
    repository: PathBuf,
}

impl Revision {
    /// In the repository that holds `path`, which need not exist any more.
    pub fn open(name: &str, path: &Path) -> Result<Self, Failure> {
        let resolved = normalised(path);
        let root = git_root(&resolved).ok_or_else(|| {
            Failure::input(format!("« {} » n'est pas dans un dépôt git", path.display()))
                .hint("pour comparer deux fichiers : meca diff ANCIEN.meca NOUVEAU.meca")
        })?;
        let commit =
            git(root, &["rev-parse", "--verify", "--quiet", "--end-of-options", &format!("{name}^{{commit}}")])?;
        let commit = commit.ok_or_else(|| {
            Failure::input(format!("révision git inconnue : « {name} »"))
                .hint("donnez une branche, une étiquette ou un commit, par exemple --rev HEAD ou --rev main")
        })?;
        let mut revision = Self { name: name.to_owned(), root: root.to_owned(), entries: BTreeMap::new() };
        revision.list(Path::new(""), String::from_utf8_lossy(&commit).trim())?;
        Ok(revision)
    }

    fn list(&mut self, folder: &Path, commit: &str) -> Result<(), Failure> {
        let repository = self.root.join(folder);
        let listing = git(&repository, &["ls-tree", "-r", "-z", "--long", "--full-tree", commit])?.unwrap_or_default();
        for (details, name) in String::from_utf8_lossy(&listing).split('\0').filter_map(|line| line.split_once('\t')) {
            let path = folder.join(composed(name).as_ref());
            match details.split_whitespace().collect::<Vec<_>>()[..] {
                [_, "commit", object, _] if self.root.join(&path).join(".git").exists() => self.list(&path, object)?,
                [mode, "blob", object, size] => {
                    let (size, is_link) = (size.parse().unwrap_or(0), mode == "120000");
                    self.entries.insert(
                        path,
                        Entry { object: object.to_owned(), size, is_link, repository: repository.clone() },
                    );
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// What [`super::walk::found_at`] would have found.
    pub fn found_at(&self, path: &Path) -> Vec<Spec> {
        let Some(inner) = self.resolve(path) else { return Vec::new() };
        if self.entries.contains_key(&inner) {
            return vec![Spec::new(path.to_owned(), None)];
        }
        let is_visible = |file: &Path| file.iter().all(|name| !name.as_encoded_bytes().starts_with(b"."));
        let files = self.entries.keys().filter_map(|file| file.strip_prefix(&inner).ok());
        let files = files.filter(|file| has_meca_extension(file) && is_visible(file));
        files.map(|file| Spec::new(path.join(file), Some(path))).collect()
    }

    /// `today` reads what lies outside the repository, which git does not know.
    pub fn loader(&self, today: Project) -> impl Loader {
        AtRevision { revision: self, today }
    }

    /// The path from the root, following the links of that time. `None` if it leads out of the repository.
    fn resolve(&self, path: &Path) -> Option<PathBuf> {
        let absolute = std::path::absolute(path).ok()?;
        let entrances = absolute.ancestors().filter_map(|folder| {
            let inner = fs::canonicalize(folder).ok()?.strip_prefix(&self.root).ok()?.to_owned();
            Some(inner.join(absolute.strip_prefix(folder).ok()?))
        });
        let written = entrances.last()?.to_string_lossy().replace('\\', "/");
        self.follow(PathBuf::new(), Path::new(composed(&written).as_ref()), &mut 0)
    }

    fn follow(&self, mut reached: PathBuf, rest: &Path, links: &mut usize) -> Option<PathBuf> {
        for component in rest.components() {
            match component {
                Component::Normal(name) => reached.push(name),
                Component::CurDir => {}
                Component::ParentDir if reached.pop() => {}
                _ => return None,
            }
            if let Some(link) = self.entries.get(&reached).filter(|entry| entry.is_link && *links < LINKS_IN_A_ROW) {
                *links += 1;
                reached.pop();
                reached = self.follow(reached, Path::new(str::from_utf8(&link.content()?).ok()?), links)?;
            }
        }
        Some(reached)
    }
}

impl Entry {
    fn content(&self) -> Option<Vec<u8>> {
        git(&self.repository, &["cat-file", "blob", &self.object]).ok().flatten()
    }
}

struct AtRevision<'a> {
    revision: &'a Revision,
    today: Project,
}

impl Loader for AtRevision<'_> {
    fn load(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        let Some(inner) = self.revision.resolve(path) else { return self.today.load(path) };
        let entry = self.revision.entries.get(&inner).filter(|entry| !entry.is_link);
        if entry.is_some_and(|entry| entry.size > limits::FILE_BYTES) {
            return Err(project::too_large(path));
        }
        entry.and_then(Entry::content).ok_or_else(|| {
            let message =
                format!("le fichier « {} » n'est pas dans la révision {}", path.display(), self.revision.name);
            Problem::new(message, "comparez à une révision où il est enregistré dans git").absent()
        })
    }
}

/// Its output, or `None` if git answers no.
fn git(repository: &Path, arguments: &[&str]) -> Result<Option<Vec<u8>>, Failure> {
    let mut command = Command::new("git");
    // In a hook these name one repository, by a path that may be relative.
    command.env_remove("GIT_DIR").env_remove("GIT_WORK_TREE");
    let output = command.arg("-C").arg(repository).args(arguments).stdin(Stdio::null()).output();
    let output = output.map_err(|error| Failure::io("de lancer", Path::new("git"), &error).hint("installez git"))?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    if complaint.contains("safe.directory") {
        return Err(Failure::environment(format!("git refuse de lire ce dépôt\n{}", complaint.trim_end())));
    }
    Ok(output.status.success().then_some(output.stdout))
}
