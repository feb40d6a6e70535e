//! The first hint gives the spelling that was meant.

use crate::support::check;

#[track_caller]
fn first_hint(spec: &str) -> String {
    check(spec).exits(2).diagnostics()[0]["hints"][0].as_str().unwrap().to_owned()
}

#[test]
fn a_misspelt_unit_is_given_its_spelling() {
    for (typed, meant) in [
        ("12e-6/K", "12e-6 K^-1"),
        ("11,5e-6 /°C", "11,5e-6 K^-1"),
        ("12e-6 1/K", "12e-6 K^-1"),
        ("1 500/min", "1 500 tr/min"),
        ("5 mpa", "MPa"),
        ("5 mpa.s", "mPa·s"),
        ("12 Ncm", "N·cm"),
        ("12 mNm", "mN·m"),
        ("12 NM", "N·m"),
        ("12 N m", "N·m"),
        ("12 daNmm", "daN·mm"),
        ("2 kgm2", "kg·m²"),
        ("12 N/MM2", "mm²"),
        ("12 kn", "kN"),
        ("3 tonnes", "t"),
        ("20 °c", "°C"),
        ("900 tr/minute", "min"),
    ] {
        let hint = first_hint(&format!("x = {typed}"));
        assert!(hint.contains(&format!("« {meant} »")), "{typed}: {hint}");
    }
}

#[test]
fn a_spreadsheets_function_is_given_its_spelling() {
    for (typed, meant) in [
        ("2 * PI()", "π"),
        ("PI / 4", "π"),
        ("POWER(2; 3)", "x^n"),
        ("SI(1 > 2; 3; 4)", "si condition alors a sinon b"),
        ("IF(1 > 2; 3; 4)", "si condition alors a sinon b"),
        ("ARRONDI.SUP(1,2; 0)", "plafond(x; pas)"),
        ("SUM(1; 2)", "somme(a; b)"),
        ("sinh(1)", "(exp(x) - exp(-x)) / 2"),
        ("racin(4)", "racine"),
        ("inconnue_au_bataillon(4)", "inconnue_au_bataillon(x) = …"),
        ("1 =< 2", "<="),
        ("1 < 2 && 2 < 3", "et"),
    ] {
        let hint = first_hint(&format!("x = {typed}"));
        assert!(hint.contains(&format!("« {meant} »")), "{typed}: {hint}");
    }
}

#[test]
fn a_name_after_a_division_is_not_taken_for_a_unit() {
    assert!(first_hint("F = 1 N\nx = F/S").starts_with("définissez-le"));
    assert!(first_hint("a1 = 1\nx = a1/K").starts_with("définissez-le"));
}

#[test]
fn an_unknown_result_is_answered_with_the_results() {
    let element = "élément e {\n entrée charge F : N\n entrée d : mm\n S = d²\n σ = F / S\n}\n";
    assert_eq!(
        first_hint(&format!("{element}e A {{ charge = 1 N; d = 1 mm }}\nx = A.pression")),
        "ses résultats sont S et σ"
    );
    let bearing = "roulement R { radiale = 3 kN; vitesse = 300 tr/min; durée = 5 000 h; alésage = 25 mm }";
    let hint = first_hint(&format!("{bearing}\nx = R.longévité"));
    assert!(hint.contains("L10h") && hint.contains("C_requis") && !hint.contains("d_arbre"), "{hint}");
}
