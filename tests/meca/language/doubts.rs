//! What is computed as written, with a warning; and its sound twin, with none.

use crate::support::check;

#[test]
fn a_point_that_may_mark_thousands_is_questioned() {
    let cable = "câble C { traction = Q; sécurité = 6; diamètre = 3 mm; charge_de_rupture = 5 kN }";
    let run = check(&format!("Q = 2.500 daN\n{cable}"));
    run.succeeds().says_only("warning", "2,5 daN, et non 2 500 daN").has_hint("« 2 500 »").has_hint("« 2,500 »");
    check(&format!("Q = 2 500 daN\n{cable}")).exits(1);
    check(&format!("Q = 2,500 daN\n{cable}")).is_clean();
    for number in ["1.500", "-12.000 h", "(1.250 mm)", "1.455 tr/min", "[0.5; 210.000]"] {
        check(&format!("x = {number}")).says_only("warning", "et non");
    }
    for number in [
        "0.125",
        "0.500 mm",
        "3.142",
        "9.807 m/s²",
        "25.021 mm",
        "2.50",
        "1250.500",
        "1 250.500",
        "1.500e3",
        "0.5 * 1.234 N",
    ] {
        check(&format!("x = {number}")).is_clean();
    }
}

#[test]
fn two_names_that_print_alike_are_questioned() {
    for spec in [
        "F_t1 = 100 N\nFt1 = 250 N\nF = F_t1 + Ft1",
        "d1 = 10 mm\nadopter d_1 = 12 mm >= d1",
        "d_1 = 2\nf(d1) = d1 * d_1",
        "d_1 = 2\ntableau t pour i dans 1..2 { d1 = i * d_1 }",
        "élément e { entrée charge F_a : N; Fa = 2 * F_a }",
        "service S { puissance = 1 kW; vitesse = 100 tr/min }\nC_S = 5 N·m\nx = C_S + S.C",
    ] {
        check(spec).succeeds().says_only("warning", "s'impriment de même");
    }
    for spec in [
        "F_t1 = 100 N\nF_t2 = 250 N\nF_t1' = F_t1 + F_t2",
        "F_t1 = 100 N\nFt1 = F_t1",
        "si 1 < 2 { d1 = 1 } sinon { d_1 = 2 }",
        "service S { puissance = 1 kW; vitesse = 100 tr/min }\nC_S = S.C\nx = 2 * C_S",
    ] {
        check(spec).is_clean();
    }
}

#[test]
fn an_argument_that_does_not_reach_its_formula_is_questioned() {
    let data = "θ = 30°\nh = 2 m * sin(θ)\n";
    for lines in
        ["v(θ) = racine(2 * 9,81 m/s² * h)", "v(θ) = h * cos(θ)", "tableau t pour θ dans [10°; 90°] { y = 2 * h }"]
    {
        check(&format!("{data}{lines}")).succeeds().says_only("warning", "lit « h »").has_hint("h(θ)");
    }
    let mended = check("θ = 30°\nh(θ) = 2 m * sin(θ)\nv(θ) = racine(2 * 9,81 m/s² * h(θ))\nv_90 = v(90°)");
    mended.is_clean().has_value("v_90", 6.2642, "m/s");
    check("f(x; y) = 2 * x").says_only("warning", "ne dépend pas de « y »");
    check("tableau t pour i dans 1..3 { y = 2 }").says_only("warning", "ne dépend pas de « i »");
    check(&format!("{data}g(a) = h avec θ = a")).is_clean();
    check("d = 2\nS(d) = d²\nS_0 = S(d)\nrapport(d) = S(d) / S_0").is_clean();
}

#[test]
fn a_check_that_holds_by_its_sign_alone_is_questioned() {
    let shaft = "arbre a {
  appui A { x = 0 mm; liaison = rotule }
  appui B { x = 200 mm; liaison = linéaire_annulaire }
  force F { x = 100 mm; Fy = 500 kN }
}\n";
    check(&format!("{shaft}vérifier a.A.Fy <= 2 kN")).succeeds().says_only("warning", "signe").has_hint("abs(");
    assert!(check(&format!("{shaft}vérifier abs(a.A.Fy) <= 2 kN")).exits(1).diagnostics().is_empty());

    let data = "F = -250 kN; F_adm = 2 kN; j = 0,1 mm; j_min = -0,5 mm\n";
    for lines in [
        "vérifier -250 kN <= 2 kN",
        "vérifier F_adm >= F",
        "vérifier F < F_adm / 2 et j > 0 -> kN",
        "adopter G = 2 kN >= F",
        "adopter G = -250 kN <= F_adm",
        "choisir G dans [1 kN; 2 kN] où G >= F",
        "tableau t pour i dans 0..3 { vérifier i * F <= F_adm }",
        "M = max([0 kN; F])\nvérifier M <= F_adm",
    ] {
        check(&format!("{data}{lines}")).succeeds().says_only("warning", "signe");
    }
    for lines in [
        "vérifier F <= 300 kN",
        "vérifier F <= 0",
        "vérifier -300 kN <= F <= F_adm",
        "vérifier F <= F_adm et F >= -300 kN",
        "vérifier F <= F_adm\nvérifier F >= -300 kN",
        "vérifier F <= F_adm\nvérifier abs(F) <= 300 kN",
        "vérifier max(F; 0) <= F_adm",
        "vérifier j >= -1 mm",
        "vérifier j >= j_min",
        "vérifier -40 °C <= 20 °C",
    ] {
        check(&format!("{data}{lines}")).is_clean();
    }
}

#[test]
fn a_sign_is_questioned_within_a_list_or_a_maximum() {
    let with = |condition: &str| check(&format!("A = 1 kN; B = -250 kN; L = [A; B]\nvérifier {condition}"));
    for condition in ["tous(F <= 2 kN pour F dans L)", "max(A; B) <= 2 kN", "max(F pour F dans L) <= 2 kN"] {
        with(condition).succeeds().says_only("warning", "signe");
    }
    for condition in ["tous(F <= 2 kN et F >= -300 kN pour F dans L)", "max(0 kN; B) <= 2 kN", "max(A; -B) <= 300 kN"] {
        with(condition).is_clean();
    }
}
