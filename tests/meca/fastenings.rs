//! Bolts and welds. Expected values were worked out apart from meca; `tests/validation/` has the published cases.

use crate::support::{check, note};

const M10: &str = "boulon B { filetage = \"M10\"; classe = \"8.8\"; frottement = 0,12 }
    assemblage_précontraint J { boulon = B; longueur_serrée = 40 mm; longueur_lisse = 15 mm; diamètre_pièces = 24 mm
    E_pièces = 210 GPa; axiale = 4 kN; transversale = 800 N; frottement_joint = 0,15; introduction = 0,5
    facteur_de_serrage = 1,6; pression_admissible = 700 MPa }";

const BRACKET: &str = "arbre a { contrainte_admissible = 200 MPa
    appui A { x = 0 mm; liaison = encastrement }
    force P { x = 400 mm; Fx = 2 kN; Fy = -8 kN } }\n";

const PLATE: &str = "boulon B { filetage = \"M16\"; classe = \"8.8\" }
    groupe_de_boulons G { x = [-60 mm; 60 mm; -60 mm; 60 mm]; y = [-80 mm; -80 mm; 80 mm; 80 mm]
    Fy = -100 kN; Fz = 100 kN; boulon = B; épaisseur = 12 mm; matériau = S235; pince = 35 mm }";

const RING: &str = "soudure S { cordon C { diamètre = 60 mm }; Mx = 900 N·m; matériau = S235; gorge = 4 mm }";

fn with(spec: &str, fields: &str) -> String {
    format!("{}; {fields} }}", spec.strip_suffix(" }").unwrap())
}

#[test]
fn a_bolt_names_what_it_does_not_know() {
    let bolt = |fields: &str| check(&format!("boulon B {{ {fields} }}"));
    bolt("filetage = \"M13\"; classe = \"8.8\"").has_error(1, 0, "filetage est inconnu").has_hint("pas fin");
    bolt("filetage = \"M12\"; classe = \"9.9\"").has_error(1, 0, "classe de qualité est inconnue");
    bolt("filetage = \"M18\"; tête = CHC").has_error(1, 0, "ISO 4762");
    bolt("filetage = ?; classe = \"8.8\"").has_error(1, 0, "rien ne charge");
    // The tables of ISO 898-1 give 92,1 and 1 121 mm².
    bolt("filetage = \"M12\"; pas = 1,25 mm").is_clean().has_value("B.As", 92.07, "mm²");
    bolt("diamètre = 42 mm; pas = 4,5 mm; trou = 45 mm; appui = 60 mm").has_value("B.As", 1120.9, "mm²");
    bolt("filetage = \"M20\"; classe = \"8.8\"").has_value("B.Rp", 660.0, "MPa");
}

#[test]
fn an_imposed_torque_gives_the_preload_and_may_break_the_bolt() {
    let bolt = "boulon B { filetage = \"M12\"; classe = \"8.8\"; frottement = 0,14; couple = 46,5065 N·m }";
    check(bolt).is_clean().has_value("B.F_M", 41_981.0 / 2.0, "N");
    check(&bolt.replace("46,5065", "100")).has_check("au serrage", false);
}

/// The parts' compliance was integrated slice by slice.
#[test]
fn clamped_parts_are_a_sleeve_cones_or_both() {
    for (outside, compliance, share, left) in
        [(14, 3.2336, 0.21492, 13_434.0), (24, 0.85082, 0.082_765, 12_012.0), (90, 0.59586, 0.060_989, 11_778.0)]
    {
        let run = check(&M10.replace("24 mm", &format!("{outside} mm")));
        run.is_clean().has_value("J.δ_S", 4.2891, "µm/kN").has_value("J.δ_P", compliance, "µm/kN");
        run.has_value("J.Φ", share, "").has_value("J.F_KR", left, "N").has_value("J.f_Z", 14.5, "µm");
    }
}

