//! Ropes, reeving and drums.

use crate::support::check;

const WINCH: &str = "câble C { traction = 2500 daN; sécurité = 6; diamètre = 14,7 mm; charge_de_rupture = 15500 daN }
    tambour T { câble = C; diamètre = 330 mm; rapport = 22,4; capacité = 220 m; couches = 4; spires = 46; spires_mortes = 0 }; admettre T.spires_mortes \"Comme dans l'étude.\"\n";

#[test]
fn a_sheave_takes_the_resultant_of_its_two_falls() {
    check(&format!("{WINCH}poulie_à_câble P {{ câble = C; rapport = 25; enroulement = 60° }}"))
        .is_clean()
        .has_value("P.F", 25000.0, "N");
}

#[test]
fn a_group_sizes_the_rope_its_grooved_drum_and_its_sheaves() {
    // M5: 4,5 × 25 kN, and √(112 500 / (0,356 × 1770)) = 13,36 mm.
    check(
        r#"câble C { traction = 25 kN; groupe = M5; classe = "6x36"; âme = acier; diamètre = ? }
           tambour T { câble = C; type = rainuré; pas = 16 mm; diamètre = 240 mm; capacité = 30 m; spires = ? }
           poulie_à_câble P { câble = C }
           poulie_à_câble E { câble = C; rôle = équilibrage }
           câble H { traction = 10 kN; groupe = M8; usage = dormant }"#,
    )
    .is_clean()
    .has_value("C.d_min", 13.362, "mm")
    .has_value("C.d", 14.0, "mm")
    .has_value("C.F_r", 123.504, "kN")
    .has_value("C.μ", 0.80164, "kg/m")
    .has_value("T.D_min", 18.0 * 14.0 - 14.0, "mm")
    .has_value("T.n_min", 39.596, "")
    .has_value("T.L", 640.0, "mm")
    .has_value("P.D_min", 280.0, "mm")
    .has_value("E.D_min", 196.0, "mm")
    .has_value("H.F_req", 50.0, "kN");
}

