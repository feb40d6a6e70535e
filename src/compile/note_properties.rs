//! What must hold of the examples' notes, read as a checker would.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Detail, Wanted, compile};
use crate::math::Math;
use crate::note::{Block, Note, Reader, Shown};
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
