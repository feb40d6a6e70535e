//! Figures that no real part has, or that the other data rule out.

use super::assert_reserves;
use crate::support::{check, note};

#[test]
fn a_rating_has_no_factor_that_its_data_rule_out() {
    let rating = "service S { couple = 9000 N·m; vitesse = 300 tr/min; durée = 50000 h }
        engrenage E { service = S; module = 16 mm; z1 = 20; z2 = 61; hélice = 12°; largeur = 160 mm }
        iso6336 R { engrenage = E; limite_contact = 900 MPa; limite_flexion = 280 MPa; Kv = 1,05; KHβ = 1,2 }";
    assert_reserves(
        rating,
        &[
            ("900 MPa", "600 MPa; ZL = 1; KHα = 1", "R.facteurs_de_contact"),
            ("Kv", "ZNT1 = 1,6; Kv", "R.ZNT1"),
            ("Kv", "YNT2 = 2,5; Kv", "R.YNT2"),
        ],
    );
    assert_reserves(&rating.replace("50000 h", "0,5 h"), &[("Kv", "ZNT1 = 1,6; YNT2 = 2,5; Kv", "")]);
}

#[test]
fn a_bearing_has_figures_that_a_bearing_can_have() {
    let sound =
        "roulement R { radiale = 3 kN; vitesse = 10 tr/min; durée = 100 h; alésage = 35 mm; C = 27 kN; C0 = 15,3 kN }";
    assert_reserves(
        sound,
        &[
            ("27 kN; C0 = 15,3", "27000 kN; C0 = 15300", "R.C"),
            ("15,3 kN", "1530 kN", "R.C0"),
            ("radiale = 3 kN", "radiale = 8 kN; a_ISO = 45", "R.a_ISO"),
            ("radiale = 3 kN", "radiale = 8 kN; a_ISO = 4", ""),
            ("15,3 kN", "15,3 kN; sécurité_statique = 0,5", ""),
        ],
    );
    let slow = "roulement R { radiale = 8 kN; vitesse = 1 tr/min; durée = 500 h; C = 44 kN; C0 = 9 kN; sécurité_statique = 0,4 }";
    assert_reserves(slow, &[("8 kN", "20 kN", "R.empreintes")]);
}

#[test]
fn a_light_bearing_is_known_without_its_designation() {
    let thrust =
        |sizes| format!("roulement R {{ axiale = 2 kN; vitesse = 10 tr/min; durée = 100 h; f0 = 15; {sizes} }}");
    for light in ["alésage = 40 mm; diamètre_extérieur = 68 mm;", "alésage = 40 mm;", ""] {
        assert_reserves(&thrust(format!("{light} C = 17,8 kN; C0 = 11 kN")), &[("2 kN", "4,5 kN", "R.axiale")]);
    }
    // Its table of factors ends at the same load, which is the same cause.
    let medium = thrust("alésage = 40 mm; C = 32,5 kN; C0 = 19 kN".into());
    assert_reserves(&medium, &[("2 kN", "7 kN", ""), ("2 kN", "12 kN", "R.axiale")]);
}

#[test]
fn a_limit_or_a_constant_is_within_reach() {
    let weighed = "arbre a { matériau = S235; poids_propre = oui; pesanteur = 10 m/s²; appui A { x = 0 mm; liaison = encastrement }
        flèche_admissible = 1 mm
        tronçon { de = 0 mm; à = 100 mm; diamètre = 30 mm } }";
    assert_reserves(weighed, &[("10 m/s²", "0,0981 m/s²", "a.pesanteur"), ("10 m/s²", "0 m/s²", "")]);
    let belt = "service M { puissance = 3 kW; vitesse = 1455 tr/min }
        courroie K { service = M; section = SPA; d1 = 125 mm; d2 = 250 mm; entraxe = 1 m; puissance_de_base = 3,5 kW; vitesse_max = 42 m/s }";
    assert_reserves(belt, &[("42 m/s", "420 m/s", "K.vitesse_max")]);
    let clevis = "chape C { charge = 150 kN; alésage = 30 mm; diamètre_extérieur = 90 mm; épaisseur = 20 mm
        limite_élastique = 355 MPa; pression_admissible = 300 MPa; sécurité = 1 }";
    assert_reserves(clevis, &[("300 MPa", "900 MPa", "C.pression_admissible")]);
    assert_reserves("matériau M { Re = 300 MPa; Rm = 500 MPa; endurance = 250 MPa }", &[("250", "450", "M.endurance")]);
}

#[test]
fn a_key_minds_its_shaft_and_says_how_it_chose_its_length() {
    let strong = "clavette K { couple = 200 N·m; diamètre = 22 mm; longueur = 55 mm; largeur = 12 mm; hauteur = 14 mm
        pression_admissible = 300 MPa; cisaillement_admissible = 150 MPa }";
    assert_reserves(strong, &[("200 N·m", "900 N·m", "K.torsion")]);
    let chosen = "clavette K { couple = 1000 N·m; diamètre = 55 mm; longueur = ?
        pression_admissible = 100 MPa; cisaillement_admissible = 80 MPa }";
    assert_reserves(chosen, &[("; cisaillement_admissible = 80 MPa", "", "K.cisaillement_admissible")]);
    // 2 C / (d (h − t1) p) = 90,91 mm.
    check(chosen).has_value("K.l", 73.0, "mm");
    assert!(note(chosen, "md").contains("90,91"));
}
