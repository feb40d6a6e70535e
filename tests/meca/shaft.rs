//! Shafts, against closed forms and variations on the cases of `tests/validation/`.

use crate::support::{check, check_file, full_note, note, repository};

/// The references have five significant figures.
const FIVE_FIGURES: f64 = 6e-5;

/// Each formula, added to `spec`, has its value in `unit`.
#[track_caller]
fn gives(spec: &str, unit: &str, expected: &[(&str, f64)]) {
    let lines = expected.iter().enumerate().map(|(index, (formula, _))| format!("\nv{index} = {formula} -> {unit}"));
    let run = check(&format!("{spec}{}", lines.collect::<String>()));
    run.is_clean();
    for (index, (_, value)) in expected.iter().enumerate() {
        run.has_value_within(&format!("v{index}"), *value, unit, FIVE_FIGURES);
    }
}

/// What the HTML note shows, without its spaces.
fn visible_text(spec: &str) -> String {
    let html = full_note(spec, "html");
    let pieces = html.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
    pieces.flat_map(str::split_whitespace).collect::<String>().replace('⋅', "·").replace("&#39;", "'").replace('’', "'")
}

/// The countershaft, with more lines in its `arbre`.
fn countershaft(more: &str) -> String {
    let spec = std::fs::read_to_string(repository("specs/arbre-de-renvoi.meca")).unwrap();
    spec.replace("critère = tresca", &format!("critère = tresca\n{more}"))
}

const STIFF: &str = "E = 210 GPa; tronçon { de = 0 mm; à = 300 mm; diamètre = d }";

/// A shaft `a` on supports A and B a metre apart.
pub fn span(lines: &str) -> String {
    format!(
        "arbre a {{\nappui A {{ x = 0 m; liaison = rotule }}\nappui B {{ x = 1 m; liaison = linéaire_annulaire }}\n{lines}\n}}"
    )
}

const ROD: &str = "E = 210 GPa; tronçon { de = 0 m; à = 1 m; diamètre = 30 mm }";

#[test]
fn countershaft_passes_its_check() {
    check_file("specs/arbre-de-renvoi.meca").is_clean().has_utilisation("Diamètre retenu", 0.9792);
}

#[test]
fn countershaft_working() {
    let text = visible_text(&countershaft("stations = [25 mm]"));
    for moment in ["=−1186·x", "=204,6·x−139,0", "=981·x−294,3", "=1910·x", "=−1910·x+382,0"] {
        assert!(text.contains(moment), "{moment}");
    }
    for row in ["56,20056,2022,54", "224,80224,835,78", "224,8191,0295,039,17", "49,05191,0197,234,25"] {
        assert!(text.contains(row), "{row}");
    }
    assert!(!text.contains("Horsvérification") && !text.contains("Hors vérification"));
    assert_eq!([note, full_note].map(|note| note(&countershaft(""), "html").matches("<svg").count()), [4, 5]);
}

#[test]
fn countershaft_stress_twist_and_margin() {
    let spec = countershaft(STIFF);
    gives(&spec, "µm", &[("renvoi.P.flèche", 62.000)]);
    // 32 × 294,97 N·m / π(40 mm)³, and 190,99 N·m × 200 mm / (210 GPa / 2,6 × π(40 mm)⁴/32).
    check(&spec).has_value("renvoi.σ_max", 46.946, "MPa").has_value("renvoi.torsion", 0.107_81, "°");
    gives(&spec, "%", &[("renvoi.marge", 390.55)]);
}

#[test]
fn diameters_may_follow_from_the_least_one() {
    let spec = countershaft("tronçon t { de = 0 mm; à = 300 mm; diamètre = plafond(renvoi.d_min; 5 mm) }");
    check(&spec).is_clean().has_value("renvoi.t.d", 40.0, "mm").has_check("Contrainte dans l'arbre", true);
}

#[test]
fn a_service_factor_and_the_rotation_reach_the_wheels() {
    let spec = countershaft("rotation = indirecte").replace("puissance = 20 kW", "puissance = 20 kW; facteur = 1,5");
    check(&spec).has_value("renvoi.A.Fz", -1.5 * 1909.86, "N").has_check("Diamètre retenu", false);
    assert!(note(&spec, "md").contains("facteur de service de"));
}

