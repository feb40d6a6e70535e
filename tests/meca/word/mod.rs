//! Word notes: `--format docx` and `--reference-doc`.

mod content;
mod files;
mod readers;
mod reference;
mod refusals;
mod soundness;

use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};

use roxmltree::{Document, Node};

use crate::support::{Project, repository};

const W: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
const MAIN: &str = "word/document.xml";
const SQUARE: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="96" height="48"><path d="M0 0h96v48z"/></svg>"#;

/// A short spec with a full title block, and most kinds of block.
const SPEC: &str = r#"note "Axe & chape" {
  projet = "Grue G4"; auteur = "A. Martin"; vérificateur = "B. Durand"; indice = "C"
  date = "2026-03-02"; société = "Ateliers <Nord>"; référence = "NC-17"
}
# Données
F = 12 kN "Effort"
d = 20 mm "Diamètre"
## Cisaillement
> Voir {@Données}, {@τ}, {@t}, {@Vue} et {@Tenue}.
> - un
> - deux
τ = 4 * F / (π * d^2) -> MPa "Contrainte"
vérifier τ <= 50 MPa "Tenue"
tableau t "Sections" pour i dans 1..3 { S = i * d^2 }
figure "vue.svg" "Vue"
"#;

fn project(spec: &str) -> Project {
    Project::with_spec(spec).file("vue.svg", SQUARE)
}

/// The files of a Word document, by name.
#[derive(Clone, Default)]
struct Docx(BTreeMap<String, Vec<u8>>);

impl Docx {
    fn unzip(bytes: &[u8]) -> Self {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
        let read = |index| {
            let (mut file, mut content) = (archive.by_index(index).ok()?, Vec::new());
            file.read_to_end(&mut content).unwrap();
            Some((String::from_utf8(file.name_raw().to_vec()).unwrap(), content))
        };
        Self((0..).map_while(read).collect())
    }

    fn zip(&self) -> Vec<u8> {
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in &self.0 {
            archive.start_file(name.as_str(), zip::write::SimpleFileOptions::DEFAULT).unwrap();
            archive.write_all(content).unwrap();
        }
        archive.finish().unwrap().into_inner()
    }

    /// Builds `spec.meca`, whose checks may fail, and holds the file to what Word requires.
    #[track_caller]
    fn built(project: &Project, options: &str) -> Self {
        let run = project.run(&format!("build spec.meca --format docx {options}"));
        assert!(matches!(run.code, 0 | 1), "{run}");
        let note = Self::unzip(&project.bytes("out/spec.docx"));
        soundness::check(&note);
        note
    }

    /// A template as a French Word saves it: translated ids, numbered headings, and fields cut into runs.
    fn company() -> Self {
        let folder = repository("tests/meca/word/company");
        let files = walkdir::WalkDir::new(&folder).into_iter().flatten().filter(|entry| entry.file_type().is_file());
        let named = files.map(|file| {
            let name = file.path().strip_prefix(&folder).unwrap().to_string_lossy().replace('\\', "/");
            (name.replace("content-types", "[Content_Types]"), std::fs::read(file.path()).unwrap())
        });
        Self(named.collect())
    }

    #[track_caller]
    fn replacing(mut self, part: &str, old: &str, new: &str) -> Self {
        assert!(self.xml(part).contains(old), "{part} lacks {old}");
        self.0.insert(part.to_owned(), self.xml(part).replace(old, new).into_bytes());
        self
    }

    #[track_caller]
    fn xml(&self, part: &str) -> &str {
        str::from_utf8(self.0.get(part).unwrap_or_else(|| panic!("no {part} among {:?}", self.0.keys()))).unwrap()
    }

    #[track_caller]
    fn tree(&self, part: &str) -> Document<'_> {
        Document::parse(self.xml(part)).unwrap_or_else(|error| panic!("{part}: {error}"))
    }

    /// What a reader sees, a paragraph a line, with ordinary spaces.
    fn text(&self, part: &str) -> String {
        all(self.tree(part).root(), "p").map(|paragraph| text_of(paragraph) + "\n").collect()
    }

    /// The text of each paragraph of the main part that has the style of this id.
    fn styled(&self, id: &str) -> Vec<String> {
        let tree = self.tree(MAIN);
        all(tree.root(), "p").filter(|paragraph| value(*paragraph, "pStyle") == Some(id)).map(text_of).collect()
    }
}

/// The elements of this name at any depth, whatever their prefix.
fn all<'a, 'input>(node: Node<'a, 'input>, name: &'static str) -> impl Iterator<Item = Node<'a, 'input>> {
    node.descendants().filter(move |node| node.tag_name().name() == name)
}

/// The `w:val` of the first element of this name.
fn value<'a>(node: Node<'a, '_>, name: &'static str) -> Option<&'a str> {
    all(node, name).next()?.attribute((W, "val"))
}

fn text_of(node: Node) -> String {
    all(node, "t").filter_map(|text| text.text()).collect::<String>().replace(['\u{A0}', '\u{202F}'], " ")
}
