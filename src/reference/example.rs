//! An element's `exemple`, as a whole spec.

use std::collections::HashMap;
use std::path::Path;

use super::Definition;
use crate::compile::{Wanted, compile};
use crate::source::{Loader, Problem};
use crate::spelling::{fold, same_word};
use crate::syntax::{InputType, Statement, StatementKind as Kind};

/// The name of an example that gives itself none.
const NAME: &str = "E";

pub struct Example {
    pub spec: String,
    name: String,
}

impl Definition {
    /// A block of the example that the element cannot contain is one that it refers to, and is written before it.
    /// With nothing else, that block is named `E` and contains the element.
    pub fn example(&self) -> Option<Example> {
        let (block, body) = self.lines().into_iter().find_map(|line| match &line.kind {
            Kind::Block { kind, body } if fold(&kind.text) == "exemple" => Some((line, body)),
            _ => None,
        })?;
        let (mut before, mut inside) = (String::new(), String::new());
        for line in body.iter() {
            match &line.kind {
                Kind::Block { kind, .. } if !self.contains(&kind.text) => before += &self.indented(line, ""),
                _ => inside += &self.indented(line, "  "),
            }
        }
        let name = block.name.as_ref().map_or(NAME, |name| &name.text).to_owned();
        if inside.is_empty() {
            return Some(Example { spec: before, name: format!("{NAME}.{name}") });
        }
        let head = if self.name() == "note" { "note".to_owned() } else { format!("{} {name}", self.name()) };
        Some(Example { spec: format!("{before}{head} {{\n{inside}}}\n"), name })
    }

    pub(super) fn contains(&self, kind: &str) -> bool {
        self.lines().into_iter().any(|line| match &line.kind {
            Kind::Input(input) if let Some(InputType::Blocks(kinds)) = &input.kind => {
                kinds.iter().any(|known| same_word(&known.text, kind))
            }
            _ => false,
        })
    }

    /// The statement with its body, moved from its own margin to `margin`.
    fn indented(&self, statement: &Statement, margin: &str) -> String {
        let (before, rest) = self.file.text.split_at(statement.span.start as usize);
        let own_line = before.rsplit('\n').next().unwrap_or_default();
        let old_margin = &own_line[..own_line.len() - own_line.trim_start().len()];
        let lines = rest[..(statement.end - statement.span.start) as usize].lines();
        lines.map(|line| format!("{margin}{}\n", line.strip_prefix(old_margin).unwrap_or(line).trim_end())).collect()
    }
}

impl Example {
    /// The unit in which each of its results is shown.
    pub fn units(&self) -> HashMap<String, String> {
        let prefix = format!("{}.", self.name);
        let values = compile(Path::new("exemple.meca"), self, Wanted::VALUES).values.into_iter();
        values.filter_map(|value| Some((value.name.strip_prefix(&prefix)?.to_owned(), value.unit))).collect()
    }
}

impl Loader for Example {
    fn load(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        let alone = || Problem::new("un exemple ne lit aucun fichier", "écrivez ses données dans l'exemple");
        (path == Path::new("exemple.meca")).then(|| self.spec.clone().into_bytes()).ok_or_else(alone)
    }
}
