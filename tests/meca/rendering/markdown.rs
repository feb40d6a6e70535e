//! Markdown as forges display it and as reviewers compare it.

use std::fs;

use pulldown_cmark::{Event, Options, Parser};

use super::{GFM, markdown_text, shaft, steps};
use crate::support::{Project, Run, note, repository};

/// Formulas with the signs that Markdown would take for its own.
const AWKWARD: &str = r#"
flèche_max = 2,5 mm
pas_1 = 1 250 mm
η = 96 %
α' = 20°
I = 7,85e-9 m^4
k = abs(flèche_max - pas_1) * η / plafond(pas_1 / flèche_max) -> µm
r = racine(I / pas_1; 3) + max(flèche_max; pas_1) * cos(α')^2
vérifier flèche_max < pas_1 "Flèche"
> Ni l'{flèche_max} ni **{pas_1}**, ni {η} ne coûtent 5 $ ou 6 $.
tableau t "Pas" pour i dans 1..2 { pas_i = i * pas_1 }
"#;

fn notes() -> Vec<String> {
    let specs = walkdir::WalkDir::new(repository("specs")).sort_by_file_name().into_iter().flatten();
    let project = Project::new().file("awkward.meca", AWKWARD);
    let specs = specs.map(|entry| entry.into_path()).filter(|path| path.extension().is_some_and(|it| it == "meca"));
    Run::of(project.command(["build", "--format", "md", "awkward.meca"]).args(specs)).succeeds();
    let files = project.list("out").into_iter().filter(|name| name.ends_with(".md"));
    files.map(|name| project.read(&format!("out/{name}"))).collect()
}

fn formulas(markdown: &str) -> Vec<String> {
    let events = Parser::new_ext(markdown, GFM | Options::ENABLE_MATH);
    let formulas = events.filter_map(|event| match event {
        Event::InlineMath(tex) | Event::DisplayMath(tex) => Some(tex.into_string()),
        _ => None,
    });
    formulas.collect()
}

#[test]
fn formulas_are_whole_even_if_markdown_is_read_first() {
    for markdown in notes().into_iter().filter(|markdown| markdown.contains("$$")) {
        let read_first = Parser::new_ext(&markdown, GFM).map(|event| match event {
            Event::Text(text) => text.into_string(),
            _ => "\n".to_owned(),
        });
        let read_first: String = read_first.collect();
        let formulas = formulas(&markdown);
        assert!(!formulas.is_empty());
        for tex in formulas {
            assert!(read_first.contains(&format!("${tex}$")), "{tex}");
            assert!(!tex.contains(['%', '<', '>', '|', '*']) && !tex.contains("operatorname"), "{tex}");
        }
        assert!(!markdown_text(&markdown).contains("\\mathrm"), "a formula was not recognised:\n{markdown}");
    }
}

#[test]
#[ignore = "needs Node and npm"]
fn katex_renders_every_formula() {
    let formulas: Vec<String> = notes().iter().flat_map(|markdown| formulas(markdown)).collect();
    let project = Project::new().file("all.tex", formulas.iter().map(|tex| format!("{{{tex}}}\n")).collect::<String>());
    for name in ["package.json", "package-lock.json"] {
        project.write(name, fs::read(repository("tests/markdown").join(name)).unwrap());
    }
    Run::of(project.tool("npm").args(["ci", "--ignore-scripts", "--no-audit", "--no-fund"])).succeeds();
    let katex = ["node_modules/katex/cli.js", "--display-mode", "--max-expand", "1000000", "-i", "all.tex"];
    Run::of(project.tool("node").args(katex)).succeeds().prints("<mfrac>");
}

fn lines_only_in<'a>(text: &'a str, other: &str) -> Vec<&'a str> {
    text.lines().filter(|line| !other.lines().any(|same| same == *line)).collect()
}

#[test]
fn a_changed_input_changes_only_the_lines_that_depend_on_it() {
    let spec = |d: &str| format!("d = {d} mm \"Diamètre\"\nF = 2 kN \"Effort\"\nr = d / 2\nG = 2 * F\n{}", steps(3));
    let (before, after) = (note(&spec("40"), "md"), note(&spec("1 250,5"), "md"));
    let changed = lines_only_in(&after, &before);
    assert!(matches!(changed[..], [d, r] if d.contains("Diamètre") && r.starts_with("$$r")), "{changed:?}");
    assert_eq!(before.lines().count(), after.lines().count());
}

#[test]
fn an_inserted_statement_renumbers_nothing() {
    let longer = shaft().replace("# Dimensionnement", "# Ajout\nu = 2 * L \"Ajout\"\n# Dimensionnement");
    for format in ["md", "typ"] {
        let (before, after) = (note(&shaft(), format), note(&longer, format));
        assert_ne!(before, after);
        assert_eq!(lines_only_in(&before, &after), [""; 0]);
    }
}

/// As GitHub counts it.
fn cost(markdown: &str) -> usize {
    formulas(markdown).iter().map(|tex| 1 + tex.matches('{').count()).sum()
}

#[test]
fn every_example_is_within_githubs_budget() {
    let costs = Vec::from_iter(notes().iter().map(|markdown| cost(markdown)));
    assert!(costs.iter().all(|cost| *cost < 2000) && costs.iter().any(|cost| *cost > 0), "{costs:?}");
}

#[test]
fn formulas_are_text_when_asked_or_past_the_budget() {
    let cost_of = |field: &str, count| cost(&note(&format!("note {{ {field} }}\n{}", steps(count)), "md"));
    assert!(cost_of("", 3) > 0 && cost_of("markdown = tex", 300) > 2000);
    assert_eq!([cost_of("markdown = texte", 3), cost_of("", 300)], [0, 0]);
}

#[test]
fn a_formula_in_text_reads_the_same_rendered_and_keeps_its_brackets() {
    let spec = format!("note {{ markdown = texte }}\n{AWKWARD}\nq = pas_1 / (2 * η) * 3 + (pas_1 - flèche_max) / η²");
    let text = markdown_text(&note(&spec, "md"));
    for line in [
        "k = |flèche_max − pas_1|·η / ⌈pas_1 / flèche_max⌉",
        "∛(I / pas_1)",
        "(pas_1 / (2·η)) × 3 + (pas_1 − flèche_max) / η²",
    ] {
        assert!(text.contains(line), "{line}\n{text}");
    }
}
