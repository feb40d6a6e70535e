//! `meca check`: what the terminal says, and the JSON.

use std::path::MAIN_SEPARATOR;

use serde_json::json;

use super::pin;
use crate::support::Project;

#[test]
fn the_verdict_gives_the_exit_code_and_a_failed_check_is_named() {
    let project = Project::new().file("bon.meca", pin("30 mm")).file("faible.meca", pin("20 mm"));
    assert_eq!(project.run("check bon.meca").succeeds().prints("1 vérification satisfaite").stderr, "");
    project
        .run("check faible.meca")
        .exits(1)
        .complains("faible.meca:4:")
        .complains("non vérifié : Section, taux de 156");
    assert_eq!(project.list(""), ["bon.meca", "faible.meca"]);
}

#[test]
fn an_error_shows_its_place_its_line_and_a_hint_whatever_the_line_ends() {
    for end in ["\n", "\r\n", "\r"] {
        let run =
            Project::with_spec(["longueur = 1 m", "σ = 2 * longeur", "z = 3", ""].join(end)).run("check spec.meca");
        run.exits(2)
            .complains("erreur : ")
            .complains("spec.meca:2:9")
            .complains("aide : vouliez-vous écrire « longueur »");
        run.complains("2 | σ = 2 * longeur\n  |         ^^^^^^^\n");
    }
}

#[test]
fn a_related_place_is_shown_in_its_own_file() {
    let project = Project::with_spec("importer \"a.meca\"\n\nx = 2").file("a.meca", "\nx = 1");
    project.run("check spec.meca").exits(2).complains("spec.meca:3:1").complains("a.meca:2:1");
}

#[test]
fn a_long_line_is_cut_around_the_error() {
    let spec = format!("> {} {{absent}} {}", "é".repeat(5000), "à".repeat(5000));
    let run = Project::with_spec(spec).run("check spec.meca");
    run.exits(2).complains("spec.meca:1:5005").complains("é {absent} à");
    assert!(run.stderr.len() < 1500, "{run}");
}

#[test]
fn an_authors_text_cannot_drive_the_terminal() {
    let project =
        Project::with_spec("vérifier 1 >= 2 \"\x1b]0;titre\x07\"").env("NO_COLOR", "").env("CLICOLOR_FORCE", "1");
    let run = project.run("check spec.meca");
    assert!(run.stderr.contains("titre") && !run.stderr.contains("\x1b]") && !run.stderr.contains('\x07'), "{run}");
}

#[test]
fn json_is_the_same_from_check_and_from_build_wherever_they_run() {
    let project = Project::new().file("specs/axe.meca", pin("50 mm"));
    let run = project.run("check specs/axe.meca --json");
    run.is_clean().has_value("S", 2500.0, "mm²").has_utilisation("Section", 0.25);
    let check = &run.checks()[0];
    assert_eq!((&check["file"], &check["line"], &check["element"]), (&json!("axe.meca"), &json!(4), &json!("")));
    project.run(&format!("build {} --format json", project.path("specs").display())).succeeds();
    assert_eq!(project.read("out/axe.json"), run.stdout);
}

#[test]
fn json_is_one_object_also_when_nothing_can_be_read() {
    let project = Project::new().file("axe.meca", pin("50 mm"));
    project.run("check axe --json").has_error(1, 1, "introuvable").has_hint("axe.meca");
    project.run("check --json").has_error(0, 0, "« specs » est introuvable");
}

#[test]
fn json_lists_the_specs_of_a_folder() {
    let run = Project::new().file("specs/b.meca", "x = y").file("specs/a.meca", "x = 1").run("check --json");
    let specs = &run.exits(2).json()["specs"];
    assert_eq!((&specs[0]["path"], &specs[0]["values"]["x"]["value"]), (&json!("specs/a.meca"), &json!(1.0)));
    assert_eq!((&specs[1]["path"], &specs[1]["diagnostics"][0]["column"]), (&json!("specs/b.meca"), &json!(5)));
}

#[test]
fn messages_come_in_the_order_of_the_files() {
    let project = Project::new();
    let names: Vec<String> = (10..50).map(|number| format!("specs{MAIN_SEPARATOR}{number}.meca")).collect();
    for (index, name) in names.iter().enumerate() {
        let slow: String = (0..index % 3 * 200).map(|line| format!("x{line} = {line} + 1\n")).collect();
        project.write(name, slow);
    }
    let run = project.run("check");
    assert_eq!(Vec::from_iter(run.succeeds().stdout.lines().filter_map(|line| line.split(' ').next())), names);
}
