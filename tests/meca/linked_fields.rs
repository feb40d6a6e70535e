//! A field that replaces what a linked element gives must not make the two disagree in silence.

use crate::support::check;

/// Each case is a part with one field, a value for it that agrees with `design`, and one that does not.
fn assert_warns_of(design: &str, cases: &[(&str, &str, &str, &str)]) {
    let line = design.lines().count() as u64 + 1;
    for (part, field, agreeing, contrary) in cases {
        let with = |value| check(&format!("{design}\n{part}; {field} = {value} }}"));
        assert!(with(agreeing).diagnostics().is_empty(), "{part}; {field} = {agreeing}");
        with(contrary).has_warning(line, 0, &format!("« {field} »"));
    }
}

#[test]
fn the_parts_of_a_winch_agree_with_its_rope_its_reeving_and_its_drum() {
    let winch = "câble C { traction = 16 kN; groupe = M4; classe = \"6x19\"; diamètre = 11 mm }
        moufle M { charge = 64 kN; brins = 4; brins_enroulés = 2; rendement_poulie = 1; hauteur = 10 m }
        tambour T { câble = C; diamètre = 200 mm; capacité = 50 m; couches = 3; spires = 26; brins_enroulés = 2 }";
    let drum = "tambour X { câble = C; diamètre = 300 mm";
    let reeved = "tambour X { câble = C; moufle = M; diamètre = 300 mm";
    let sheave = "poulie_à_câble X { câble = C; diamètre = 300 mm";
    let shell = "virole X { tambour = T; épaisseur = 20 mm; contrainte_admissible = 200 MPa";
    let hoist = "levage X { tambour = T; vitesse_câble = 12 m/min; rendement = 0,85";
    let guide = "guide_câble X { tambour = T; pas_de_vis = 30 mm; rendement = 0,5; déflexion = 5°";
    for part in [drum, sheave, shell, hoist] {
        assert_warns_of(winch, &[(part, "diamètre_câble", "1,1 cm", "8 mm"), (part, "traction", "16 kN", "5 kN")]);
    }
    for part in [shell, hoist] {
        assert_warns_of(winch, &[(part, "couches", "3", "1"), (part, "diamètre", "0,2 m", "250 mm")]);
    }
    let others = [
        (drum, "groupe", "M5", "M3"),
        (sheave, "groupe", "M5", "M3"),
        (reeved, "brins_enroulés", "2", "1"),
        (reeved, "capacité", "20 m", "15 m"),
        (shell, "pas", "11 mm", "14 mm"),
        (hoist, "brins_enroulés", "2", "1"),
        (guide, "traction", "20 kN", "5 kN"),
        (guide, "pas", "11 mm", "14 mm"),
        (guide, "spires", "26", "20"),
    ];
    assert_warns_of(winch, &others);
}

#[test]
fn the_parts_of_a_drive_agree_with_its_speed_and_its_direction() {
    let supports = "appui A { x = 0 mm; liaison = rotule }; appui B { x = 90 mm; liaison = linéaire_annulaire }";
    let body = format!("service = T.sortie; {supports}; masse m {{ x = 45 mm; masse = 50 kg }}");
    let drive = format!(
        "service S {{ puissance = 2 kW; vitesse = 1500 tr/min; durée = 1000 h }}
        transmission T {{ moteur = S; étage {{ type = engrenage; rapport = 3; rendement = 1 }} }}
        arbre sortie {{ {body} }}"
    );
    let brake = "frein_à_bande X { service = S; diamètre = 200 mm; frottement = 0,3; enroulement = 270°";
    let cases = [
        (&*format!("arbre X {{ {body}"), "rotation", "indirecte", "directe"),
        ("roulement X { appui = sortie.A; alésage = 30 mm", "vitesse", "500 tr/min", "400 tr/min"),
        ("accouplement_élastique X { service = S", "vitesse", "1500 tr/min", "1000 tr/min"),
        (brake, "vitesse", "1500 tr/min", "1000 tr/min"),
    ];
    assert_warns_of(&drive, &cases);
}

#[test]
fn a_gear_rating_keeps_the_service_factor() {
    let pair = "service S { puissance = 5 kW; vitesse = 1000 tr/min; facteur = 1,5 }
        engrenage E { module = 3 mm; z1 = 20; z2 = 61; largeur = 40 mm; service = S }";
    let rating = "iso6336 X { engrenage = E; limite_contact = 1500 MPa; limite_flexion = 430 MPa; Kv = 1,1; KHβ = 1,2";
    assert_warns_of(pair, &[(rating, "KA", "1,5", "1,25")]);
}
