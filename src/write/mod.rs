//! From the record of a finished run to a note. It only reads: no value or verdict depends on what is printed.

mod anchors;
mod catalogue;
mod choice;
mod curve;
mod element;
mod finding;
mod page;
mod prose;
mod root;
mod study;
mod table;
mod working;

use std::cell::{Cell, RefCell};

use foldhash::HashSet;

pub use anchors::names_every_reference;
pub use element::{data_row, quantity_row};
pub use finding::{caution_text, check};
pub use page::{Explainer, Page};
pub use table::{assemble, column};

use crate::limits;
use crate::note::{Block, Figure, Heading, Note, RemarkKind, Reservation};
use crate::run::verify::{Done, Passage, Record, Step, too_long};
use crate::run::{Run, with_stack};
use crate::source::{Diagnostic, Span};
use crate::spelling::uncapitalised;
use crate::syntax::StatementKind as Kind;
use crate::value::ScopeId;

struct Writer<'a> {
    run: &'a Run<'a>,
    explainers: &'a [Explainer],
    /// The elements being written that show their results only.
    brief: RefCell<HashSet<ScopeId>>,
    /// The size of the note so far.
    signs: Cell<usize>,
    errors: RefCell<Vec<Diagnostic>>,
}

/// The run must have no error. Those returned are of the note itself: its length, or a reference to nothing in it.
pub fn write(run: &Run, record: &Record, explainers: &[Explainer]) -> Result<Note, Vec<Diagnostic>> {
    let writer = Writer { run, explainers, brief: RefCell::default(), signs: Cell::new(0), errors: RefCell::default() };
    let mut blocks = writer.passage(&record.passage);
    if let errors @ [_, ..] = writer.errors.borrow().as_slice() {
        return Err(errors.to_vec());
    }
    anchors::settle(&mut blocks, &record.references)?;
    let reservations = record.reservations.iter().map(|it| Reservation {
        key: it.key.clone(),
        text: it.warning.message.clone(),
        reason: it.reason.clone(),
        is_omission: it.is_omission,
    });
    Ok(Note { front: record.front.clone(), blocks, reservations: reservations.collect() })
}

/// Puts the headings of `blocks` under one of this level.
pub fn demote(blocks: &mut [Block], levels: u8) {
    for block in blocks {
        if let Block::Heading(heading) = block {
            heading.level = heading.level.saturating_add(levels).min(6);
        }
    }
}

impl Writer<'_> {
    fn anchor(&self, scope: ScopeId, name: &str) -> String {
        self.run.scopes[scope].path_to(name).into()
    }

    fn passage(&self, passage: &Passage) -> Vec<Block> {
        let (scope, mut blocks) = (passage.scope, Vec::new());
        // That of the last heading, under which an element's own headings go.
        let mut level = 0;
        for step @ Step { statement, done } in &passage.steps {
            let signs_before = self.signs.get();
            let mut written = match (done, &statement.kind) {
                _ if self.signs.get() > limits::NOTE_SIGNS => break,
                (Done::Prose(values), Kind::Prose(line)) => {
                    let text = prose::line(line, values, self.run.digits);
                    self.lengthen(text.size(), scope, statement.span);
                    prose::add(&mut blocks, line, text);
                    continue;
                }
                (_, Kind::Heading { level: own }) => {
                    level = *own;
                    let anchor = self.anchor(scope, &statement.label);
                    vec![Block::Heading(Heading { level, text: statement.label.clone(), anchor })]
                }
                _ => with_stack(|| self.step(step, scope)),
            };
            if !matches!(statement.kind, Kind::Heading { .. }) {
                demote(&mut written, level);
            }
            // An element's blocks were counted as they were written, and some are not kept.
            if self.signs.get() <= limits::NOTE_SIGNS {
                self.signs.set(signs_before);
                self.lengthen(written.iter().map(Block::size).sum(), scope, statement.span);
            }
            extend(&mut blocks, written);
        }
        blocks.extend(uncovered(passage));
        blocks.extend(passage.omission.iter().map(|omission| self.finding(omission)));
        blocks
    }

    fn step(&self, Step { statement, done }: &Step, scope: ScopeId) -> Vec<Block> {
        let (name, label) = (statement.defined_name(), &statement.label);
        match (done, &statement.kind) {
            (Done::Source(text), _) => vec![Block::remark(RemarkKind::Source, *text)],
            (Done::Defined(evaluated), _) => {
                let block = evaluated
                    .term
                    .as_ref()
                    .and_then(|term| self.definition(scope, name, label, term, &evaluated.value, self.run.digits));
                block.into_iter().collect()
            }
            (Done::Found(finding), _) => vec![self.finding(finding)],
            (Done::Figure(image), Kind::Figure(path)) => {
                let anchor = self.anchor(scope, if label.is_empty() { &path.text } else { label });
                vec![Block::Figure(Figure { anchor, caption: label.clone(), image: image.clone() })]
            }
            (Done::Element(element), _) => self.used(element),
            (Done::InnerBlocks(elements), _) => elements.iter().flat_map(|element| self.element(element)).collect(),
            (Done::Solver(solving), _) => self.explained(solving, scope),
            (Done::Table(table), _) => self.table(statement, table),
            (Done::Choice(choice), _) => self.choice(statement, choice, scope),
            (Done::Root(root), _) => self.root(statement, root, scope),
            (Done::Study(report), _) => self.study(statement, report),
            (Done::Curve(curve), _) => vec![self.curve(statement, curve, scope)],
            (_, Kind::Assumption) => vec![Block::remark(RemarkKind::Assumption, label.as_str())],
            (_, Kind::Function { parameters, body }) => vec![self.function(statement, parameters, body, scope)],
            (Done::Stated | Done::Uncovered | Done::Prose(_) | Done::Figure(_), _) => Vec::new(),
        }
    }

    fn lengthen(&self, signs: usize, scope: ScopeId, span: Span) {
        self.signs.set(self.signs.get() + signs);
        if self.signs.get() > limits::NOTE_SIGNS {
            self.errors.borrow_mut().push(too_long(if span.is_built_in() {
                self.run.scopes.span_of(scope)
            } else {
                span
            }));
        }
    }
}

/// The ways of failing that an element leaves to the engineer, in one sentence.
fn uncovered(passage: &Passage) -> Option<Block> {
    let modes = passage.steps.iter().filter(|step| matches!(step.done, Done::Uncovered));
    let titles = Vec::from_iter(modes.map(|step| uncapitalised(&step.statement.label))).join(" ; ");
    (!titles.is_empty()).then(|| Block::remark(RemarkKind::Assumption, format!("Ce calcul ne couvre pas : {titles}.")))
}

/// Data that follow one another share a table.
fn extend(blocks: &mut Vec<Block>, more: Vec<Block>) {
    for block in more {
        match (blocks.last_mut(), block) {
            (Some(Block::Data(rows)), Block::Data(more)) => rows.extend(more),
            (_, block) => blocks.push(block),
        }
    }
}
