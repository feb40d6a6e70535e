//! What meca picked: listing it, holding it and writing it into the spec.

use serde_json::json;

use crate::support::{Project, Run, check, check_file, repository};

fn paths(run: &Run) -> Vec<&str> {
    run.json()["choices"].as_array().unwrap().iter().map(|it| it["path"].as_str().unwrap()).collect()
}

#[test]
fn the_reducer_lists_its_choices() {
    let run = check_file("specs/reducteur.meca");
    let sizes = ["C.d2", "C.longueur", "C.nombre", "E1.module", "E2.module", "d_I", "d_II", "d_III"];
    let bearings = ["IA.choix", "IB.choix", "IIA.choix", "IIB.choix", "IIIA.choix", "IIIB.choix"];
    assert_eq!(paths(&run), [&sizes[..], &bearings[..]].concat());
    let module = json!({ "path": "E1.module", "label": "Module normal", "value": 2.25, "unit": "mm" });
    assert_eq!(run.json()["choices"][3], module);
}

#[test]
fn what_is_typed_imposed_or_only_tabulated_is_no_choice() {
    let run = check(
        "a = plafond(2,5); b = max(normaliser(3,2; R10); 1); c = 2 * plafond(2,5); adopter e = 4 >= 3
         choisir m dans [1; 2; 3] où m >= 1,5 minimisant m
         choisir n dans [2] où n >= 1,5
         tableau T pour i dans 1..2 { x = plafond(i / 2) }
         roulement R { radiale = 1 kN; vitesse = 100 tr/min; durée = 1 000 h; référence = \"6208\" }
         masses M { masse_volumique = 7 800 kg/m³; cylindre C { diamètre = plafond(9,5 mm; 1 mm); longueur = 1 m } }",
    );
    assert_eq!(paths(run.succeeds()), ["a", "b", "m", "M.C.diamètre"]);
}

/// The spec's new text, once it is known to have the same values and no choice left.
#[track_caller]
fn adopted(project: &Project) -> String {
    let before = project.check();
    project.run("adopt spec.meca").succeeds();
    let after = project.check();
    assert_eq!((after.code, paths(&after)), (before.code, Vec::new()), "{after}");
    for (name, value) in after.json()["values"].as_object().unwrap() {
        match (before.json()["values"][name]["value"].as_f64(), value["value"].as_f64()) {
            (Some(old), Some(new)) => {
                assert!((old - new).abs() <= 1e-9 * old.abs() + 1e-12, "{name}: {old}, then {new}")
            }
            _ => assert!([&json!(null), value].contains(&&before.json()["values"][name]), "{name}"),
        }
    }
    project.read("spec.meca")
}

fn with_setting(project: &Project, setting: &str) -> Run {
    Run::of(&mut project.command(["check", "spec.meca", "--json", "--set", setting]))
}

#[test]
fn once_adopted_the_reducer_fails_under_a_heavier_load_instead_of_growing() {
    let project = Project::with_spec(std::fs::read(repository("specs/reducteur.meca")).unwrap());
    let text = adopted(&project);
    for written in
        ["module = 2,25 mm; z1", "adopter d_I = 35 mm >= I.d_min", "référence = \"6007\"", "// Valeurs d'exemple"]
    {
        assert!(text.contains(written), "no {written} in {text}");
    }
    with_setting(&project, "M.puissance = 22 kW").exits(1).has_value("E1.m_n", 2.25, "mm").has_check("Module", false);
    project.run("fmt --check spec.meca").succeeds();
    project.run("adopt spec.meca").succeeds().prints("aucun choix");
    assert_eq!(project.read("spec.meca"), text);
}

#[test]
fn every_kind_of_choice_keeps_its_condition() {
    let catalogue = "désignation;puissance [kW]\nA;7,5\nB;11\nC;15";
    let element = "élément e { entrée P : kW; entrée n : entier; si inconnu(n) { n = plafond(P / 4 kW) } }";
    for (lines, written) in [
        ("n = plafond(P / 4 kW) \"Nombre\"", "adopter n = 3 >= P / 4 kW \"Nombre\""),
        ("n = max(2; plafond(P / 4 kW))", "adopter n = 3 >= max(2;"),
        ("choisir n dans 1..9 où n >= P / 4 kW minimisant n", "dans [3] où"),
        ("choisir M dans \"m.csv\" où puissance >= P ou P < 0 minimisant puissance", "où M = \"B\" et (puissance"),
        ("moteur M { puissance_requise = P; vitesse = 1 000 tr/min }", "; puissance = 11 kW }"),
        ("moteur M { puissance_requise = P; vitesse = 1 000 tr/min; catalogue = \"m.csv\" }", "adopter choix = \"B\""),
        ("service S { puissance = plafond(P; 2 kW); vitesse = 1 tr/s }", "vérifier S.puissance >= P"),
        // This element has no check of its own.
        (&format!("{element}\ne E {{\r\n\tP = P\r\n\tn = ? // à voir\r\n}}"), "\tadopter n = 3 // à voir\r\n"),
    ] {
        let project = Project::with_spec(format!("P = 9 kW\n{lines}\n")).file("m.csv", catalogue);
        let text = adopted(&project);
        assert!(text.contains(written), "{text}");
        with_setting(&project, "P = 14 kW").exits(1);
    }
}

#[test]
fn a_spec_with_errors_is_left_alone_and_only_a_choice_can_be_adopted_in_a_block() {
    let project = Project::with_spec("n = plafond(2,5); x = y");
    project.run("adopt spec.meca").exits(2);
    assert_eq!(project.read("spec.meca"), "n = plafond(2,5); x = y");
    check("service S { puissance = 1 kW; vitesse = 1 tr/s; adopter C = 1 N·m }").has_error(1, 0, "ne choisit pas");
}
