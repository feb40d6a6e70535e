//! A note's folder of figures, and the list that says which of them are meca's.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::SIGNATURE;
use super::commit::Change;
use crate::cli::status::Failure;
use crate::render::Asset;

const LIST: &str = ".liste";

/// The figures to write; then the removals and the new list. Those that `other_notes` still link to stay.
pub fn changes<'a>(
    folder: &Path,
    assets: &'a [Asset],
    other_notes: &[PathBuf],
) -> Result<(Vec<Change<'a>>, Vec<Change<'a>>), Failure> {
    let list = folder.join(LIST);
    let earlier = read_list(&list)?;
    let mut names: Vec<&str> = assets.iter().filter_map(|asset| asset.path.rsplit('/').next()).collect();
    let mut writes = Vec::new();
    for (name, asset) in names.iter().zip(assets) {
        let is_listed = |_: &[u8]| earlier.iter().flatten().any(|listed| listed == name);
        writes.extend(Change::towards(folder.join(name), (&asset.bytes).into(), is_listed)?);
    }
    let is_file = |name: &&str| fs::symlink_metadata(folder.join(name)).is_ok_and(|found| found.is_file());
    let unused = earlier.iter().flatten().map(String::as_str).filter(|listed| !names.contains(listed)).filter(is_file);
    let (linked, unlinked): (Vec<&str>, Vec<&str>) =
        unused.partition(|name| other_notes.iter().any(|note| links_to(note, name)));
    names.extend(linked);
    let mut sequel: Vec<Change> = unlinked.into_iter().map(|name| Change::Remove(folder.join(name))).collect();
    if !names.is_empty() {
        let text = format!("{SIGNATURE}, qui ne remplace et ne supprime ici que ces figures :\n{}\n", names.join("\n"));
        sequel.extend(Change::towards(list, text.into_bytes().into(), |_| earlier.is_some())?);
    } else if earlier.is_some() {
        sequel.push(Change::Remove(list));
    }
    Ok((writes, sequel))
}

/// A figure's own name needs no escaping in any format, though the note's may.
fn links_to(note: &Path, figure: &str) -> bool {
    note.is_file() && fs::read_to_string(note).is_ok_and(|text| text.contains(&format!(".figures/{figure}")))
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
