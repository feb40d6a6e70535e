//! Keys, splines, pins, clevises, bushings, square drives and masses, against worked cases.

use crate::support::{check, note};

#[test]
fn bushing_is_checked_for_heat_and_length() {
    let bushing = "coussinet A { charge = 333,64 N; diamètre = 20 mm; longueur = 20,8 mm; vitesse = 160 tr/min
        pv_admissible = 31 N/cm² * 1 m/s }";
    check(bushing).is_clean();
    check(&bushing.replace("333,64", "800")).exits(1).has_check("Échauffement", false);
    check(&bushing.replace("20,8", "41")).has_warning(1, 0, "trop long");
}

#[test]
fn bushing_at_rest_is_limited_by_its_pressure() {
    let bushing = "coussinet A { charge = 9 kN; diamètre = 20 mm; longueur = 20 mm; pression_admissible = 20 MPa }";
    check(bushing).exits(1).has_value("A.F_max", 8000.0, "N").has_utilisation("Pression", 1.125);
}

#[test]
fn square_drive() {
    // Each face carries p·a·l/4 at a/3 from its middle.
    check("carré K { côté = 10 mm; couple = 20 N·m; longueur = 15 mm }")
        .has_value("K.p_max", 40.0, "MPa")
        .has_value("K.τ", 96.154, "MPa");
}

const KEY: &str = "clavette K { couple = 1530 N·m; diamètre = 55 mm; longueur = 90 mm; portée = demi_hauteur
    cisaillement_admissible = 420 MPa; pression_admissible = 130 MPa }";

#[test]
fn key_is_checked_or_sized_for_crushing() {
    check(KEY).is_clean();
    check(&KEY.replace("130", "20")).exits(1);
    check(&KEY.replace("90 mm", "?")).is_clean().has_value("K.l", 86.0, "mm");
}

#[test]
fn key_sizes_include_the_upper_bound_of_their_class() {
    for (diameter, b, h) in [
        ("6,1 mm", 2.0, 2.0),
        ("0,03 m", 8.0, 7.0),
        ("30,1 mm", 10.0, 8.0),
        ("58 mm", 16.0, 10.0),
        ("200 mm", 45.0, 25.0),
    ] {
        check(&format!("clavette K {{ diamètre = {diameter} }}")).has_value("K.b", b, "mm").has_value("K.h", h, "mm");
    }
    for diameter in [6, 201] {
        check(&format!("clavette K {{ diamètre = {diameter} mm }}")).has_error(1, 0, "DIN 6885-1").has_hint("largeur");
    }
}

#[test]
fn key_without_a_length_lists_the_checks_not_made() {
    let spec = KEY.replace("; longueur = 90 mm", "");
    assert!(check(&spec).is_clean().has_value("K.l_matage", 85.594, "mm").checks().is_empty());
    assert!(note(&spec, "md").contains("Matage de la clavette"));
}

#[test]
fn key_takes_the_corrected_torque_of_a_service() {
    let service = "service S { couple = 1020 N·m; vitesse = 90 tr/min; facteur = 1,5 }";
    check(&format!("{service}\n{}", KEY.replace("couple = 1530 N·m", "service = S"))).has_value("K.F", 55636.0, "N");
}

#[test]
fn splines_count_their_teeth_once() {
    for area in ["surface_portante = 12 mm²/mm", "chanfrein = 0,5 mm"] {
        check(&format!(
            "cannelures K {{ couple = 1530 N·m; diamètre = 56 mm; longueur = 90 mm; pression_admissible = 20 MPa; {area} }}"
        ))
        .exits(1)
        .has_value("K.n", 8.0, "")
        .has_value("K.D", 62.0, "mm")
        .has_value("K.l_min", 216.10, "mm");
    }
}

#[test]
fn splines_come_only_in_the_sizes_of_their_series() {
    check("cannelures K { diamètre = 21 mm; série = moyenne }").has_value("K.D", 25.0, "mm").has_value("K.n", 6.0, "");
    for diameter in [21, 55, 120] {
        check(&format!("cannelures K {{ diamètre = {diameter} mm }}")).has_error(1, 0, "série légère");
    }
}

#[test]
fn pins_are_checked_for_breaking_or_shear() {
    check(
        "goupille A { couple = 1530 N·m; implantation = 160 mm; diamètre = 11 mm
            charge_de_rupture = 80 kN; sécurité = 4; pression_admissible = 130 MPa }
         goupille C { charge = 12 kN; sections = 2; diamètre = 10 mm; cisaillement_admissible = 80 MPa }",
    )
    .is_clean()
    .has_utilisation("Rupture", 76.5 / 80.0)
    .has_value("C.τ", 76.394, "MPa");
}

#[test]
fn clevis_needs_a_wall() {
    let clevis = "chape K { charge = 35720 N; alésage = 140 mm; diamètre_extérieur = 160 mm; épaisseur = 10 mm
        limite_élastique = 355 MPa }";
    check(clevis).is_clean();
    check(&clevis.replace("160", "140")).has_error(1, 0, "doit dépasser");
}

#[test]
fn masses_of_simple_solids() {
    check(
        "masses M { masse_volumique = 7810 kg/m³
            tube virole { diamètre = 330 mm; épaisseur = 20 mm; longueur = 677 mm }
            cylindre flasques { diamètre = 536 mm; longueur = 20 mm; nombre = 2 }
            anneau couronne { diamètre_moyen = 490 mm; épaisseur = 60 mm; largeur = 60 mm } }
         masses N { masse_volumique = 1000 kg/m³
            pavé bloc { longueur = 1 m; largeur = 2 m; épaisseur = 3 m }
            sphère bulle { diamètre = 1 m; nombre = -1 }
            cône pointe { diamètre = 1 m; longueur = 1 m }
            appoint vis { masse = 2 kg; nombre = 5 } }",
    )
    .is_clean()
    .has_value("M.P", 216.761 * 9.81, "N")
    .has_value("N.m", 6000.0 - 523.599 + 261.799 + 10.0, "kg");
}

#[test]
fn results_without_their_working_say_which_solid_they_belong_to() {
    let text = note(
        r#"masses M { sphère a "Bille" { diamètre = 50 mm }; sphère b "Boule" { diamètre = 100 mm }; détail = non }"#,
        "md",
    );
    let places = ["# Bille", "0,5138 kg", "# Boule", "4,110 kg"].map(|words| text.replace('\u{202f}', " ").find(words));
    assert!(places[0].is_some() && places.is_sorted(), "{text}");
}
