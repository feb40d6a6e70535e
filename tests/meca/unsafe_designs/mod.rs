//! Designs that would break, each beside a sound twin. The first gets one reservation, and the second none.

mod figures;
mod links;
mod shafts;

use crate::support::check;

/// Each case is a text of the sound design, what replaces it, and the key of the reservation that this must bring.
#[track_caller]
pub fn assert_reserves(sound: &str, cases: &[(&str, &str, &str)]) {
    let run = check(sound);
    assert!(run.is_clean().reservations().is_empty(), "{:?}", run.reservations());
    for (old, new, key) in cases {
        assert!(sound.contains(old), "{old}");
        let run = check(&sound.replace(old, new));
        assert_eq!(run.succeeds().reservations().join(" "), *key, "{old} → {new}\n{run}");
    }
}

const MESH: &str = "service M { puissance = 4 kW; vitesse = 800 tr/min; durée = 10000 h }
service X { puissance = 0,4 kW; vitesse = 800 tr/min }
engrenage E { service = M; module = 2 mm; z1 = 23; z2 = 82; largeur = 30 mm; contrainte_pratique = 300 MPa }
transmission T { moteur = M; étage G { organe = E; rendement = 98 % } }
arbre I { service = T.arbre0; contrainte_admissible = 70 MPa
  appui A { x = 0 mm; liaison = rotule }; appui B { x = 200 mm; liaison = annulaire }
  roue R { x = 50 mm; engrenage = E; contact = 90°; rôle = menante }; accouplement { x = -50 mm; rôle = mené } }
arbre II { service = T.arbre1; contrainte_admissible = 70 MPa
  appui A { x = 0 mm; liaison = rotule }; appui B { x = 200 mm; liaison = annulaire }
  roue R { x = 50 mm; engrenage = E; contact = 270°; rôle = menée }; accouplement { x = 250 mm; rôle = menant } }\n";

#[test]
fn two_wheels_mesh() {
    let first = "contact = 90°; rôle = menante }; accouplement { x = -50 mm; rôle = mené }";
    let heavy =
        "contact = 90°; rôle = menante; couple = 200 N·m }; accouplement { x = -50 mm; rôle = mené; couple = 200 N·m }";
    let thick =
        "arbre I { E = 210 GPa; flèche_admissible = 1 mm; tronçon { de = -50 mm; à = 200 mm; diamètre = 44 mm };";
    assert_reserves(
        MESH,
        &[
            ("contact = 270°", "contact = -90°", ""),
            ("contact = 270°", "contact = 90°", "E.contact"),
            ("contact = 270°", "contact = 265°", "E.contact"),
            (
                "rôle = menée }; accouplement { x = 250 mm; rôle = menant",
                "numéro = 2; rôle = menante }; accouplement { x = 250 mm; rôle = mené",
                "E.rôles",
            ),
            (
                "arbre II { service = T.arbre1",
                "service Y { couple = 167 N·m; vitesse = 224,4 tr/min }\narbre II { service = Y",
                "E.rotation",
            ),
            (first, heavy, "I.R.couple"),
            ("arbre I {", thick, "I.R.alésage"),
            ("arbre I {", &thick.replace("44", "40"), ""),
            ("largeur = 30 mm", "largeur = 900 mm", "E.largeur"),
        ],
    );
    let ring = MESH.replace("z2 = 82", "z2 = 82; denture = intérieure").replace("270°", "90.0°");
    assert_reserves(&ring, &[("90.0°", "270°", "E.contact")]);
    let second = &MESH[MESH.find("arbre II").unwrap()..];
    let two_driven = format!("{}{second}{}", &MESH[..MESH.find("arbre I").unwrap()], second.replace("II", "III"));
    assert_eq!(check(&two_driven).reservations(), ["E.numéros"]);
}

