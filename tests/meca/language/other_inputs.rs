//! `avec`, and the statements that try values in the same way. Expected values are worked out by hand.

use std::f64::consts::PI;

use crate::support::{check, note};

/// A steel bar of 1 m on two supports, with 1 kN in the middle.
const BAR: &str = "d = 30 mm; F = 1 kN
arbre a {
  E = 210 GPa; ρ = 7 850 kg/m³
  appui A { x = 0 mm; liaison = rotule }
  appui B { x = 1 m; liaison = linéaire_annulaire }
  tronçon T { de = 0 mm; à = 1 m; diamètre = d }
  force P { x = 500 mm; Fy = -F }
}\n";

/// F·L³ / (48·E·I), in mm.
fn sag(diameter: f64) -> f64 {
    1e3 * 1e9 / (48.0 * 210e3 * PI * libm::pow(diameter, 4.0) / 64.0)
}

/// A lever that turns about A, and rests on B.
const LEVER: &str = "L = 200 mm
solide s {
  plan = xy
  liaison A { type = pivot; point = (0; 0; 0); axe = z }
  liaison B { type = ponctuelle; point = (L; 0; 0); normale = y }
  action P { point = (600 mm; 0; 0); Fy = -100 N }
}\n";

#[test]
fn a_formula_is_read_under_other_data_and_the_design_keeps_its_own() {
    let spec = "a = 2 m; b = 3 m; S = a * b -> m²
        x = S avec a = 5 m; y = S avec (a = 1 m; b = 10 m); z = S avec a = 2 * a; w = (S avec a = 1 m) - S -> m²";
    let run = check(spec);
    run.is_clean().has_value("S", 6.0, "m²").has_value("x", 15.0, "m²").has_value("y", 10.0, "m²");
    run.has_value("z", 12.0, "m²").has_value("w", -3.0, "m²");
}

#[test]
fn it_binds_more_loosely_than_arithmetic_and_more_tightly_than_a_comparison_or_a_conversion() {
    let run = check("a = 2 m\nx = a + 1 m avec a = 3 m + 1 m -> mm\nvérifier a avec a = 5 m > a + 2 m \"Ordre\"");
    run.is_clean().has_value("x", 5000.0, "mm").has_check("Ordre", true);
}

#[test]
fn avec_is_still_a_name() {
    check("avec = 2; x = 3 * avec; y = x avec avec = 5").is_clean().has_value("x", 6.0, "").has_value("y", 15.0, "");
}

#[test]
fn the_note_shows_the_values_tried() {
    let note = note("a = 2 m; S = a² -> m²\nx = S avec a = 5 m", "md");
    assert!(note.contains(r"(S\text{ avec }a = 5\thinspace\mathrm{m}) = 25"), "{note}");
}

#[test]
fn a_shaft_is_solved_again() {
    let lines = "f = a.flèche_max avec d = 40 mm; R = a.A.Fy avec a.P.x = 250 mm; g = a.flèche_max avec a.E = 70 GPa";
    let run = check(&format!("{BAR}{lines}"));
    run.succeeds().has_value("a.flèche_max", sag(30.0), "mm").has_value("a.A.Fy", 500.0, "N");
    run.has_value("f", sag(40.0), "mm").has_value("R", 750.0, "N").has_value("g", 3.0 * sag(30.0), "mm");
}

#[test]
fn a_field_left_out_can_be_given() {
    let run = check(&format!("{BAR}m = a.masse avec a.T.alésage = 20 mm; R = a.A.Fz avec a.P.Fz = 80 N"));
    run.has_value("a.masse", 7850.0 * PI * 0.015 * 0.015, "kg");
    run.has_value("m", 7850.0 * PI * (0.015 * 0.015 - 0.01 * 0.01), "kg").has_value("R", -40.0, "N");
}

#[test]
fn choices_are_made_again() {
    let spec = "F = 10 kN\nchoisir d dans [10 mm; 12 mm; 16 mm; 20 mm] où F / (π * d² / 4) <= 100 MPa
        D = d avec F = 25 kN";
    check(spec).is_clean().has_value("d", 12.0, "mm").has_value("D", 20.0, "mm");
}

#[test]
fn a_trial_neither_fails_the_note_nor_adds_a_check() {
    let run = check("F = 1 kN; σ = F / 20 mm²\nvérifier σ <= 100 MPa\nx = σ avec F = 9 kN -> MPa");
    assert_eq!(run.is_clean().has_value("x", 450.0, "MPa").checks().len(), 1);
}

