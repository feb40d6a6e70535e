//! Elements that an author defines.

use crate::support::{Project, check, note};

const BUSHING: &str = r#"élément palier "Palier" {
  source = "Pression diamétrale et produit pv"
  entrée charge F : N          "Charge radiale"
  entrée diamètre d : mm       "Alésage"
  entrée longueur L : mm       "Longueur"
  entrée vitesse N : tr/min    "Fréquence de rotation"
  entrée pv_admissible pv_adm = 1,8 MPa·m/s "Produit pv admissible"
  exiger L / d <= 2            "Au-delà, la pression n'est plus uniforme"

  p = F / (L * d) -> MPa       "Pression diamétrale"
  v = π * d * N -> m/s         "Vitesse de glissement"
  vérifier p * v <= pv_adm     "Échauffement"
}
"#;

fn using(spec: &str) -> Project {
    Project::with_spec(format!("importer \"maison.meca\"\n{spec}")).file("maison.meca", BUSHING)
}

#[test]
fn a_field_is_read_in_the_callers_scope_and_a_check_has_the_callers_line() {
    let run = using("diamètre = 20 mm\nF = 1 N\npalier A { charge = 333,64 * F; diamètre = diamètre; longueur = 20,8 mm; vitesse = 160 tr/min }").check();
    run.is_clean()
        .has_value("A.p", 0.802_02, "MPa")
        .has_value("A.v", 0.167_55, "m/s")
        .has_utilisation("Échauffement", 0.074_655);
    assert_eq!(run.checks()[0]["line"], 4);
}

#[test]
fn an_input_left_out_drops_what_needs_it_and_the_note_says_so() {
    let spec = "palier A { charge = 400 N; diamètre = 20 mm; longueur = 20 mm }";
    assert!(using(spec).check().is_clean().has_value("A.p", 1.0, "MPa").checks().is_empty());
    assert!(using(spec).note("md").contains("Échauffement"));
    using(spec).run("check spec.meca").prints("avec 1 réserve");
    using(&format!("{spec}\nx = 2 * A.v")).check().has_error(3, 9, "« vitesse »");
}

#[test]
fn a_result_of_a_branch_not_taken_names_the_field_that_it_awaits() {
    let spec = "élément e { entrée a : mm; entrée b : mm; si donné(a) et non donné(b) { c = a } }\ne A { }\nx = A.c";
    check(spec).has_error(3, 5, "il manque le champ « a »");
}

#[test]
fn leaving_the_range_of_validity_warns_at_the_callers_line_and_in_the_note() {
    let project = using("palier A { charge = 400 N; diamètre = 20 mm; longueur = 50 mm }");
    project.check().succeeds().has_warning(2, 1, "plus uniforme");
    assert!(project.note("md").contains("plus uniforme"));
}

#[test]
fn an_error_inside_an_element_is_at_the_callers_line_in_the_callers_words() {
    let run = using("palier A { charge = 400 N; diamètre = 20 mm; longueur = 0 mm }").check();
    run.has_error(2, 1, "« palier A »").has_hint("« longueur »");
    assert_eq!(run.diagnostics().len(), 1);
}

#[test]
fn a_default_that_is_used_is_stated() {
    let text = using("palier A { charge = 400 N; diamètre = 20 mm; longueur = 20 mm; vitesse = 1 tr/s }").note("md");
    assert!(text.lines().any(|line| line.contains("Produit pv admissible") && line.contains("par défaut")), "{text}");
}

#[test]
fn a_specs_own_definition_comes_before_the_librarys() {
    check("élément service { entrée a : nombre; b = 2 * a }\nservice S { a = 2 }").is_clean().has_value("S.b", 4.0, "");
}

#[test]
fn an_element_may_use_another_and_pass_on_an_input_left_out() {
    let spec = "élément paire { entrée charge F : N; entrée vitesse N : tr/min\n palier G { charge = F / 2; diamètre = 10 mm; longueur = 10 mm; vitesse = N }\n p = G.p }\npaire A { charge = 200 N }";
    using(spec).check().is_clean().has_value("A.p", 1.0, "MPa").has_value("A.G.F", 100.0, "N");
}

const IN_PARTS: &str = "élément barre {
  entrée charge F : N; entrée côté a : mm; entrée aire S : mm²
  section_droite \"…\"
  si donné(F) { contrainte \"…\" }
  partie section_droite { refuser a > 50 mm \"trop grosse\"; S = a² \"Aire\" }
  partie contrainte { σ = F / S \"Contrainte\"; vérifier σ <= 5 MPa \"Traction\" }
}\n";

#[test]
fn the_statements_of_a_part_are_its_containers_own() {
    let spec = format!("{IN_PARTS}barre A {{ charge = 400 N; côté = 10 mm }}\n> Voir {{@A.σ}}.");
    let run = check(&spec);
    run.is_clean().has_value("A.S", 100.0, "mm²").has_value("A.σ", 4.0, "MPa");
    assert_eq!(run.checks()[0]["element"], "A");
    assert_eq!(run.json()["values"].as_object().unwrap().len(), 4);
    check(&format!("{IN_PARTS}barre A {{ charge = 400 N; aire = 50 mm² }}")).has_check("Traction", false);
    check(&format!("{IN_PARTS}barre A {{ côté = 60 mm }}")).has_error(8, 18, "trop grosse");
    assert!(check(&format!("{IN_PARTS}barre A {{ côté = 10 mm }}")).is_clean().checks().is_empty());
}

#[test]
fn a_part_is_used_once() {
    for uses in ["", "p \"…\"; p \"…\""] {
        let run = check(&format!("élément e {{ partie p {{ x = 2 }}; {uses} }}\ne E {{}}"));
        run.has_error(1, 13, "partie").has_hint("une seule fois");
    }
}

#[test]
fn a_nested_element_keeps_its_own_names() {
    for uses in ["p P \"…\"", "p \"…\"", "élément partie { entrée x }; partie q { x = 3 }"] {
        check(&format!("élément e {{ x = 1; élément p {{ x = 2 }}; {uses} }}\ne E {{}}")).has_value("E.x", 1.0, "");
    }
}

#[test]
fn inner_blocks_are_a_list_and_can_be_read_by_name() {
    let spec = "élément pile { entrée cales : blocs(cale); élément cale { entrée épaisseur e : mm }; h = somme(cales.e) }\n\
                pile P { cale a { épaisseur = 2 mm }; cale { épaisseur = 2 * P.a.e } }";
    check(spec).is_clean().has_value("P.h", 6.0, "mm").has_value("P.cale2.e", 4.0, "mm");
}

#[test]
fn a_question_mark_is_solved_for_where_the_element_knows_how() {
    let element = "élément r { entrée a : mm = 1 mm; entrée b : mm; a = 2 * b }\n";
    check(&format!("{element}r X {{ a = ?; b = 3 mm }}\nr Y {{ b = 3 mm }}"))
        .is_clean()
        .has_value("X.a", 6.0, "mm")
        .has_value("Y.a", 1.0, "mm");
    check(&format!("{element}r X {{ b = ? }}")).has_error(2, 11, "ne sait pas calculer");
}

#[test]
fn a_second_use_may_show_results_only() {
    let spec = |detail| {
        format!("{BUSHING}palier A {{ charge = 400 N; diamètre = 20 mm; longueur = 20 mm; détail = {detail} }}")
    };
    assert!(note(&spec("oui"), "md").contains("frac"));
    let brief = note(&spec("non"), "md");
    assert!(brief.contains("Pression diamétrale") && !brief.contains("frac"), "{brief}");
}