#[test]
fn a_preloaded_joint_fails_in_each_of_its_ways() {
    check(&M10.replace("800 N", "1 600 N")).has_check("Glissement", false).has_check("Précharge", true);
    check(&M10.replace("4 kN", "16 kN")).has_check("Précharge", false);
    check(&M10.replace("700 MPa", "300 MPa")).has_check("Matage", false);
    check(&with(&M10.replace("24 mm", "12 mm"), "axiale_min = -14 kN")).has_check("Fatigue", false);
    check(&M10.replace("frottement_joint = 0,15;", "")).has_error(0, 0, "frottement entre les pièces");
    assert_eq!(check(&M10.replace("\"8.8\"", "\"6.8\"")).reservations(), ["J.classe"]);
}

#[test]
fn cold_and_an_eccentric_load_take_from_the_clamp() {
    let cold = with(M10, "échauffement = -50 K; dilatation_vis = 11e-6 K^-1; dilatation_pièces = 23e-6 K^-1");
    check(&cold).has_value("J.F_T", 4669.3, "N").has_value("J.F_KR", 7342.7, "N");
    let eccentric = "excentration = 20 mm; excentration_vis = 2 mm; bord = 12 mm; aire_du_joint = 350 mm²
        inertie_du_joint = 15 000 mm^4; inertie_des_pièces = 15 000 mm^4";
    let run = check(&with(M10, eccentric));
    run.has_value("J.Φ", 0.13088, "").has_value("J.F_KA", 12_923.0, "N").has_check("Précharge", false);
    assert_eq!(run.reservations(), ["J.flexion"]);
}

#[test]
fn the_default_load_factor_cannot_save_a_joint() {
    let spec = M10.replace("introduction = 0,5", "").replace("transversale = 800 N;", "");
    check(&spec).is_clean();
    let tight = check(&spec.replace("4 kN", "17,5 kN").replace("E_pièces", "axiale_min = 17,5 kN; E_pièces"));
    assert_eq!(tight.succeeds().reservations(), ["J.introduction"]);
}

#[test]
fn the_thread_chosen_is_the_least_that_holds_in_every_use() {
    for (spec, given, chosen, smaller) in [(M10, "\"M10\"", "M10", "M8"), (PLATE, "\"M16\"", "M14", "M12")] {
        let run = check(&spec.replace(given, "?"));
        assert_eq!(run.succeeds().value("B.filetage"), chosen);
        check(&spec.replace(given, &format!("\"{smaller}\""))).exits(1);
    }
    assert_eq!(check(&PLATE.replace("\"M16\"", "?; série = préférée")).value("B.filetage"), "M16");
    check(&PLATE.replace("\"M16\"", "?").replace("Fz = 100", "Fz = 9 000")).has_check("Choix du filetage", false);
}

