//! A name's working, description and source, or a check's working.

use gen_lsp_types::{Hover, TextDocumentPositionParams};

use super::markup::Markup;
use super::view::View;
use super::workspace::{Drafts, Workspace};
use super::{Answer, hints};
use crate::ide::Mention;
use crate::source::Span;

pub fn hover(workspace: &Workspace, params: TextDocumentPositionParams, markup: Markup) -> Answer<Option<Hover>> {
    Ok(workspace.view(&workspace.path(&params.text_document.uri), &Drafts::new(), |mut view| {
        let point = view.point(params.position);
        let named =
            view.mention_at(params.position).and_then(|it| Some((it.span, about_name(&mut view, &it, markup)?)));
        let (span, paragraphs) = named.or_else(|| about_check(&view, point, markup))?;
        Some(Hover { contents: markup.content(&paragraphs).into(), range: Some(view.range(span)) })
    }))
}

fn about_name(view: &mut View, mention: &Mention, markup: Markup) -> Option<Vec<String>> {
    let description = view.inspection.describe(mention)?;
    let members = description.members.iter().map(|member| {
        format!("- {} {}", markup.inline_code(&member.summary), markup.text(&member.label)).trim_end().to_owned()
    });
    let is_own = |span: Span| mention.target.is_some_and(|target| target.touches(span));
    let checks = view.inspection.checks.iter().filter(|check| is_own(check.span));
    let mut paragraphs = vec![
        markup.code(&description.working),
        markup.text(&description.label),
        checks.map(|check| markup.text(&hints::marked(check))).collect::<Vec<_>>().join(markup.line_break()),
        members.collect::<Vec<_>>().join("\n"),
    ];
    paragraphs.extend(description.sources.iter().map(|source| format!("Source : {}", markup.text(source))));
    paragraphs.extend(mention.target.map(|target| {
        let file = view.inspection.sources().file(target.file);
        let origin = if file.built_in { "bibliothèque de meca, " } else { "" };
        let name = markup.text(&file.path.file_name().unwrap_or_default().to_string_lossy());
        markup.emphasis(&format!("{origin}{name}, ligne {}", file.line(target.start)))
    }));
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    Some(paragraphs)
}

fn about_check(view: &View, point: Span, markup: Markup) -> Option<(Span, Vec<String>)> {
    let checks = view.inspection.checks_at(point);
    let paragraphs = checks.iter().flat_map(|(check, lines)| {
        let lines: Vec<String> = lines.iter().map(ToString::to_string).collect();
        [markup.text(&hints::marked(check)), markup.code(&lines.join("\n"))]
    });
    Some((checks.first()?.0.span, paragraphs.collect()))
}
