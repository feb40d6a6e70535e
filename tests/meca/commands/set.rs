//! `--set`. That it gives what editing the text gives is tried on the examples, in `src/compile`.

use crate::support::{Project, Run};

const SPEC: &str = "note \"Tirant\" {}\nF = 1 kN; S = 20 mm²; σ = F / S -> MPa
vérifier σ <= 100 MPa \"Traction\"
service M { puissance = 1 kW; vitesse = 100 rad/s }";

fn run(project: &Project, line: &str, settings: &[&str]) -> Run {
    let settings = settings.iter().flat_map(|setting| ["--set", setting]);
    Run::of(&mut project.command(line.split(' ').chain(settings)))
}

fn check(settings: &[&str]) -> Run {
    run(&Project::with_spec(SPEC), "check spec.meca --json", settings)
}

#[test]
fn it_changes_values_verdicts_and_the_exit_code() {
    check(&[]).succeeds().has_value("σ", 50.0, "MPa");
    let run = check(&["F = 3 kN", "M.puissance=2 kW", "M.facteur = 1,5"]);
    run.exits(1).has_value("σ", 150.0, "MPa").has_check("Traction", false).has_value("M.C_c", 30.0, "N·m");
}

#[test]
fn it_reaches_an_imported_file_and_leaves_the_files_alone() {
    let project = Project::with_spec("importer \"a.meca\"\ny = 2 * x").file("a.meca", "x = 1");
    run(&project, "check spec.meca --json", &["x = 4"]).has_value("y", 8.0, "");
    assert_eq!(project.read("a.meca"), "x = 1");
}

#[test]
fn a_bad_setting_is_an_error_in_it() {
    let unknown = check(&["f = 3 kN"]);
    unknown.has_error(1, 1, "nom inconnu").has_hint("« F »");
    assert_eq!(unknown.diagnostics()[0]["file"], "--set");
    check(&["M.puisance = 3 kW"]).has_error(1, 3, "pas de champ").has_hint("« puissance »");
    check(&["F = 3 mm"]).has_error(1, 5, "est une force");
    check(&["M.puissance = 3 mm"]).has_error(1, 15, "il faut une puissance");
    check(&["F = σ * S"]).has_error(0, 0, "circulaire");
    check(&["F"]).has_error(1, 1, "un nom, « = » et une valeur");
    check(&["F = 1 kN", "F = 2 kN"]).has_error(1, 1, "deux valeurs");
}

#[test]
fn a_note_built_with_it_says_so_before_its_verdict() {
    let project = Project::with_spec(SPEC);
    run(&project, "build spec.meca --format md,html,typ", &["F = 2 kN"]).succeeds();
    for format in ["md", "html", "typ"] {
        let note = project.read(&format!("out/spec.{format}"));
        let notice = &note[note.find("Données remplacées").unwrap()..note.find("Synthèse des vérifications").unwrap()];
        assert!(notice.contains("2 kN"), "{notice}");
    }
    assert!(!project.note("md").contains("remplacées"));
}

#[test]
fn a_template_that_does_not_know_of_it_gets_it_in_the_title() {
    let project = Project::with_spec(SPEC).file("templates/note.md", "{{ titre }}");
    run(&project, "build spec.meca --format md --templates templates", &["F = 2 kN"]).succeeds();
    assert!(project.read("out/spec.md").contains("Tirant (données remplacées : F"));

    project.write("templates/note.md", "{{ titre }}, {{ remplacements | length }}");
    run(&project, "build spec.meca --format md --templates templates", &["F = 2 kN"]).succeeds();
    assert!(project.read("out/spec.md").contains("Tirant, 1"));
}
