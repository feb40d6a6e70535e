//! Notches, static strength and fatigue, alone and in a shaft.

use crate::support::{check, check_file, note};

#[test]
fn fatigue_is_checked_against_the_safety_required() {
    let spec = include_str!("../validation/strength-four-criteria.meca").replace("admettre V.retenue", "//");
    for variant in ["Goodman", "Gerber", "ASME", "Soderberg"] {
        let run = check(&spec.replace("colonnes", &format!("sécurité_fatigue = 1,5; retenue = {variant}; colonnes")));
        run.is_clean().has_utilisation("Tenue en fatigue", 1.5 / run.number(&format!("V.{variant}.s_f"), ""));
    }
}

const SHOULDER: &str = "
    matériau acier { famille = traité; Rm = 1100 MPa; Re = 900 MPa; endurance = 550 MPa }
    entaille K { forme = épaulement; diamètre = 84 mm; grand_diamètre = 100 mm; rayon = 4 mm }
    fatigue_din743 F { entaille = K; matériau = acier; rugosité = 10 µm; surcharge = moyenne_constante
      traction_moyenne = 80 MPa; flexion_amplitude = 50 MPa; torsion_moyenne = 120 MPa";

#[test]
fn a_mean_stress_past_yield_fails() {
    check(&format!("{SHOULDER}; flexion_moyenne = 900 MPa }}")).exits(1).has_check("Tenue en fatigue", false);
}

/// Expected values from a separate calculation with the formulas of DIN 743.
#[test]
fn din743_groove_under_three_varying_loads() {
    check(
        "section S { diamètre = 36 mm; profondeur = 2 mm; rayon = 1 mm; matériau = 42CD4; rugosité = 6,3 µm; fatigue = DIN_743
           contrainte_flexion = 50 MPa; contrainte_torsion = 60 MPa; contrainte_traction = 20 MPa
           cycle_torsion = répété; cycle_traction = alterné; pointe = 2 }",
    )
    .is_clean()
    .has_value("S.Kt", 2.9237, "")
    .has_value("S.Kts", 2.0063, "")
    .has_value("S.s_f", 1.6688, "")
    .has_value("S.s_e", 3.7875, "");
}

/// σ = 2 × (20,372 + 5,0930) and τ = 1,5 × 20,372 MPa.
#[test]
fn static_safety_adds_axial_stress() {
    for (criterion, stress) in [("tresca", 79.555), ("von_mises", 73.452)] {
        check(&format!(
            "section S {{ diamètre = 50 mm; flexion = 250 N·m; torsion = -500 N·m; traction = -10 kN
               Kt = 2; Kts = 1,5; matériau = E24; critère = {criterion}; sécurité = 2,8 }}"
        ))
        .has_value("S.σ_max", stress, "MPa")
        .has_value("S.s", 215.0 / stress, "")
        .has_check("Résistance statique", criterion == "von_mises");
    }
}

#[test]
fn an_unloaded_section_gives_its_allowed_torque() {
    check("section S { diamètre = 35 mm; Kt = 2; Re = 310 MPa; sécurité = 3 }")
        .is_clean()
        .has_value("S.Mt_adm", 217.48, "N·m");
}

const STUB_AXLE: &str = "arbre axe {
    appui A { x = 0 mm; liaison = encastrement }
    tronçon { de = 0 mm; à = 130 mm; diamètre = 64 mm }
    force P { x = 50 mm; Fy = 22 851,3 N }
    cas opposé { force Q { x = 130 mm; Fy = -8109,2 N } }
    cas même_sens { force Q { x = 130 mm; Fy = 8109,2 N } }";

#[test]
fn stub_axle_is_governed_by_its_worse_case() {
    let spec = format!("{STUB_AXLE}\nsection pied {{ x = 0 mm; Kt = 1,8 }}\n}}\nM = axe.opposé.pied.Mf");
    check(&spec).has_value("M", 88.37, "N·m");
    check(&spec).is_clean().has_value("axe.pied.Mf", 2196.8, "N·m").has_value("axe.pied.σ_max", 153.64, "MPa");
    assert!(note(&spec, "md").contains("Moment fléchissant, cas « même"));
}

/// Under the pinion the moment is ± 648,74 N·m: 25,208 MPa, fully reversed.
#[test]
fn a_load_that_reverses_between_cases_alternates() {
    let section = "Re = 400 MPa; Rm = 600 MPa; endurance_corrigée = 100 MPa; fatigue = goodman";
    check(&format!("{STUB_AXLE}\nsection S {{ x = 50 mm; {section} }}\nsection pied {{ x = 0 mm; {section} }}\n}}"))
        .is_clean()
        .has_value("axe.S.s_f", 100.0 / 25.208, "")
        .has_value("axe.pied.F.σ_a", 85.358 / 2.0, "MPa");
}

