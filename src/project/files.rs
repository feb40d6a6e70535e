//! The files that a spec may read: regular ones, under its project.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use super::cause;
use crate::limits;
use crate::source::{Loader, Problem, did_you_mean};
use crate::spelling::{composed, nearest};

pub struct Project {
    /// With links resolved.
    roots: Vec<PathBuf>,
}

impl Project {
    /// The git work tree that holds `spec`, else its folder; and `wider` if given.
    pub fn of(spec: &Path, wider: Option<&Path>) -> Self {
        let own = normalised(folder_of(spec));
        let root = git_root(&own).map_or_else(|| own.clone(), Path::to_owned);
        Self { roots: std::iter::once(root).chain(wider.and_then(|wider| fs::canonicalize(wider).ok())).collect() }
    }

    /// Git's own folder is no part of a project: it can hold passwords.
    pub fn contains(&self, resolved: &Path) -> bool {
        let is_outside_git = |inner: &Path| !inner.iter().any(|name| name.eq_ignore_ascii_case(".git"));
        self.roots.iter().any(|root| resolved.strip_prefix(root).is_ok_and(is_outside_git))
    }

    fn unreachable(&self, path: &Path, error: &io::Error) -> Problem {
        let folder = normalised(folder_of(path));
        if !self.contains(&folder) {
            return outside(path);
        }
        if !matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) {
            return unreadable(path, error);
        }
        let names = names_in(&folder);
        let wanted = path.file_name().unwrap_or_default().to_string_lossy();
        let completed = format!("{wanted}.meca");
        let near = names.iter().find(|name| **name == completed).map(String::as_str);
        match near.or_else(|| nearest(&wanted, names.iter().map(String::as_str))) {
            Some(name) => Problem { hints: vec![did_you_mean(name)], ..missing(path) }.rewording(wanted.as_ref(), name),
            None => missing(path),
        }
    }
}

impl Loader for Project {
    fn load(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        let resolved = fs::canonicalize(path).or_else(|error| fs::canonicalize(as_on_disk(path)).map_err(|_| error));
        let resolved = resolved.map_err(|error| self.unreachable(path, &error))?;
        if !self.contains(&resolved) {
            return Err(outside(path));
        }
        // Asked before opening, since opening a pipe waits for its writer.
        let metadata = fs::metadata(&resolved).map_err(|error| unreadable(path, &error))?;
        if !metadata.is_file() {
            return Err(not_a_file(path));
        }
        let most = limits::FILE_BYTES as u64 + 1;
        let mut bytes = Vec::with_capacity(metadata.len().min(most) as usize);
        let read = File::open(&resolved).and_then(|file| file.take(most).read_to_end(&mut bytes));
        if read.map_err(|error| unreadable(path, &error))? > limits::FILE_BYTES {
            return Err(too_large(path));
        }
        if is_lfs_pointer(&bytes) {
            let message = format!("le fichier « {} » n'est qu'un pointeur de Git LFS", path.display());
            return Err(Problem::new(message, "récupérez son contenu : git lfs install, puis git lfs pull"));
        }
        Ok(bytes)
    }
}

/// What a clone made without Git LFS holds in place of a file.
pub fn is_lfs_pointer(bytes: &[u8]) -> bool {
    bytes.starts_with(b"version https://git-lfs.github.com/spec/")
}

fn missing(path: &Path) -> Problem {
    let hint = "vérifiez son nom ; un chemin écrit dans un fichier part du dossier de ce fichier";
    Problem::new(format!("le fichier « {} » est introuvable", path.display()), hint).absent()
}

fn outside(path: &Path) -> Problem {
    let hint = "copiez-le dans le projet (le dépôt git, sinon le dossier du calcul), ou ajoutez --root DOSSIER";
    Problem::new(format!("le fichier « {} » est hors du projet", path.display()), hint)
}

fn not_a_file(path: &Path) -> Problem {
    Problem::new(format!("« {} » n'est pas un fichier ordinaire", path.display()), "donnez le chemin d'un fichier")
}

pub fn too_large(path: &Path) -> Problem {
    let message = format!("le fichier « {} » dépasse la limite de {} Mio", path.display(), limits::FILE_BYTES >> 20);
    Problem::new(message, "allégez-le ou découpez-le")
}

fn unreadable(path: &Path, error: &io::Error) -> Problem {
    let message = format!("impossible de lire « {} » : {}", path.display(), cause(error));
    Problem::new(message, "vérifiez son chemin et ses droits d'accès")
}

/// Never empty.
pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn git_root(resolved: &Path) -> Option<&Path> {
    resolved.ancestors().find(|folder| folder.join(".git").exists())
}

/// Absolute, without `..` or links, for a path that need not exist.
pub fn normalised(path: &Path) -> PathBuf {
    if let Ok(resolved) = fs::canonicalize(path) {
        return resolved;
    }
    let mut normal = PathBuf::new();
    for component in std::path::absolute(path).as_deref().unwrap_or(path).components() {
        match component {
            Component::ParentDir => _ = normal.pop(),
            other => normal.push(other),
        }
    }
    let resolved = |existing: &Path| {
        let rest = normal.strip_prefix(existing).ok()?;
        Some(fs::canonicalize(existing).ok()?.iter().chain(rest).collect())
    };
    normal.ancestors().find_map(resolved).unwrap_or(normal)
}

/// A path written on another system: with `\`, or with its accents stored the other way.
fn as_on_disk(path: &Path) -> PathBuf {
    let slashed = path.to_string_lossy().replace('\\', "/");
    let mut found = PathBuf::from(".");
    for name in Path::new(&slashed).iter().map(|name| name.to_string_lossy()) {
        let twin = || names_in(&found).into_iter().find(|other| composed(other) == composed(&name));
        let twin = if name.is_ascii() { None } else { twin() };
        found.push(twin.as_deref().unwrap_or(&name));
    }
    found
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.filter_map(|entry| entry.file_name().into_string().ok()).collect()
}
