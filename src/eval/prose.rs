//! Prose with its live values, gathered into paragraphs and lists.

use super::{Evaluator, Outcome, ScopeId, gather};
use crate::math::Math;
use crate::note::{Block, Inline, Rich};
use crate::source::Span;
use crate::syntax::{ProseLine, ProseMarker, ProsePart};

impl Evaluator<'_> {
    pub(super) fn write_prose(
        &mut self,
        line: &ProseLine,
        scope: ScopeId,
        span: Span,
        blocks: &mut Vec<Block>,
    ) -> Outcome<()> {
        let inlines = gather(line.parts.iter().map(|part| {
            self.spend(1, span)?;
            let inline = self.inline(part, scope)?;
            self.lengthen(inline.as_ref().map_or(1, Inline::size), span).map(|()| inline)
        }))?;
        let text = with_bold(inlines);
        let numbered = line.marker == ProseMarker::Numbered;
        let open = blocks.last_mut().filter(|_| line.continues);
        match (open, line.marker) {
            _ if text.is_empty() => {}
            (Some(Block::Paragraph(last)), ProseMarker::None) => join(last, text),
            (Some(Block::List { items, .. }), ProseMarker::None) => {
                items.last_mut().into_iter().zip([text]).for_each(|(last, text)| join(last, text))
            }
            (_, ProseMarker::None) => blocks.push(Block::Paragraph(text)),
            (Some(Block::List { items, numbered: same }), _) if *same == numbered => items.push(text),
            _ => blocks.push(Block::List { numbered, items: vec![text] }),
        }
        Ok(())
    }

    /// `None` for a `**`.
    fn inline(&mut self, part: &ProsePart, scope: ScopeId) -> Outcome<Option<Inline>> {
        Ok(Some(match part {
            ProsePart::Bold => return Ok(None),
            ProsePart::Text(text) => Inline::Text(text.clone()),
            ProsePart::Symbol(name) => Inline::Math(Math::name(&name.text)),
            ProsePart::Reference(target) => {
                self.references.push((target.text.clone(), target.span));
                Inline::Reference { anchor: target.text.clone(), label: target.text.clone() }
            }
            ProsePart::Value(expr) => {
                let value = self.formula(expr, scope)?.value;
                match self
                    .displayable(value.clone())
                    .math(self.digits)
                    .ok_or_else(|| value.not_a("une valeur").at(expr.span))?
                {
                    Math::Text(text) => Inline::Text(text.into()),
                    math => Inline::Math(math),
                }
            }
        }))
    }
}

fn join(paragraph: &mut Rich, line: Rich) {
    paragraph.0.push(Inline::Text(" ".into()));
    paragraph.0.extend(line.0);
}

/// A `**` with no partner on its line is plain text.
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
