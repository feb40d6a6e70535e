//! The three verdicts, `admettre` and `--strict`, and the statements by which an element makes a reservation.

use serde_json::json;

use crate::support::{Project, check, note};

const BUSH: &str = r#"élément bague "Bague" {
  entrée service : service
  entrée couple C : N·m = service.C_c au_moins service.C_c
  entrée vitesse N : tr/min comme service.N ± 5 %
  entrée jeu j : mm au_plus 1 mm quand C > 0 N·m
  entrée sécurité s : nombre = 1,5 "Sécurité" plausible 1..5
  entrée limite C_adm : N·m
  vérifier s * C <= C_adm "Couple"
  exiger vitesse_haute : N <= 3000 tr/min "Trop vite" "ralentissez"
  défaillance rupture "Rupture" vérifiée
  défaillance usure "Usure" hors_méthode quand C > 500 N·m
  défaillance corrosion "Corrosion" hors_méthode
}
service S { couple = 100 N·m; vitesse = 100 tr/min }
"#;

fn bush(fields: &str, rest: &str) -> String {
    format!("{BUSH}bague B {{ service = S; {fields} }}\n{rest}")
}

#[test]
fn a_note_is_satisfied_reserved_or_failed() {
    for (fields, verdict, code, headline) in [
        ("limite = 1 kN·m", "passed", 0, "✓ Toutes les vérifications sont satisfaites."),
        ("", "reserved", 0, "AVEC RÉSERVES"),
        ("limite = 1 kN·m; sécurité = 0,5", "reserved", 0, "AVEC RÉSERVES"),
        ("limite = 1 N·m; sécurité = 0,5", "failed", 1, "NON VÉRIFIÉ : 1"),
    ] {
        assert_eq!(check(&bush(fields, "")).exits(code).json()["verdict"], verdict);
        let written = note(&bush(fields, ""), "md");
        let opening = written.split("\n## ").next().unwrap();
        assert!(opening.contains(headline) && opening.contains('✓') == (verdict == "passed"), "{opening}");
    }
    assert_eq!(check("x = y").json()["verdict"], "failed");
}

#[test]
fn no_format_shows_a_green_verdict_while_a_reservation_is_open() {
    for format in ["typ", "html"] {
        let written = note(&bush("limite = 1 kN·m; sécurité = 0,5", ""), format);
        assert!(written.contains("AVEC RÉSERVES") && !written.contains("La vérification est satisfaite"));
    }
    Project::with_spec(bush("", ""))
        .run("check spec.meca")
        .succeeds()
        .prints("avec 1 réserve")
        .complains("admettre B.limite");
}

#[test]
fn strict_makes_an_open_reservation_exit_1() {
    let project = Project::with_spec(bush("", ""));
    project.run("check spec.meca --strict").exits(1);
    project.run("build spec.meca --strict --format md").exits(1);
    assert!(project.read("out/spec.md").contains("AVEC RÉSERVES"));
    check(&bush("", "note \"N\" { strict = oui }")).exits(1);
    check(&bush("", "note \"N\" { strict = oui }\nadmettre B.limite \"Essayée au banc.\"")).is_clean();
}

#[test]
fn an_accepted_reservation_is_printed_with_its_reason() {
    let spec = bush("limite = 9 kN·m; couple = 600 N·m", "admettre B.usure \"Changée chaque an.\"");
    let run = check(&spec);
    let reservation = &run.is_clean().json()["reservations"][0];
    assert_eq!(
        [&reservation["key"], &reservation["accepted"], &reservation["line"]],
        [&json!("B.usure"), &json!(true), &json!(15)]
    );
    assert_eq!(run.json()["verdict"], "passed");
    assert!(note(&spec, "md").contains("Changée chaque an."));
}

#[test]
fn the_hint_of_any_reservation_is_the_line_that_accepts_it() {
    let spec = bush(
        "couple = 1 N·m; vitesse = 5000 tr/min; jeu = 2 mm; sécurité = 9",
        "x = sin(30); exiger x > 0 \"Signe de x\"; y = interpoler(9; [1; 2]; [1; 2])
         tableau T pour i dans 1..3 { bague R { couple = i * 400 N·m } }; a = B.C avec B.vitesse = 4000 tr/min",
    );
    let run = check(&spec);
    let reservations = run.json()["reservations"].as_array().unwrap();
    let hint = |it: &serde_json::Value| it["hints"].as_array().unwrap().last().unwrap().as_str().unwrap().to_owned();
    let lines = Vec::from_iter(reservations.iter().map(|it| hint(it).split_once(" : ").unwrap().1.to_owned()));
    assert!(lines.len() >= 10, "{lines:?}");
    assert_eq!(check(&format!("{spec}\n{}", lines.join("\n"))).is_clean().json()["verdict"], "passed");
}

