//! `variantes`: one element over several sets of inputs.

use crate::support::{check, note, repository};

const PIN: &str = r#"élément axe {
  entrée charge F : N > 0
  entrée diamètre d : mm > 0
  entrée alésage d_i : mm = 0 mm
  refuser d_i > d "l'alésage dépasse le diamètre"
  τ = 4 * F / (π * (d² - d_i²)) "Cisaillement"
  vérifier τ <= 100 MPa "Résistance"
}
"#;

/// The block starts on line 9.
fn pins(lines: &str) -> String {
    format!("{PIN}variantes V {{ élément = axe; charge = 10 kN\n{lines}\n}}\n")
}

#[test]
fn the_note_says_why_a_variant_is_rejected() {
    let note = note(&std::fs::read_to_string(repository("specs/courroie.meca")).unwrap(), "md");
    assert_eq!(note.matches("Rejetée : vitesse minimale").count(), 2, "{note}");
}

#[test]
fn a_failed_check_a_refusal_or_an_impossible_value_only_rejects() {
    let spec = pins(
        "variante mince { diamètre = 10 mm }; variante vide { diamètre = 10 mm; alésage = 12 mm }
         variante nulle { diamètre = 10 mm; alésage = 10 mm }; variante négative { diamètre = -1 mm }
         variante forte { diamètre = 20 mm; charge = 20 kN }",
    );
    let run = check(&spec);
    run.is_clean().has_value("V.admises", 1.0, "").has_value("V.mince.τ", 127.32, "MPa");
    run.has_value("V.forte.τ", 63.662, "MPa");
    let note = note(&spec, "md");
    assert!(note.lines().any(|row| row.contains("vide |") && row.contains("| 12 |")), "{note}");
    for reason in
        ["Rejetée : résistance", "alésage dépasse le diamètre", "division par zéro", "pas une valeur possible"]
    {
        assert!(note.contains(reason), "{reason} in {note}");
    }
}

#[test]
fn no_variant_left_is_a_failed_check() {
    assert_eq!(
        check(&pins("variante a { diamètre = 10 mm }")).exits(1).failed_checks(),
        ["Au moins une variante convient"]
    );
}

#[test]
fn the_variant_retained_is_checked_and_read() {
    let block = pins("variante a { diamètre = 10 mm }; variante b { diamètre = 20 mm }; retenue = a");
    let run = check(&format!("x = V.τ\ny = V.retenue.τ\nz = V.b.τ\n{block}"));
    run.has_value("x", 127.32, "MPa").has_value("y", 127.32, "MPa").has_value("z", 31.831, "MPa");
    assert_eq!(run.exits(1).failed_checks(), ["Résistance"]);
}

#[test]
fn a_fault_of_the_text_is_an_error_in_any_variant() {
    check(&pins("variante a { diamètr = 10 mm }")).has_error(10, 14, "n'a pas de champ").has_hint("diamètre");
    check(&pins("variante a { diamètre = 10 kg }")).has_error(10, 25, "il faut une longueur");
    check(&pins("variante a { diamètre = inconnue }")).has_error(10, 25, "nom inconnu");
    check(&pins("variante a { diamètre = 9 mm; alésage = 12 kg }")).has_error(10, 41, "il faut une longueur");
    check(&pins("variante a { diamètre = 1 mm }; colonnes = [sigma]")).has_error(10, 45, "pas de résultat");
    check(&pins("variante a { diamètre = 1 mm }; retenue = b")).has_error(10, 43, "pas de variante « b »");
    check(&pins("variante a { diamètre = 1 mm }; variante a { diamètre = 2 mm }")).has_error(10, 42, "deux fois");
    check(&pins("diamètre = 1 mm")).has_error(9, 0, "variante");
    check("variantes V { variante a { x = 1 } }").has_error(1, 0, "élément");
}

#[test]
fn an_impossible_variant_has_no_results() {
    let block = pins("variante a { diamètre = 10 mm; alésage = 12 mm }; variante b { diamètre = 20 mm }");
    check(&format!("{block}x = V.a.τ")).has_error(0, 0, "l'alésage dépasse le diamètre");
}

#[test]
fn a_variant_replaces_an_inner_block() {
    let spec = "variantes V { élément = arbre
          appui A { x = 0 mm; liaison = rotule }
          appui B { x = 200 mm; liaison = linéaire_annulaire }
          force { x = 100 mm; Fy = -1 kN }
          variante court {}
          variante long { appui B { x = 400 mm; liaison = linéaire_annulaire } }
          variante vide { force { x = 50 mm } }
          colonnes = [A.Fr -> kN; Mf_max]
        }";
    check(spec).is_clean().has_value("V.court.A.Fr", 500.0, "N").has_value("V.long.A.Fr", 750.0, "N").has_value(
        "V.admises",
        2.0,
        "",
    );
    assert!(note(spec, "md").contains("aucune composante"));
}

const BELTS: &str = "service M { puissance = 7,5 kW; vitesse = 1455 tr/min }
    variantes V { élément = courroie; service = M; section = SPA; rapport = 2; entraxe = 500 mm; nombre = 2
      variante a { d1 = 100 mm; puissance_de_base = 1,5 kW }";

#[test]
fn using_a_variant_that_is_not_retained_is_a_warning() {
    let spec = |used: &str| {
        format!(
            "{BELTS}; variante b {{ d1 = 160 mm; puissance_de_base = 5,8 kW }}; retenue = b }}
             transmission T {{ moteur = M; étage {{ organe = {used}; rendement = 96 % }} }}"
        )
    };
    check(&spec("V.a")).has_warning(4, 0, "n'est pas retenue");
    check(&spec("V.b")).is_clean();
}

#[test]
fn the_headline_says_when_no_variant_could_be_checked_in_full() {
    let written = note(&format!("{BELTS}; variante b {{ d1 = 160 mm }} }}"), "md");
    assert!(written.contains("AVEC RÉSERVES") && written.contains("vérifiée sans réserve"), "{written}");
}