#[test]
fn an_unknown_rope_class_or_group_is_refused() {
    check(r#"câble C { traction = 1 kN; sécurité = 5; diamètre = 8 mm; classe = "7x7" }"#)
        .has_error(1, 0, "classe")
        .has_hint("6x19");
    check("câble C { traction = 1 kN; groupe = M9 }").has_error(1, 0, "M9").has_hint("M8");
}

#[test]
fn reeving_balances_the_load_over_its_falls() {
    // The four falls carry S·0,98 × (1; 0,98; 0,98²; 0,98³).
    let block = "moufle M { charge = 100 kN; brins = 4; renvois = 1; rendement_poulie = 0,98; vitesse = 5 m/min }";
    check(block).is_clean().has_value("M.S", 1e5 / (0.98 * 3.881_592), "N").has_value("M.V_c", 20.0, "m/min");
    check(&block.replace("0,98", "1")).has_value("M.S", 25000.0, "N");
    check(&block.replace("renvois = 1", "brins_enroulés = 2")).has_value("M.S", 5e4 / 1.98, "N");
    check(&block.replace("renvois = 1", "brins_enroulés = 3")).has_error(1, 0, "également");
}

const WALL: &str = "virole V { tambour = T; épaisseur = 20 mm; contrainte_admissible = 250 MPa }";

#[test]
fn wall_under_fewer_layers() {
    for (layers, zeta, phi) in [(1, 1.0, 1.0), (2, 0.85, 1.63401), (3, 0.66, 2.09814)] {
        check(&format!("{}{WALL}", WINCH.replace("couches = 4", &format!("couches = {layers}"))))
            .has_value("V.ζ", zeta, "")
            .has_value("V.σ", phi * 25000.0 / (14.7 * 20.0), "MPa");
    }
}

#[test]
fn wall_coefficients_are_never_extrapolated() {
    let drum = WINCH.replace("couches = 4", "couches = 6");
    // 220 m over π × (344,7 + 374,1 + 403,5 + 432,9 + 462,3 + 491,7) mm.
    check(&drum).is_clean().has_value("T.n_min", 27.909, "");
    let run = check(&format!("{drum}{WALL}"));
    assert_eq!(run.has_error(3, 0, "4 couches").has_hint("coefficient_de_couches").diagnostics().len(), 1, "{run}");
    let given = WALL.replace(" }", "; coefficient_de_couches = 0,3; facteur_de_serrage = 3 }");
    check(&format!("{drum}{given}")).exits(1).has_value("V.σ", 255.10, "MPa");
}

#[test]
fn a_wall_that_no_thickness_saves_is_a_failed_check() {
    check(&format!("{WINCH}{}", WALL.replace("250 MPa", "50 MPa")))
        .exits(1)
        .has_utilisation("Épaisseur", 58.899 / 50.0);
}

#[test]
fn a_drum_with_two_ropes_takes_the_pull_of_both() {
    // Without losses, 100 kN at 5 m/min is 8,333 kW, and 2 × 25 kN on Ø314 is 7 850 N·m.
    check(
        "moufle m { charge = 100 kN; brins = 4; brins_enroulés = 2; rendement_poulie = 1; vitesse = 5 m/min }
         tambour t { moufle = m; diamètre_câble = 14 mm; diamètre = 300 mm; spires = 10 }
         levage l { tambour = t; vitesse_câble = m.V_c; rendement = 1 }",
    )
    .is_clean()
    .has_value("l.P_max", 8.333, "kW")
    .has_value("t.C_max", 7850.0, "N·m")
    .has_value("t.L", 280.0, "mm");
}

#[test]
fn a_rotation_resistant_rope_asks_for_its_own_factor() {
    let rope = "câble c { traction = 25 kN; groupe = M5; classe = \"18x7\"; diamètre = ? }";
    check(&format!("{rope}\ntambour t {{ câble = c; diamètre = 400 mm }}")).has_warning(2, 0, "antigiratoire");
    check(&format!("{rope}\ntambour t {{ câble = c; diamètre = 400 mm; majoration = 1,25 }}")).is_clean();
}

#[test]
fn a_rope_is_checked_again_where_it_is_pulled_harder() {
    // 50 kN a fall, and a factor of 4 on a rope that breaks at 160 kN.
    let rope = "câble c { traction = 25 kN; sécurité = 4; diamètre = 16 mm; charge_de_rupture = 160 kN }
                moufle m { charge = 100 kN; brins = 2; rendement_poulie = 1 }";
    for part in
        ["tambour t { câble = c; moufle = m; diamètre = 400 mm }", "poulie_à_câble p { câble = c; traction = m.S }"]
    {
        check(&format!("{rope}\n{part}")).exits(1).has_utilisation("Résistance du câble, plus chargé", 200.0 / 160.0);
    }
}

#[test]
fn what_undoes_a_mechanism_group_is_a_warning() {
    for (rope, part, warning) in [
        ("", "tambour t { câble = c; diamètre = 250 mm; rapport = 12 }", "remplace celui du groupe"),
        ("", "poulie_à_câble p { câble = c; diamètre = 250 mm; rapport = 12 }", "« rapport » vaut 12"),
        ("", "tambour t { câble = c; diamètre = 250 mm; majoration = 0,25 }", "peu vraisemblable"),
        ("usage = dormant", "tambour t { câble = c; diamètre = 600 mm }", "n'est pas dormant"),
        ("usage = dormant", "poulie_à_câble p { câble = c; diamètre = 600 mm }", "n'est pas dormant"),
        ("longueur = 20 m", "tambour t { câble = c; diamètre = 600 mm; capacité = 200 m }", "plus court"),
    ] {
        check(&format!("câble c {{ traction = 25 kN; groupe = M8; classe = \"6x36\"; diamètre = ?; {rope} }}\n{part}"))
            .has_warning(2, 0, warning);
    }
}