#[test]
fn a_part_carries_what_its_stage_does() {
    let stage = |part: &str| {
        format!(
            "service M {{ puissance = 3 kW; vitesse = 1455 tr/min }}; service X {{ puissance = 0,3 kW; vitesse = 1455 tr/min }}
             {part}; service = M }}\ntransmission T {{ moteur = M; étage G {{ organe = O; rendement = 0,9 }} }}"
        )
    };
    for part in [
        "engrenage O { module = 2 mm; z1 = 23; z2 = 82; largeur = 30 mm; contrainte_pratique = 300 MPa",
        "courroie O { section = SPA; d1 = 125 mm; rapport = 2; entraxe = 1 m; puissance_de_base = 3,5 kW",
        "réducteur O { rapport = 5; rendement = 0,9; couple_nominal = 200 N·m",
        "accouplement_élastique O { couple_nominal = 100 N·m",
    ] {
        assert_reserves(&stage(part), &[("service = M", "service = X", "T.G.puissance")]);
    }
}

#[test]
fn two_pulleys_face_each_other_and_carry_their_belt() {
    let sound = "service M { puissance = 3 kW; vitesse = 1455 tr/min }
        courroie C { service = M; section = A; d1 = 80 mm; d2 = 160 mm; entraxe = 700 mm; puissance_de_base = 1,1 kW }
        transmission T { moteur = M; étage { organe = C; rendement = 96 % } }
        arbre I { service = T.arbre0; appui A { x = 0 mm; liaison = rotule }; appui B { x = 200 mm; liaison = annulaire }
          poulie P { x = -50 mm; courroie = C; contact = 0°; rôle = menante }; accouplement { x = 250 mm; rôle = mené } }
        arbre II { service = T.arbre1; appui A { x = 0 mm; liaison = rotule }; appui B { x = 200 mm; liaison = annulaire }
          poulie P { x = -50 mm; courroie = C; contact = 180°; rôle = menée }; accouplement { x = 250 mm; rôle = menant } }";
    assert_reserves(
        sound,
        &[
            ("contact = 180°", "contact = 90°", "C.contact"),
            (
                "entraxe = 700 mm; puissance_de_base = 1,1 kW",
                "entraxe = 160 mm; puissance_de_base = 1,2 kW",
                "C.facteur_longueur",
            ),
            ("1,1 kW", "0,02 kW", "C.nombre"),
            ("1,1 kW", "110 kW", "C.puissance_de_base"),
            ("contact = 180°", "contact = 180°; diamètre = 200 mm", "II.P.couple_transmis II.P.diamètre"),
        ],
    );
}

const SHAFT: &str = "service S { puissance = 20 kW; vitesse = 1000 tr/min; durée = 500 h }
arbre a { service = S; contrainte_admissible = 50 MPa
  appui A { x = 0 mm; liaison = rotule }; appui B { x = 200 mm; liaison = annulaire }
  roue R { x = 150 mm; diamètre = 100 mm; contact = 180°; rôle = menée }; accouplement o { x = 300 mm; rôle = menant } }
roulement RA { appui = a.A; alésage = 20 mm }
roulement RB { appui = a.B; alésage = 35 mm }\n";