const TWO_GEARS: &str = "
    service S { couple = 200 N·m; vitesse = 300 tr/min }
    arbre inter {
      service = S; contrainte_admissible = 160 MPa
      appui A { x = 0 mm; liaison = rotule }
      appui B { x = 200 mm; liaison = linéaire_annulaire }
      roue R1 { x = 100 mm; module = 3 mm; dents = 40; contact = 0°; rôle = menée }
      roue R2 { x = 280 mm; diamètre = 105 mm; hélice = 15°; sens = gauche; contact = 180°; rôle = menante }
    }";

#[test]
fn a_support_passes_on_the_service() {
    gives(TWO_GEARS, "tr/min", &[("inter.A.service.N", 300.0)]);
}

#[test]
fn turning_every_contact_turns_the_reactions() {
    let turned = TWO_GEARS.replace("contact = 0°", "contact = 90°").replace("contact = 180°", "contact = 270°");
    gives(
        &turned,
        "N",
        &[("inter.A.Fz", 912.854), ("inter.A.Fy", 142.857), ("inter.B.Fy", 7000.0), ("inter.A.Fx", 1020.76)],
    );
    gives(&TWO_GEARS.replace("gauche", "droite"), "N", &[("inter.A.Fx", -1020.76)]);
}

#[test]
fn a_wheel_can_be_read_before_its_shaft() {
    check(&format!("F = inter.R2.Fa\n{TWO_GEARS}")).is_clean().has_value("F", 1020.76, "N");
}

#[test]
fn the_shaft_gives_the_envelope_of_its_cases() {
    let spec = "arbre a {
        appui A { x = 0 mm; liaison = rotule }
        appui B { x = 798 mm; liaison = linéaire_annulaire }
        force couronne { x = 50 mm; Fy = 21 473,2 N; Fz = 7 815,6 N }
        force poids { x = 399 mm; Fy = -3 960 N }
        cas gauche { force câble { x = 50 mm; Fz = 25 kN } }
        cas droite { force câble { x = 758 mm; Fz = 25 kN } } }";
    gives(spec, "N", &[("a.A.Fr", 35_714.0), ("a.B.Fr", 24_245.0)]);
    gives(
        spec,
        "N·m",
        &[("a.Mf_max", 35_714.0 * 0.05), ("a.droite.Mf(50 mm)", 20_073.0 * 0.05), ("a.Mf(758 mm)", 24_245.0 * 0.04)],
    );
    assert!(note(spec, "md").contains("cas « gauche »"));
}

#[test]
fn clamped_stub_axle() {
    let spec = "arbre a {
        appui O { x = 0 mm; liaison = encastrement }
        tronçon { de = 0 mm; à = 130 mm; diamètre = 64 mm }
        force pignon { x = 50 mm; Fy = 22 851,3 N }
        cas opposés { force frein { x = 130 mm; Fy = -8 109,2 N } }
        cas ensemble { force frein { x = 130 mm; Fy = 8 109,2 N } } }";
    gives(
        spec,
        "N·m",
        &[("a.opposés.O.Mz", -88.37), ("a.opposés.Mf_max", 648.74), ("a.Mf_max", 2196.8), ("a.O.Mz", -2196.8)],
    );
    gives(spec, "MPa", &[("1,8 * a.σ_max", 153.64)]);
    gives(spec, "mm", &[("a.opposés.x_critique", 50.0)]);
}

#[test]
fn an_indeterminate_shaft_says_so_and_shows_its_residual() {
    let note = note(include_str!("../validation/shaft-three-supports.meca"), "md");
    assert!(note.contains("hyperstatique de degré 1") && note.contains("Résidu d'équilibre"), "{note}");
}

#[test]
fn a_mass_counts_only_in_its_case() {
    // √(48 EI / m L³), with EI = 8 349,8 N·m².
    let cases =
        "cas léger { masse M { x = 0,5 m; masse = 10 kg } }; cas lourd { masse M { x = 0,5 m; masse = 40 kg } }";
    gives(&span(&format!("{ROD}; {cases}")), "rad/s", &[("a.léger.N_critique", 200.20), ("a.N_critique", 100.10)]);
}

#[test]
fn running_near_or_above_a_critical_speed_is_flagged() {
    let running = |speed: u32, more: &str| {
        let shaft = span(&format!("service = S; {ROD}; ρ = 7800 kg/m³; {more}"));
        check(&format!("service S {{ couple = 1 N·m; vitesse = {speed} tr/min }}\n{shaft}"))
    };
    running(3500, "marge_requise = 20 %").has_check("Marge", false).has_value_within("a.marge", 4.791, "%", 1e-3);
    running(3500, "").has_warning(0, 0, "proche");
    running(7000, "marge_requise = 20 %").has_check("Marge", true).has_warning(0, 0, "au-dessus");
}

