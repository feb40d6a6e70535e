//! The parts of a long element.
//!
//! A part is an `élément` written inside another, which has no `entrée` and which its container uses once, as
//! `géométrie "…"`: with neither name nor field. Its statements count as the container's own, at that place.
//! So a result, a check or a refusal is the same to the author whichever part holds it.

use std::sync::Arc;

use compact_str::CompactString;
use foldhash::HashMap;

use crate::spelling::fold;
use crate::syntax::{Body, Statement, StatementKind as Kind, all_statements};

/// The bodies of an element's parts, by folded name.
pub struct Parts<'a>(HashMap<CompactString, &'a Body>);

impl<'a> Parts<'a> {
    pub fn of(element: &'a Body) -> Self {
        let mut parts: HashMap<_, _> = element.iter().filter_map(|line| definition_without_inputs(line)).collect();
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

    pub fn get(&self, name: &str) -> Option<&'a Body> {
        self.0.get(&fold(name)).copied()
    }

    /// `body` with the statements of each part where it is used. A part has no parts.
    fn put_in(&self, body: &Body) -> Body {
        let mut lines = Vec::new();
        for line in body.iter() {
            match &line.kind {
                Kind::Block { kind, .. } if let Some(part) = self.get(&kind.text) => lines.extend(part.iter().cloned()),
                Kind::Branch { condition, then, otherwise } => {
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

/// An element's body, with its parts in place.
pub fn assembled(element: &Body) -> Body {
    let parts = Parts::of(element);
    if parts.0.is_empty() { element.clone() } else { parts.put_in(element) }
}

fn definition_without_inputs(line: &Statement) -> Option<(CompactString, &Body)> {
    let Kind::Element(body) = &line.kind else { return None };
    let has_inputs = body.iter().any(|line| matches!(line.kind, Kind::Input(_)));
    (!has_inputs).then_some((fold(&line.name.as_ref()?.text), body))
}

fn is_bare_run_on(line: &Statement) -> bool {
    matches!(&line.kind, Kind::Block { body, .. } if body.is_empty()) && line.name.is_none() && line.label == "…"
}
