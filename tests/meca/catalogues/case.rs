//! A case that carries meaning, in columns, fields and results.

use super::{bearing, choosing};
use crate::support::{Project, check};

#[test]
fn an_outside_diameter_is_not_taken_for_the_bore() {
    let run = bearing("désignation;D [mm];C [kN];C0 [kN]\n608;25;14,8;7,8\n6305;62;23,4;11,6").check();
    run.has_error(1, 0, "pas de colonne « d »").has_hint("la casse distingue « d » de « D »");
}

#[test]
fn no_symbol_is_read_in_the_other_case() {
    for (column, read) in [("b", "B"), ("C", "c"), ("n", "N"), ("D1", "d1"), ("da", "Da"), ("Lmax", "lmax")] {
        for lines in [format!("où {read} > 0"), format!("\nx = r.{read}")] {
            let run = choosing(&lines, &format!("nom;{column}\nA;1")).check();
            run.has_error(0, 0, &format!("pas de colonne « {read} »"));
        }
    }
}

#[test]
fn words_and_subscripts_are_read_in_any_case() {
    let run = choosing("où puissance > 4 kW et Re > 0 MPa", "NOM;PUISSANCE [KW];RE [MPA]\nA;3;235\nB;5;235").check();
    assert_eq!(run.is_clean().value("r"), "B");
    let lowered =
        bearing("désignation;d [mm];b [mm];c [kn];c0 [kn]\n6005;25;12;11,9;6,55\n6205;25;15;14,8;7,8").check();
    assert_eq!(lowered.is_clean().has_value("R.B", 15.0, "mm").value("R.choix"), "6205");
}

#[test]
fn a_header_all_in_capitals_is_read_with_a_warning() {
    let run = bearing("DÉSIGNATION;D [MM];C [KN];C0 [KN]\n6005;25;11,9;6,55\n6205;25;14,8;7,8").check();
    assert_eq!(run.succeeds().has_warning(1, 0, "« D » y est lu comme « d »").value("R.choix"), "6205");
}

#[test]
fn a_case_that_means_nothing_else_in_that_table_is_read() {
    bearing("désignation;d [mm];c [kN];C0 [kN]\n6205;25;14,8;7,8").check().is_clean().has_value("R.C", 14.8, "kN");
    let belt = "service M { puissance = 4 kW; vitesse = 800 tr/min }
        courroie K { service = M; section = SPA; d1 = 125 mm; d2 = 250 mm; entraxe = 1 m; catalogue = \"k.csv\" }";
    let project = Project::with_spec(belt).file("k.csv", "désignation;D [mm];N [tr/min];P0 [kW]\nx;100;700;3");
    project.check().is_clean().has_value("K.P0", 3.0, "kW");
}

const RING: &str = "élément bague {\n entrée d : mm\n entrée b : mm = 5 mm\n D = d + 10 mm\n}\n";

#[test]
fn a_field_is_not_given_by_the_symbol_of_something_else() {
    check(&format!("{RING}bague A {{ D = 30 mm }}")).has_error(6, 11, "pas de champ « D »");
    let twins = "élément e {\n entrée Kf = 1\n entrée KF = 1\n}\ne A { kf = 2 }";
    check(twins).has_error(5, 7, "pas de champ « kf »");
}

#[test]
fn a_field_or_a_result_in_the_other_case_is_a_warning() {
    check(&format!("{RING}bague A {{ d = 20 mm; B = 8 mm }}")).succeeds().has_warning(6, 22, "n'a pas de « B »");
    check(&format!("{RING}bague A {{ d = 20 mm }}\nx = A.B")).succeeds().has_warning(7, 7, "c'est « b »");
    check(&format!("{RING}bague A {{ d = 20 mm }}\nx = A.D avec A.B = 1 mm")).has_warning(7, 0, "c'est « b »");
    check("service S { PUISSANCE = 2 kW; Vitesse = 100 tr/min }\nP = S.Puissance").is_clean().has_value("P", 2.0, "kW");
}

#[test]
fn a_variants_own_field_does_not_replace_its_twin() {
    let spec = "élément tube {\n entrée d = 0 mm\n entrée D = 100 mm\n e = (D - d) / 2\n}\n\
                variantes V { élément = tube; D = 30 mm; variante A { d = 20 mm } }\nx = V.A.e\ny = V.A.e avec V.D = 40 mm";
    check(spec).has_value("x", 5.0, "mm").has_value("y", 10.0, "mm");
}
