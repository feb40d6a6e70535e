//! What the command line and the language server share: which files make up a project, and how they are read.

mod environment;
mod files;
mod windows;

use std::io::{self, ErrorKind};
use std::path::Path;

pub use environment::variable;
pub use files::{Project, folder_of, git_root, is_lfs_pointer, normalised, too_large};
pub use windows::without_verbatim_prefix;

use crate::source::FileId;
use crate::spelling::fold;
use crate::syntax::{StatementKind, parse_file};

pub fn has_meca_extension(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("meca"))
}

pub fn has_note(text: &str) -> bool {
    let is_note =
        |kind: &StatementKind| matches!(kind, StatementKind::Block { kind, .. } if fold(&kind.text) == "note");
    parse_file(text, FileId::default()).0.iter().any(|statement| is_note(&statement.kind))
}

/// The system's reason, in French when it is a usual one.
pub fn cause(error: &io::Error) -> String {
    let french = match error.kind() {
        _ if windows::is_held_open(error) => "il est ouvert dans un autre programme",
        ErrorKind::NotFound => "il n'existe pas",
        ErrorKind::PermissionDenied => "accès refusé",
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "le disque est plein",
        ErrorKind::FileTooLarge => "le fichier est trop grand pour ce système",
        ErrorKind::ReadOnlyFilesystem => "le disque est en lecture seule",
        ErrorKind::NotADirectory | ErrorKind::AlreadyExists => "un fichier occupe la place d'un dossier",
        ErrorKind::IsADirectory => "c'est un dossier",
        ErrorKind::InvalidFilename => "son nom est trop long ou invalide",
        ErrorKind::AddrInUse => "il est déjà utilisé",
        _ => return error.to_string(),
    };
    french.to_owned()
}