const STEPPED: &str = "arbre T { tournant = oui; matériau = XC48
    appui A { x = 0 mm; liaison = rotule }
    appui B { x = 200 mm; liaison = linéaire_annulaire }
    tronçon { de = 0 mm; à = 100 mm; diamètre = 50 mm }
    tronçon { de = 100 mm; à = 200 mm; diamètre = 42 mm }
    cas flexion { force { x = 100 mm; Fy = 10 kN } }
    cas torsion { moment { x = 0 mm; Mx = 700 N·m }; moment { x = 200 mm; Mx = -700 N·m } }";

/// W = 7273,6 mm³. Torsion governs statics (96,239 MPa against 68,742), bending governs fatigue.
#[test]
fn fatigue_may_be_governed_by_another_case() {
    let section =
        "section S { x = 100 mm; Kt = 1; fatigue = goodman; endurance_corrigée = 100 MPa; sécurité_fatigue = 1,5 }";
    check(&format!("x = T.S.s_f\n{STEPPED}\n{section}\n}}"))
        .exits(1)
        .has_value("T.S.σ_max", 96.239, "MPa")
        .has_value("x", 100.0 / 68.742, "")
        .has_check("Tenue en fatigue", false);
}

/// Mf = 2 kN × 200 mm / 4 and W = 2650,7 mm³: all of the 37,726 MPa alternates, or half of it on a still axle.
#[test]
fn a_shaft_that_carries_a_drive_turns_even_without_a_service() {
    let spec = |more: &str| {
        format!(
            "arbre T {{ matériau = XC48; {more}
            appui A {{ x = 0 mm; liaison = rotule }}; appui B {{ x = 200 mm; liaison = linéaire_annulaire }}
            tronçon {{ de = 0 mm; à = 200 mm; diamètre = 30 mm }}; force {{ x = 100 mm; Fy = 2 kN }}
            section S {{ x = 100 mm; fatigue = goodman; sécurité = 1,5 }} }}"
        )
    };
    let drive = "accouplement { x = 0 mm; rôle = mené; couple = 5 N·m }; accouplement { x = 200 mm; rôle = menant; couple = 5 N·m }";
    check(&spec(drive)).is_clean().has_value("T.S.σ_fa", 37.726, "MPa");
    check(&spec("rotation = indirecte")).is_clean().has_value("T.S.σ_fa", 37.726, "MPa");
    check(&spec(&format!("tournant = non; {drive}"))).is_clean().has_value("T.S.σ_fa", 18.863, "MPa");
    check(&spec("")).is_clean().has_value("T.S.σ_fa", 18.863, "MPa");
}

/// The published shoulder at half its size has the same Kt.
#[test]
fn a_shoulder_takes_its_diameters_from_the_segments() {
    check(&format!("x = T.S.d\n{STEPPED}\nsection S {{ x = 0,1 m; rayon = 2 mm }}\nsection G {{ x = 50 mm; profondeur = 2 mm; rayon = 1 mm }}\n}}"))
        .is_clean()
        .has_value("x", 42.0, "mm")
        .has_value("T.S.Kt", 2.003, "")
        .has_value("T.S.Re", 370.0, "MPa")
        .has_value("T.G.d", 46.0, "mm");
    check(&format!("{STEPPED}\nsection S {{ x = 100 mm }}\n}}")).succeeds().has_warning(8, 0, "n'est pas comptée");
}

#[test]
fn stepped_shaft_and_winder_pass_their_checks() {
    check_file("specs/arbre-etage.meca")
        .is_clean()
        .has_check("Tenue en fatigue", true)
        .has_check("vitesse critique", true);
    check_file("specs/enrouleur.meca").is_clean().has_value("corps.main.Fy", 110.0, "N");
}

#[test]
fn bad_sections_are_explained() {
    for (fields, message) in [
        ("x = 300 mm", "hors de l'arbre"),
        ("x = 50 mm; rayon = 1 mm", "pas d'épaulement"),
        ("x = 50 mm; entaille = gorge; rayon = 1 mm", "« profondeur »"),
        ("x = 50 mm; profondeur = 30 mm; rayon = 1 mm", "pas de matière"),
        ("x = 100 mm; entaille = épaulement", "rayon"),
        ("x = 50 mm; flexion = 1 N·m", "viennent de son arbre"),
        ("x = 50 mm; fatigue = DIN_743", "rugosité"),
        ("x = 50 mm; sécurité_fatigue = 2", "sans méthode"),
        ("x = 50 mm; Kt = 0,5", "Kt"),
        ("diamètre = 30 mm", "« x »"),
    ] {
        let run = check(&format!("{STEPPED}\nsection S {{ {fields} }}\n}}"));
        assert_eq!(run.has_error(8, 0, message).diagnostics().len(), 1, "{run}");
    }
    check("section S { x = 1 mm }").has_error(1, 0, "dans son arbre");
    check("section S { diamètre = 30 mm; grand_diamètre = 20 mm; rayon = 1 mm }").has_error(1, 0, "grand diamètre");
    check("section S { diamètre = 30 mm; flexion = 1 N·m; fatigue = goodman }").has_error(1, 0, "matériau");
    check("entaille K { forme = gorge; diamètre = 99 mm; grand_diamètre = 100 mm; rayon = 1 mm }").has_warning(
        1,
        0,
        "peu profonde",
    );
}

