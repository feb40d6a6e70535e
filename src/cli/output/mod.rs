//! The output folder: what must change in it, and which of its files are meca's to replace.
//!
//! A note is meca's if it bears the [`SIGNATURE`]. A figure is, if the list in its folder names it.

mod commit;

use std::collections::HashMap;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::report::Report;
use super::status::{Failure, Status};
use super::terminal::{BAD, printable};
use super::walk::Spec;
use crate::render::Asset;
use commit::Change;

pub const SIGNATURE: &str = "Généré par meca";
const FIGURE_LIST: &str = ".liste";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, clap::ValueEnum)]
pub enum Kind {
    Typ,
    Pdf,
    #[value(alias = "markdown")]
    Md,
    Html,
    Docx,
    Json,
}

impl Kind {
    fn extension(self) -> &'static str {
        match self {
            Self::Typ => "typ",
            Self::Pdf => "pdf",
            Self::Md => "md",
            Self::Html => "html",
            Self::Docx => "docx",
            Self::Json => "json",
        }
    }

    fn is_signed(self, bytes: &[u8]) -> bool {
        let count = |bytes: &[u8], word: &str| bytes.windows(word.len()).filter(|w| *w == word.as_bytes()).count();
        match self {
            // Signing or annotating a PDF appends to it, and makes it somebody's work.
            Self::Pdf => count(bytes, SIGNATURE) > 0 && count(bytes, "%%EOF") == 1,
            Self::Docx => crate::render::docx::is_untouched(bytes),
            _ => bytes.split(|byte| *byte == b'\n').next().is_some_and(|line| count(line, SIGNATURE) > 0),
        }
    }
}

/// What one spec gives.
#[derive(Default)]
pub struct Files {
    pub notes: Vec<(Kind, Vec<u8>)>,
    /// `None` leaves the figures as they are.
    pub figures: Option<Vec<Asset>>,
}

impl Files {
    pub fn text(&self, wanted: Kind) -> Option<Vec<u8>> {
        self.notes.iter().find(|(kind, _)| *kind == wanted).map(|(_, bytes)| bytes.clone())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Write,
    /// Reports what writing would change.
    Compare,
}

pub struct Folder {
    root: PathBuf,
    mode: Mode,
}

impl Folder {
    pub fn new(named: Option<&Path>, mode: Mode) -> Result<Self, Failure> {
        let root = named.unwrap_or(Path::new("out"));
        if named.is_none() && root.is_symlink() {
            return Err(through_link(root).hint("pour écrire là où il mène, nommez-le : --out out"));
        }
        Ok(Self { root: root.to_owned(), mode })
    }

    pub fn path_of(&self, spec: &Spec, kind: Kind) -> PathBuf {
        self.root.join(format!("{}.{}", spec.name, kind.extension()))
    }

    /// Whether anything was written, and a few words on the outcome.
    pub fn publish(&self, spec: &Spec, files: &Files, report: &mut Report) -> Result<(bool, String), Failure> {
        if files.notes.is_empty() {
            return Ok((false, String::new()));
        }
        let lock = (self.mode == Mode::Write).then(|| commit::Lock::take(&self.root)).transpose()?;
        let changes = self.changes(spec, files)?;
        let outcome = match &lock {
            _ if changes.is_empty() => " (à jour)",
            Some(lock) => lock.apply(&changes, report).map(|()| "")?,
            None => {
                report.status = report.status.max(Status::Unmet);
                report.problems.extend(changes.iter().map(staleness));
                " (à refaire avec meca build)"
            }
        };
        let extensions: Vec<_> = files.notes.iter().map(|(kind, _)| kind.extension()).collect();
        let words = format!(" → {}.{}{outcome}", self.root.join(&spec.name).display(), extensions.join(", ."));
        Ok((lock.is_some() && !changes.is_empty(), words))
    }

