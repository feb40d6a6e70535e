//! What must hold of the examples' notes, read as a checker would.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::{Detail, Wanted, compile};
use crate::math::{Math, Origin, Symbol};
use crate::note::{Block, Inline, Note, Rich, Shown};
use crate::source::{Loader, Problem};

struct Files;

impl Loader for Files {
    fn load(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        Ok(fs::read(path).unwrap())
    }
}

fn notes(detail: Detail) -> impl Iterator<Item = (String, Note)> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("specs")).unwrap();
    let specs =
        entries.map(|entry| entry.unwrap().path()).filter(|path| path.extension().is_some_and(|it| it == "meca"));
    specs.map(move |path: PathBuf| {
        let note = compile(&path, &Files, Wanted { note: true, detail: Some(detail), ..Wanted::default() }).note;
        (path.file_stem().unwrap().to_string_lossy().into_owned(), note.unwrap())
    })
}

fn symbols_of(text: &Rich) -> Vec<String> {
    let mut found = Vec::new();
    for inline in &text.0 {
        if let Inline::Math(math) = inline {
            math.visit_symbols(&mut |symbol| found.push(symbol.to_string()));
        }
    }
    found
}

/// What a reader has been given so far.
#[derive(Default)]
struct Reader {
    values: HashSet<Origin>,
    /// The heads of columns, and the symbols that stand alone on the left of a line or in a sentence.
    names: HashSet<String>,
    /// The level of the section whose parts share their values: like parts, or variants.
    sharing: Option<u8>,
    level: u8,
}

impl Reader {
    fn read(&mut self, block: &Block) {
        self.values.extend(block.definitions());
        match block {
            Block::Table(table) => self.names.extend(table.columns.iter().flat_map(|column| symbols_of(&column.title))),
            Block::Data(rows) => {
                self.names.extend(rows.iter().filter(|it| it.symbol.origin().is_none()).map(|it| it.symbol.to_string()))
            }
            Block::Heading(heading) => {
                (self.level, self.sharing) = (heading.level, self.sharing.filter(|level| heading.level > *level));
            }
            Block::Paragraph(text)
                if ["Même calcul", "Données communes"].iter().any(|it| text.lead().starts_with(it)) =>
            {
                self.sharing = Some(self.level);
            }
            Block::Paragraph(text) => self.names.extend(symbols_of(text)),
            _ => {}
        }
    }

    /// A symbol with no origin is a parameter or a series. One that ends with a part's name says where it is.
    fn knows(&self, symbol: &Symbol, own: Option<Origin>) -> bool {
        let Some(origin) = symbol.origin.filter(|origin| !self.values.contains(origin) && Some(*origin) != own) else {
            return true;
        };
        if self.sharing.is_some() && self.values.iter().any(|known| known.name == origin.name) {
            return true;
        }
        let name = symbol.to_string();
        let is_anothers = Origin::new(origin.scope, &name).name != origin.name && !symbol.subscript.is_empty();
        let in_a_row = |head: &String| {
            name.strip_prefix(head.as_str()).is_some_and(|rest| rest.is_empty() || rest.starts_with([',', '_']))
        };
        self.names.iter().any(in_a_row) || is_anothers && own.is_none_or(|own| own.scope != origin.scope)
    }
}

#[test]
fn each_symbol_has_been_given_a_value_or_says_where_it_is() {
    let (mut lost, mut count) = (Vec::new(), 0);
    for (name, note) in notes(Detail::Normal) {
        let mut reader = Reader::default();
        for block in &note.blocks {
            reader.read(block);
            let (formulas, pointers, own): (&[Math], String, _) = match block {
                Block::Equation(step) if step.result_unit.is_some() => {
                    (&step.members[1..], step.description.wording().into(), step.defined())
                }
                Block::Check(check) if check.shown == Shown::InPlace => {
                    (&check.lines, check.lines.last().unwrap().to_string(), None)
                }
                _ => continue,
            };
            for formula in formulas {
                formula.visit_symbols(&mut |symbol| {
                    count += 1;
                    let is_pointed_to = pointers.contains("voir") && pointers.contains(&symbol.to_string());
                    if !reader.knows(symbol, own) && !is_pointed_to {
                        lost.push(format!("{name}: {symbol} in {formula}"));
                    }
                });
            }
        }
    }
    assert!(count > 1000 && lost.is_empty(), "{lost:#?}");
}

#[test]
fn every_level_has_the_same_checks_and_each_is_shorter_than_the_next() {
    let checks = |note: &Note| {
        let mut checks = Vec::from_iter(
            note.checks().map(|it| (it.element.clone(), it.label.clone(), it.holds, it.summary.to_string())),
        );
        checks.sort();
        checks
    };
    let steps = |note: &Note| note.blocks.iter().filter(|block| matches!(block, Block::Equation(_))).count();
    for (((name, summary), (_, normal)), (_, complete)) in
        notes(Detail::Summary).zip(notes(Detail::Normal)).zip(notes(Detail::Complete))
    {
        assert!(checks(&summary) == checks(&complete) && checks(&normal) == checks(&complete), "{name}");
        assert!(steps(&summary) < steps(&normal) && steps(&normal) <= steps(&complete), "{name}");
    }
}
