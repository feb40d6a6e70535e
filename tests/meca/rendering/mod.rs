//! What the notes look like in each format, whatever they calculate.

mod escaping;
mod levels;
mod markdown;
mod pages;
mod screen;
mod structure;
mod templates;

use pulldown_cmark::{Event, Options, Parser};

use crate::support::{Project, Run, repository};

const FORMATS: [&str; 3] = ["typ", "md", "html"];
const GFM: Options = Options::ENABLE_TABLES.union(Options::ENABLE_STRIKETHROUGH).union(Options::ENABLE_TASKLISTS);

fn shaft() -> String {
    std::fs::read_to_string(repository("specs/arbre-de-renvoi.meca")).unwrap()
}

/// `count` described steps, in sections of ten.
fn steps(count: usize) -> String {
    let step = |i: usize| {
        let heading = if i.is_multiple_of(10) { format!("# Section {i}\n") } else { String::new() };
        format!("{heading}x_{i} = {} * L / 3 \"Étape {i}\"\n", i + 1)
    };
    format!("L = 200 mm \"Portée\"\n{}", (0..count).map(step).collect::<String>())
}

/// What a reader of the Markdown sees, maths aside.
fn markdown_text(markdown: &str) -> String {
    let pieces = Parser::new_ext(markdown, GFM | Options::ENABLE_MATH).map(|event| match event {
        Event::Text(text) => text.into_string(),
        Event::End(_) => "\n".to_owned(),
        _ => String::new(),
    });
    pieces.collect()
}

/// What a reader of the HTML sees, with `gap` in place of each tag.
fn html_text(html: &str, gap: &str) -> String {
    let body = html.split_once("<body>").unwrap().1;
    let text: Vec<&str> = body.split('<').filter_map(|piece| Some(piece.split_once('>')?.1)).collect();
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#39;", "'"), ("&amp;", "&")];
    entities.iter().fold(text.join(gap), |text, (entity, letter)| text.replace(entity, letter))
}

/// Builds the PDF of `spec.meca` and runs `pdftotext` on it with `option`.
#[track_caller]
fn pdf_text(project: Project, option: &str) -> String {
    let project = project.with_typst();
    let run = project.run("build spec.meca --format pdf");
    assert!(matches!(run.code, 0 | 1), "{run}");
    Run::of(project.tool("pdftotext").args([option, "out/spec.pdf", "-"])).succeeds().stdout.clone()
}
