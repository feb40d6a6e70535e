//! The layouts of the library, each worked out when a spec first uses it and kept for the next.

use std::sync::{LazyLock, OnceLock};

use foldhash::HashMap;

use super::layout::{BodyKind, Definition, Layout};
use crate::library::{self, File};
use crate::source::FileId;

/// An element of the library, and the file that it is written in.
pub fn library_definition(folded_kind: &str) -> Option<(&'static Definition, &'static File)> {
    static DEFINITIONS: LazyLock<HashMap<&str, OnceLock<Definition>>> =
        LazyLock::new(|| library::ELEMENTS.iter().map(|element| (element.name, OnceLock::new())).collect());
    let listed = library::element(folded_kind)?;
    Some((DEFINITIONS[listed.name].get_or_init(|| Definition::new(listed.definition())), listed.file()))
}

/// What a file of the library defines besides its elements.
pub fn library_layout(file: &File) -> &'static Layout {
    static LAYOUTS: LazyLock<HashMap<FileId, OnceLock<Layout>>> =
        LazyLock::new(|| library::files().iter().map(|file| (file.id(), OnceLock::new())).collect());
    LAYOUTS[&file.id()].get_or_init(|| Layout::new(file.shared(), BodyKind::File))
}
