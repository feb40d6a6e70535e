//! The note as a Word file, written into a reference document: the company's, or a blank one.
//!
//! `reference` reads that document, `body` writes the note's paragraphs and tables, and `package` holds the parts.

mod archive;
mod body;
mod flaw;
mod omml;
mod package;
mod picture;
mod reference;
mod title_block;
mod xml;

use super::Outline;
use crate::source::Problem;
pub use archive::is_untouched;
use package::Package;
use reference::ReferenceDoc;

/// Built once and shared by all the specs of a run, across threads.
pub struct Word {
    reference: ReferenceDoc,
    /// How messages name it.
    name: String,
}

impl Word {
    /// In meca's own styles.
    pub fn plain() -> Result<Self, Problem> {
        let name = "meca".to_owned();
        Ok(Self { reference: ReferenceDoc::blank().map_err(|flaw| flaw.explained(&name))?, name })
    }

    /// In those of the `.docx` or `.dotx` file that the user calls `name`.
    pub fn after(name: &str, bytes: &[u8]) -> Result<Self, Problem> {
        let reference = Package::read(bytes).and_then(ReferenceDoc::of).map_err(|flaw| flaw.explained(name))?;
        Ok(Self { reference, name: name.to_owned() })
    }

    pub fn render(&self, outline: &Outline) -> Result<Vec<u8>, Problem> {
        let (front, mut draft) = (&outline.note.front, self.reference.draft());
        let body = body::write(outline, &self.reference, &mut draft)?;
        let package = draft.finish(front, &body.xml, body.numbered_lists).map_err(|flaw| flaw.explained(&self.name))?;
        package.write(front.company.trim()).map_err(|error| {
            Problem::new(format!("le fichier Word n'a pas pu être assemblé : {error}"), "essayez sans --reference-doc")
        })
    }
}
