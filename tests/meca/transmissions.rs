//! A transmission's shafts, from either end, and the elements that read them.

use crate::support::{check, note, repository};

/// The site winch: its motor, then 64/35 and 81/18 in a reducer, a clutch, and the open pair.
fn winch(ends: &str) -> String {
    format!(
        "service M {{ puissance = 11 kW; vitesse = 710 tr/min; facteur = 1,2; durée = 3200 h }}
        service L {{ couple = 5000 N·m; vitesse = 18,469 tr/min }}
        transmission T {{
          {ends}
          étage A {{ type = accouplement }}
          étage R {{ rapport = 64 / 35 * 81 / 18; rendement = 94 % }}
          étage E {{ type = embrayage }}
          étage P {{ organe = P; rendement = 95 % }}
        }}
        engrenage P {{ service = T.P.entrée; module = 6 mm; z1 = 18; z2 = 84 }}"
    )
}

#[test]
fn from_the_motor_power_falls_and_torque_rises() {
    let run = check(&winch("moteur = M"));
    run.is_clean().has_value("T.i", 38.4, "").has_value("T.η", 0.893, "");
    run.has_value("T.arbre1.C", 147.947, "N·m").has_value("T.arbre3.N", 86.285, "tr/min");
    run.has_value("T.arbre4.P", 9.823, "kW").has_value("T.arbre4.C", 147.947 * 38.4 * 0.893, "N·m");
    run.has_value("T.arbre4.L_h", 3200.0, "h").has_value("T.arbre4.K_s", 1.2, "");
    run.has_value("P.Ft", 1.2 * 147.947 * 8.2286 * 0.94 / 0.054, "N");
}

#[test]
fn from_the_load_the_losses_add_to_the_motor() {
    let run = check(&winch("charge = L"));
    run.is_clean().has_value("T.arbre0.N", 18.469 * 38.4, "tr/min");
    run.has_value("T.arbre0.C", 5000.0 / 38.4 / 0.893, "N·m");
}

#[test]
fn the_motor_sets_the_speed_and_the_load_the_torque() {
    let run = check(&winch("moteur = M; charge = L"));
    run.is_clean().has_value("T.arbre4.N", 710.0 / 38.4, "tr/min").has_value("T.arbre4.C", 5000.0, "N·m");
    run.has_utilisation("Puissance du moteur", 5000.0 / 38.4 / 0.893 / 147.947);
    assert_eq!(check(&winch("vitesse_moteur = 960 tr/min; charge = L")).failed_checks(), ["Vitesse de la charge"]);
}

#[test]
fn a_pair_is_sized_from_the_shaft_that_drives_it() {
    let spec = |end: &str| {
        format!(
            "engrenage E {{ service = T.I.entrée; rapport = 4; entraxe = 300 mm; module = ?; hélice = ?
              hélice_estimée = 25°; coefficient_de_largeur = 8; contrainte_pratique = 30 MPa }}
            service M {{ puissance = 4 kW; vitesse = 800 tr/min }}
            service L {{ puissance = 3,92 kW; vitesse = 200 tr/min }}
            transmission T {{ {end}; étage I {{ organe = E; rendement = 98 % }} }}"
        )
    };
    for end in ["moteur = M", "charge = L", "charge = L; vitesse_moteur = 800 tr/min"] {
        let run = check(&spec(end));
        run.is_clean().has_value("E.m_0", 4.4758, "mm").has_value("E.Ft", 795.77, "N");
        run.has_value("T.arbre1.N", 200.0, "tr/min");
    }
}

#[test]
fn a_bought_reducer_gives_its_ratio_and_efficiency() {
    check(
        "service M { puissance = 10 kW; vitesse = 1500 tr/min }
        réducteur R { service = T.arbre0; rapport = 10; rendement = 0,9; couple_nominal = 600 N·m }
        transmission T { moteur = M; étage I { organe = R } }",
    )
    .is_clean()
    .has_value("T.arbre1.C", 572.96, "N·m");
}

#[test]
fn external_gears_reverse_the_rotation_and_a_reducer_must_say() {
    let spec = |reducer: &str| {
        format!(
            "service M {{ puissance = 1 kW; vitesse = 1500 tr/min }}
            engrenage N {{ denture = intérieure; module = 2 mm; z1 = 24; z2 = 60 }}
            transmission T {{
              moteur = M
              étage {{ type = courroie; rapport = 2; rendement = 1 }}
              étage {{ type = engrenage; rapport = 2; rendement = 1 }}
              étage {{ organe = N; rendement = 1 }}
              étage {{ rapport = 2; rendement = 1; {reducer} }}
            }}
            sens = T.sortie.rotation"
        )
    };
    let run = check(&spec("inverse = oui"));
    let found = [1, 2, 3, 4].map(|rank| run.value(&format!("T.arbre{rank}.rotation")).as_str().unwrap());
    assert_eq!(found, ["directe", "indirecte", "indirecte", "directe"]);
    check(&spec("")).has_error(10, 0, "inverse");
}

