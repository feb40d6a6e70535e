//! Runs the reference cases of `tests/validation/`, and writes their part of `docs/validation.md`.

use std::{env, fs};

use serde_json::Value;

use crate::support::{Project, repository};

const PAGE: &str = "docs/validation.md";
/// The label of a figure that the source got wrong.
const SLIP: &str = " \"erreur de l'original\"";
/// Keeps a round figure, such as 4 belts, from being met by half a unit.
const LOOSEST: f64 = 5e-4;

/// An `attendu` line.
struct Figure<'a> {
    line: usize,
    formula: &'a str,
    /// With its unit, as typed.
    expected: &'a str,
    percent: Option<&'a str>,
    is_slip: bool,
}

impl<'a> Figure<'a> {
    fn read((index, line): (usize, &'a str)) -> Option<Self> {
        let statement = line.strip_prefix("attendu ")?;
        let (formula, rest) = statement.trim_end_matches(SLIP).trim_end().split_once(" = ").expect(line);
        let (expected, percent) = rest.split_once(" ± ").map_or((rest, None), |(left, right)| (left, Some(right)));
        Some(Self { line: index + 1, formula, expected, percent, is_slip: statement.ends_with(SLIP) })
    }

    /// The number in English spelling, and the unit. Both are empty for a text.
    fn parts(&self) -> (String, &'a str) {
        let unit = self.expected.trim_start_matches(|it: char| it.is_ascii_digit() || "-, ".contains(it));
        let number = self.expected.strip_suffix(unit).unwrap().replace(' ', "").replace(',', ".");
        (number, if unit.starts_with('"') { "" } else { unit })
    }

    /// The report gives only an `attendu`'s verdict, so the value is asked for under a name.
    fn probe(&self) -> String {
        let conversion = Some(self.parts().1).filter(|unit| !unit.is_empty()).map(|unit| format!(" -> {unit}"));
        format!("calculé{} = {}{}\n", self.line, self.formula, conversion.unwrap_or_default())
    }

    /// Whether the value agrees, judged here and not by meca, and both figures for the page.
    fn compare(&self, value: &Value) -> (bool, String, String) {
        let Some(computed) = value.as_f64() else {
            return (*value == self.expected.trim_matches('"'), self.expected.to_owned(), value.to_string());
        };
        let number = self.parts().0;
        let expected: f64 = number.parse().expect(self.expected);
        let decimals = number.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        let half_digit: f64 = format!("0.5e-{decimals}").parse().unwrap();
        let percent = self.percent.map(|percent| percent.replace(',', "."));
        let allowed = match &percent {
            Some(percent) => percent.trim_end_matches(" %").parse::<f64>().expect(percent) / 100.0 * expected.abs(),
            None => half_digit.min(LOOSEST * expected.abs()),
        };
        let margin = percent.map(|percent| format!(" ± {percent}")).unwrap_or_default();
        ((computed - expected).abs() <= allowed + 1e-9, number + &margin, format!("{computed:.*}", decimals + 2))
    }
}

/// The header's lines that begin with this key.
fn header<'a>(text: &'a str, key: &str) -> Vec<&'a str> {
    text.lines().filter_map(|line| line.strip_prefix("// ")?.strip_prefix(key)?.strip_prefix(": ")).collect()
}

fn title(check: &Value) -> String {
    let parts = [&check["element"], &check["label"]].into_iter().filter_map(Value::as_str);
    parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(": ")
}

/// Runs one case. Gives its section of the page, and adds to `faults` what it does not reproduce.
fn section(project: &Project, name: &str, faults: &mut Vec<String>) -> String {
    let path = format!("tests/validation/{name}");
    let text = project.read(&path);
    let figures: Vec<Figure> = text.lines().enumerate().filter_map(Figure::read).collect();
    let [[case], [method], [source]] = ["case", "method", "source"]
        .map(|key| <[&str; 1]>::try_from(header(&text, key)).unwrap_or_else(|_| panic!("{path} needs one {key}")));
    project.write(&path, format!("{text}\n{}", figures.iter().map(Figure::probe).collect::<String>()));
    let run = project.run(&format!("check {path} --json --root ."));
    assert!(!figures.is_empty() && run.diagnostics().is_empty(), "{path} must have figures and no diagnostic\n{run}");

    let is_about = |check: &Value, figure: &Figure| check["file"] == name && check["line"] == figure.line;
    let others = run.checks().iter().filter(|check| !figures.iter().any(|figure| is_about(check, figure)));
    let failed: Vec<String> = others.filter(|check| check["ok"] == false).map(title).collect();
    if failed != header(&text, "fails") {
        faults.push(format!("{path}: the checks that fail are {failed:?}"));
    }

    let mut page = format!("### {case}\n\n- Method: {method}.\n- Source: {source}.\n- Inputs: [{name}](../{path}).\n");
    if !failed.is_empty() {
        page += &format!("- Checks that must fail, and do: {}.\n", failed.join("; "));
    }
    page += "\n| Result | Expected | Computed | Unit |\n|---|--:|--:|---|\n";
    for figure in &figures {
        let (agrees, expected, computed) = figure.compare(run.value(&format!("calculé{}", figure.line)));
        let holds = run.checks().iter().any(|check| is_about(check, figure) && check["ok"] == true);
        if agrees == figure.is_slip || holds == figure.is_slip {
            faults.push(format!("{path}:{}: {} is {computed}, against {expected}", figure.line, figure.formula));
        }
        let expected = if figure.is_slip { format!("~~{expected}~~") } else { expected };
        page += &format!("| `{}` | {expected} | {computed} | {} |\n", figure.formula, figure.parts().1);
    }
    page
}

/// The page, with this text between the part's two markers.
fn with_part(page: &str, part: &str, text: &str) -> String {
    let markers = ["begin", "end"].map(|side| format!("<!-- {side} {part} -->"));
    let [begin, end] = markers.each_ref().map(|marker| page.find(marker).expect(marker));
    format!("{}{}\n\n{text}\n{}", &page[..begin], markers[0], &page[end..])
}

#[test]
fn every_reference_figure_is_reproduced_and_the_page_is_fresh() {
    let project = Project::new();
    for folder in ["specs", "tests/audit", "tests/validation"] {
        let files = fs::read_dir(repository(folder)).unwrap().map(Result::unwrap).filter(|it| it.path().is_file());
        files.for_each(|it| {
            project.write(&format!("{folder}/{}", it.file_name().display()), fs::read(it.path()).unwrap())
        });
    }
    let mut faults = Vec::new();
    let sections: Vec<String> =
        project.list("tests/validation").iter().map(|name| section(&project, name, &mut faults)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));

    let committed = fs::read_to_string(repository(PAGE)).unwrap();
    let fresh = with_part(&committed, "cases", &sections.join("\n"));
    let fresh = with_part(&fresh, "failures", &project.run("doc --defaillances").succeeds().stdout);
    if env::var_os("MECA_UPDATE_VALIDATION").is_some() {
        fs::write(repository(PAGE), fresh).unwrap();
    } else {
        assert!(fresh == committed, "{PAGE} is stale: run `make validation`");
    }
}
