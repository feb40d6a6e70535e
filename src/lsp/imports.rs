//! Which file imports which, so that a part of a spec is read with the rest of it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::project::{folder_of, git_root, has_meca_extension, normalised};
use crate::source::FileId;
use crate::syntax::{StatementKind, parse_file};

/// Files looked at under one folder, which may be a whole home.
const MOST_ENTRIES: usize = 20_000;
/// Outside git, a spec reads only below its own folder: how many folders up it is looked for.
const LEVELS_UP: usize = 4;

#[derive(Default)]
pub struct Imports(BTreeMap<PathBuf, Vec<PathBuf>>);

impl Imports {
    /// Those of the `open` files, and of the files that could import them.
    pub fn around<'a>(
        open: impl Iterator<Item = &'a PathBuf>,
        wider: Option<&Path>,
        text_of: impl Fn(&Path) -> String,
    ) -> Self {
        let mut pending: Vec<PathBuf> = open.cloned().collect();
        let mut folders: BTreeSet<(&Path, usize)> = wider.map(|folder| (folder, usize::MAX)).into_iter().collect();
        for folder in pending.iter().map(|file| folder_of(file)) {
            match git_root(folder) {
                Some(root) => _ = folders.insert((root, usize::MAX)),
                None => folders.extend(folder.ancestors().take(LEVELS_UP).map(|above| (above, 1))),
            }
        }
        let nearby: Vec<PathBuf> = folders.into_iter().flat_map(|(folder, depth)| specs_under(folder, depth)).collect();
        pending.extend(nearby);
        let mut imports = Self::default();
        while let Some(file) = pending.pop() {
            if !imports.0.contains_key(&file) {
                pending.extend_from_slice(imports.read(&file, &text_of(&file)));
            }
        }
        imports
    }

    /// Notes and returns what a file imports.
    pub fn read(&mut self, file: &Path, text: &str) -> &[PathBuf] {
        let imported = self.0.entry(file.to_owned()).or_default();
        imported.clear();
        // Most files import nothing, and need not be parsed.
        if text.to_ascii_lowercase().contains("importer") {
            for statement in parse_file(text, FileId::default()).0.iter() {
                if let StatementKind::Import(written) = &statement.kind {
                    imported.push(named_in(file, &written.text));
                }
            }
        }
        imported
    }

    /// The files that lead to this one and that none imports.
    pub fn outermost(&self, file: &Path) -> Vec<PathBuf> {
        let (mut pending, mut seen, mut outermost) = (vec![file], BTreeSet::new(), BTreeSet::new());
        while let Some(file) = pending.pop() {
            let importers = self.0.iter().filter(|(_, imported)| imported.iter().any(|it| it == file));
            let importers: Vec<&Path> = importers.map(|(importer, _)| importer.as_path()).collect();
            if importers.is_empty() {
                outermost.insert(file.to_owned());
            }
            pending.extend(importers.into_iter().filter(|importer| seen.insert(*importer)));
        }
        outermost.into_iter().collect()
    }
}

/// The file that a path written in `file` stands for.
pub fn named_in(file: &Path, written: &str) -> PathBuf {
    normalised(&folder_of(file).join(written.replace('\\', "/")))
}

fn specs_under(folder: &Path, depth: usize) -> impl Iterator<Item = PathBuf> {
    let is_authors = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        !name.starts_with('.') && !matches!(&*name, "target" | "node_modules")
    };
    let entries = WalkDir::new(folder).min_depth(1).max_depth(depth).into_iter().filter_entry(is_authors).flatten();
    entries.take(MOST_ENTRIES).filter(|entry| has_meca_extension(entry.path())).map(|it| normalised(it.path()))
}
