//! The examples, as two other programs read them: Microsoft's validator, and pandoc.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use super::{Docx, SPEC, project, reference, soundness};
use crate::support::{Project, Run, repository};

/// Every example, built once in `out/`, and their names.
static EXAMPLES: LazyLock<(Project, Vec<String>)> = LazyLock::new(|| {
    let project = Project::new();
    Run::of(project.command(["build", "--format", "docx,html,typ"]).arg(repository("specs"))).succeeds();
    let names =
        Vec::from_iter(project.list("out").iter().filter_map(|name| Some(name.strip_suffix(".docx")?.to_owned())));
    assert!(names.len() >= 9, "{names:?}");
    (project, names)
});

#[track_caller]
fn validate(project: &Project, file: &str) {
    let validator = repository("tests/meca/word/validator/node_modules/.bin/ooxml-validator");
    // A bare system lacks the library of locales that .NET asks for.
    let mut command = project.tool(validator.to_str().unwrap());
    let run = Run::of(command.env("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1").arg(file));
    assert_eq!(run.succeeds().json()["ok"], true, "{run}");
}

#[test]
#[ignore = "needs the Open XML validator"]
fn every_example_is_valid() {
    let (project, names) = &*EXAMPLES;
    for file in names.iter().map(|name| format!("out/{name}.docx")) {
        soundness::check(&Docx::unzip(&project.bytes(&file)));
        validate(project, &file);
    }
}

#[test]
#[ignore = "needs the Open XML validator"]
fn a_note_in_the_companys_document_is_valid() {
    let spec = SPEC.replacen("projet =", "présentation = longue; projet =", 1) + "> 1. un\n";
    for reference in [Docx::company(), reference::with_cover(), Docx::built(&project(SPEC), "")] {
        let project = project(&spec).file("maison.docx", reference.zip());
        Docx::built(&project, "--reference-doc maison.docx --set F=20kN");
        validate(&project, "maison.docx");
        validate(&project, "out/spec.docx");
    }
}

/// What lies between each `open` and the next `close`.
fn between<'a>(text: &'a str, open: &'a str, close: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(open).skip(1).map(move |rest| rest.split(close).next().unwrap())
}

fn without(text: &str, open: &str, close: &str) -> String {
    text.split(open).map(|piece| piece.split_once(close).map_or(piece, |(_, after)| after)).collect()
}

/// With a line end for each tag, so that two numbers never run together.
fn untagged(html: &str) -> String {
    let texts = html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text));
    texts.collect::<Vec<_>>().join("\n").replace("&lt;", "<").replace("&gt;", ">").replace("&#39;", "'")
}

fn numbers(text: &str) -> Vec<String> {
    let text = text.replace('\u{202F}', "");
    let runs = text.split(|sign: char| !sign.is_ascii_digit() && sign != ',').map(|run| run.trim_matches(','));
    runs.filter(|run| !run.is_empty()).map(str::to_owned).collect()
}

/// Every letter, digit and operator of the displayed formulas, in order. The room decides whether a check has a link word.
fn signs<'a>(formulas: impl Iterator<Item = &'a str>) -> Vec<char> {
    let maths = formulas.map(|math| untagged(&format!("<{math}")));
    let text = maths.collect::<String>().replace("soit", "").replace("mais", "");
    text.chars().filter(|sign| sign.is_alphanumeric() || "+−±×⋅/=≠<≤>≥∧∑,".contains(*sign)).collect()
}

#[test]
#[ignore = "needs pandoc"]
fn pandoc_reads_back_the_formulas_and_the_numbers_of_the_other_formats() {
    let (project, names) = &*EXAMPLES;
    for name in names {
        let options = ["--from=docx+styles", "--to=html", "--mathml", "--wrap=none", "--fail-if-warnings"];
        let run = Run::of(project.tool("pandoc").args(options).arg(format!("out/{name}.docx")));
        let word = without(&run.succeeds().stdout, "<annotation", "</annotation>");
        let html = project.read(&format!("out/{name}.html"));
        let html = without(html.split_once("<body").unwrap().1, "<svg", "</svg>");

        // pandoc gives no style to a paragraph of maths alone, so these are found by their number or their label.
        let tables = between(&word, "<table", "</table>").filter(|table| table.contains(r#"style="Formule""#));
        let read = signs(tables.flat_map(|table| between(table, r#"<math display="block""#, "</math>")));
        let expected =
            signs(between(&html, r#"<div class="formule""#, "</div>").flat_map(|it| between(it, "<math", "</math>")));
        let at = read.iter().zip(&expected).take_while(|(read, expected)| read == expected).count();
        let near = |signs: &[char]| String::from_iter(signs.iter().skip(at.saturating_sub(30)).take(60));
        assert!(read == expected && at > 100, "{name}: Word has {}, and HTML {}", near(&read), near(&expected));

        // Word numbers the headings itself, so only numbers with decimals are looked for.
        let in_word: BTreeSet<String> = numbers(&untagged(&word)).into_iter().collect();
        for (format, text) in
            [("HTML", untagged(&html)), ("Typst", typst_strings(&project.read(&format!("out/{name}.typ"))))]
        {
            let decimals: BTreeSet<String> = numbers(&text).into_iter().filter(|number| number.contains(',')).collect();
            let missing: Vec<_> = decimals.difference(&in_word).collect();
            assert!(missing.is_empty() && decimals.len() > 3, "{name}: Word lacks {missing:?}, which {format} has");
        }
    }
}

/// The strings of its displayed formulas, where its numbers are.
fn typst_strings(note: &str) -> String {
    Vec::from_iter(between(note, "  $ ", " $").flat_map(|formula| formula.split('"').skip(1).step_by(2))).join("\n")
}
