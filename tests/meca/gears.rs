//! Gear pairs: geometry, sizing and strength.

use crate::support::{Run, check, full_note, note};

fn pair(fields: &str) -> Run {
    check(&format!("engrenage E {{ {fields} }}"))
}

#[track_caller]
fn has_values(run: &Run, element: &str, unit: &str, values: &[(&str, f64)]) {
    for (name, expected) in values {
        run.has_value_within(&format!("{element}.{name}"), *expected, unit, 1e-4);
    }
}

const SIZED: &str = "service S { puissance = 4 kW; vitesse = 800 tr/min }
engrenage E {
  service = S; rapport = 4; entraxe = 300 mm; module = ?; hélice = ?; hélice_estimée = 25°; sens = droite
  coefficient_de_largeur = 8; contrainte_pratique = 30 MPa
}";

/// ISO/TR 6336-30, example 1.
const ISO_EXAMPLE: &str = "service S { couple = 9000 N·m; vitesse = 360 tr/min }
engrenage E {
  service = S; module = 8 mm; hélice = 15,8°; z1 = 17; z2 = 103; déport1 = 0,145; entraxe = 500 mm; largeur = 100 mm
  crémaillère = D; troncature = non
}
iso6336 R {
  engrenage = E; limite_contact = 1500 MPa; limite_flexion = 500 MPa
  Kv = 1,003; KHβ = 1,16; ZL = 1,04739; Zv = 0,96911; ZR = 0,96599; ZNT1 = 0,910; ZNT2 = 0,962
}";

#[test]
fn the_module_may_be_kept_to_the_first_series() {
    check(&SIZED.replace("sens", "série = principale; sens")).has_value("E.m_n", 5.0, "mm");
}

#[test]
fn the_service_factor_enters_the_sizing_and_the_forces() {
    let run = check(&SIZED.replace("800 tr/min", "800 tr/min; facteur = 1,44"));
    run.has_value("E.m_0", 1.2 * 4.4758, "mm").has_value("E.Ft", 1.44 * 795.77, "N");
}

#[test]
fn the_drawing_table_gives_opposite_hands() {
    let text = full_note(SIZED, "md");
    let row = text.lines().find(|line| line.starts_with("| Sens de l'hélice |")).unwrap();
    assert!(row.ends_with("| droite | gauche |"), "{row}");
}

#[test]
fn a_ratio_is_checked_against_the_teeth() {
    let run = pair("module = 2 mm; z1 = 55; rapport = 1/3");
    run.is_clean().has_value("E.Δi", 100.0 / 55.0, "%");
    pair("module = 2 mm; z1 = 20; z2 = 63; rapport = 3").exits(1).has_check("Écart de rapport", false);
}

#[test]
fn the_open_pair_of_a_winch() {
    let spec = "service S { couple = 1530 N·m; vitesse = 90 tr/min }
        engrenage E { service = S; module = 6 mm; z1 = 18; z2 = 84; coefficient_de_largeur = 10
          contrainte_admissible = 650 MPa / 1,5; effort_de_calcul = 30 kN; pression_admissible = 6 MPa }";
    let run = check(spec);
    run.is_clean().has_utilisation("Facteur de pression", 5.6217 / 6.0);
    // ∛(10 × 1 530 000 / (10 × 433,33 × 18))
    check(&spec.replace("= 6 mm", "= ?")).is_clean().has_value("E.m_0", 5.8103, "mm").has_value("E.m_n", 6.0, "mm");
}

#[test]
fn a_shifted_pair_may_keep_its_tips_or_find_a_shift() {
    let shifted = "module = 3 mm; z1 = 12; z2 = 24; déport1 = 0,6; déport2 = 0,36";
    pair(&format!("{shifted}; troncature = non")).has_value("E.da1", 45.6, "mm");
    for (typed, name, shift) in [("0,6", "E.x1", 0.6), ("0,36", "E.x2", 0.36)] {
        pair(&format!("{}; entraxe = 56,5 mm", shifted.replace(typed, "?"))).is_clean().has_value(name, shift, "");
    }
}

#[test]
fn the_helix_meets_the_centre_distance_of_a_shifted_pair() {
    pair("module = 8 mm; hélice = ?; z1 = 17; z2 = 103; déport1 = 0,145; entraxe = 500 mm").has_value("E.β", 15.8, "°");
}

