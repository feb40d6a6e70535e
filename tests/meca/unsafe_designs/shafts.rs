//! What a shaft's data make plausible, however little of it is described.

use super::{MESH, assert_reserves};
use crate::support::check;

const SUPPORTS: &str = "appui A { x = 0 mm; liaison = rotule }; appui B { x = L; liaison = annulaire }";

#[test]
fn own_weight_counts_whatever_gives_the_stiffness() {
    for data in ["E = 210 GPa; contrainte_admissible = 100 MPa", "matériau = S235"] {
        let sound = format!(
            "L = 200 mm\narbre a {{ {data}; flèche_admissible = 1 m; {SUPPORTS}
             force {{ x = L / 2; Fy = -1 mN }}; tronçon {{ de = 0 mm; à = L; diamètre = 30 mm }} }}"
        );
        assert_reserves(&sound, &[("200 mm", "12 m", "a.poids_propre")]);
    }
}

#[test]
fn a_missing_limit_is_reserved_but_for_a_stress_far_from_yield() {
    let sound = format!(
        "L = 200 mm\narbre a {{ matériau = S235; flèche_admissible = 10 mm; {SUPPORTS}
         force {{ x = 100 mm; Fy = -20 N }}; tronçon {{ de = 0 mm; à = L; diamètre = 15 mm }} }}"
    );
    assert_reserves(
        &sound,
        &[
            ("flèche_admissible = 10 mm;", "", "a.flèche_admissible"),
            ("matériau = S235", "E = 210 GPa", "a.contrainte_admissible"),
            ("matériau = S235", "contrainte_admissible = 200 MPa", "a.E"),
        ],
    );
    assert_reserves(
        &sound,
        &[("-20 N", "-1 kN", ""), ("-20 N", "-1,3 kN", "a.contrainte_admissible"), ("-20 N", "-20 kN", "a.résistance")],
    );
}

#[test]
fn fatigue_is_examined_where_it_is_worst() {
    let sound = format!(
        "L = 200 mm\narbre a {{ matériau = 42CD4; tournant = oui; contrainte_admissible = 600 MPa; flèche_admissible = 5 mm; {SUPPORTS}
         force {{ x = 100 mm; Fy = 4 kN }}; tronçon {{ de = 0 mm; à = 100 mm; diamètre = 20 mm }}
         tronçon {{ de = 100 mm; à = L; diamètre = 20,0 mm }} }}"
    );
    let section = |x| {
        format!("20,0 mm }}; section s {{ x = {x} mm; fatigue = goodman; sécurité_fatigue = 1; surface = rectifiée")
    };
    // 255 MPa in the plain shaft, against 0,4 Rm = 440 MPa.
    assert_reserves(
        &sound,
        &[
            ("4 kN", "7 kN", "a.fatigue"),
            ("20,0 mm", "30 mm", "a.fatigue"),
            ("20,0 mm", "20 mm }; section s { x = 100 mm; Kt = 2", "a.fatigue"),
        ],
    );
    let loaded = sound.replace("4 kN", "7 kN");
    assert_eq!(check(&loaded.replace("20,0 mm", &section(5))).succeeds().reservations(), ["a.fatigue"]);
    assert!(check(&loaded.replace("20,0 mm", &section(100))).reservations().is_empty());

    let lone = "section s { diamètre = 16 mm; flexion = 100 N·m; matériau = 42CD4; sécurité = 1,2 }";
    assert_reserves(lone, &[("100 N·m", "200 N·m", "s.fatigue"), ("100 N·m", "200 N·m; tournant = non", "")]);
}