#[test]
fn a_study_holds_the_thread_and_the_fit_that_were_chosen() {
    let spec = "Q = 100 kN
        boulon B { filetage = ?; classe = \"8.8\" }
        groupe_de_boulons G { cercle = 200 mm; nombre = 4; Fz = Q; boulon = B }
        limite Q_max pour Q dans 50 kN..900 kN";
    // Four M10 of 57,99 mm².
    check(spec).has_value("Q_max", 133.61, "kN");
    let spec = "Q = 20 kN
        frettage F { diamètre = 70 mm; longueur = 60 mm; diamètre_moyeu = 140 mm; ajustement = ?; axiale = Q
        E_arbre = 210 GPa; E_moyeu = 210 GPa; Re_moyeu = 355 MPa; frottement = 0,14 }
        limite Q_max pour Q dans 10 kN..90 kN";
    // H7/s6 gives 21,285 MPa.
    check(spec).has_value("Q_max", 26.213, "kN");
}

#[test]
fn a_group_takes_the_opposite_of_a_reaction_in_its_own_axes() {
    let group = |normal: &str| {
        let fields = "x = [0 mm; 0 mm; 0 mm]; y = [100 mm; 0 mm; -100 mm]; appui = a.A";
        check(&format!("{BRACKET}groupe_de_boulons G {{ {fields}; normale = {normal} }}\ntop = G.boulons.N(1)"))
    };
    // 3 200 N·m over two levers of 100 mm, and a third of the pull.
    group("x").has_value("top", 16_666.7, "N").has_value("G.V_max", 2666.7, "N").has_value("G.Fz", 2000.0, "N");
    group("-x").has_value("top", 0.0, "N").has_value("G.N_max", 15_333.3, "N");
    group("z").has_value("G.N_max", 0.0, "N").has_value("G.Mz", -3200.0, "N·m");
    group("y").has_value("G.Fz", -8000.0, "N").has_value("G.My", 3200.0, "N·m");
}

#[test]
fn a_weld_takes_the_load_of_a_joint() {
    let body = "solide P { liaison A { type = encastrement; point = (0; 0; 0) }
        action Q { point = (0; 0; 300 mm); Fy = -3 kN } }\n";
    let linked = check(&format!("{body}{}", RING.replace("Mx = 900 N·m", "liaison = P.A; normale = z")));
    linked.is_clean().has_value("S.Mx", 900.0, "N·m").has_value("S.f_max", 318.71, "N/mm");
    check(&format!("{body}{}", RING.replace("Mx = 900 N·m", "liaison = P.A"))).has_error(0, 0, "plan de joint");
    check(&format!("{body}{}", with(RING, "liaison = P.A; normale = z"))).has_error(0, 0, "la charge vient de");
}

#[test]
fn a_linked_load_must_be_factored_and_of_one_case() {
    let weld = |beam: &str, fields: &str| {
        let weld = RING.replace("Mx = 900 N·m", &format!("normale = x; {fields}")).replace("60 mm", "75 mm");
        check(&format!("{beam}{weld}"))
    };
    assert_eq!(weld(BRACKET, "appui = a.A").reservations(), ["S.pondération"]);
    weld(BRACKET, "appui = a.A; pondération = 1").is_clean();
    weld(BRACKET, "appui = a.A; pondération = 1,5").exits(1);
    let cases = BRACKET.replace("force P", "cas vent { force V { x = 1 m; Fy = 1 kN } }\ncas poids { force P") + "}\n";
    assert_eq!(weld(&cases, "appui = a.A; pondération = 1").reservations(), ["S.appui"]);
    weld(&cases, "appui = a.vent.A; pondération = 1").is_clean().has_value("S.Mx", -1000.0, "N·m");
}

#[test]
fn a_moment_without_a_lever_is_an_error() {
    let group = |fields: &str| check(&format!("groupe_de_boulons G {{ {fields} }}"));
    let row = "x = [0 mm; 50 mm]; y = [0 mm; 0 mm]; Mx = 100 N·m";
    group("x = [0 mm]; y = [0 mm]; Mz = 1 N·m").has_error(1, 0, "un seul boulon");
    group(row).has_error(1, 0, "alignés").has_hint("arête_y");
    group(&format!("{row}; arête_y = -20 mm")).has_value("G.N_max", 2500.0, "N");
    group(&format!("{row}; arête_y = 20 mm")).has_error(1, 0, "bord opposé");
    group("x = [0 mm; 0 mm]; y = [5 mm; 5 mm]; Fx = 1 N").has_error(1, 0, "même endroit");
    let seam = "soudure S { cordon C { de = (0; 0); à = (30 mm; 40 mm) }; Mx = 40 N·m; My = -30 N·m }";
    check(seam).has_value("S.f_max", 120.0, "N/mm");
    check(&seam.replace("-30", "30")).has_error(1, 0, "48 N·m autour de leur ligne");
}

