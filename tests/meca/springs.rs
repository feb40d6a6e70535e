//! Springs. Expected values were worked out apart from meca; `tests/validation/` has the published cases.

use crate::support::{check, note};

const COIL: &str = "ressort_de_compression R { fil = 4 mm; diamètre = 32 mm; spires = 8,5; longueur_libre = 110 mm
    nuance = DH; force_min = 250 N; force = 420 N; appuis = plans }";

const DISC: &str = "rondelle_ressort R { diamètre_extérieur = 60 mm; diamètre_intérieur = 30,5 mm; épaisseur = 1,5 mm
    hauteur = 3,5 mm; écrasement = 1 mm }";

const HOOKED: &str = "ressort_de_traction R { fil = 2 mm; diamètre = 16 mm; spires = 20; tension_initiale = 20 N
    force = 110 N; rayon_de_coude = 5 mm; nuance = SH }";

const LEGGED: &str = "ressort_de_torsion R { fil = 2 mm; diamètre = 18 mm; spires = 6; angle = 90°; mandrin = 14 mm
    nuance = SH }";

#[test]
fn a_compression_spring_fails_in_each_of_its_ways() {
    check(COIL).is_clean().has_value("R.Δτ", 253.77, "MPa").has_value("R.Δτ_adm", 302.61, "MPa");
    let failing = |old, new| check(&COIL.replace(old, new)).failed_checks().join("; ");
    assert_eq!(failing("250 N", "100 N"), "Fatigue du fil");
    assert_eq!(failing("110 mm", "90 mm"), "Jeu entre les spires");
    assert_eq!(failing("110 mm", "130 mm"), "Cisaillement à bloc");
    assert_eq!(failing("plans", "plans; fréquence = 20 Hz"), "Résonance des spires");
    check(&COIL.replace("; appuis = plans", "")).has_value("R.s_K", 30.888, "mm").has_check("Flambage", false);
    check(&COIL.replace("fil = 4", "fil = 40")).has_error(1, 0, "place au fil");
}

#[test]
fn a_compression_spring_is_sized_from_its_rate_and_force() {
    let spec = "ressort_de_compression R { fil = ?; diamètre = 30 mm; raideur = 10 N/mm; force = 300 N; nuance = SH
        longueur_libre = ?; appuis = plans }";
    // 2,8 mm would carry 1 044 MPa against 932.
    let run = check(spec);
    run.is_clean().has_value("R.d", 3.15, "mm").has_value("R.n", 3.75, "").has_value("R.L_0", 52.0, "mm");
    run.has_check("Cisaillement du fil", true).has_check("Jeu entre", true);
}

#[test]
fn springs_with_ends_fail_there_and_are_reserved_in_fatigue() {
    check(HOOKED).is_clean();
    assert_eq!(check(&HOOKED.replace("5 mm", "1,4 mm")).failed_checks(), ["Torsion du coude"]);
    assert_eq!(check(&HOOKED.replace("20 N", "80 N")).reservations(), ["R.tension_initiale"]);
    assert_eq!(check(&HOOKED.replace("SH", "SH; force_min = 40 N")).reservations(), ["R.fatigue"]);
    check(LEGGED).is_clean().has_value("R.M", 0.74904, "N·m").has_value("R.D'", 17.28, "mm");
    assert_eq!(check(&LEGGED.replace("14 mm", "15,5 mm")).failed_checks(), ["Jeu autour du mandrin"]);
    check(&LEGGED.replace("90°", "180°")).has_check("Flexion", false);
}

#[test]
fn discs_stack_and_their_travel_follows_from_a_force() {
    let stack = DISC.replace("écrasement = 1 mm", "force = 4 115,8 N; par_paquet = 2; paquets = 5");
    check(&stack).is_clean().has_value("R.s_e", 5.0, "mm").has_value("R.L_0", 25.0, "mm");
    check(&stack.replace("4 115,8", "6 000")).has_check("Force de l'empilage", false);
    check(&DISC.replace("= 1 mm", "= 2,1 mm")).has_error(0, 0, "aplatissement");
    assert_eq!(check(&DISC.replace("= 1 mm", "= 1,8 mm")).reservations(), ["R.écrasement"]);
    let seated = "rondelle_ressort R { diamètre_extérieur = 125 mm; diamètre_intérieur = 64 mm; épaisseur = 8 mm
        épaisseur_réduite = 7,5 mm; hauteur = 10,6 mm; écrasement = 1,95 mm }";
    check(seated).has_value("R.F", 85_926.0, "N");
}

#[test]
fn every_spring_has_its_diagram() {
    for spec in [COIL, DISC, HOOKED, LEGGED] {
        assert!(note(spec, "html").contains("<svg"), "{spec}");
    }
}
