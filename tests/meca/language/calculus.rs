//! Extrema over an interval, integrals and derivatives. Each expected value is a closed form.

use std::f64::consts::PI;

use crate::support::{check, note};

#[test]
fn an_extremum_is_sought_over_the_whole_interval() {
    let run = check(
        "F(θ) = 1 kN * (sin(θ) + 2 * cos(θ))
         F_max = max(F(θ) pour θ dans 10°..52°); θ_max = argmax(F(θ) pour θ dans 10°..52°)
         F_min = min(F(θ) pour θ dans 10°..52°); θ_min = argmin(F(θ) pour θ dans 10°..52°)
         p = max(x * (1 - x) pour x dans 0..1)",
    );
    run.is_clean().has_value_within("F_max", 1e3 * 5_f64.sqrt(), "N", 1e-12).has_value("θ_max", 26.565, "°");
    run.has_value("F_min", 2019.33, "N").has_value_within("θ_min", 52.0, "°", 1e-12).has_value("p", 0.25, "");
}

#[test]
fn ranks_steps_and_lists_stay_discrete() {
    let run = check(
        "l = [3; 9; 4]; a = max(i * (3 - i) pour i dans 0..3); b = max(l(r) pour r dans 1..3); c = argmax(l)
         d = max(x * (3 - x) pour x dans 0..3 pas 1); e = argmin(abs(x - 5 mm) pour x dans [1 mm; 4 mm; 8 mm])",
    );
    assert_eq!(run.succeeds().reservations(), ["a.entiers"]);
    run.has_value("a", 2.0, "").has_value("b", 9.0, "").has_value("c", 2.0, "").has_value("d", 2.0, "");
    run.has_value("e", 4.0, "mm");
}

#[test]
fn a_pole_a_hole_or_an_empty_interval_is_an_error() {
    check("a = max(1 / (x - 1,234 m) pour x dans 0 m..3 m)").exits(2);
    check("a = min(tan(θ) pour θ dans 10°..100°)").exits(2);
    check("a = max(racine(x - 1) pour x dans 0,5..3)").has_error(1, 0, "pour x = 0,5");
    check("a = max(x pour x dans 3 m..1 m)").has_error(1, 0, "vide");
    check("a = intégrale(1 / x pour x dans 0 m..1 m)").exits(2);
    check("a = intégrale(x pour x dans [1; 2])").has_error(1, 0, "deux bornes");
    check("f(x) = abs(x); a = dérivée(f; 0)").has_error(1, 0, "pas de dérivée");
}

#[test]
fn integrals_and_derivatives_have_their_units() {
    let spec = "L = 2 m; q(x) = 3 N/mm * x / L; R = intégrale(q(x) pour x dans 0 mm..L)
         M = intégrale(q(x) * x pour x dans L..0); W = intégrale(100 N·m * sin(θ) pour θ dans 0°..180°) -> J
         l(θ) = 100 mm * sin(θ); v(θ) = dérivée(l; θ); a(θ) = dérivée(v(θ); θ); v_1 = v(60°); a_1 = a(30°)
         d = 10 mm; σ = 4 kN / (π * d²); p = dérivée(σ; d)";
    let run = check(spec);
    run.is_clean().has_value_within("R", 3000.0, "N", 1e-9).has_value("M", -4000.0, "N·m").has_value("W", 200.0, "J");
    run.has_value_within("v_1", 50.0, "mm", 1e-8).has_value("a_1", -50.0, "mm").has_value("p", -8.0 / PI, "MPa/mm");
    assert!(note(spec, "md").contains("\\int"));
    assert!(note(spec, "html").contains("<msubsup><mo"));
}

#[test]
fn the_authors_functions_come_first() {
    check("dérivée(a; b) = a + b; x = dérivée(1; 2)").is_clean().has_value("x", 3.0, "");
}

#[test]
fn a_name_that_hides_a_peak_between_whole_numbers_is_a_reservation() {
    for formula in ["max(z * (1 - z) pour z dans 0..1)", "min((k - 1,1)² pour k dans 0..3)"] {
        assert_eq!(check(&format!("m = {formula}")).reservations(), ["m.entiers"]);
    }
    for (range, greatest) in [("0,0..1,0", 0.25), ("0..1,0", 0.25), ("0..1 pas 1", 0.0), ("1..4", 0.0)] {
        check(&format!("m = 1 + max(z * (1 - z) pour z dans {range})")).is_clean().has_value("m", 1.0 + greatest, "");
    }
}
