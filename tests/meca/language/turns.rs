//! Turns and radians: a factor 2π is never lost or added in silence.

use crate::support::{Run, check, note};

const DATA: &str = "N = 1000 tr/min\nω = N -> rad/s\nD = 100 mm\nP = 20 kW\nV = π*D*N\nC = π*(40 mm)^3*50 MPa/16\n";

fn with_data(formula: &str) -> Run {
    check(&format!("{DATA}x = {formula}"))
}

#[test]
fn what_is_unambiguous_is_right_with_no_diagnostic() {
    for (formula, value, unit) in [
        ("N -> rad/s", 104.72, "rad/s"),
        ("2*π*N -> rad/s", 104.72, "rad/s"),
        ("N*2*pi", 104.72, "rad/s"),
        ("ω -> tr/min", 1000.0, "tr/min"),
        ("V/(π*D) -> tr/min", 1000.0, "tr/min"),
        ("5,236 m/s / π / D", 1000.0, "tr/min"),
        ("V -> m/s", 5.236, "m/s"),
        ("ω*D/2 -> m/s", 5.236, "m/s"),
        ("P/ω -> N·m", 190.99, "N·m"),
        ("P/(2*π*N)", 190.99, "N·m"),
        ("2*π*N*C", 65.797, "kW"),
        ("π*(40 mm)^3*50 MPa/16*ω", 65.797, "kW"),
        ("π*N[tr/min]/30", 104.72, ""),
        ("ω/(2*π) -> tr/min", 1000.0, "tr/min"),
        ("N/4 -> rad/s", 26.18, "rad/s"),
        ("N/60", 16.667, "tr/min"),
        ("N*60 s", 1000.0, "tr"),
        ("10^6 * 6 / N -> h", 100.0, "h"),
        ("N/30", 33.333, "tr/min"),
        ("180/N -> min", 0.18, "min"),
        ("2*π/ω", 0.06, "s"),
        ("90° / N", 0.015, "s"),
        ("N*2 h", 120_000.0, "tr"),
        ("N + ω -> tr/min", 2000.0, "tr/min"),
        ("N/ω", 1.0, ""),
        ("5 mm/tr * N -> m/min", 5.0, "m/min"),
        ("2 kg * (2*π*N)^2 * D", 2193.2, "N"),
        ("racine(1e4 N/m / 1 kg) -> tr/min", 954.93, "tr/min"),
        ("50 Hz / 2 -> tr/min", 1500.0, "tr/min"),
        ("1500 min⁻¹ -> rad/s", 157.08, "rad/s"),
        ("V/(D/2) * 1 rad -> tr/min", 1000.0, "tr/min"),
        ("exp(0,1 * 2 tr)", 3.5136, ""),
    ] {
        with_data(formula).is_clean().has_value("x", value, unit);
    }
}

#[test]
fn what_could_hide_a_two_pi_is_refused_with_the_fix() {
    for (formula, hint) in [
        ("P/N -> N·m", "2*π*N"),
        ("P/N", "2*π*N"),
        ("N*D/2 -> m/s", "2*π*N"),
        ("(N*D/2)[m/s]", "2*π*N"),
        ("C*N -> kW", "2*π*N"),
        ("2 kg * N^2 * D", "2*π*N"),
        ("π*(40 mm)^3*50 MPa/16*N -> kW", "2*π*N*C"),
        ("V/(D/2) -> tr/min", "1 rad"),
        ("2*π*N/60 -> rad/s", "N[tr/min]"),
        ("π*N/30 -> rad/s", "N[tr/min]"),
        ("π*D*N/60", "N[tr/min]"),
        ("30*P/(π*N)", "N[tr/min]"),
        ("30*ω/π -> tr/min", "ω -> tr/min"),
        ("60*V/(π*D)", "N[tr/min]"),
        ("60*N*20000 h/10^6", "N * L_h"),
        ("10^6/(60*N)*8 -> h", "L / N -> h"),
        ("N*20/60 -> Hz", "N -> Hz"),
        ("60/N -> s", "1/N -> s"),
        ("π*D*ω -> m/s", "ω*D/2"),
        ("2*π*ω", "ω*D/2"),
        ("N/(2*π)", "N -> tr/min"),
    ] {
        with_data(formula).has_error(7, 0, "").has_hint(hint);
    }
}

#[test]
fn an_element_reads_a_speed_in_either_unit() {
    let element = "élément e { entrée vitesse N : tr/min; v = π * 100 mm * N }\n";
    check(&format!("{element}e A {{ vitesse = 104,72 rad/s }}")).is_clean().has_value("A.v", 5.236, "m/s");
}