#[test]
fn a_bearing_is_held_against_a_shaft_that_has_no_segments() {
    let sound = format!(
        "L = 200 mm; service S {{ puissance = 20 kW; vitesse = 1000 tr/min; durée = 100 h }}
         arbre a {{ service = S; matériau = S235; {SUPPORTS}; force {{ x = L / 2; Fy = 800 N }}
           accouplement i {{ x = L / 2; rôle = mené }}; accouplement o {{ x = L + 50 mm; rôle = menant }} }}
         roulement R {{ appui = a.B; alésage = 25 mm }}"
    );
    assert_reserves(&sound, &[("25 mm", "15 mm", "R.alésage_trop_petit"), ("L = 200 mm", "L = 1 m", "R.alignement")]);
    // F L² / (16 E I), for 1,25 × 25 mm.
    let slope = check(&sound.replace("L = 200 mm", "L = 1 m")).json()["reservations"][0]["message"].to_string();
    assert!(slope.contains("5,086 mrad"), "{slope}");
    assert_reserves(&sound.replace("matériau = S235;", ""), &[("25 mm", "10 mm", "R.alésage_trop_petit")]);
}

#[test]
fn something_carries_the_thrust_beside_a_bushing() {
    let sound = format!(
        "L = 200 mm\narbre a {{ {SUPPORTS}; force {{ x = 100 mm; Fy = 200 N; Fx = 5 N }} }}
         coussinet c {{ appui = a.A; diamètre = 40 mm; longueur = 40 mm; vitesse = 100 tr/min }}
         coussinet d {{ appui = a.B; diamètre = 40 mm; longueur = 40 mm; vitesse = 100 tr/min }}"
    );
    let thrust = "Fx = 3 kN } }\nroulement T { type = butée; appui = a.A; C = 30 kN; C0 = 60 kN; vitesse = 100 tr/min; durée = 100 h }";
    assert_reserves(&sound, &[("5 N", "3 kN", "c.butée"), ("Fx = 5 N } }", thrust, "")]);
}

#[test]
fn a_shaft_lasts_as_long_as_its_parts() {
    let own = |hours| {
        format!("service Y {{ puissance = 4 kW; vitesse = 800 tr/min; durée = {hours} h }}\narbre I {{ service = Y")
    };
    let first = "arbre I { service = T.arbre0";
    assert_reserves(MESH, &[(first, &own(10), "I.durée"), (first, &own(20000), "")]);
}

#[test]
fn a_gear_sized_by_a_force_carries_its_stage() {
    let sound = "service S { puissance = 0,2 kW; vitesse = 1000 tr/min }
        engrenage E { effort_de_calcul = 160 N; module = 1 mm; z1 = 25; z2 = 82; largeur = 10 mm; contrainte_pratique = 200 MPa }
        transmission T { moteur = S; étage { organe = E; rendement = 98 % } }";
    assert_reserves(sound, &[("0,2 kW", "20 kW", "E.effort_transmis")]);
}

#[test]
fn a_load_case_may_be_lighter_than_the_nominal_one() {
    let case = |name, torque| {
        format!(
            "cas {name} {{ roue R {{ x = 50 mm; engrenage = E; contact = 90°; rôle = menante; couple = {torque} N·m }}
               accouplement {{ x = -50 mm; rôle = mené; couple = {torque} N·m }} }}\n"
        )
    };
    let gear = &MESH[..MESH.find("transmission T").unwrap()];
    let sound = format!("{gear}L = 200 mm\narbre I {{ {SUPPORTS}\n{}{} }}", case("n", 48), case("f", 30));
    assert_reserves(&sound, &[("48 N", "35 N", "I.n.R.couple"), ("30 N", "90 N", "I.f.R.couple")]);
    let thick = "E = 210 GPa; contrainte_admissible = 100 MPa; flèche_admissible = 1 mm
        tronçon { de = -50 mm; à = L; diamètre = 44 mm }; appui A";
    assert_reserves(&sound, &[("appui A", thick, "I.n.R.alésage")]);
}

#[test]
fn a_bare_shaft_may_leave_out_a_torque_that_it_would_bear() {
    let sound = format!(
        "L = 200 mm; service S {{ puissance = 2 kW; vitesse = 1000 tr/min }}
         arbre a {{ service = S; matériau = S235; flèche_admissible = 1 mm; {SUPPORTS}
         force {{ x = 100 mm; Fy = 20 N }}; tronçon {{ de = 0 mm; à = L; diamètre = 20 mm }} }}"
    );
    assert_reserves(&sound, &[("2 kW", "20 kW", "a.couple")]);
}