#[test]
fn own_weight_of_a_tube() {
    // q = 7 800 × 9,81 × π(50² − 40²)/4 = 54,087 N/m and EI = 38 038 N·m².
    let spec = span(
        "E = 210 GPa; ρ = 7800 kg/m³; poids_propre = oui; tronçon { de = 0 m; à = 1 m; diamètre = 50 mm; alésage = 40 mm }",
    );
    gives(&spec, "N", &[("a.A.Fy", 54.087 / 2.0)]);
    gives(&spec, "m", &[("a.flèche_max", 5.0 * 54.087 / (384.0 * 38_038.0))]);
    gives(&spec, "rad", &[("a.pente(0 m)", 54.087 / (24.0 * 38_038.0))]);
}

#[test]
fn a_material_gives_the_moduli() {
    let spec =
        span("matériau = XC48; tronçon { de = 0 m; à = 1 m; diamètre = 30 mm }; force { x = 700 mm; Fy = -1 kN }");
    check(&spec).is_clean().has_value("a.flèche_max", 2.001, "mm");
}

#[test]
fn von_mises_and_axial_stress() {
    // Mf = 250, Mt = 200 N·m and N = 10 kN on W = 2 650,7 mm³ and A = 706,86 mm².
    let loads = "force { x = 0,5 m; Fx = 10 kN; Fy = -1 kN }; moment { x = 0 m; Mx = 200 N·m }; moment { x = 1 m; Mx = -200 N·m }";
    let run = check(&span(&format!("critère = von_mises; contrainte_admissible = 120 MPa; {ROD}; {loads}")));
    run.exits(1)
        .has_value("a.Mi_max", 304.138, "N·m")
        .has_value("a.σ_max", 126.62, "MPa")
        .has_check("Contrainte", false);
}

#[test]
fn a_force_off_the_axis_brings_its_moments() {
    let spec = "arbre a { appui O { x = 0 m; liaison = encastrement }; force { x = 1 m; y = 0,2 m; z = 0,3 m; Fx = 10 N; Fy = 20 N; Fz = 40 N } }";
    gives(spec, "N·m", &[("a.O.Mx", -2.0), ("a.O.My", 37.0), ("a.O.Mz", -18.0)]);
}

#[test]
fn elastic_supports_and_shear_add_to_the_deflection() {
    // 2,4951 mm of bending; 500 N on 1 kN/mm; F L / 4κGA with κ = 7,8/8,8.
    let loaded = span(&format!("{ROD}; force {{ x = 0,5 m; Fy = -1 kN }}"));
    gives(
        &loaded.replace("liaison", "raideur = 1 kN/mm; liaison"),
        "mm",
        &[("a.flèche_max", 2.9951), ("a.A.flèche", 0.5)],
    );
    gives(&loaded.replace("E =", "cisaillement = oui; E ="), "mm", &[("a.flèche_max", 2.4951 + 0.004_940)]);
}

#[test]
fn limits_at_wheels_and_bearings_are_checked() {
    let limits =
        format!("{STIFF}; pente_admissible = 0,45 mrad; flèche_admissible = 0,05 mm; torsion_admissible = 0,25°");
    let spec = countershaft(&limits).replace("rôle = menée", "rôle = menée; flèche_admissible = 0,04 mm");
    let run = check(&spec);
    run.has_utilisation("Flèche en R", 30.144 / 40.0).has_utilisation("Flèche de l'arbre", 62.0 / 50.0);
    run.has_check("Angle de torsion", true).has_check("Pente en A", true).has_check("Pente en B", false);
    assert!(note(&countershaft("pente_admissible = 1 mrad"), "md").contains("« Pente en A » (il manque « tronçon »)"));
}

#[test]
fn loads_on_a_support() {
    gives(&span("moment { x = 0 m; Mz = 100 N·m }"), "N", &[("a.A.Fy", 100.0), ("a.B.Fy", -100.0)]);
    let spec = span("force F { x = 0,1 m + 0,2 m; Fy = -1 kN }").replace("x = 1 m", "x = 300 mm");
    check(&spec)
        .is_clean()
        .has_value("a.A.Fy", 0.0, "N")
        .has_value("a.B.Fy", 1000.0, "N")
        .has_value("a.Mf_max", 0.0, "N·m");
    assert!(note(&spec, "md").contains("B, F"));
}

