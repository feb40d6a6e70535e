//! `roulement`, against separate calculations.

use crate::support::{Project, check, note};

const COURSE_CATALOGUE: &str = include_str!("../../specs/roulements.csv");

fn with_catalogue(fields: &str, catalogue: &str) -> Project {
    Project::with_spec(format!("roulement R {{ catalogue = \"r.csv\"; {fields} }}")).file("r.csv", catalogue)
}

const DUTY: &str = "radiale = 923,965 N; axiale = 1020,76 N; vitesse = 300 tr/min; durée = 5000 h; alésage = 30 mm";

#[test]
fn outside_thrust_loads_the_bearing_that_stops_it() {
    // S is 880 and 1760 N; B takes 880 + 3000, and P = 0,35 × 2000 + 0,57 × 3880.
    check(
        "roulement A { type = contact_oblique; opposé = B; radiale = 1 kN }
         roulement B { type = contact_oblique; opposé = A; radiale = 2 kN; poussée = 3 kN }",
    )
    .is_clean()
    .has_value("A.Fa", 880.0, "N")
    .has_value("B.Fa", 3880.0, "N")
    .has_value("B.P", 2911.6, "N");
}

#[test]
fn both_bearings_of_a_pair_can_be_chosen() {
    let common = "type = coniques; catalogue = \"r.csv\"; vitesse = 2000 tr/min; durée = 5000 h";
    let spec = format!(
        "roulement I {{ {common}; opposé = II; radiale = 5978 N }}\nroulement II {{ {common}; opposé = I; radiale = 4184 N }}"
    );
    // I needs 40,74 kN; its thrust is then 0,5 × 5978 / 1,6, and II needs 37,76 kN with Y = 2,07, or 31,78 with 1,6.
    let catalogue = "désignation;C [kN];e;Y\npetit;30,5;0,29;2,06\nmoyen;36;0,29;2,07\ngrand;45;0,37;1,6";
    let run = Project::with_spec(spec).file("r.csv", catalogue).check();
    run.is_clean().has_value("II.Fa", 1868.1, "N").has_value("II.C_requis", 31_775.0, "N");
    assert_eq!([run.value("I.choix"), run.value("II.choix")], ["grand", "grand"]);
}

#[test]
fn a_catalogue_needs_no_f0() {
    let run = with_catalogue(DUTY, COURSE_CATALOGUE).check();
    run.is_clean();
    assert_eq!(run.value("R.choix"), "30 série 01");
}

#[test]
fn each_candidate_has_its_own_factors() {
    // 6008: f0·Fa/C0 = 2,4545, Y = 1,2654, P = 4070 N. 6208: 1,3263, Y = 1,4653, P = 4430 N.
    let spec = "x = R.P\nroulement R { radiale = 3,2 kN; axiale = 1,8 kN; vitesse = 650 tr/min; durée = 10 000 h; alésage = 40 mm }";
    let run = check(spec);
    run.is_clean().has_value("x", 4429.6, "N");
    assert_eq!([run.value("R.choix"), run.value("R.choix.fabricant")], ["6208", "SKF"]);
    let note = note(spec, "md");
    let rejected = note.lines().find(|line| line.contains("6008")).unwrap();
    assert!(rejected.contains("265") && rejected.contains("Rejetée"), "{rejected}");
}

#[test]
fn a_named_bearing_is_checked_rather_than_chosen() {
    let run = check("roulement R { référence = \"6008\"; radiale = 3,2 kN; vitesse = 650 tr/min; durée = 10 000 h }");
    run.exits(1).has_value("R.L10h", 4413.1, "h");
    assert_eq!(run.failed_checks(), ["Durée de vie"]);
    check("roulement R { référence = \"6299\"; radiale = 3,2 kN }").has_error(1, 0, "pas dans le catalogue");
}

#[test]
fn when_nothing_fits_the_nearest_is_named() {
    with_catalogue(&DUTY.replace("5000 h", "500 000 h"), COURSE_CATALOGUE)
        .check()
        .exits(1)
        .has_warning(1, 0, "30 série 04")
        .has_hint("C_requis");
    with_catalogue(&DUTY.replace("30 mm", "34 mm"), COURSE_CATALOGUE)
        .check()
        .exits(1)
        .has_warning(1, 0, "35 série")
        .has_hint("34");
}

