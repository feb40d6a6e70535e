//! The parts of a long element.
//!
//! `partie géométrie "Titre" { … }` is written in an element, which uses it once as `géométrie "…"`. Its statements
//! count as the element's own, at that place. So a result, a check or a refusal is the same to the author whichever
//! part holds it. Any other `partie` block is left alone: an author may have named an element so.

use std::sync::Arc;

use compact_str::CompactString;
use foldhash::HashMap;

use crate::spelling::fold;
use crate::syntax::{Body, Name, Statement, StatementKind as Kind, all_statements};

pub const PART: &str = "partie";

/// An element's parts, by folded name.
#[derive(Default)]
pub struct Parts<'a>(HashMap<CompactString, Part<'a>>);

#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub name: &'a Name,
    pub body: &'a Body,
}

impl<'a> Parts<'a> {
    pub fn of(element: &'a Body) -> Self {
        let written = element.iter().filter_map(|line| Part::written_as(line));
        let mut parts: HashMap<_, _> = written.map(|part| (fold(&part.name.text), part)).collect();
        if !parts.is_empty() {
            let mut uses: HashMap<CompactString, Vec<bool>> = HashMap::default();
            for line in all_statements(element) {
                if let Kind::Block { kind, .. } = &line.kind {
                    uses.entry(fold(&kind.text)).or_default().push(is_bare_run_on(line));
                }
            }
            parts.retain(|name, _| uses.get(name).is_some_and(|are_bare| are_bare == &[true]));
        }
        Self(parts)
    }

    pub fn defined_by(&self, line: &Statement) -> Option<Part<'a>> {
        let name = Part::written_as(line)?.name;
        self.0.get(&fold(&name.text)).copied().filter(|part| part.name.span == name.span)
    }

    pub fn used_by(&self, line: &Statement) -> Option<Part<'a>> {
        let Kind::Block { kind, .. } = &line.kind else { return None };
        self.0.get(&fold(&kind.text)).copied()
    }

    /// `body` with the statements of each part where it is used. A part has no parts.
    fn put_in(&self, body: &Body) -> Body {
        let mut lines = Vec::new();
        for line in body.iter().filter(|line| self.defined_by(line).is_none()) {
            match (&line.kind, self.used_by(line)) {
                (_, Some(part)) => lines.extend(part.body.iter().cloned()),
                (Kind::Branch { condition, then, otherwise }, _) => {
                    let (then, otherwise) = (self.put_in(then), self.put_in(otherwise));
                    let kind = Kind::Branch { condition: condition.clone(), then, otherwise };
                    lines.push(Arc::new(Statement { kind, name: None, label: String::new(), ..**line }));
                }
                _ => lines.push(line.clone()),
            }
        }
        lines.into()
    }
}

impl<'a> Part<'a> {
    fn written_as(line: &'a Statement) -> Option<Self> {
        match &line.kind {
            Kind::Block { kind, body } if kind.text == PART => Some(Self { name: line.name.as_ref()?, body }),
            _ => None,
        }
    }
}

/// An element's body, with its parts in place.
pub fn assembled(element: &Body) -> Body {
    let parts = Parts::of(element);
    if parts.0.is_empty() { element.clone() } else { parts.put_in(element) }
}

fn is_bare_run_on(line: &Statement) -> bool {
    matches!(&line.kind, Kind::Block { body, .. } if body.is_empty())
        && line.name.is_none()
        && matches!(line.label.as_str(), "…" | "...")
}