const RATES: &str = "E = 210 GPa; I = 2000 mm^4; μ = 1,5 kg/m; L = 800 mm; k = 1e4 N/m; m = 1 kg; g = 9,81 m/s²
V = 5 m/s; R = 100 mm; T = 0,02 s; F = 600 N; N = 600 tr/min; D = 200 mm\n";
const UNCOUNTED: &str = "des tours ou des radians";

fn with_rates(lines: &str) -> Run {
    check(&format!("{RATES}{lines}"))
}

#[test]
fn a_pulsation_is_not_shown_as_hertz() {
    let beam = "(π / L)^2 * racine(E * I / μ)";
    let verdict = "vérifier f >= 1,25 * 50 Hz \"Au-dessus de l'excitation\"";
    with_rates(&format!("f = {beam} -> Hz\n{verdict}"))
        .says_only("error", UNCOUNTED)
        .has_hint("« 1 rad » : elle vaut 41,07 Hz");
    with_rates(&format!("a = {beam}\nf = a -> Hz")).says_only("error", UNCOUNTED);
    with_rates("ω = V / R\nf = ω -> Hz").says_only("error", UNCOUNTED).has_hint("7,958 Hz");
    for formula in ["k / m -> Hz^2", "V / R -> tr²/s", "k / m >= N²"] {
        with_rates(&format!("x = {formula}")).says_only("error", UNCOUNTED);
    }
    for mended in ["* 1 rad", "/ (2 * π)", "* 1 tr"] {
        let run = with_rates(&format!("f = {beam} {mended} -> Hz\n{verdict}"));
        assert!(run.exits(1).has_value("f", 41.07, "Hz").diagnostics().is_empty(), "{run}");
    }
}

#[test]
fn a_rate_that_may_count_either_is_questioned_once_wherever_it_is_read() {
    for lines in [
        "x = V / R -> Hz",
        "x = (V / R)[Hz]",
        "x = V / R -> min^-1",
        "x = 1 / T -> rad/s",
        "f = V / L\nx = f -> rad/s",
        "x = 1 / racine(m / k) -> Hz",
        "x = π * D * N / L -> Hz",
        "f = racine(F / (4 * μ * L²))\nx = f -> Hz\nvérifier f >= 1 Hz",
        "x = 0,5 * racine(k / m) + 1 Hz -> Hz",
        "x = max(0,5 * racine(k / m); 10 Hz)",
        "x = V / (R * N)",
        "x = k / m / N²",
        "t = racine(m / k)\nx = 1 / t -> Hz",
        "a = V / R\nx = 2 * (a / N)",
        "vérifier 0,56 * racine(E * I / (μ * L^4)) >= N",
        "vérifier 1 / T <= 100 rad/s",
        "attendu 0,5 * racine(k / m) = 8 Hz",
        "résoudre x entre 1 kg et 100 kg tel que 0,5 * racine(k / x) = 5 Hz",
        "tableau t pour i dans 1..3 { f = i * V / R -> Hz }",
        "élément e { entrée fréquence f : Hz; y = 2 * f }\ne A { fréquence = V / R }",
        "service S { puissance = 1 kW; vitesse = 0,5 * racine(k / m) }",
    ] {
        with_rates(lines).says_only("warning", UNCOUNTED).has_hint("1 rad").has_hint("1 tr");
    }
}

#[test]
fn a_rate_whose_form_says_what_it_counts_is_quiet() {
    for (lines, value, unit) in [
        ("x = 1 / T -> Hz", 50.0, "Hz"),
        ("t = 2 * π * racine(m / k)\nx = 1 / t -> Hz", 15.915, "Hz"),
        ("x = 2 * π * N / racine(k / m)", 0.628_32, ""),
        ("x = 2 * π / racine(k / m) + 1 s", 1.062_83, "s"),
        ("x = 2 * π / T -> rad/s", 314.16, "rad/s"),
        ("x = V / R -> rad/s", 50.0, "rad/s"),
        ("x = racine(k / m) -> Hz", 15.915, "Hz"),
        ("x = racine(k / m) / (2 * π) -> Hz", 15.915, "Hz"),
        ("x = 1 tr / racine(k / m)", 0.062_832, "s"),
        ("x = racine(g / L) -> tr/min", 33.44, "tr/min"),
        ("x = racine(48 * E * I / (m * L³)) -> rad/s", 198.43, "rad/s"),
        ("x = racine(F / μ) / (2 * L) -> Hz", 12.5, "Hz"),
        ("ω = 3,516 * racine(E * I / (μ * L^4))\nx = 0,8 * ω -> Hz", 11.705, "Hz"),
        ("f = V / L\nx = 2 * π * f -> rad/s", 39.27, "rad/s"),
        ("x = 2 * π * V / L * 1 tr", 39.27, "rad/s"),
        ("x = V / (π * D * N) -> %", 79.577, "%"),
        ("x = V / (R * N) * 1 rad", 0.795_77, ""),
    ] {
        with_rates(lines).is_clean().has_value("x", value, unit);
    }
}