#[test]
fn negative_abscissas_in_any_order() {
    let spec = "arbre a {
        force { x = -300 mm; Fy = -1 kN }
        appui B { x = 0 m; liaison = linéaire_annulaire }
        appui A { x = -1 m; liaison = rotule }
        E = 210 GPa; tronçon { de = -1 m; à = 0 m; diamètre = 30 mm } }";
    check(spec).is_clean().has_value("a.A.Fy", 300.0, "N").has_value("a.flèche_max", 2.001, "mm").has_value(
        "a.x_flèche",
        550.76 - 1000.0,
        "mm",
    );
}

#[test]
fn the_written_equilibrium_gives_the_reactions() {
    // About A, the loads give Mz = −100 + 50 − 320 − 10 and My = −200 + 30 − 160 − 10 N·m.
    let loads = "force F { x = 0,25 m; Fy = -400 N; Fz = 800 N }; force G { x = -0,1 m; Fy = 100 N; Fz = -100 N }
        moment M { x = 0,5 m; My = 30 N·m; Mz = 50 N·m }; répartie q { de = 0,6 m; à = 1 m; qy = -1 N/mm; qz = 0,5 N/mm }";
    let clamped = format!("arbre a {{ appui A {{ x = 0 m; liaison = encastrement }}; {loads} }}");
    gives(&span(loads), "N", &[("a.B.Fy", 380.0), ("a.A.Fy", 320.0), ("a.B.Fz", -340.0), ("a.A.Fz", -560.0)]);
    assert_eq!(worked_reactions(&span(loads)), ["380N", "320N", "−340N", "−560N"]);
    assert_eq!(worked_reactions(&clamped), ["380N·m", "700N", "340N·m", "−900N"]);
}

/// The results that the note's own formulas reach.
fn worked_reactions(spec: &str) -> Vec<String> {
    let text = visible_text(spec).replace("Momentd'encastrement", "Réactiondel'appui");
    let result = |step: &str| {
        let step = step.split(['(', ')']).collect::<String>();
        let step =
            ["Plan", "Charge", "Tableau"].iter().fold(step.as_str(), |step, next| step.split(next).next().unwrap());
        step.rsplit('=').next().unwrap().trim_end_matches(|c: char| c.is_ascii_digit()).to_owned()
    };
    text.split("Réactiondel'appui").skip(1).map(result).collect()
}

#[test]
fn each_case_has_its_slopes() {
    // F L² / 16 EI, with EI = 8 349,8 N·m².
    let cases = "cas un { force { x = 0,5 m; Fy = 100 N } }; cas deux { force { x = 0,5 m; Fz = 200 N } }";
    gives(&span(&format!("{ROD}; {cases}")), "mrad", &[("a.un.B.pente", 0.748_52), ("a.B.pente", 1.497_04)]);
}

#[test]
fn a_case_may_be_read_above_its_shaft() {
    let shaft = span(&format!("{ROD}; cas un {{ force {{ x = 0,5 m; Fy = 100 N }} }}"));
    check(&format!("θ = a.un.B.pente\n{shaft}")).is_clean().has_value("θ", 0.748_52, "mrad");
    check(&format!("θ = a.un.B.pante\n{shaft}")).has_error(1, 12, "pante").has_hint("pente");
}

#[test]
fn a_couple_under_a_distributed_load_keeps_its_value_in_the_sketch() {
    let loads = "répartie q { de = 0 m; à = 1 m; qy = -2 N/mm }; force F { x = 0,5 m; Fy = -1 kN }
        moment M { x = 0,5 m; Mz = 73 N·m }";
    let project = crate::support::Project::with_spec(span(loads));
    project.run("build spec.meca --format md").succeeds();
    let sketch = project.read("out/spec.figures/a-isolement.svg");
    let sketch: String = sketch.split(['<', '>']).step_by(2).flat_map(str::split_whitespace).collect();
    assert!(sketch.contains("=73N·m"), "{sketch}");
}

#[test]
fn a_speed_past_the_modes_computed_has_no_margin() {
    check(
        "service S { puissance = 1 W; vitesse = 40 000 tr/min }
         arbre a { service = S; matériau = XC48; marge_requise = 15 %; tronçon { de = 0 mm; à = 400 mm; diamètre = 3,3 mm }
           appui A { x = 0 mm; liaison = rotule }; appui B { x = 400 mm; liaison = linéaire_annulaire } }",
    )
    .has_check("Vitesse de service parmi les modes calculés", false);
}
