//! A gap is never read as a temperature in silence, nor the reverse.

use crate::support::{Run, check};

fn with_data(lines: &str) -> Run {
    check(&format!("T1 = 20 °C; T2 = 80 °C\n{lines}"))
}

#[test]
fn a_gap_against_celsius_is_refused_and_the_hint_mends_it() {
    for lines in [
        "vérifier T2 - T1 <= 40 °C",
        "vérifier 40 °C >= abs(T1 - T2)",
        "vérifier (T2 - T1) * 2 m / 1 m <= 40 °C",
        "vérifier (T2 -> K) - (T1 -> K) <= 40 °C",
        "vérifier T2 - T1 <= (40 °C -> K)",
        "ΔT = 250 K\nvérifier ΔT <= 40 °C",
        "vérifier max(T2 - T1; 40 °C) <= 50 K",
        "attendu T2 - T1 = 40 °C",
        "ΔT = 40 °C -> K\nvérifier T2 - T1 <= ΔT",
        "ΔT = 40 °C\nvérifier ΔT[K] >= 50",
        "tableau t pour T dans [T1; T2] { vérifier T - T1 <= 40 °C }",
        "résoudre T entre T1 et T2 tel que T - T1 = 40 °C\nvérifier T >= 61 °C",
        "élément e { entrée échauffement : K; vérifier échauffement >= 50 K }\ne A { échauffement = 40 °C }",
    ] {
        with_data(lines).says_only("error", "écart").has_hint("« 40 K »");
        let mended = with_data(&lines.replace("40 °C", "40 K"));
        assert!(mended.exits(1).diagnostics().is_empty(), "{lines}\n{mended}");
    }
}

#[test]
fn kelvins_that_seem_the_other_kind_are_questioned() {
    for lines in [
        "vérifier 60 K <= 40 °C",
        "vérifier 3 kW / (50 W/K) <= 40 °C",
        "x = 60 K -> °C",
        "x = min(60 K; 40 °C)",
        "x = T2 - 293 K",
        "x = (60 K)[°C]",
        "x = 12e-6 K^-1 * 1 m * (40 °C -> K)",
        "élément e { entrée température T : °C; x = T }\ne A { température = 60 K }",
    ] {
        with_data(lines).succeeds().says_only("warning", "écart");
    }
}

#[test]
fn sound_temperatures_are_right_and_quiet() {
    for (formula, value, unit) in [
        ("T1 + (T2 - T1) / 2", 50.0, "°C"),
        ("((T1 -> K) + (T2 -> K)) / 2 -> °C", 50.0, "°C"),
        ("(T2 - T1) + 293,15 K -> °C", 80.0, "°C"),
        ("T2 - (T1 -> K)", 60.0, "K"),
        ("2 bar * (T2 -> K) / (T1 -> K) -> bar", 2.4093, "bar"),
        ("max(300 K; T1) -> °C", 26.85, "°C"),
        ("min(77 K; -150 °C)", 77.0, "K"),
        ("max(-10 °C; 0)", 0.0, "°C"),
        ("abs(-10 °C)", 10.0, "°C"),
        ("plafond(63 °C; 5 °C)", 65.0, "°C"),
        ("plafond(T2 - T1 + 1 K; 5 °C)", 65.0, "K"),
        ("interpoler(50 °C; [T1; T2]; [100 °C; 200 °C])", 150.0, "°C"),
        ("taille(T1..T2 pas 20 °C)", 4.0, ""),
        ("min(0..T2 pas 20 K)", 0.0, "°C"),
    ] {
        with_data(&format!("x = {formula}")).is_clean().has_value("x", value, unit);
    }
}

#[test]
fn zeros_and_tolerances_are_read_on_the_celsius_scale() {
    let run = with_data(
        "vérifier -10 °C >= 0 \"a\"\nvérifier 0 <= T1 \"b\"\nattendu T2 = 70 °C ± 5 % \"c\"\nattendu T2 = 77 °C ± 5 % \"d\"
attendu T2 = 79 °C ± 2 °C \"e\"\nattendu T2 = 30 °C ± T2 - T1 \"f\"",
    );
    assert_eq!(run.exits(1).failed_checks(), ["a", "c"]);
}

#[test]
fn many_kelvins_are_questioned_if_their_formula_name_or_title_says_a_rise() {
    for lines in [
        "vérifier 2500 W / (10 W/K) <= 80 °C",
        "x = 2500 W / (10 W/K)\nvérifier 1,1 * x <= 80 °C",
        "hausse = 250 K\nvérifier hausse <= 80 °C",
        "x = 250 K\nvérifier x <= 80 °C \"Échauffement du palier\"",
    ] {
        with_data(lines).succeeds().says_only("warning", "écart");
    }
    for lines in [
        "vérifier T1 + 2500 W / (10 W/K) <= 300 °C \"Échauffement\"",
        "vérifier 293 K + 500 W / (10 W/K) <= 80 °C",
        "T_huile = 340 K\nvérifier T_huile <= 80 °C \"Échauffement\"",
        "vérifier 1 bar * 1 m³ / (1,2 kg * 287 J/kg/K) <= 80 °C",
    ] {
        with_data(lines).is_clean();
    }
}
