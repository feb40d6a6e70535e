use super::{ROD, text_of};
use crate::support::check;

#[test]
fn a_power_law_gives_its_exponents_and_no_other_datum() {
    let run = check(&format!("{ROD}sensibilité S de σ"));
    run.is_clean().has_value_within("S.F", 1.0, "", 1e-5).has_value_within("S.d", -2.0, "", 1e-5);
    assert!(run.json()["values"].get("S.σ_adm").is_none());
}

#[test]
fn it_sees_through_elements_and_names_fields_by_their_paths() {
    let run = check(
        "Q = 3 kN; roulement R { radiale = Q; vitesse = 500 tr/min; durée = 8 000 h; alésage = 40 mm }
         sensibilité S de R.L10h",
    );
    // The bearing is held, so its life goes as the cube of the load, and the life asked for changes nothing.
    run.has_value("S.Q", -3.0, "").has_value("S.R.vitesse", -1.0, "");
    assert!(run.json()["values"].get("S.R.durée").is_none());
}

#[test]
fn a_jump_a_corner_and_a_choice_are_told() {
    let spec = "a = 10; b = 2; c = 2; y = (si a > 10,3 alors 2 sinon 1) * a * max(b; c)\nsensibilité S de y";
    check(spec).is_clean().has_value("S.a", 1.0, "");
    let text = text_of(spec);
    assert!(
        text.contains("saute de +103,0 % quand cette donnée varie de +3,0 %") && text.contains("la pente change"),
        "{text}"
    );
    assert!(text_of("a = 9,5; n = plafond(a)\nsensibilité S de n").contains("saute"));
    assert!(!text_of(&format!("{ROD}sensibilité S de σ^4")).contains("saute"));
    check("a = 1; y = a - 1\nsensibilité S de y").has_error(2, 0, "nul");
}
