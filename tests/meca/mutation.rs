//! Makes one number of an example ten times larger, then ten times smaller. One of the two is the worse, and must show.

use std::ops::Range;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::support::{Project, repository};

/// Numbers tried in each example. `MECA_EVERY_MUTANT=1` tries them all.
const SAMPLE: usize = 10;

/// The example, a piece of the line, and why a number there can move nothing.
const INERT: &[(&str, &str, &str)] = &[
    ("courroie", "variante A", "a variant that is not retained"),
    ("courroie", "variante B", "a variant that is not retained"),
    ("courroie", "d2 = 900 mm", "a variant that is not retained"),
    ("courroie", "puissance_de_base = 14,47", "a variant that is not retained"),
    ("courroie", "puissance_de_base = 17,08", "a variant that is not retained"),
    ("enrouleur", "cote a", "the unknown dimension of the chain makes up for it"),
    (
        "enrouleur",
        "engrenage renvoi",
        "no load is given, so only the geometry is checked, and it scales with the module",
    ),
    ("reducteur", "accouplement sortie", "a coupling brings torque alone, which is the same all along the overhang"),
    ("treuil", "V_d = ", "it only gives the duty factor to ask of the motor"),
    ("treuil", "t_a = ", "it only gives the duty factor to ask of the motor"),
    ("treuil", "guide_câble guide", "the guide's speed and torque are reported, and have no limit"),
    ("treuil", "tailles = ", "sizes on offer that are not the one retained"),
];

/// Where the spec has a number that describes the machine.
fn numbers(spec: &str) -> Vec<Range<usize>> {
    let (mut found, mut start) = (Vec::new(), 0);
    for line in spec.split_inclusive('\n') {
        let is_not_an_input = [">", "#", "attendu"].iter().any(|head| line.trim_start().starts_with(head));
        let (mut position, mut in_string, mut previous) = (0, false, ' ');
        while let Some(letter) = line[position..].chars().next().filter(|_| !is_not_an_input) {
            let rest = &line[position..];
            if !in_string && rest.starts_with("//") {
                break;
            }
            in_string ^= letter == '"';
            let opens =
                !in_string && letter.is_ascii_digit() && !previous.is_alphanumeric() && !"_^.".contains(previous);
            let length = if opens { number_length(rest) } else { letter.len_utf8() };
            if opens && value_of(&rest[..length]) != 0.0 && !rest[length..].starts_with(char::is_alphabetic) {
                found.push(start + position..start + position + length);
            }
            (position, previous) = (position + length, letter);
        }
        start += line.len();
    }
    found
}

fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let is_within = |at: usize| {
        bytes[at].is_ascii_digit() || b" ,".contains(&bytes[at]) && bytes.get(at + 1).is_some_and(u8::is_ascii_digit)
    };
    (0..bytes.len()).find(|at| !is_within(*at)).unwrap_or(bytes.len())
}

fn value_of(number: &str) -> f64 {
    number.replace(' ', "").replace(',', ".").parse().unwrap()
}

/// The utilisations of a green spec.
fn outcome(project: &Project, spec: &str) -> Option<Vec<f64>> {
    project.write("mutant.meca", spec);
    let run = project.run("check mutant.meca --json");
    let utilisations = || run.checks().iter().map(|check| check["utilisation"].as_f64().unwrap_or_default()).collect();
    (run.json()["verdict"] == "passed").then(utilisations)
}

/// A study describes no machine. The prose goes too, since it may read one.
fn without_studies(spec: &str) -> String {
    let mut is_within = false;
    let is_kept = |line: &&str| {
        let opens =
            ["balayage ", "limite ", "sensibilité ", "optimiser ", "courbe "].iter().any(|it| line.starts_with(it));
        let is_left_out = opens || is_within || line.starts_with('>');
        is_within = if opens { line.trim_end().ends_with('{') } else { is_within && !line.starts_with('}') };
        !is_left_out
    };
    spec.split_inclusive('\n').filter(is_kept).collect()
}

fn examples() -> (Project, Vec<(String, String)>) {
    let (project, folder, mut specs) = (Project::new(), repository("specs"), Vec::new());
    for file in
        walkdir::WalkDir::new(&folder).sort_by_file_name().into_iter().flatten().filter(|it| it.path().is_file())
    {
        let name = file.path().strip_prefix(&folder).unwrap().to_str().unwrap();
        let content = std::fs::read(file.path()).unwrap();
        project.write(name, &content);
        if let Some(stem) = name.strip_suffix(".meca").filter(|_| file.depth() == 1) {
            specs.push((stem.to_owned(), without_studies(&String::from_utf8(content).unwrap())));
        }
    }
    (project, specs)
}

#[test]
fn an_input_ten_times_worse_shows_in_the_verdict_or_in_a_utilisation() {
    let (project, specs) = examples();
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[13; 32]);
    let mut unnoticed = Vec::new();
    for (name, spec) in &specs {
        let sound = outcome(&project, spec).unwrap_or_else(|| panic!("{name} is not green"));
        let mut places = numbers(spec);
        while places.len() > SAMPLE && std::env::var_os("MECA_EVERY_MUTANT").is_none() {
            places.swap_remove(random.random_range(0..places.len()));
        }
        for place in places {
            let (before, number, after) = (&spec[..place.start], &spec[place.clone()], &spec[place.end..]);
            let shows = |factor: f64| {
                let mutant = outcome(&project, &format!("{before}{:e}{after}", value_of(number) * factor));
                mutant.is_none_or(|it| {
                    it.len() != sound.len() || it.iter().zip(&sound).any(|(a, b)| (a - b).abs() > 1e-9)
                })
            };
            let line = spec.lines().nth(before.matches('\n').count()).unwrap().trim();
            let is_inert = INERT.iter().any(|(example, piece, _)| example == name && line.contains(piece));
            if !is_inert && !shows(10.0) && !shows(0.1) {
                unnoticed.push(format!("{name}: {number} in `{line}`"));
            }
        }
    }
    assert!(unnoticed.is_empty(), "mend these, or give their reason in INERT: {unnoticed:#?}");
}

#[test]
fn each_recorded_reason_is_for_a_line_that_exists() {
    let (_, specs) = examples();
    for (example, piece, _) in INERT {
        assert!(specs.iter().any(|(name, spec)| name == example && spec.contains(piece)), "{example}: {piece}");
    }
}
