//! The built-in elements and catalogues. `src/build.rs` parses and embeds every file of this folder.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::HashMap;

use crate::source::FileId;
use crate::syntax::{Body, Statement};

// `FILES`, and `ELEMENTS`: the definitions at the top level of each file, by name.
include!(concat!(env!("OUT_DIR"), "/library.rs"));

/// Functions and tables that every spec and element can name.
pub const COMMON: &str = "commun.meca";

pub struct File {
    rank: usize,
    pub name: &'static str,
    pub text: &'static str,
    tree: Tree,
}

pub struct Listed {
    pub name: &'static str,
    folded: &'static str,
    file: usize,
    tree: Tree,
}

/// Statements as the build wrote them. Each element has its own, so that a run loads only those it uses.
struct Tree {
    number: usize,
    bytes: &'static [u8],
}

impl File {
    /// The file to which the spans of its tree refer.
    pub fn id(&self) -> FileId {
        FileId::built_in(self.rank)
    }

    /// Its statements other than the definitions of elements.
    pub fn shared(&self) -> Body {
        self.tree.load()
    }
}

impl Listed {
    pub fn file(&self) -> &'static File {
        &FILES[self.file]
    }

    pub fn definition(&self) -> Rc<Statement> {
        self.tree.load()[0].clone()
    }
}

impl Tree {
    fn load(&self) -> Body {
        thread_local! {
            /// Kept for the next spec, or the next keystroke.
            static LOADED: RefCell<HashMap<usize, Body>> = RefCell::default();
        }
        let decode = || postcard::from_bytes(self.bytes).expect("a tree that the build wrote with these same types");
        LOADED.with_borrow_mut(|loaded| loaded.entry(self.number).or_insert_with(decode).clone())
    }
}

pub fn file(name: &str) -> Option<&'static File> {
    FILES.iter().find(|file| file.name == name)
}

pub fn element(folded_kind: &str) -> Option<&'static Listed> {
    ELEMENTS.iter().find(|element| element.folded == folded_kind)
}