#[test]
fn a_shaft_carries_its_service_and_each_support_its_bearing() {
    let parts = "roue R { x = 150 mm; diamètre = 100 mm; contact = 180°; rôle = menée }; accouplement o { x = 300 mm; rôle = menant }";
    assert_reserves(
        SHAFT,
        &[
            (parts, &parts.replace(" }", "; couple = 1,91 N·m }"), "a.couple"),
            (parts, "force { x = 100 mm; Fy = 100 N }", "a.couple"),
            ("alésage = 35 mm", "alésage = 20 mm", "RB.alésage_trop_petit"),
            ("appui = a.B", "appui = a.A", "a.B.palier"),
            ("roulement RB { appui = a.B; alésage = 35 mm }", "", "a.B.palier"),
            ("roulement RA { appui = a.A; alésage = 20 mm }", "", ""),
            ("appui = a.B", "radiale = a.B.Fr; vitesse = S.N; durée = 500 h", ""),
            ("appui = a.B", "appui = a.B; radiale = 100 N", "RB.radiale"),
            ("appui = a.B", "appui = a.B; durée = 50 h", "RB.durée"),
            (
                "roulement RB { appui = a.B",
                "roulement RC { appui = a.B; alésage = 35 mm; radiale = a.B.Fr / 2 }\nroulement RB { appui = a.B; radiale = a.B.Fr / 2",
                "",
            ),
        ],
    );
    let cantilever = "arbre a { appui A { x = 0 mm; liaison = encastrement }; force { x = 0 mm; Fy = 1 kN } }
        roulement R { appui = a.A; référence = \"6205\"; vitesse = 100 tr/min; durée = 1000 h }";
    assert_reserves(cantilever, &[("force { x = 0 mm", "force { x = 2 m", "R.moment")]);
}

const BEAM: &str = "L = 400 mm
arbre a { matériau = S235; contrainte_admissible = 100 MPa; flèche_admissible = 500 mm
  appui A { x = 0 mm; liaison = rotule }; appui B { x = L; liaison = annulaire }
  force F { x = L / 2; Fy = -10 N }; tronçon { de = 0 mm; à = L; diamètre = 30 mm } }\n";

#[test]
fn a_shaft_is_not_green_while_it_may_yield_buckle_or_sag() {
    let loaded = BEAM.replace("-10 N", "-20 kN");
    assert_eq!(
        check(&loaded.replace("contrainte_admissible = 100 MPa;", "")).succeeds().reservations(),
        ["a.résistance"]
    );
    assert_reserves(
        BEAM,
        &[
            ("L = 400 mm", "L = 12 m", "a.poids_propre"),
            ("L = 400 mm\narbre a {", "L = 5 m\narbre a { poids_propre = oui;", ""),
            ("100 MPa", "230 MPa", "a.contrainte_admissible"),
            ("Fy = -10 N", "Fx = -50 kN", ""),
            ("S235", "S235; E = 2100 GPa", "a.E"),
        ],
    );
    let strut = BEAM.replace("Fy = -10 N", "Fx = 50 kN").replace("400 mm", "1,5 m");
    assert_reserves(&strut, &[("Fx = 50 kN", "Fx = -50 kN", "a.flambage")]);
    let turning = BEAM.replace("100 MPa", "200 MPa; tournant = non").replace("-10 N", "-5 kN");
    assert_reserves(&turning, &[("tournant = non", "tournant = oui", "a.fatigue")]);
    let sized = "arbre a { contrainte_admissible = 100 MPa; appui A { x = 0 mm; liaison = rotule }
        appui B { x = 200 mm; liaison = annulaire }; force { x = 100 mm; Fx = 500 N; Fy = 1 kN } }";
    assert_reserves(sized, &[("500 N", "500 kN", "a.effort_normal"), ("500 N", "-500 kN", "a.effort_normal")]);
}

#[test]
fn a_bearing_is_not_green_past_its_makers_limits() {
    let mounted = format!(
        "{}roulement R {{ appui = a.A; alésage = 30 mm; vitesse = 100 tr/min; durée = 1000 h }}",
        BEAM.replace("-10 N", "-1 kN")
    );
    assert_reserves(
        &mounted,
        &[("L = 400 mm", "L = 800 mm", "R.alignement"), ("100 tr/min", "30000 tr/min", "R.échauffement")],
    );
    let thrust = "roulement R { axiale = 2,5 kN; vitesse = 100 tr/min; durée = 5000 h; référence = \"6008\" }";
    assert_reserves(
        thrust,
        &[
            ("2,5 kN", "4,5 kN", "R.axiale"),
            (
                "2,5 kN; vitesse = 100 tr/min; durée = 5000 h; référence = \"6008",
                "7 kN; vitesse = 100 tr/min; durée = 5000 h; référence = \"6208",
                "",
            ),
        ],
    );
    let rollers =
        "roulement R { type = rouleaux; radiale = 20 kN; vitesse = 10 tr/min; durée = 5000 h; C = 44 kN; C0 = 33 kN }";
    assert_reserves(
        rollers,
        &[("33 kN", "22 kN", "R.sécurité_statique"), ("33 kN", "22 kN; sécurité_statique = 1", "")],
    );
}