#[test]
fn a_centre_distance_that_contradicts_the_teeth_is_flagged() {
    let at = |distance: &str| pair(&format!("module = 4,5 mm; z1 = 24; z2 = 96; hélice = 25°; entraxe = {distance}"));
    at("297,91 mm").is_clean();
    assert_eq!(at("300 mm").exits(1).failed_checks(), ["Accord de l'entraxe avec la denture"]);
    at("297 mm").has_error(1, 0, "se coincent").has_hint("déport2 = ?");
    at("400 mm").has_error(1, 0, "ne se touchent pas");
    at("200 mm").has_error(1, 0, "aussi court");
}

#[test]
fn undercut_and_pointed_teeth_fail_their_checks() {
    pair("module = 2 mm; z1 = 17; z2 = 80").is_clean();
    pair("module = 2 mm; z1 = 16; z2 = 20").has_check("taillage, roue 1", false).has_check("taillage, roue 2", true);
    // Without shift, 14 teeth mesh with 26 at most.
    pair("module = 2 mm; z1 = 14; z2 = 26").has_check("Interférence de fonctionnement", true);
    pair("module = 2 mm; z1 = 27; z2 = 14").has_check("Interférence de fonctionnement", false);
    pair("module = 2 mm; z1 = 10; z2 = 40; déport1 = 0,8; troncature = non").has_check("Épaisseur en tête", false);
}

#[test]
fn the_span_is_that_of_the_workshop_tables() {
    pair("module = 1 mm; z1 = 24; z2 = 60").has_value("E.W1", 7.7165, "mm").has_value("E.W2", 20.0292, "mm");
}

#[test]
fn an_internal_pair() {
    let ring = |z1: u32, z2: u32| pair(&format!("denture = intérieure; module = 2 mm; z1 = {z1}; z2 = {z2}"));
    // (√(26² − 22,553²) − √(58² − 56,382²) + 36 sin 20°) / (2π cos 20°)
    ring(24, 60).is_clean().has_value("E.a", 36.0, "mm").has_value("E.ε_α", 1.9722, "");
    ring(40, 48).has_check("entre les têtes", false);
    ring(40, 50).has_check("entre les têtes", true);
    ring(18, 60).has_check("Interférence de fonctionnement", false);
    ring(60, 24).has_error(1, 0, "plus de dents que son pignon");
    ring(12, 30).has_error(1, 0, "cercle de base");
}

#[test]
fn a_field_left_out_drops_only_what_needs_it() {
    let pinion =
        "service S { couple = 30 N·m; vitesse = 100 tr/min }\nengrenage E { service = S; module = 3 mm; z1 = 20 }";
    let run = check(pinion);
    run.is_clean().has_value("E.Ft", 1000.0, "N").has_value("E.Fr", 363.97, "N");
    has_values(&run, "E", "mm", &[("d1", 60.0), ("da1", 66.0), ("df1", 52.5)]);
    check(&format!("{pinion}\nx = E.a")).has_error(3, 5, "« z2 »");
    pair("z1 = 20; z2 = 50").is_clean().has_value("E.i", 2.5, "");
    check("engrenage E { z1 = 20; z2 = 50 }\nx = E.d1").has_error(2, 5, "« module »");
}

#[test]
fn a_centre_distance_gives_the_module_or_the_other_wheel() {
    pair("z1 = 20; z2 = 40; entraxe = 90 mm").is_clean().has_value("E.m_n", 3.0, "mm").has_value("E.da2", 126.0, "mm");
    pair("module = ?; z1 = 20; z2 = 40; entraxe = 91 mm").has_warning(1, 0, "aucun module");
    pair("module = 4,5 mm; z1 = 24; hélice = 25,842°; entraxe = 300 mm").is_clean().has_value("E.z2", 96.0, "");
    pair("module = 2 mm; z1 = ?; z2 = 60; entraxe = 36 mm; denture = intérieure")
        .is_clean()
        .has_value("E.z1", 24.0, "");
    let shifted = "module = 3 mm; z1 = 12; déport1 = 0,6; déport2 = 0,36; entraxe = 56,5 mm";
    pair(shifted).is_clean().has_value("E.z2", 24.0, "");
}

