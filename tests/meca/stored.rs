//! What users stored with a release still gives that release's values, verdicts and exit codes.
//!
//! `tests/stored/README.md` says what the files are. A later release may add values and checks, and lose none.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::support::{Project, Run, repository};

const RELEASE: &str = "tests/stored/format-1";
/// Room for the same sums done in another order.
const ROUND_OFF: f64 = 1e-9;

fn files_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(repository(RELEASE).join(folder)).unwrap();
    let mut files: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    files.sort();
    files
}

fn sources_in(folder: &str) -> Vec<PathBuf> {
    files_in(folder).into_iter().filter(|file| file.extension().is_some_and(|it| it == "meca")).collect()
}

fn name_of(file: &Path) -> &str {
    file.file_name().unwrap().to_str().unwrap()
}

/// The stored specs at its top, and the other stored files in their folders.
fn stored_project() -> Project {
    let project = Project::new();
    for (folder, place) in [("specs", ""), ("definitions", "definitions/"), ("templates", "templates/")] {
        for file in files_in(folder) {
            project.write(&format!("{place}{}", name_of(&file)), fs::read(&file).unwrap());
        }
    }
    project
}

fn is_same(found: &Value, recorded: &Value) -> bool {
    match (found, recorded) {
        (Value::Number(found), Value::Number(recorded)) => {
            let (found, recorded) = (found.as_f64().unwrap(), recorded.as_f64().unwrap());
            (found - recorded).abs() <= ROUND_OFF * recorded.abs()
        }
        (Value::Array(found), Value::Array(recorded)) => {
            found.len() == recorded.len() && found.iter().zip(recorded).all(|(a, b)| is_same(a, b))
        }
        _ => found == recorded,
    }
}

/// A copy's inner block gives its checks its own path: `E.F` where the library's says `E`.
fn is_within(path: &Value, element: &Value) -> bool {
    let (path, element) = (path.as_str().unwrap(), element.as_str().unwrap());
    path.strip_prefix(element).is_some_and(|rest| rest.is_empty() || rest == ".F")
}