#[test]
fn a_pair_on_the_wrong_shaft_is_pointed_out() {
    check(&winch("moteur = M").replace("T.P.entrée", "T.P.sortie"))
        .has_warning(8, 0, "vitesse de cet étage")
        .has_hint("entrée de cet étage");
}

#[test]
fn what_a_chain_lacks_is_named() {
    for (from, to, cause) in [
        ("moteur = M", "", "rien n'entraîne"),
        ("; rendement = 94 %", "", "rendement"),
        ("94 %", "94", "rendement"),
        ("type = embrayage", "rendement = 1", "rapport"),
        ("type = embrayage", "type = courroie; rendement = 1", "rapport"),
        ("organe = P", "organe = P; rapport = 3", "fixe déjà"),
        ("organe = P", "organe = M", "organe"),
        ("T.P.entrée", "T.arbre9", "arbre9"),
        ("T.P.entrée", "T.P.entre", "entre"),
    ] {
        let run = check(&winch("moteur = M").replace(from, to));
        assert_eq!(run.has_error(0, 0, cause).diagnostics().len(), 1, "{run}");
    }
}

#[test]
fn the_note_has_the_table_and_the_diagram() {
    let text = note(&winch("moteur = M"), "md");
    assert!(text.lines().any(|line| line.starts_with("| arbre 3") && line.contains("86")), "{text}");
    assert!(text.contains("![Schéma cinématique]"), "{text}");
}

/// Worked out apart: the torques, the modules, then the statics of the intermediate shaft.
#[test]
fn the_reducer_follows_its_motor() {
    let spec = std::fs::read_to_string(repository("specs/reducteur.meca")).unwrap();
    assert_eq!(spec.matches("7,5 kW").count(), 1);
    for (power, torque, modules, [tooth, a, thrust, b], diameter, bore) in [
        ("7,5 kW", 942.66, [2.25, 3.5], [9950.2, 6816.8, 1070.0, 7748.5], 43.068, 45.0),
        ("11 kW", 1382.57, [2.5, 4.0], [12769.4, 8916.2, 1321.44, 9947.1], 48.549, 50.0),
    ] {
        let run = check(&spec.replace("7,5 kW", power));
        run.is_clean().has_value("T.arbre3.C", torque, "N·m");
        run.has_value("E1.m_n", modules[0], "mm").has_value("E2.m_n", modules[1], "mm");
        run.has_value("III.R.Ft", tooth, "N").has_value("II.d_min", diameter, "mm").has_value("d_II", bore, "mm");
        run.has_value("IIA.Fr", a, "N").has_value("IIA.Fa", thrust, "N").has_value("IIB.Fr", b, "N");
        run.has_value("IIB.N", 204.05, "tr/min").has_value("IIB.L_h", 12000.0, "h");
        for (driving, driven) in [("I.R", "II.R1"), ("II.R2", "III.R")] {
            for force in ["Fx", "Fy", "Fz"] {
                run.has_value(&format!("{driven}.{force}"), -run.number(&format!("{driving}.{force}"), "N"), "N");
            }
        }
    }
}

#[test]
fn a_shaft_turns_as_its_service_does() {
    // An external pair reverses: the driven wheel takes 20 N·m about −x.
    let spec = |fields: &str| {
        format!(
            "service M {{ couple = 10 N·m; vitesse = 600 tr/min }}
             transmission T {{ moteur = M; étage {{ type = engrenage; rapport = 2; rendement = 1; inverse = oui }} }}
             arbre S {{ service = T.sortie; {fields}
               appui A {{ x = 0 mm; liaison = rotule }}; appui B {{ x = 100 mm; liaison = linéaire_annulaire }}
               roue R {{ x = 40 mm; diamètre = 100 mm; contact = 0°; rôle = menée }}
               accouplement {{ x = 160 mm; rôle = menant }}
             }}"
        )
    };
    check(&spec("")).is_clean().has_value("S.R.Mx", -20.0, "N·m");
    check(&spec("rotation = directe")).has_warning(3, 0, "« rotation » vaut directe").has_value("S.R.Mx", 20.0, "N·m");
}

#[test]
fn the_authors_own_service_need_not_know_its_rotation() {
    check(
        "élément service { entrée N : tr/min; entrée C_c : N·m; entrée facteur K_s = 1; P_c = 2 * π * N * C_c -> kW }
         service S { N = 600 tr/min; C_c = 20 N·m }
         arbre a { service = S
           appui A { x = 0 mm; liaison = rotule }; appui B { x = 100 mm; liaison = linéaire_annulaire }
           roue R { x = 40 mm; diamètre = 100 mm; contact = 0°; rôle = menée }
           accouplement { x = 160 mm; rôle = menant }
         }",
    )
    .is_clean()
    .has_value("a.R.Mx", 20.0, "N·m");
}
