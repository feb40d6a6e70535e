use serde_json::json;

use super::{ROD, numbers, text_of};
use crate::support::check;

#[test]
fn a_sweep_gives_columns_and_changes_neither_the_design_nor_its_verdict() {
    let spec = format!("{ROD}balayage B pour F dans 5 kN..10 kN pas 2,5 kN {{ s = σ -> MPa }}\npire = max(B.s)");
    let run = check(&spec);
    run.is_clean().has_value("σ", 25.465, "MPa").has_value("pire", 127.32, "MPa");
    assert_eq!(numbers(&run, "B.F"), [5.0, 7.5, 10.0]);
    assert_eq!((run.value("B.vérifié"), run.checks().len()), (&json!([true, true, false]), 1));
    let text = text_of(&spec);
    assert!(text.contains("non vérifié | Traction | 127,3 %") && text.contains("de 7,85 kN à 10 kN"), "{text}");
}

#[test]
fn choices_are_held_unless_the_sweep_resizes() {
    let sweep = |setting: &str| {
        check(&format!(
            "F = 1 kN; e = plafond(F / (400 N/mm); 1 mm)
             choisir m dans [2; 4; 8] où m >= F / 1 kN minimisant m
             balayage B pour F dans [1 kN; 3 kN] {{ épaisseur = e; taille = m; {setting} }}"
        ))
    };
    let (held, resized) = (sweep(""), sweep("redimensionner = oui"));
    assert_eq!([numbers(&held, "B.épaisseur"), numbers(&held, "B.taille")], [[3.0, 3.0], [2.0, 2.0]]);
    assert_eq!([numbers(&resized, "B.épaisseur"), numbers(&resized, "B.taille")], [[3.0, 8.0], [2.0, 4.0]]);
    assert_eq!([held.value("B.vérifié"), resized.value("B.vérifié")], [&json!([true, false]), &json!([true, true])]);
}

#[test]
fn an_impossible_trial_is_a_row_and_not_the_end() {
    let spec = "x = 4; y = racine(x - 2); refuser x = 5 \"Pas cinq\"\nbalayage B pour x dans 1..6 { z = y }";
    assert_eq!(numbers(check(spec).is_clean(), "B.x"), [2.0, 3.0, 4.0, 6.0]);
    assert_eq!(text_of(spec).matches("| impossible |").count(), 2);
}

#[test]
fn a_field_is_swept_by_its_path_through_numbers_or_words() {
    let run = check(
        "élément e { entrée l : mm = 1 mm; entrée sorte : (simple | double) = simple; L = si sorte = double alors 2 * l sinon l }
         e A { }
         balayage B pour A.l dans [2 mm; 3 mm] { L = A.L }
         balayage C pour A.sorte dans [simple; double] { L = A.L }",
    );
    assert_eq!([numbers(run.is_clean(), "B.l"), numbers(&run, "B.A.l"), numbers(&run, "B.L")], [[2.0, 3.0]; 3]);
    assert_eq!(numbers(&run, "C.L"), [1.0, 2.0]);
}

#[test]
fn a_long_table_is_thinned_but_keeps_the_change_of_verdict() {
    let spec = format!("{ROD}balayage B pour F dans 10 N..10 000 N pas 10 N {{ s = σ }}");
    assert_eq!(numbers(&check(&spec), "B.s").len(), 1000);
    let text = text_of(&spec);
    assert!(
        text.contains("| 7 850 |") && text.contains("7 860 |") && text.matches("| Traction |").count() < 25,
        "{text}"
    );
}

#[test]
fn reading_a_list_that_lost_rows_is_a_reservation() {
    let sweep = |last: u32, reader: &str| {
        check(&format!("x = 1; y = racine(3,5 - x)\nbalayage B pour x dans 1..{last} {{ z = y }}\n{reader}"))
    };
    for reader in ["vérifier max(B.z) <= 2", "m = max(B.z); vérifier m <= 2", "vérifier tous(v pour v dans B.vérifié)"]
    {
        assert_eq!(sweep(5, reader).has_warning(2, 0, "2 essais impossibles").reservations(), ["B.essais_impossibles"]);
        sweep(3, reader).is_clean();
    }
    sweep(5, "courbe \"Racine\" { x = B.x; y = B.z }").is_clean();
}
