use super::{ROD, text_of};
use crate::support::{Project, check};

/// Many local optima, and a constraint that cuts the best of them off.
fn rugged(body: &str) -> String {
    format!(
        "x = 10; y = 10; f = (x - 23)² / 50 + (y - 31)² / 80 + 3 * sin(x * 50°) * cos(y * 70°)
         vérifier x + y <= 48\noptimiser O minimisant f {{ varier x dans 0..59 pas 1; varier y dans 0..59 pas 1; {body} }}"
    )
}

#[test]
fn both_searches_find_what_a_plain_loop_does_and_say_which_they_are() {
    let f = |x: f64, y: f64| {
        let waves = 3.0 * libm::sin((50.0 * x).to_radians()) * libm::cos((70.0 * y).to_radians());
        (x - 23.0) * (x - 23.0) / 50.0 + (y - 31.0) * (y - 31.0) / 80.0 + waves
    };
    let points = (0..60).flat_map(|x| (0..60).map(move |y| [x, y].map(f64::from))).filter(|[x, y]| x + y <= 48.0);
    let [x, y] = points.min_by(|a, b| f(a[0], a[1]).total_cmp(&f(b[0], b[1]))).unwrap();
    for (body, words) in [("", "est exhaustive"), ("essais = 1 500", "n'est pas exhaustive")] {
        let run = check(&rugged(body));
        run.is_clean().has_value("O.x", x, "").has_value("O.y", y, "").has_value("O.objectif", f(x, y), "");
        assert!(text_of(&rugged(body)).contains(words));
    }
}

/// Rao's problem. The best known cost is 1,724852, at (0,20573; 3,47049; 9,03662; 0,20573).
#[test]
fn the_welded_beam_reaches_its_published_optimum() {
    let run = check(
        "h = 0,5; l = 4; t = 9; b = 0,5; P = 6 000; L = 14; E = 30e6; G = 12e6
         R = racine(l² / 4 + ((h + t) / 2)²); J = 2 * racine(2) * h * l * (l² / 12 + ((h + t) / 2)²)
         τ1 = P / (racine(2) * h * l); τ2 = P * (L + l / 2) * R / J
         vérifier racine(τ1² + τ1 * τ2 * l / R + τ2²) <= 13 600
         vérifier 6 * P * L / (b * t²) <= 30 000; vérifier h <= b; vérifier 4 * P * L³ / (E * t³ * b) <= 0,25
         vérifier P <= 4,013 * E * t * b³ / 6 / L² * (1 - t / (2 * L) * racine(E / (4 * G)))
         optimiser O minimisant 1,10471 * h² * l + 0,04811 * t * b * (14 + l) {
           varier h dans 0,125..2; varier l dans 0,1..10; varier t dans 0,1..10; varier b dans 0,1..2
         }",
    );
    run.is_clean().has_value_within("O.objectif", 1.724_852, "", 2e-5).has_value("O.t", 9.036_62, "");
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs taskset"]
fn the_result_is_the_same_on_one_core() {
    use crate::support::Run;

    let project = Project::with_spec(rugged("essais = 400"));
    let alone = ["-c", "0", env!("CARGO_BIN_EXE_meca"), "check", "spec.meca", "--json"];
    assert_eq!(Run::of(project.tool("taskset").args(alone)).succeeds().stdout, project.check().stdout);
}

#[test]
fn it_maximises_makes_choices_again_and_keeps_the_condition_of_one_that_it_varies() {
    let run = check(
        "F = 1 kN; e = plafond(F / (400 N/mm); 1 mm); vérifier e <= 10 mm
         optimiser A maximisant F { varier F dans 1 kN..9 kN }
         optimiser B minimisant e { varier e dans 1 mm..9 mm pas 0,5 mm }",
    );
    run.is_clean().has_value_within("A.F", 4.0, "kN", 1e-5).has_value("B.e", 2.5, "mm");
}

#[test]
fn with_no_feasible_design_it_shows_the_nearest_and_adopts_nothing() {
    let spec = format!("{ROD}optimiser O minimisant d {{ varier d dans 0 mm..4 mm pas 1 mm }}");
    let run = check(&spec);
    assert_eq!(run.succeeds().has_warning(4, 1, "d = 4 mm, « Traction » échoue").value("O.admissible"), false);
    assert!(text_of(&spec).contains("La plus proche"));
    let project = Project::with_spec(&spec);
    project.run("adopt spec.meca O").exits(2).complains("pas de solution");
    assert_eq!(project.read("spec.meca"), spec);
}

#[test]
fn an_adopted_optimum_is_the_new_design() {
    let project = Project::with_spec(
        "élément e { entrée a : mm; entrée b : mm = 9 mm; S = a * b; vérifier S >= 30 mm²; vérifier a <= 2 * b }
l = 20 mm // largeur
e E { a = l }
optimiser O minimisant l + E.b { varier l dans 1 mm..20 mm; varier E.b dans [3 mm; 4 mm; 5 mm] }
",
    );
    project.run("adopt spec.meca P").exits(2).complains("« O »");
    project.run("adopt spec.meca O").succeeds().prints("E.b = 5 mm");
    assert!(project.read("spec.meca").contains("l = 6 mm // largeur\ne E { a = l; b = 5 mm }"));
    project.check().is_clean().has_value("O.objectif", 11.0, "mm");
}

#[test]
fn an_optimum_is_not_called_verified_if_a_check_was_left_out() {
    let spec = |condition: &str| {
        format!(
            "{ROD}limite l pour F dans 1 kN..100 kN
             optimiser O minimisant d {{ varier d dans 5 mm..30 mm pas 1 mm }}\nvérifier {condition} \"Surcharge\""
        )
    };
    let doubtful = spec("l >= 2 * F");
    assert_eq!(check(&doubtful).has_warning(5, 0, "« Surcharge »").reservations(), ["O.non_vérifié"]);
    assert!(!text_of(&doubtful).contains("vérifié par un calcul complet"));
    for sound in ["2 * σ <= σ_adm", "O.d <= d"].map(spec) {
        check(&sound).is_clean();
        assert!(text_of(&sound).contains("vérifié par un calcul complet"));
    }
}

#[test]
fn an_objective_that_is_the_variable_is_told_once() {
    for (aim, is_followed_by_the_point) in [("d", false), ("d²", true)] {
        let text = text_of(&format!("{ROD}optimiser O minimisant {aim} {{ varier d dans 5 mm..30 mm pas 1 mm }}"));
        let conclusion = text.split_once("complet, donne").unwrap().1.split_once(", soit").unwrap().0;
        assert_eq!(conclusion.contains(" pour "), is_followed_by_the_point, "{conclusion}");
    }
}
