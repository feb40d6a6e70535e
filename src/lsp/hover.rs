//! A name's working, description and source, or a check's working, in Markdown.

use gen_lsp_types::{Hover, MarkupContent, MarkupKind, TextDocumentPositionParams};

use super::view::View;
use super::workspace::{Drafts, Workspace};
use super::{Answer, hints};
use crate::ide::Mention;
use crate::source::Span;

pub fn hover(workspace: &Workspace, params: TextDocumentPositionParams) -> Answer<Option<Hover>> {
    Ok(workspace.view(&workspace.path(&params.text_document.uri), &Drafts::new(), |mut view| {
        let point = view.point(params.position);
        let named = view.mention_at(params.position).and_then(|it| Some((it.span, about_name(&mut view, &it)?)));
        let (span, paragraphs) = named.or_else(|| about_check(&view, point))?;
        let contents = MarkupContent { kind: MarkupKind::Markdown, value: paragraphs.join("\n\n") };
        Some(Hover { contents: contents.into(), range: Some(view.range(span)) })
    }))
}

fn about_name(view: &mut View, mention: &Mention) -> Option<Vec<String>> {
    let description = view.inspection.describe(mention)?;
    let members = description.members.iter().map(|member| {
        format!("- `{}` {}", member.summary.replace(['`', '\n', '\r'], " "), escaped(&member.label))
            .trim_end()
            .to_owned()
    });
    let is_own = |span: Span| mention.target.is_some_and(|target| target.touches(span));
    let checks = view.inspection.checks.iter().filter(|check| is_own(check.span));
    let mut paragraphs = vec![
        code(&description.working),
        escaped(&description.label),
        checks.map(|check| escaped(&hints::marked(check))).collect::<Vec<_>>().join("  \n"),
        members.collect::<Vec<_>>().join("\n"),
    ];
    paragraphs.extend(description.sources.iter().map(|source| format!("Source : {}", escaped(source))));
    paragraphs.extend(mention.target.map(|target| {
        let file = view.inspection.sources().file(target.file);
        let origin = if file.built_in { "bibliothèque de meca, " } else { "" };
        let name = escaped(&file.path.file_name().unwrap_or_default().to_string_lossy());
        format!("*{origin}{name}, ligne {}*", file.line(target.start))
    }));
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    Some(paragraphs)
}

fn about_check(view: &View, point: Span) -> Option<(Span, Vec<String>)> {
    let checks = view.inspection.checks_at(point);
    let paragraphs = checks.iter().flat_map(|(check, lines)| {
        let lines: Vec<String> = lines.iter().map(ToString::to_string).collect();
        [escaped(&hints::marked(check)), code(&lines.join("\n"))]
    });
    Some((checks.first()?.0.span, paragraphs.collect()))
}

fn code(text: &str) -> String {
    format!("```meca\n{}\n```", text.replace("```", "'''"))
}

/// The author's text never becomes markup.
fn escaped(text: &str) -> String {
    let escape = |letter| "\\`*_[]<>#&~|$".contains(letter).then_some('\\').into_iter().chain([letter]);
    text.chars().flat_map(escape).collect()
}