#[test]
fn a_faulty_catalogue_is_explained() {
    with_catalogue(DUTY, "désignation;d [mm];C [kN]\na;30;20").check().has_error(1, 0, "colonne « C0 »");
    with_catalogue(DUTY, "désignation;d [mm];C0 [kN]\na;30;20").check().has_error(1, 0, "colonne « C »");
    with_catalogue(DUTY, "désignation;d [mm];C0 [kN];C\na;30;10;20").check().has_error(1, 0, "pas d'unité pour « C »");
    with_catalogue(DUTY, "désignation;d [mm];C0;C [kN]\na;30;10;20").check().has_error(1, 0, "pas d'unité pour « C0 »");
}

#[test]
fn reliability_and_lubrication_correct_the_life() {
    let duty = "radiale = 3,2 kN; vitesse = 650 tr/min; fiabilité = 99 %; viscosité = 20 mm²/s; propreté = 0,5";
    check(&format!(
        "roulement B {{ {duty}; référence = \"6208\" }}
         roulement R {{ {duty}; type = rouleaux; C = 62 kN; Cu = 6,7 kN; alésage = 40 mm; diamètre_extérieur = 80 mm }}"
    ))
    .is_clean()
    .has_value("B.a1", 0.25, "")
    .has_value("B.κ", 0.74407, "")
    .has_value("B.a_ISO", 1.6212, "")
    .has_value("B.L_nmh", 10887.1, "h")
    .has_value("R.a_ISO", 2.1672, "");
}

#[test]
fn a_duty_cycle_weighs_each_load_by_its_turns() {
    // Loads of 3200 and 4389 N over 650 and 325 turns: P³ = (2 × 3200³ + 4389³) / 3.
    check(
        "roulement R { C = 32,5 kN; C0 = 17,8 kN; f0 = 14
           régime { part = 50 %; vitesse = 1300 tr/min; radiale = 3,2 kN }
           régime { part = 50 %; vitesse = 650 tr/min; radiale = 3,2 kN; axiale = 1,8 kN }
         }",
    )
    .is_clean()
    .has_value("R.N", 975.0, "tr/min")
    .has_value("R.P", 3684.7, "N");
}

#[test]
fn the_static_load_is_checked() {
    // P0 = 0,6 × 4 + 0,5 × 5 kN.
    check("roulement R { radiale = 4 kN; axiale = 5 kN; C0 = 11 kN; sécurité_statique = 3 }")
        .has_value("R.s0", 11.0 / 4.9, "")
        .has_check("Charge statique", false);
}

#[test]
fn a_load_that_the_type_cannot_take_is_not_ignored() {
    check("roulement R { type = aiguilles; radiale = 4 kN; axiale = 1 kN }").has_check("charge axiale", false);
    check("roulement R { type = butée; radiale = 4 kN; axiale = 1 kN }").has_error(1, 0, "charge radiale");
    check("roulement R { type = rouleaux; radiale = 4 kN; référence = \"NU 206\" }").has_error(
        1,
        0,
        "catalogue intégré",
    );
    check("roulement R { radiale = 0 N; vitesse = 1 tr/min; durée = 1 h; alésage = 30 mm }").is_clean();
}

#[test]
fn a_bore_without_a_catalogue_still_gives_the_rating_to_look_for() {
    // 5000 N × 30^0,3.
    let spec = "roulement R { type = rouleaux; radiale = 5 kN; vitesse = 500 tr/min; durée = 1000 h; alésage = 30 mm }";
    check(spec).is_clean().has_value("R.C_requis", 13_871.0, "N");
    assert!(note(spec, "md").contains("reste à choisir"));
}

#[test]
fn a_thrust_below_every_limit_needs_no_static_rating() {
    let spec = "roulement R { radiale = 5 kN; axiale = 900 N; vitesse = 500 tr/min; C = 30 kN }\nx = R.P";
    check(spec).is_clean().has_value("R.P", 5000.0, "N").has_value("R.L10h", 7200.0, "h");
    check(&spec.replace("900 N", "1000 N")).has_error(2, 5, "« C0 »");
}