#[test]
fn a_line_shows_the_radians_that_a_calculator_gives_before_the_hertz() {
    let text = note("k = 1e4 N/m; m = 1 kg\nf = racine(k / m) -> Hz", "md");
    let line = text.lines().rfind(|line| line.contains("15{,}92")).unwrap_or_else(|| panic!("{text}"));
    assert!(line.contains("100") && line.contains("rad"), "{text}");
}

#[test]
fn following_the_first_hint_on_stray_turns_gives_the_right_figure() {
    let data = "Z = 19; p = 44,45 mm; N = 72,64 tr/min; m = 4 mm; D = 76 mm; r = 38 mm; P = 1 kW; c = 50 cm³\n";
    for (formula, value, unit) in [
        ("Z * p * N", 1.0225, "m/s"),
        ("19 * 44,45 mm * N", 1.0225, "m/s"),
        ("P / (Z * p * N)", 978.03, "N"),
        ("c * N", 3.632, "l/min"),
        ("m * Z * N", 0.289_06, "m/s"),
        ("D * N", 0.289_06, "m/s"),
        ("D * N / 2", 0.289_06, "m/s"),
        ("r * N", 0.289_06, "m/s"),
        ("P / N", 131.46, "N·m"),
    ] {
        let run = check(&format!("{data}x = {formula} -> {unit}"));
        let hint = run.says_only("error", "il reste des tours").diagnostics()[0]["hints"][0].as_str().unwrap();
        let spelling = hint.rsplit("« ").next().unwrap().trim_end_matches(" »");
        check(&format!("{data}x = {} -> {unit}", formula.replace('N', spelling)))
            .is_clean()
            .has_value("x", value, unit);
    }
    let chain = check(&format!("{data}v = Z * p * N -> m/s"));
    assert!(!chain.diagnostics()[0]["hints"].to_string().contains('π'), "{chain}");
}

#[test]
fn tonnes_a_minute_are_not_taken_for_turns() {
    for lines in [
        "N = 150 t/min\nC = P / (2 * π * N)",
        "u = 150 t/min\nC = P / (2 * π * u)",
        "u = 150 t/min\nC = P / u -> N·m",
        "v = π * 100 mm * 150 t/min",
        "u = 150 t/min\nvérifier u <= 200 tr/min",
        "service S { puissance = P; vitesse = 150 t/min }",
    ] {
        check(&format!("P = 90 kW\n{lines}")).says_only("error", "").has_hint("« 150 tr/min »");
    }
    check("N = 150 tr/min\nC = 90 kW / (2 * π * N)").is_clean().has_value("C", 5729.6, "N·m");
    let belt = check("Q = 3 t/min\nP = Q * 9,81 m/s² * 10 m\nv = Q / (1000 kg/m³ * π * (100 mm)²)");
    belt.is_clean().has_value("P", 4.905, "kW").has_value("v", 1.5915, "m/s");
}

#[test]
fn a_two_pi_counts_however_it_is_written() {
    for (lines, hertz) in [
        ("x = racine(k / (4 * π² * m)) -> Hz", 15.915),
        ("x = racine(k / m / (2 * π)²) * 1 tr -> Hz", 15.915),
        ("x = racine(k / (39,48 * m)) -> Hz", 15.915),
        ("x = racine(k / m) / 6,28 -> Hz", 15.924),
        ("x = racine(k / m) / (2 * 3,14) * 1 tr -> Hz", 15.924),
        ("x = 0,159 * racine(k / m) -> Hz", 15.9),
        ("c = 1 / (2 * π)\nx = c * racine(k / m) -> Hz", 15.915),
        ("c = 2 * π; ω = racine(k / m)\nx = ω / c -> Hz", 15.915),
        ("i = 6,3; ω = racine(k / m)\nx = ω / i -> Hz", 2.5263),
    ] {
        with_rates(lines).is_clean().has_value("x", hertz, "Hz");
    }
    with_rates("ω = racine(k / m)\nx = ω / 6,28 -> Hz").says_only("warning", UNCOUNTED);
}

#[test]
fn a_pitch_is_not_taken_for_each_radian() {
    let with = |formula: &str| {
        check(&format!("Z = 19; p = 44,45 mm; r = 38 mm; ω = 72,64 tr/min -> rad/s\nx = {formula} -> m/s"))
    };
    with("Z * p * ω").says_only("warning", "un pas se compte par tour").has_hint("1,022 m/s");
    with("p * ω").says_only("warning", "un pas se compte par tour");
    with("Z * p * (ω / 1 tr)").is_clean().has_value("x", 1.0225, "m/s");
    with("Z * p * ω / (2 * π)").is_clean().has_value("x", 1.0225, "m/s");
    with("r * ω").is_clean().has_value("x", 0.289_06, "m/s");
}
