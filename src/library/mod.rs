//! The built-in elements and catalogues, a folder for each family. `src/build.rs` parses and embeds them.

mod family;
pub mod parts;
mod tree;

use std::sync::Arc;

use crate::source::FileId;
use crate::syntax::{Body, Statement};
pub use family::{FAMILIES, Family};
use tree::Tree;

// `FILES`, and `ELEMENTS`: the definitions at the top level of each file, by name.
include!(concat!(env!("OUT_DIR"), "/library.rs"));

/// Functions and tables that every spec and element can name.
pub const COMMON: &str = "commun.meca";

pub struct File {
    rank: usize,
    /// Without its folder; no other file of the library has it.
    pub name: &'static str,
    pub family: &'static Family,
    pub text: &'static str,
    tree: Tree,
}

pub struct Listed {
    pub name: &'static str,
    folded: &'static str,
    file: usize,
    tree: Tree,
}

impl File {
    /// The file to which the spans of its tree refer.
    pub fn id(&self) -> FileId {
        FileId::built_in(self.rank)
    }

    /// Its statements other than the definitions of elements.
    pub fn shared(&self) -> &Body {
        self.tree.body()
    }
}

impl Listed {
    pub fn file(&self) -> &'static File {
        &FILES[self.file]
    }

    pub fn definition(&self) -> &Arc<Statement> {
        &self.tree.body()[0]
    }
}

pub fn files() -> &'static [File] {
    &FILES
}

pub fn file(name: &str) -> Option<&'static File> {
    FILES.iter().find(|file| file.name == name)
}

pub fn element(folded_kind: &str) -> Option<&'static Listed> {
    ELEMENTS.iter().find(|element| element.folded == folded_kind)
}
