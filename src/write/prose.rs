//! Prose with its live values, gathered into paragraphs and lists.

use crate::math::Math;
use crate::note::{Block, Inline, Rich};
use crate::syntax::{ProseLine, ProseMarker, ProsePart};
use crate::value::Value;

/// `values` has one for each `{…}`.
pub fn line(line: &ProseLine, values: &[Value], digits: usize) -> Rich {
    let mut values = values.iter();
    let inline = |part: &ProsePart| match part {
        ProsePart::Bold => None,
        ProsePart::Text(text) => Some(Inline::Text(text.clone())),
        ProsePart::Symbol(name) => Some(Inline::Math(Math::name(&name.text))),
        ProsePart::Reference(target) => {
            Some(Inline::Reference { anchor: target.text.clone(), label: target.text.clone() })
        }
        ProsePart::Value(_) => Some(match values.next().and_then(|value| value.math(digits)).unwrap_or(Math::EMPTY) {
            Math::Text(text) => Inline::Text(text.into()),
            math => Inline::Math(math),
        }),
    };
    with_bold(line.parts.iter().map(inline).collect())
}

/// To the paragraph or the list that the line continues, or else as a new one.
pub fn add(blocks: &mut Vec<Block>, line: &ProseLine, text: Rich) {
    let numbered = line.marker == ProseMarker::Numbered;
    match (blocks.last_mut().filter(|_| line.continues), line.marker) {
        _ if text.is_empty() => {}
        (Some(Block::Paragraph(last)), ProseMarker::None) => join(last, text),
        (Some(Block::List { items, .. }), ProseMarker::None) => {
            if let Some(last) = items.last_mut() {
                join(last, text);
            }
        }
        (_, ProseMarker::None) => blocks.push(Block::Paragraph(text)),
        (Some(Block::List { items, numbered: same }), _) if *same == numbered => items.push(text),
        _ => blocks.push(Block::List { numbered, items: vec![text] }),
    }
}

fn join(paragraph: &mut Rich, line: Rich) {
    paragraph.0.push(Inline::Text(" ".into()));
    paragraph.0.extend(line.0);
}

/// `None` stands for a `**`. One with no partner on its line is plain text.
fn with_bold(parts: Vec<Option<Inline>>) -> Rich {
    let mut plain = Vec::new();
    let mut bold: Option<Vec<Inline>> = None;
    for part in parts {
        match (part, &mut bold) {
            (Some(inline), Some(bold)) => bold.push(inline),
            (Some(inline), None) => plain.push(inline),
            (None, None) => bold = Some(Vec::new()),
            (None, Some(_)) => plain.extend(bold.take().map(|inner| Inline::Strong(Rich(inner)))),
        }
    }
    plain.extend(bold.into_iter().flat_map(|unclosed| std::iter::once(Inline::Text("**".into())).chain(unclosed)));
    Rich(plain)
}
