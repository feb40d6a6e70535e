//! Makes anchors unique and points cross-references at them.
//!
//! Until then an anchor is the name, title or label that a spec would use for the block.

use foldhash::{HashMap, HashSet};

use super::Evaluator;
use crate::note::{Block, Inline, Rich};
use crate::source::Diagnostic;
use crate::spelling::{canonical_name, nearest, slug};

/// What a reference may name, with the anchor and the words that stand for it.
type Targets = HashMap<String, (String, String)>;

impl Evaluator<'_> {
    pub(super) fn settle_anchors(&mut self, blocks: &mut [Block]) {
        let (mut taken, mut counts, mut targets) =
            (HashSet::default(), HashMap::<String, usize>::default(), Targets::default());
        for block in blocks.iter_mut() {
            let title = if self.references.is_empty() { None } else { title(block) };
            let Some(anchor) = block.anchor_mut() else { continue };
            let stem = slug(anchor);
            let mut unique = stem.clone();
            while !taken.insert(unique.clone()) {
                let count = counts.entry(stem.clone()).or_insert(1);
                *count += 1;
                unique = format!("{stem}-{count}");
            }
            let key = std::mem::replace(anchor, unique.clone());
            if let Some(title) = title {
                let words = if title.is_empty() { key.clone() } else { title };
                for name in [key, words.clone()] {
                    targets.entry(name).or_insert_with(|| (unique.clone(), words.clone()));
                }
            }
        }
        for block in blocks {
            match block {
                Block::Paragraph(text) => resolve(text, &targets),
                Block::List { items, .. } => items.iter_mut().for_each(|item| resolve(item, &targets)),
                _ => {}
            }
        }
        // A block that an error kept out of the note is not a second error.
        let references = if self.diagnostics.has_errors() { Vec::new() } else { std::mem::take(&mut self.references) };
        let dangling = references.into_iter().filter(|(name, _)| find(&targets, name).is_none());
        for (name, span) in dangling.take(crate::limits::ERRORS) {
            let error = Diagnostic::error(span, format!("renvoi vers « {name} » : rien de ce nom ne peut être cité"));
            let fallback = "écrivez le nom d'une formule, d'un tableau ou d'un bloc, ou le texte d'un titre, d'une légende ou d'une vérification ; une donnée se cite par sa valeur, « {x} »";
            self.diagnostics.push(error.suggest(nearest(&name, targets.keys().map(String::as_str)), fallback));
        }
    }
}

fn title(block: &Block) -> Option<String> {
    match block {
        Block::Heading(heading) => Some(heading.text.clone()),
        Block::Check(check) => Some(check.label.clone()),
        Block::Table(table) => Some(table.caption.clone()),
        Block::Figure(figure) => Some(figure.caption.clone()),
        Block::Equation(equation) => Some(if let Some(Inline::Text(text)) = equation.description.0.first() {
            text.clone()
        } else {
            String::new()
        }),
        _ => None,
    }
}

fn find<'a>(targets: &'a Targets, name: &str) -> Option<&'a (String, String)> {
    targets.get(name).or_else(|| targets.get(&*canonical_name(name)))
}

fn resolve(text: &mut Rich, targets: &Targets) {
    for inline in &mut text.0 {
        match inline {
            Inline::Strong(inner) => resolve(inner, targets),
            Inline::Reference { anchor, label } => match find(targets, anchor) {
                Some(target) => (*anchor, *label) = target.clone(),
                None => *inline = Inline::Text(std::mem::take(label)),
            },
            _ => {}
        }
    }
}
