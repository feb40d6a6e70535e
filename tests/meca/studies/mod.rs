//! Sweeps, limits, sensitivities, optima and curves. Expected values are closed forms, or loops written here.

mod curves;
mod limits;
mod optima;
mod sensitivities;
mod sweeps;

use crate::support::{Project, Run, check};

/// It holds up to 2 500 π N.
const ROD: &str = r#"F = 2 kN "Charge"; d = 10 mm "Diamètre"; σ_adm = 100 MPa
σ = 4 * F / (π * d²)
vérifier σ <= σ_adm "Traction"
"#;

fn numbers(run: &Run, name: &str) -> Vec<f64> {
    run.value(name).as_array().unwrap().iter().map(|it| it.as_f64().unwrap()).collect()
}

/// With plain spaces.
fn text_of(spec: &str) -> String {
    crate::support::note(spec, "md").replace(['\u{202F}', '\u{A0}'], " ")
}

#[test]
fn a_study_that_cannot_be_made_is_refused_at_once() {
    for (study, message) in [
        ("balayage B pour F dans 4 kN..1 kN pas 1 kN { s = σ }", "vide"),
        ("limite l pour F dans 1 kN..1 kN", "vide"),
        ("limite l pour G dans 1 kN..2 kN", "inconnu"),
        ("limite l pour F dans 1 mm..2 mm", "est une force"),
        ("service S { puissance = 1 kW; vitesse = 1 tr/s }; limite l pour S.C_c dans 1 N·m..2 N·m", "un résultat"),
        ("service S { puissance = 1 kW; vitesse = 1 tr/s }; limite l pour S.puissance dans 1 N..2 N", "il faut"),
        ("balayage B pour F dans 1 N..1 MN pas 1 N { s = σ }", "valeurs"),
        ("balayage B pour F dans [1 kN] { s = σ + F }", "force"),
        ("balayage B pour F dans [1 kN] { s = inconnue }", "inconnu"),
        ("balayage B { s = σ }", "incomplète"),
        ("optimiser O minimisant d { vérifier d > 0 }", "rien varier"),
        ("optimiser O minimisant d { varier d dans [1 mm]; varier d dans [2 mm] }", "deux valeurs"),
        ("optimiser O minimisant d { varier d dans 9 mm..1 mm }", "vide"),
        ("optimiser O minimisant d { varier d dans 1 mm..9 mm; essais = 1e9 }", "essais"),
        ("varier d dans [1 mm]", "pas sa place"),
        ("tableau T pour i dans 1..2 { x = i; limite l pour F dans 1 kN..2 kN }", "pas sa place"),
        ("limite l pour F dans 1 kN..9 kN; balayage B pour d dans [9 mm] { s = l }", "une étude"),
        ("limite l pour F dans 1 kN..9 kN; m = 2 * l; n = m avec d = 9 mm", "avec"),
    ] {
        check(&format!("{ROD}{study}")).has_error(4, 0, message);
    }
}

#[test]
fn a_study_past_its_budget_says_how_many_trials_it_can_afford() {
    let spec =
        "a = 1; f(n) = si n = 0 alors a sinon f(n - 1) + f(n - 1)\nbalayage B pour a dans 1..10 000 { y = f(12) }";
    check(spec).has_error(2, 1, "dépasse").has_hint("essais");
}

#[test]
fn the_words_of_studies_stay_free_as_names() {
    let spec = "limite = 1; balayage = 2; varier = 3; optimiser(x) = x; sensibilité = limite + balayage + varier
                élément courbe { entrée a = 1; b = 2 * a }; courbe C { a = optimiser(sensibilité) }";
    check(spec).is_clean().has_value("C.b", 12.0, "");
}

#[test]
fn diff_and_set_reach_the_results_of_studies() {
    let spec = format!("{ROD}limite F_max pour F dans 1 kN..20 kN");
    let project = Project::with_spec(&spec).file("new.meca", spec.replace("10 mm", "12 mm"));
    project.run("diff spec.meca new.meca").exits(1).prints("F_max").prints("11,31");
    Run::of(&mut project.command(["check", "spec.meca", "--json", "--set", "d = 5 mm"]))
        .has_value("F_max", 1.9635, "kN");
}