#[test]
fn an_equation_is_solved_through_a_shaft_a_body_and_a_material() {
    let shaft = BAR.replace("d = 30 mm", "résoudre d entre 20 mm et 80 mm tel que a.flèche_max = 0,1 mm");
    check(&shaft).succeeds().has_value("d", (sag(1.0) / 0.1).sqrt().sqrt(), "mm").has_value("a.flèche_max", 0.1, "mm");
    let body = LEVER.replace("L = 200 mm", "résoudre L entre 50 mm et 500 mm tel que s.B.Fy = 400 N");
    check(&body).succeeds().has_value("L", 150.0, "mm").has_value("s.A.Fy", -300.0, "N");
    let material =
        "résoudre E entre 50 GPa et 300 GPa tel que M.G = 50 GPa\nmatériau M { Re = 1 MPa; E = E; poisson = 0,25 }";
    check(material).succeeds().has_value("E", 125.0, "GPa");
}

#[test]
fn a_size_is_chosen_through_a_shaft_a_body_and_a_material() {
    assert!(sag(45.0) < 0.5 && sag(40.0) > 0.5);
    let shaft = BAR.replace("d = 30 mm", "choisir d dans 20 mm..80 mm pas 5 mm où a.flèche_max <= 0,5 mm");
    check(&shaft).succeeds().has_value("d", 45.0, "mm").has_value("a.flèche_max", sag(45.0), "mm");
    let body = LEVER.replace("L = 200 mm", "choisir L dans 50 mm..500 mm pas 50 mm où s.B.Fy <= 280 N");
    check(&body).succeeds().has_value("L", 250.0, "mm").has_value("s.B.Fy", 240.0, "N");
    let material = "choisir n dans [\"S235\"; \"S275\"; \"S355\"] où M.Re >= 260 MPa
        matériau M { nuance = n; diamètre = 10 mm }";
    assert_eq!(check(material).succeeds().has_value("M.Re", 275.0, "MPa").value("n"), "S275");
}

#[test]
fn variants_are_shafts_too_and_are_judged_again_in_a_trial() {
    let spec = "F = 1 kN
        variantes V {
          élément = arbre; E = 210 GPa; flèche_admissible = 1 mm
          appui A { x = 0 mm; liaison = rotule }; appui B { x = 1 m; liaison = linéaire_annulaire }
          force P { x = 500 mm; Fy = -F }
          variante mince { tronçon T { de = 0 mm; à = 1 m; diamètre = 30 mm } }
          variante forte { tronçon T { de = 0 mm; à = 1 m; diamètre = 40 mm } }
        }
        n = V.admises avec F = 100 N; f = V.forte.flèche_max avec F = 500 N";
    assert!(sag(30.0) > 1.0 && sag(40.0) < 1.0);
    let run = check(spec);
    run.succeeds().has_value("V.admises", 1.0, "").has_value("n", 2.0, "").has_value("f", sag(40.0) / 2.0, "mm");
}

#[test]
fn trials_nest() {
    let lines = "résoudre D entre 20 mm et 90 mm tel que (a.flèche_max avec d = D) = 0,1 mm\nD_2 = D avec F = 2 kN";
    let diameter = (sag(1.0) / 0.1).sqrt().sqrt();
    check(&format!("{BAR}{lines}")).has_value("D", diameter, "mm").has_value(
        "D_2",
        diameter * 2f64.sqrt().sqrt(),
        "mm",
    );
}

#[test]
fn a_table_tries_a_value_in_each_row() {
    let run = check(&format!("{BAR}tableau T pour D dans [20 mm; 40 mm] {{ f = a.flèche_max avec d = D }}"));
    let found = run.succeeds().value("T.f").as_array().unwrap();
    for (found, diameter) in found.iter().zip([20.0, 40.0]) {
        assert!((found.as_f64().unwrap() / sag(diameter) - 1.0).abs() < 1e-9);
    }
}

#[test]
fn what_does_not_exist_is_refused_at_its_place_with_the_nearest_name() {
    let with = |change: &str| check(&format!("{BAR}x = a.A.Fy avec {change}"));
    with("f = 2 kN").has_error(9, 17, "nom inconnu").has_hint("« F »");
    with("a.T.diamtre = 2 mm").has_error(9, 21, "pas de champ").has_hint("« diamètre »");
    with("a.TT.diamètre = 2 mm").has_error(9, 19, "TT").has_hint("« T »");
    with("a.Mf_max = 2 N·m").has_error(9, 19, "est un résultat");
    with("a = 2").has_error(9, 17, "est un bloc");
    with("(F = 1 N; F = 2 N)").has_error(9, 27, "deux valeurs");
    with("F").has_error(9, 12, "ne dit pas quoi changer").has_hint("avec Q = ");
}