/// A Ø30 then Ø40 axle under 3 kN, with these lines added.
fn stepped(lines: &str) -> String {
    format!(
        "arbre a {{
{lines}
          matériau = XC48
          appui A {{ x = 0 mm; liaison = rotule }}; appui B {{ x = 400 mm; liaison = linéaire_annulaire }}
          tronçon {{ de = 0 mm; à = 150 mm; diamètre = 30 mm }}; tronçon {{ de = 150 mm; à = 400 mm; diamètre = 40 mm }}
        }}"
    )
}

#[test]
fn a_section_must_agree_with_its_shaft() {
    let section = |fields| check(&stepped(&format!("section s {{ {fields} }}; force {{ x = 200 mm; Fy = -3 kN }}")));
    for fields in ["x = 150 mm; diamètre = 30 mm", "x = 150 mm; entaille = clavette"] {
        section(fields).has_warning(2, 0, "n'est pas comptée");
    }
    for fields in
        ["x = 100 mm; diamètre = 50 mm", "x = 100 mm; grand_diamètre = 50 mm; profondeur = 1 mm; rayon = 1 mm"]
    {
        section(fields).has_warning(2, 0, "plus de matière que son tronçon");
    }
    section("x = 200 mm; diamètre = 36 mm; rayon = 1 mm").has_error(2, 0, "gorge ou épaulement");
    section("x = 200 mm; diamètre = 36 mm; rayon = 1 mm; entaille = gorge").is_clean().has_value("a.s.Kt", 2.924, "");
    section("x = 200 mm; entaille = aucune; rayon = 1 mm").has_error(2, 0, "décrivent une entaille");
}

#[test]
fn loads_that_change_between_cases_set_the_cycle() {
    let cases = |first: &str, second: &str, shaft: &str| {
        let case = |name, load| format!("cas {name} {{ {load} }}");
        let section = "section s { x = 200 mm; fatigue = goodman; sécurité = 1,5 }";
        check(&stepped(&format!("{section}; {shaft}; {}; {}", case("un", first), case("deux", second))))
    };
    let down = "force { x = 200 mm; Fy = -2 kN }";
    // 200 N·m on Ø40 is 31,83 MPa.
    cases(down, "force { x = 200 mm; Fz = 2 kN }", "").has_value("a.s.σ_fa", 31.83, "MPa");
    cases(down, "force { x = 200 mm; Fy = -2 kN; Fz = 0,5 kN }", "").has_value("a.s.σ_fa", 16.41, "MPa");
    let twist = "moment { x = 0 mm; Mx = 100 N·m }; moment { x = 400 mm; Mx = -100 N·m }";
    cases(down, twist, "tournant = oui").has_warning(2, 0, "Le couple varie");
    cases(down, twist, "").has_warning(2, 0, "supposé ne pas tourner");
}

#[test]
fn a_material_keeps_its_endurance_when_its_strengths_are_restated() {
    for restated in ["", "Re = 300 MPa; Rm = 600 MPa"] {
        // k_a = 0,8279 and k_b = 0,8617, against 113,2 MPa.
        check(&format!(
            "matériau m {{ Re = 300 MPa; Rm = 600 MPa; endurance = 150 MPa }}
             section s {{ diamètre = 30 mm; flexion = 300 N·m; matériau = m; fatigue = goodman; {restated} }}"
        ))
        .exits(1)
        .has_value("s.s_f", 0.9455, "");
    }
}

#[test]
fn the_fatigue_method_leaves_the_static_check_alone() {
    for method in ["", "fatigue = goodman", "fatigue = DIN_743; rugosité = 6,3 µm"] {
        // 650 MPa from the table, over twice 178,85 MPa.
        check(&format!(
            "section s {{ diamètre = 45 mm; torsion = 3 200 N·m; matériau = 42CD4; sécurité = 2; {method} }}"
        ))
        .has_check("Résistance statique", false)
        .has_value("s.s", 1.817, "");
    }
}

#[test]
fn doubtful_strength_data_are_pointed_out() {
    let section =
        |fields| check(&format!("section s {{ diamètre = 30 mm; flexion = 300 N·m; matériau = E24; {fields} }}"));
    section("contrainte_admissible = 400 MPa").has_warning(1, 0, "dépasse la limite d'élasticité");
    section("Kt = 3").has_warning(1, 0, "dépasse la limite d'élasticité");
    section("Kts = 1,5; sécurité = 1").has_warning(1, 0, "donnez aussi « Kt »");
    section("fatigue = goodman; endurance_corrigée = 2 000 MPa").has_error(1, 0, "dépasse la résistance");
    section("fatigue = goodman; endurance_corrigée = 100 MPa; fiabilité = 99 %").has_error(1, 0, "comprend déjà");
    section("congé = 1 mm").has_hint("« rayon » (Rayon du congé");
}