#[test]
fn a_key_does_not_depend_on_lines_or_figures() {
    let keys = |spec: &str| check(spec).reservations().join(" ");
    let spec = bush("couple = 1 N·m", "x = sin(30)");
    assert_eq!(keys(&spec), "B.limite B.couple x.argument");
    assert_eq!(keys(&format!("\n\n{}", spec.replace("1 N·m", "2 N·m").replace("(30)", "(45)"))), keys(&spec));
}

#[test]
fn an_admission_needs_a_reason_and_a_reservation() {
    check(&bush("", "admettre B.limite \"\"")).has_error(16, 1, "sans raison");
    check(&bush("", "admettre B.limite")).has_error(16, 0, "").has_hint("admettre a.poids_propre");
    check(&bush("", "admettre B.limit \"Banc.\"")).has_warning(16, 10, "aucune réserve").has_hint("« B.limite »");
    check("admettre = 2; quand = 1; défaillance = admettre + quand").is_clean().has_value("défaillance", 3.0, "");
}

#[test]
fn a_link_knows_which_way_is_unsafe_and_forgives_rounding() {
    for (field, keys) in [
        ("couple = 99,8 N·m", ""),
        ("couple = 300 N·m", ""),
        ("couple = 90 N·m", "B.couple"),
        ("vitesse = 104 tr/min", ""),
        ("vitesse = 90 tr/min", "B.vitesse"),
        ("vitesse = 110 tr/min", "B.vitesse"),
        ("jeu = 0,5 mm", ""),
        ("jeu = 2 mm", "B.jeu"),
    ] {
        assert_eq!(check(&bush(&format!("limite = 1 kN·m; {field}"), "")).reservations().join(" "), keys, "{field}");
    }
}

#[test]
fn one_field_left_out_is_one_reservation() {
    let bearing = |name| format!("roulement {name} {{ appui = a.{name}; référence = \"6205\" }}\n");
    let spec = "service S { couple = 1 N·m; vitesse = 100 tr/min }
        arbre a { service = S; appui A { x = 0 mm; liaison = rotule }; appui B { x = 1 m; liaison = annulaire }
          force { x = 500 mm; Fy = 1 kN } }\n";
    assert_eq!(check(&format!("{spec}{}{}", bearing("A"), bearing("B"))).reservations(), ["S.durée"]);
}

#[test]
fn a_trial_says_when_it_leaves_a_method_and_the_design_has_not() {
    let spec =
        |speed| bush(&format!("limite = 1 kN·m; vitesse = {speed} tr/min"), "n = B.N avec B.vitesse = 4000 tr/min");
    check(&spec(100)).has_warning(16, 5, "Trop vite").has_warning(16, 5, "(avec B.vitesse = 4");
    assert_eq!(check(&spec(5000)).reservations(), ["B.vitesse_haute", "B.vitesse"]);
}

#[test]
fn the_note_and_the_reference_list_what_is_outside_the_method() {
    assert!(note(&bush("limite = 1 kN·m", ""), "md").contains("Ce calcul ne couvre pas : usure ; corrosion."));
    Project::new().run("doc arbre").prints("Flambage").prints("hors méthode").prints("vérifiée avec");
}

#[test]
fn a_formula_runs_over_a_list() {
    let run = check(
        "L = [1 m; 2 m; 4 m]; s = somme(x² pour x dans L) -> m²; t = tous(x < 3 m pour x dans L); M = [2 * x -> m pour x dans L]",
    );
    assert_eq!(
        (run.is_clean().has_value("s", 21.0, "m²").value("t"), run.value("M")),
        (&json!(false), &json!([2.0, 4.0, 8.0]))
    );
}

#[test]
fn a_diff_tells_the_verdict_and_each_reservation_by_its_key() {
    let project =
        Project::with_spec(bush("limite = 1 kN·m", "")).file("b.meca", bush("limite = 1 kN·m; jeu = 2 mm", ""));
    project.run("diff spec.meca b.meca").exits(1).prints("vérifié avec réserves").prints("B.jeu");
    let run = project.run("diff spec.meca b.meca --json");
    assert_eq!(run.json()["specs"][0]["verdict"], json!({ "old": "passed", "new": "reserved" }));
}

#[test]
fn the_examples_and_the_models_pass_strict() {
    let project = Project::new();
    for model in ["arbre", "engrenage", "réducteur", "treuil", "vierge"] {
        project.run(&format!("new {model}")).succeeds();
    }
    project.run("check --strict").succeeds();
    crate::support::Run::of(project.command(["check", "--strict"]).arg(crate::support::repository("specs"))).succeeds();
}