#[test]
fn a_value_of_another_kind_is_refused_even_if_nothing_reads_it() {
    check("a = 2 m; b = 1\nx = b avec a = 3 kg").has_error(2, 16, "est une longueur").has_hint("2 m");
    check(&format!("{BAR}x = F avec a.T.diamètre = 3 kg")).has_error(9, 27, "il faut une longueur");
    check(&format!("{BAR}x = a.A.Fy avec a.B.liaison = pivot")).has_error(9, 31, "pivot");
}

#[test]
fn it_cannot_end_a_comparison_to_no_effect() {
    let design = "F = 1 kN; σ = F / 10 mm²; s = 100 MPa\n";
    check(&format!("{design}vérifier σ <= s avec F = 30 kN")).has_error(2, 15, "dernier membre");
    check(&format!("{design}résoudre x entre 0 et 9 tel que x * σ = s avec F = 2 kN")).has_error(
        2,
        0,
        "dernier membre",
    );
    check(&format!("{design}vérifier s >= σ avec F = 30 kN")).exits(1);
    check(&format!("{design}vérifier σ <= (s avec F = 30 kN)")).is_clean();
}

#[test]
fn a_change_follows_the_block_that_another_change_brings_in() {
    let spec = "x = 1; service U { puissance = 5 kW; vitesse = 1 rad/s }
        si x > 2 { service S { puissance = 1 kW; vitesse = 1 rad/s }; service V { puissance = 1 kW; vitesse = 1 rad/s } }
        sinon { service S { puissance = 2 kW; vitesse = 1 rad/s } }
        élément e { entrée service : service; P = service.P }; e E { service = S }
        a = S.P avec (S.puissance = 9 kW; x = 3); b = V.P avec (x = 3; V.puissance = 8 kW)
        c = E.P avec (E.service = U; E.service.puissance = 7 kW)";
    check(spec).is_clean().has_value("a", 9.0, "kW").has_value("b", 8.0, "kW").has_value("c", 7.0, "kW");
}

#[test]
fn a_search_keeps_its_value_in_its_own_condition() {
    let design = "F = 1 kN; σ = F / S -> MPa\n";
    let choice = "choisir S \"Section\" dans [10 mm²; 20 mm²; 40 mm²] où (σ avec F = 2 * F) <= 100 MPa minimisant S";
    check(&format!("{design}{choice}")).is_clean().has_value("S", 20.0, "mm²").has_utilisation("Section", 1.0);
    let root = "résoudre S entre 1 mm² et 30 mm² tel que (σ avec F = 2 * F) = 100 MPa";
    check(&format!("{design}{root}")).is_clean().has_value("S", 20.0, "mm²");
}

#[test]
fn the_formula_that_is_replaced_does_not_count() {
    check("x = 1; d = 15 / x; s = 2 * d\ny = (s avec d = 3) avec x = 0").is_clean().has_value("y", 6.0, "");
    check("y = s avec d = 3\nd = y + 1; s = 2 * d").is_clean().has_value("d", 7.0, "");
}

#[test]
fn a_cycle_is_refused() {
    check("a = 2; b = a + 1\nx = b avec a = b").has_error(2, 5, "circulaire : a → b → a");
    check("a = 2\nx = (x + a) avec a = 3").has_error(2, 0, "circulaire");
}

#[test]
fn an_error_in_a_trial_names_the_values_tried() {
    check("a = 2 m; b = 1 / a\nx = b avec a = 0 m").has_error(2, 5, "division par zéro (avec a = 0");
    check(&format!("{BAR}x = a.A.Fy avec a.B.x = 0 mm")).has_error(9, 5, "(avec a.B.x = 0");
    let root = "résoudre x entre 0 mm et 900 mm tel que a.A.Fy = 10 N\n";
    check(&(BAR.replace("x = 1 m; liaison", "x = 0 * x; liaison") + root)).has_error(0, 0, "(pour x = 900");
}

#[test]
fn an_error_that_the_values_tried_do_not_cause_is_told_once() {
    let spec = LEVER.replace("L = 200 mm", "résoudre L entre 50 mm et 500 mm tel que s.B.Fy = 400 N");
    let run = check(&spec.replace("(600 mm; 0; 0)", "(600 mm; 0; 0; 0)"));
    assert_eq!(run.has_error(6, 0, "trois coordonnées").diagnostics().len(), 1, "{run}");
}

#[test]
fn nested_trials_have_a_limit() {
    let nested = |depth: usize| {
        let lines = (1..=depth).map(|rank| format!("x{rank} = x{} avec a = {rank}\n", rank - 1));
        format!("a = 0; x0 = a\n{}", String::from_iter(lines))
    };
    check(&nested(16)).is_clean().has_value("x16", 1.0, "");
    let deep = "a = 0\nf(n) = si n = 0 alors a sinon (f(n - 1) avec a = n)\nx = f(17)";
    check(deep).has_error(0, 0, "16");
}