/// The lines of a spec's record: `["exit", 0]`, `["value", name, value, unit]`, `["check", element, label, ok, ratio]`.
fn record_of(spec: &Path) -> Vec<Vec<Value>> {
    let record = repository(RELEASE).join("results").join(name_of(spec)).with_extension("jsonl");
    fs::read_to_string(record).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The recorded lines that this run does not give.
fn losses(run: &Run, spec: &Path) -> Vec<String> {
    let is_given = |line: &Vec<Value>| match line.as_slice() {
        [kind, code] if kind == "exit" => *code == run.code,
        [kind, Value::String(name), value, unit] if kind == "value" => {
            let found = &run.json()["values"][name];
            is_same(&found["value"], value) && found["unit"] == *unit
        }
        [kind, element, label, ok, ratio] if kind == "check" => run.checks().iter().any(|check| {
            let is_named = is_within(&check["element"], element) && check["label"] == *label;
            is_named && check["ok"] == *ok && is_same(&check["utilisation"], ratio)
        }),
        _ => false,
    };
    let lost = record_of(spec).into_iter().filter(|line| !is_given(line));
    lost.map(|line| format!("{}: {}", name_of(spec), Value::Array(line))).collect()
}

/// The spec, followed by an import of each of these copied files.
fn losses_with(project: &Project, spec: &Path, copies: &[PathBuf]) -> Vec<String> {
    let imports: String = copies.iter().map(|copy| format!("\nimporter \"definitions/{}\"", name_of(copy))).collect();
    project.write("spec.meca", fs::read_to_string(spec).unwrap() + &imports);
    losses(&project.check(), spec)
}

#[track_caller]
fn assert_nothing_lost(losses: &[String]) {
    assert!(losses.is_empty(), "{} results are lost or changed:\n{}", losses.len(), losses.join("\n"));
}

#[test]
fn stored_specs_keep_their_values_verdicts_and_exit_codes() {
    let (project, specs) = (stored_project(), sources_in("specs"));
    assert!(specs.len() > 50);
    assert_nothing_lost(&Vec::from_iter(specs.iter().flat_map(|spec| losses_with(&project, spec, &[]))));
}

#[test]
fn a_copy_of_the_whole_library_gives_the_same() {
    let (project, copies) = (stored_project(), sources_in("definitions"));
    let lost = sources_in("specs").into_iter().flat_map(|spec| losses_with(&project, &spec, &copies));
    assert_nothing_lost(&Vec::from_iter(lost));
}

/// Today's elements then read the copy, and the copy reads them.
#[test]
fn each_copied_definition_works_among_todays_elements() {
    let project = stored_project();
    let mut lost = Vec::new();
    for copy in sources_in("definitions") {
        let text = fs::read_to_string(&copy).unwrap();
        let kinds: Vec<&str> =
            text.lines().filter_map(|line| line.strip_prefix("élément ")?.split(' ').next()).collect();
        let opens_one = |line: &str| line.split_whitespace().next().is_some_and(|word| kinds.contains(&word));
        let uses_it = |spec: &PathBuf| fs::read_to_string(spec).unwrap().lines().any(opens_one);
        let users: Vec<PathBuf> = sources_in("specs").into_iter().filter(uses_it).collect();
        assert!(!users.is_empty(), "no stored spec uses {}", copy.display());
        for spec in users {
            let losses = losses_with(&project, &spec, std::slice::from_ref(&copy));
            lost.extend(losses.into_iter().map(|loss| format!("with {}, {loss}", name_of(&copy))));
        }
    }
    assert_nothing_lost(&lost);
}

/// All the stored templates together, then each alone among today's.
fn template_folders(project: &Project) -> Vec<String> {
    let alone = files_in("templates").into_iter().map(|template| {
        let folder = format!("only-{}", name_of(&template));
        project.write(&format!("{folder}/{}", name_of(&template)), fs::read(&template).unwrap());
        folder
    });
    std::iter::once("templates".to_owned()).chain(alone).collect()
}

#[test]
fn stored_templates_print_every_check_and_keep_the_exit_code() {
    let project = stored_project();
    let letters = |text: &str| text.chars().filter(|letter| letter.is_alphanumeric()).collect::<String>();
    for folder in template_folders(&project) {
        // A short note that passes, and a long one that fails.
        for (name, figure) in [("arbre-de-renvoi", "3917"), ("treuil-1981", "330")] {
            let record = record_of(Path::new(name));
            let run = project.run(&format!("build {name}.meca --templates {folder} --format typ,md,html"));
            assert_eq!(record[0][1], run.code, "{folder}: {run}");
            let labels = record.iter().filter(|line| line[0] == "check").filter_map(|line| line[2].as_str());
            let wanted: Vec<&str> = labels.filter(|label| !label.contains('\'')).chain([figure]).collect();
            for format in ["typ", "md", "html"] {
                let note = letters(&project.read(&format!("out/{name}.{format}")));
                let absent: Vec<_> = wanted.iter().filter(|text| !note.contains(&letters(text))).collect();
                assert!(absent.is_empty(), "with {folder}, {name}.{format} lacks {absent:?}");
            }
        }
    }
}

#[test]
#[ignore = "needs Typst"]
fn stored_typst_templates_still_make_a_pdf() {
    let project = stored_project().with_typst();
    for folder in template_folders(&project).iter().filter(|name| *name == "templates" || name.ends_with(".typ")) {
        for level in ["synthèse", "normal"] {
            project
                .run(&format!("build arbre-etage.meca --templates {folder} --format pdf --detail {level}"))
                .succeeds();
            assert!(project.bytes("out/arbre-etage.pdf").starts_with(b"%PDF"));
        }
    }
}