    /// Figures come before the notes that link to them, and removals after.
    fn changes<'a>(&self, spec: &Spec, files: &'a Files) -> Result<Vec<Change<'a>>, Failure> {
        let figures = Path::new(&spec.name).with_added_extension("figures");
        let deepest = if files.figures.is_some() { Some(figures.as_path()) } else { figures.parent() };
        let mut folders = deepest.into_iter().flat_map(Path::ancestors).filter(|folder| *folder != Path::new(""));
        if let Some(link) = folders.find(|folder| self.root.join(folder).is_symlink()) {
            return Err(through_link(&self.root.join(link)).hint("supprimez ce lien, ou choisissez un autre --out"));
        }
        let mut changes = Vec::new();
        for (kind, bytes) in &files.notes {
            changes.extend(Change::towards(self.path_of(spec, *kind), bytes.into(), |old| kind.is_signed(old))?);
        }
        if let Some(assets) = &files.figures {
            let (before, after) = figure_changes(&self.root.join(figures), assets)?;
            changes = before.into_iter().chain(changes).chain(after).collect();
        }
        Ok(changes)
    }
}

/// The figures to write; then the removals and the new list.
fn figure_changes<'a>(folder: &Path, assets: &'a [Asset]) -> Result<(Vec<Change<'a>>, Vec<Change<'a>>), Failure> {
    let list = folder.join(FIGURE_LIST);
    let earlier = read_list(&list)?;
    let names: Vec<&str> = assets.iter().filter_map(|asset| asset.path.rsplit('/').next()).collect();
    let mut writes = Vec::new();
    for (name, asset) in names.iter().zip(assets) {
        let is_listed = |_: &[u8]| earlier.iter().flatten().any(|listed| listed == name);
        writes.extend(Change::towards(folder.join(name), (&asset.bytes).into(), is_listed)?);
    }
    let unused = earlier.iter().flatten().filter(|listed| !names.contains(&listed.as_str()));
    let unused = unused.map(|name| folder.join(name)).filter(|path| path.is_file() && !path.is_symlink());
    let mut sequel: Vec<Change> = unused.map(Change::Remove).collect();
    if !names.is_empty() {
        let text = format!("{SIGNATURE}, qui ne remplace et ne supprime ici que ces figures :\n{}\n", names.join("\n"));
        sequel.extend(Change::towards(list, text.into_bytes().into(), |_| earlier.is_some())?);
    } else if earlier.is_some() {
        sequel.push(Change::Remove(list));
    }
    Ok((writes, sequel))
}

/// The list may come from somebody else's repository, so only a bare file name counts.
fn read_list(path: &Path) -> Result<Option<Vec<String>>, Failure> {
    if !fs::symlink_metadata(path).is_ok_and(|metadata| metadata.is_file()) {
        return Ok(None);
    }
    let text = match fs::read_to_string(path) {
        Err(error) if error.kind() != ErrorKind::InvalidData => return Err(Failure::io("de lire", path, &error)),
        read => read.unwrap_or_default(),
    };
    let names = text.lines().skip(1).filter(|name| Path::new(name).file_name().is_some_and(|bare| bare == *name));
    Ok(text.starts_with(SIGNATURE).then(|| names.map(str::to_owned).collect()))
}

fn staleness(change: &Change) -> String {
    let (path, state) = match change {
        Change::Write { path, over: commit::Existing::Nothing, .. } => (path, "manquant"),
        Change::Write { path, .. } => (path, "périmé"),
        Change::Remove(path) => (path, "ne sert plus"),
    };
    format!("{} : {BAD}{state}{BAD:#}\n", printable(&path.to_string_lossy()))
}

fn through_link(link: &Path) -> Failure {
    Failure::environment(format!("« {} » est un lien symbolique : meca n'écrit pas à travers", link.display()))
}

/// Case is ignored, as it is on the disks where the notes may be checked out.
pub fn refuse_collisions(specs: &[Spec]) -> Result<(), Failure> {
    let mut owners = HashMap::new();
    for spec in specs {
        if matches!(spec.stem(), "." | "..") {
            return Err(Failure::input(format!("« {} » ne peut donner son nom à une note", spec.path.display())));
        }
        if let Some(other) = owners.insert(spec.name.to_lowercase(), spec) {
            let (first, second) = (other.path.display(), spec.path.display());
            return Err(Failure::input(format!(
                "« {first} » et « {second} » écriraient la même note, « {} »",
                spec.name
            ))
            .hint("renommez l'un des deux, ou donnez le dossier qui les contient tous les deux"));
        }
    }
    Ok(())
}