#[test]
fn a_given_static_rating_is_not_lent_to_a_catalogues_rows() {
    let duty = format!("{DUTY}; C0 = 9 kN");
    with_catalogue(&duty, COURSE_CATALOGUE).check().has_error(1, 0, "« C0 »");
    let run = check(&format!("roulement R {{ {duty} }}"));
    assert!(run.is_clean().json()["values"].get("R.choix").is_none(), "{run}");
}

#[test]
fn the_turning_ring_takes_the_tight_fit() {
    assert!(note("roulement R { radiale = 1 kN }", "md").contains("serrée sur l"));
    assert!(
        note("roulement R { radiale = 1 kN; bague_tournante = extérieure }", "md").contains("serrée dans son logement")
    );
}

fn on_a_shaft(service: &str, bearings: &str) -> String {
    format!(
        "service S {{ couple = 100 N·m; vitesse = 300 tr/min; {service} }}
         arbre a {{ service = S
           appui A {{ x = 0 mm; liaison = rotule }}; appui B {{ x = 200 mm; liaison = linéaire_annulaire }}
           roue {{ x = 100 mm; diamètre = 100 mm; contact = 0°; rôle = menée }}; force {{ x = 100 mm; Fx = 1 kN }}
           accouplement {{ x = 300 mm; rôle = menant }}
         }}\n{bearings}"
    )
}

#[test]
fn the_service_factor_is_counted_once() {
    // Half of 1,5 × 2000 N / cos 20°.
    let spec = on_a_shaft("facteur = 1,5", "roulement R { appui = a.B }; roulement Q { appui = a.A }");
    check(&spec).is_clean().has_value("R.P", 1596.3, "N");
    assert!(note(&spec, "md").contains("pas appliqué ici"));
    let twice = spec.replace("appui = a.B", "appui = a.B; facteur = 1,5");
    check(&twice.replace("; force { x = 100 mm; Fx = 1 kN }", "")).has_warning(7, 0, "s'ajoute");
    // A force typed by hand has no service factor yet.
    check(&twice).is_clean();
}

#[test]
fn a_lone_tapered_bearing_is_told_to_name_its_opposite() {
    let run = check(&on_a_shaft("", "roulement R { appui = a.A; type = coniques }"));
    let message = run.succeeds().diagnostics()[0]["message"].as_str().unwrap();
    assert!(message.ends_with("nommez le roulement « opposé »"), "{message}");
}

#[test]
fn the_mounting_decides_which_bearing_stops_the_thrust() {
    // Each has S = 0,5 × 1064,2 / 2 = 266,04 N. Face to face, the shaft pushed to the right bears on B.
    for (mounting, left, right) in
        [("montage = X", 266.04, 1266.04), ("montage = O", 1266.04, 266.04), ("", 1266.04, 1266.04)]
    {
        let common = format!("type = coniques; Y = 2; {mounting}");
        let pair = format!(
            "roulement G {{ appui = a.A; opposé = D; {common} }}\nroulement D {{ appui = a.B; opposé = G; {common} }}"
        );
        check(&on_a_shaft("", &pair)).is_clean().has_value("G.Fa", left, "N").has_value("D.Fa", right, "N");
    }
}

#[test]
fn the_smallest_of_ten_thousand_is_found() {
    // Every C from 1 to 10 000 daN, shuffled; 3200 N for 390 million turns needs 2337,97 daN.
    let rows: String = (0..10_000).map(|row| row * 7919 % 10_000 + 1).map(|c| format!("R{c};{c}\n")).collect();
    let duty = "radiale = 3,2 kN; vitesse = 650 tr/min; durée = 10 000 h";
    assert_eq!(
        with_catalogue(duty, &format!("désignation;C [daN]\n{rows}")).check().is_clean().value("R.choix"),
        "R2338"
    );
}

