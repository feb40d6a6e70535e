//! What meca picked: listing it, holding it and writing it into the spec.

use serde_json::json;

use crate::support::{Run, check, check_file};

fn paths(run: &Run) -> Vec<&str> {
    run.json()["choices"].as_array().unwrap().iter().map(|it| it["path"].as_str().unwrap()).collect()
}

#[test]
fn the_reducer_lists_its_choices() {
    let run = check_file("specs/reducteur.meca");
    let sizes = ["C.d2", "C.longueur", "C.nombre", "E1.module", "E2.module", "d_I", "d_II", "d_III"];
    let bearings = ["IA.choix", "IB.choix", "IIA.choix", "IIB.choix", "IIIA.choix", "IIIB.choix"];
    assert_eq!(paths(&run), [&sizes[..], &bearings[..]].concat());
    let module = json!({ "path": "E1.module", "label": "Module normal", "value": 2.25, "unit": "mm" });
    assert_eq!(run.json()["choices"][3], module);
}

#[test]
fn what_is_typed_imposed_or_only_tabulated_is_no_choice() {
    let run = check(
        "a = plafond(2,5); b = max(normaliser(3,2; R10); 1); c = 2 * plafond(2,5); adopter e = 4 >= 3
         choisir m dans [1; 2; 3] où m >= 1,5 minimisant m
         choisir n dans [2] où n >= 1,5
         tableau T pour i dans 1..2 { x = plafond(i / 2) }
         roulement R { radiale = 1 kN; vitesse = 100 tr/min; durée = 1 000 h; référence = \"6208\" }
         masses M { masse_volumique = 7 800 kg/m³; cylindre C { diamètre = plafond(9,5 mm; 1 mm); longueur = 1 m } }",
    );
    assert_eq!(paths(run.succeeds()), ["a", "b", "m", "M.C.diamètre"]);
}