#[test]
fn impossible_pairs_get_one_error_that_names_the_cause() {
    for (fields, cause) in [
        ("module = 2 mm; z1 = 12,5; z2 = 30", "entier"),
        ("module = 2 mm; z1 = 20; z2 = ?", "nombres de dents"),
        ("module = 2 mm; rapport = 3", "nombres de dents"),
        ("module = 2 mm; z1 = 20; entraxe = 15 mm", "aucune dent"),
        ("module = 2 mm; z1 = 2; z2 = 30", "diamètre de pied"),
        ("module = 2 mm; z1 = 20; z2 = 30; hélice = 25", "degrés"),
        ("module = 2 mm; z1 = 20; z2 = 30; hélice = ?", "entraxe"),
        ("module = 2 mm; z1 = 20; z2 = 30; hélice = ?; entraxe = 49 mm", "denture droite"),
        ("module = 2 mm; z1 = 20; z2 = 30; hélice = ?; entraxe = 40 mm; déport1 = 0,2", "aussi court"),
        ("module = 2 mm; z1 = 20; z2 = 30; hélice = ?; déport2 = ?; entraxe = 52 mm", "qu'une inconnue"),
        ("module = 2 mm; z1 = 20; z2 = 30; déport2 = ?; entraxe = 80 mm", "irréalisable"),
        ("module = 2 mm; z1 = 20; z2 = 30; déport1 = -1; déport2 = -1", "aucun entraxe"),
        ("module = ?; z1 = 20; z2 = 30", "calculer le module"),
    ] {
        let run = pair(fields);
        assert_eq!(run.has_error(1, 0, cause).diagnostics().len(), 1, "{run}");
    }
}

#[test]
fn the_service_factor_is_the_application_factor_and_counts_once() {
    let run = check(&ISO_EXAMPLE.replace("360 tr/min", "360 tr/min; facteur = 1,21"));
    has_values(&run, "R", "MPa", &[("σ_H0", 1206.5), ("σ_H1", 1.1 * 1301.4)]);
    assert_eq!(run.failed_checks(), ["Pression de contact, roue 1", "Pression de contact, roue 2"]);
}

/// By the standard's own equations, which go through diameters and iterate on θ, in a separate script.
#[test]
fn root_stress_of_the_iso_pair() {
    let run = check(ISO_EXAMPLE);
    run.has_value("R.dent1.Y_F", 1.5565, "").has_value("R.dent1.Y_S", 1.8245, "").has_value("R.σ_F1", 456.73, "MPa");
    run.has_value("R.dent2.Y_F", 1.3368, "").has_value("R.dent2.Y_S", 2.0749, "").has_value("R.S_F2", 2.2417, "");
}

/// Figures published with another implementation, which derived them from the trochoid.
#[test]
fn the_tooth_of_a_ring() {
    let run = check(
        "forme_de_dent F { module = 2 mm; dents_virtuelles = -60; saillie = 2 mm; creux = 2,5 mm
          rayon_de_pied = 0,76 mm; conduite = 1,75 }",
    );
    run.is_clean().has_value("F.Y_F", 1.078742, "");
    has_values(&run, "F", "mm", &[("s_Fn", 5.507294), ("h_Fe", 2.7093), ("ρ_F", 0.667549)]);
}

#[test]
fn a_rating_names_what_its_pair_lacks() {
    check(&ISO_EXAMPLE.replace("; largeur = 100 mm", "")).has_error(0, 0, "largeur");
    check(&ISO_EXAMPLE.replace("service = S; ", "")).has_error(0, 0, "pas de charge");
    check(&ISO_EXAMPLE.replace("Kv = 1,003; ", "")).has_error(6, 1, "Kv");
}

#[test]
fn chosen_teeth_always_leave_room_for_the_helix() {
    // 17,8 teeth round to 18, but 18 and 72 would need 90 mm.
    let run = pair("module = 2 mm; rapport = 4; entraxe = 89,5 mm; hélice = ?; hélice_estimée = 5°");
    run.is_clean().has_value("E.z1", 18.0, "").has_value("E.z2", 71.0, "").has_value("E.β", 6.0591, "°");
}

#[test]
fn a_summary_tells_the_two_teeth_apart() {
    let text = note(&ISO_EXAMPLE.replace("Kv =", "détail = non; Kv ="), "md");
    let lines = text.lines().filter(|line| line.starts_with("| Facteur de forme |") || line.contains("# Dent "));
    assert!(
        matches!(Vec::from_iter(lines)[..], [one, _, two, _] if one.ends_with("Dent 1") && two.ends_with("Dent 2")),
        "{text}"
    );
}