#[test]
fn a_specs_own_formulas_follow_each_candidate() {
    // b would do for the bare 100 N, but must also carry its own weight.
    let spec = "F = 100 N + r.masse * 10 m/s²\nchoisir r dans \"r.csv\" où capacité >= F minimisant masse";
    let catalogue = "nom;masse [kg];capacité [N]\na;1;90\nb;3;120\nc;4;150";
    Project::with_spec(spec).file("r.csv", catalogue).check().is_clean().has_value("F", 140.0, "N");
}

#[test]
fn a_shaft_may_depend_on_the_bearing_that_it_loads() {
    let spec = on_a_shaft("durée = 5000 h", "roulement R { appui = a.A; alésage = 30 mm }");
    let run = check(&spec.replace("x = 200 mm", "x = 200 mm + R.B"));
    let span = 200.0 + run.is_clean().number("R.B", "mm");
    let fixed = check(&spec.replace("x = 200 mm", &format!("x = {span} mm")));
    assert_eq!(run.has_value("a.B.x", span, "mm").value("R.choix"), fixed.value("R.choix"));
    run.has_value("R.L10h", fixed.number("R.L10h", "h"), "h");
}

#[test]
fn a_pair_never_loses_its_thrust() {
    // Ft = 2 kN and Fr = 727,9 N at mid-span give 1 064,2 N a side, so S = 266,0 N; the shaft pushes 1 kN towards +x.
    let (induced, loaded) = (266.04, 1266.04);
    for (left, right, on_left, on_right, warning) in [
        ("montage = X", "", induced, loaded, ""),
        ("", "montage = O", loaded, induced, ""),
        ("montage = X", "montage = O", loaded, loaded, "« montage » vaut X"),
        ("", "poussée = 1 kN", loaded, loaded, ""),
    ] {
        let run = check(&on_a_shaft(
            "",
            &format!(
                "roulement G {{ type = coniques; Y = 2; appui = a.A; opposé = D; {left} }}
                 roulement D {{ type = coniques; Y = 2; appui = a.B; opposé = G; {right} }}"
            ),
        ));
        run.has_value("G.Fa", on_left, "N").has_value("D.Fa", on_right, "N");
        if warning.is_empty() {
            run.is_clean()
        } else {
            run.has_warning(0, 0, warning)
        };
    }
}

#[test]
fn a_bearing_that_disagrees_with_its_shaft_is_a_warning() {
    let pair = "roulement G { type = coniques; Y = 2; appui = a.A; opposé = D; montage = X }
                roulement D { type = coniques; Y = 2; appui = a.A; opposé = G }";
    for (bearings, warning) in [
        (pair, "deux appuis du même arbre"),
        ("roulement R { appui = a.A; axiale = 500 N }", "« axiale » vaut 500"),
        ("roulement R { appui = a.A; alésage = 60 mm; C = 80 kN }", "plus grand que l'arbre"),
        ("roulement R { appui = a.A; alésage = 25 mm; C = 80 kN }", "plus petit que l'arbre"),
    ] {
        let shaft = "service = S; tronçon { de = 0 mm; à = 300 mm; diamètre = 30 mm }";
        check(&on_a_shaft("", bearings).replace("service = S", shaft)).has_warning(0, 0, warning);
    }
}

#[test]
fn a_life_that_cannot_be_corrected_is_still_checked() {
    // (30 / 6)³ million turns at 300 tr/min last 6 944 h.
    check("roulement R { radiale = 6 kN; vitesse = 300 tr/min; durée = 20 000 h; C = 30 kN; viscosité = 5 cSt; propreté = 0,1 }")
        .exits(1)
        .has_warning(1, 0, "n'est pas calculée")
        .has_utilisation("Durée de vie, sans", 20_000.0 / 6944.4);
}

#[test]
fn a_catalogue_with_its_own_factors_asks_for_the_type() {
    let catalogue = "désignation;d [mm];C [kN];C0 [kN];e;Y\n30206;30;40,2;44;0,37;1,6";
    with_catalogue(DUTY, catalogue).check().has_warning(1, 0, "sans « type »");
    with_catalogue(&format!("{DUTY}; type = coniques"), catalogue).check().is_clean();
}