#[test]
fn a_high_pressure_is_checked_or_reserved() {
    let bushing = "coussinet c { charge = 2 kN; diamètre = 20 mm; longueur = 20 mm; vitesse = 1 tr/min }";
    assert_reserves(bushing, &[("2 kN", "500 kN", "c.matage"), ("2 kN", "10 kN; pression_admissible = 30 MPa", "")]);
    let clevis = "chape C { charge = 15 kN; alésage = 30 mm; diamètre_extérieur = 90 mm; épaisseur = 20 mm; limite_élastique = 355 MPa }";
    assert_reserves(
        clevis,
        &[("15 kN", "100 kN", "C.matage"), ("15 kN", "150 kN; pression_admissible = 300 MPa", "C.sécurité")],
    );
    let key = "clavette K { couple = 1000 N·m; diamètre = 55 mm; longueur = 95 mm; pression_admissible = 100 MPa; cisaillement_admissible = 100 MPa }";
    assert_reserves(key, &[("95 mm", "75 mm", "K.portée"), ("95 mm", "75 mm; portée = demi_hauteur", "")]);
}

#[test]
fn a_section_is_no_kinder_than_its_shaft_its_notch_or_its_treatment() {
    let section =
        "section s { x = 200 mm; profondeur = 1 mm; rayon = 1 mm; fatigue = DIN_743; rugosité = 6,3 µm }; force F";
    assert_reserves(
        &BEAM.replace("force F", section),
        &[
            ("rayon = 1 mm", "rayon = 1 mm; Kt = 1,1", "a.s.Kt"),
            ("rayon = 1 mm", "rayon = 1 mm; Kt = 4", ""),
            ("rayon = 1 mm", "rayon = 1 mm; Kf = 1", "a.s.Kf"),
            ("rayon = 1 mm", "rayon = 1 mm; contrainte_admissible = 200 MPa", "a.s.contrainte_admissible"),
            ("rayon = 1 mm", "rayon = 1 mm; Re = 340 MPa", "a.s.Re"),
            ("rayon = 1 mm", "rayon = 1 mm; matériau = 42CD4", "a.s.matériau"),
            ("rayon = 1 mm", "rayon = 1 mm; sécurité_fatigue = 0,5", "a.s.sécurité_fatigue"),
            ("rayon = 1 mm", "rayon = 1 mm; renforcement = 1,2", "a.s.renforcement"),
            ("rayon = 1 mm", "rayon = 1 mm; renforcement = 1,2; traitement = galetage", ""),
        ],
    );
}

#[test]
fn a_rating_does_not_rest_on_a_slip_or_on_factors_left_at_1() {
    let rating = "service S { couple = 9000 N·m; vitesse = 300 tr/min }
        engrenage E { service = S; module = 16 mm; z1 = 20; z2 = 61; hélice = 12°; largeur = 160 mm }
        iso6336 R { engrenage = E; limite_contact = 900 MPa; limite_flexion = 280 MPa; Kv = 1,05; KHβ = 1,2 }";
    assert_reserves(
        rating,
        &[
            ("900 MPa", "600 MPa", "R.facteurs_de_contact"),
            ("900 MPa", "600 MPa; ZL = 1; Zv = 1; ZR = 0,95; KHα = 1", ""),
            ("280 MPa", "65 MPa", "R.facteurs_de_flexion"),
            ("Kv = 1,05", "Kv = 1,05; ZNT1 = 92", "R.ZNT1"),
        ],
    );
}

#[test]
fn tables_are_read_within_their_bounds() {
    let flat = |thickness| check(&format!("matériau M {{ nuance = 42CD4; épaisseur = {thickness} mm }}"));
    flat(15).is_clean().has_value("M.Re", 750.0, "MPa");
    flat(30).is_clean().has_value("M.Re", 650.0, "MPa");
    check("matériau M { nuance = S355; épaisseur = 15 mm }").has_value("M.Re", 355.0, "MPa");
    assert_reserves("ajustement J { diamètre = 20 mm; alésage = \"K8\" }", &[("K8", "K9", "J.alésage")]);
    let drum = "câble C { traction = 10 kN; groupe = M1; diamètre = 8 mm; charge_de_rupture = 32 kN }
        tambour T { câble = C; diamètre = 200 mm; capacité = 10 m; spires = 30; couches = 1 }";
    assert_reserves(drum, &[("couches = 1", "couches = 2", "T.couches")]);
}
