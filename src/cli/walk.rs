//! From the paths on the command line to the specs they stand for.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::parts::without_parts;
use super::status::Failure;
use super::terminal::STUDY_PROGRESS;
use super::wildcards;
use crate::compile::Wanted;
use crate::project::{Project, has_meca_extension, normalised};
use crate::spelling::composed;

#[derive(clap::Args)]
pub struct Inputs {
    /// Fichiers .meca, ou dossiers à parcourir (par défaut : specs)
    #[arg(value_name = "CHEMIN", default_value = "specs", hide_default_value = true)]
    paths: Vec<PathBuf>,
    /// Permet aussi de lire les fichiers de ce dossier, hors du projet
    #[arg(long, value_name = "DOSSIER")]
    pub root: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct Settings {
    /// Donne une autre valeur à une donnée ou à un champ, sans modifier le fichier : --set "Q = 3 000 daN"
    #[arg(long = "set", value_name = "NOM = VALEUR")]
    list: Vec<String>,
    /// Sort avec le code 1 tant qu'une réserve reste ouverte
    #[arg(long)]
    strict: bool,
}

impl Settings {
    pub fn applied_to<'a>(&'a self, wanted: Wanted<'a>) -> Wanted<'a> {
        Wanted { settings: &self.list, strict: self.strict, supervisor: Some(&*STUDY_PROGRESS), ..wanted }
    }
}

#[derive(Clone, PartialEq)]
pub struct Spec {
    pub path: PathBuf,
    /// Where its notes go under the output folder, with `/` separators and no extension.
    pub name: String,
    /// Given on the command line rather than found in a folder.
    pub is_named: bool,
}

impl Spec {
    /// `walked` is the folder in which it was found.
    pub fn new(path: PathBuf, walked: Option<&Path>) -> Self {
        let relative = walked.and_then(|folder| path.strip_prefix(folder).ok());
        let relative = relative.unwrap_or(Path::new(path.file_name().unwrap_or_default())).with_extension("");
        let names: Vec<_> = relative.iter().map(|name| composed(&name.to_string_lossy()).into_owned()).collect();
        Self { name: names.join("/"), is_named: walked.is_none(), path }
    }

    pub fn stem(&self) -> &str {
        self.name.rsplit('/').next().unwrap_or(&self.name)
    }
}

impl AsRef<Self> for Spec {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl Inputs {
    pub fn project(&self, spec: &Path) -> Project {
        Project::of(spec, self.root.as_deref())
    }

    /// With their wildcards expanded, which the shells of Windows leave to the program.
    pub fn paths(&self) -> Vec<PathBuf> {
        self.paths.iter().flat_map(|path| wildcards::expand(path)).collect()
    }

    pub fn is_one_file(&self) -> bool {
        matches!(self.paths().as_slice(), [path] if !path.is_dir())
    }

    /// The files that have a note to write.
    pub fn specs(&self) -> Result<Vec<Spec>, Failure> {
        Ok(without_parts(self.files()?, |path| self.project(path)))
    }

    /// Every `.meca` file, each once, in the order of the paths and then of their names.
    pub fn files(&self) -> Result<Vec<Spec>, Failure> {
        if let Some(root) = self.root.as_deref().filter(|root| !root.is_dir()) {
            let message = format!("le dossier « {} » est introuvable", root.display());
            return Err(Failure::input(message).hint("donnez à --root un dossier qui existe"));
        }
        if self.paths == [Path::new("specs")] && !Path::new("specs").exists() {
            return Err(nothing_in("le dossier « specs » est introuvable".to_owned()));
        }
        let (paths, mut files) = (self.paths(), Vec::new());
        for path in &paths {
            if wildcards::is_pattern(path) {
                return Err(nothing_in(format!("aucun fichier ne correspond à « {} »", path.display())));
            }
            files.extend(found_at(path)?);
        }
        if paths.len() > 1 {
            let mut seen = HashSet::new();
            files.retain(|file| seen.insert(normalised(&file.path)));
        }
        if files.is_empty() {
            let folders: Vec<_> = self.paths.iter().map(|path| path.to_string_lossy()).collect();
            return Err(nothing_in(format!("aucun fichier .meca dans « {} »", folders.join(" », « "))));
        }
        Ok(files)
    }
}

fn nothing_in(message: String) -> Failure {
    Failure::input(message).hint("nommez un fichier .meca, ou un dossier qui en contient : meca build arbre.meca")
}

/// The `.meca` files of a folder, or the one file named.
pub fn found_at(path: &Path) -> Result<Vec<Spec>, Failure> {
    if !path.is_dir() {
        return Ok(vec![Spec::new(path.to_owned(), None)]);
    }
    let files = files_under(path)?.into_iter().filter(|file| has_meca_extension(file));
    Ok(files.map(|file| Spec::new(file, Some(path))).collect())
}

/// Hidden names are left out, editors' lock files among them, and links to folders are not followed.
pub fn files_under(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let is_visible = |entry: &DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    let mut files = Vec::new();
    for entry in WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter().filter_entry(is_visible) {
        let entry = entry.map_err(|error| {
            let path = error.path().unwrap_or(folder).to_owned();
            Failure::io("de parcourir", &path, &error.into())
        })?;
        if !entry.file_type().is_dir() {
            files.push(entry.into_path());
        }
    }
    Ok(files)
}