/// Three bolts are statically determinate, and the L's axes are not principal.
#[test]
fn groups_need_no_symmetry() {
    let bolts = "groupe_de_boulons G { x = [0 mm; 200 mm; 0 mm]; y = [0 mm; 0 mm; 100 mm]; Mx = 1 000 N·m }";
    check(&format!("{bolts}\nsecond = G.boulons.N(2)")).has_value("G.N_max", 1e4, "N").has_value("second", 0.0, "N");
    let angle = "soudure S { cordon a { de = (0; 0); à = (100 mm; 0) }; cordon b { de = (0; 0); à = (0; 100 mm) }
        Mx = 1 000 N·m }";
    check(angle).has_value("S.I_xy", -125_000.0, "mm³").has_value("S.f_max", 450.0, "N/mm");
}

#[test]
fn eurocode_bolts_fail_in_each_of_their_ways() {
    check(PLATE).is_clean().has_value("G.F_vRd", 60_161.0, "N").has_utilisation("combinés", 0.61343);
    let both = check(&PLATE.replace("-100", "-200").replace("Fz = 100", "Fz = 200"));
    assert_eq!(both.failed_checks(), ["Cisaillement et traction combinés"]);
    assert_eq!(check(&PLATE.replace("12 mm", "3 mm")).failed_checks(), ["Pression diamétrale"]);
    check(&with(PLATE, "frottement_joint = 0,3")).has_check("Glissement", false);
    assert_eq!(check(&PLATE.replace("35 mm", "20 mm")).reservations(), ["G.pince"]);
    assert_eq!(check(&PLATE.replace("Fy = -100 kN; Fz = 100", "Fz = 320")).reservations(), ["G.levier"]);
}

#[test]
fn a_weld_is_sized_by_each_method() {
    // 318,31 N/mm across the seam.
    check(RING).is_clean().has_value("S.a_min", 1.5315, "mm");
    check(&with(RING, "méthode = directionnelle")).is_clean().has_value("S.a_min", 1.2504, "mm");
    check(&with(RING, "contrainte_admissible = 60 MPa")).has_check("Résistance", false);
    check(&with(&RING.replace("4 mm", "?"), "contrainte_admissible = 60 MPa")).has_value("S.a", 6.0, "mm");
    check(&RING.replace("4 mm", "?")).has_value("S.a", 3.0, "mm");
    let tube = RING.replace("diamètre = 60 mm", "largeur = 40 mm; hauteur = 60 mm");
    check(&tube).is_clean().has_value("S.f_max", 250.0, "N/mm");
}

#[test]
fn the_side_of_a_fillet_is_the_worse_unless_given() {
    let seam = |side: &str| {
        let loads = "Fy = 30 kN; Fz = 30 kN; matériau = S235; méthode = directionnelle; gorge = 4 mm";
        check(&format!("soudure S {{ cordon C {{ de = (0; 0); à = (100 mm; 0){side} }}; {loads} }}"))
    };
    seam("").has_value("S.a_min", 2.0412, "mm");
    seam("; côté = gauche").has_value("S.τ_⊥", 106.07, "MPa");
    // Pure tension on the throat, which 0,9 fu / γM2 limits.
    seam("; côté = droite").has_value("S.σ_⊥", 106.07, "MPa").has_value("S.a_min", 1.6368, "mm");
}

#[test]
fn a_weld_outside_the_eurocodes_rules_is_reserved() {
    assert_eq!(check(&RING.replace("4 mm", "2 mm")).reservations(), ["S.gorge"]);
    assert_eq!(check(&RING.replace("S235", "42CrMo4")).reservations(), ["S.acier"]);
    let tack = with(RING, "cordon point { de = (0; 50 mm); à = (0; 60 mm) }");
    assert_eq!(check(&tack).reservations(), ["S.longueur"]);
}

#[test]
fn notes_draw_the_group_the_weld_and_the_preload() {
    for (spec, caption) in [(PLATE, "les plus chargés"), (RING, "Cordons à l'échelle"), (M10, "Diagramme de serrage")]
    {
        assert!(note(spec, "md").contains(caption), "{caption}");
    }
}
