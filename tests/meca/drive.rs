//! Bought parts of a drive: motor, flexible coupling and reducer. The catalogues here are made up for the tests.

use crate::support::{Project, check};

const MOTOR: &str =
    "moteur M { puissance_requise = 12,452 kW; vitesse = 710 tr/min; marche = 9,7523 min; repos = 14,2 min }";

fn motor_with(fields: &str) -> String {
    MOTOR.replace(" }", &format!("; {fields} }}"))
}

#[test]
fn motor_takes_the_next_duty_class_and_the_next_standard_rating() {
    check(MOTOR)
        .is_clean()
        .has_value("M.FM", 40.716, "%")
        .has_value("M.FM_n", 60.0, "%")
        .has_value("M.P_n", 15.0, "kW")
        .has_value("M.C", 167.47, "N·m");
    check(&motor_with("puissance = 11 kW")).exits(1).has_utilisation("Puissance du moteur", 12.452 / 11.0);
    check("moteur M { puissance_requise = 400 kW }").exits(1).has_value("M.P_n", 315.0, "kW");
}

#[test]
fn intermittent_duty_raises_a_rating_only_on_request_and_for_short_cycles() {
    let motor = "moteur M { puissance_requise = 12,452 kW; facteur_de_marche = 40 %; surcharge_S3 = oui }";
    check(motor).is_clean().has_value("M.P_req", 12.452 / 1.15, "kW").has_value("M.P_n", 11.0, "kW");
    check(&motor.replace("oui", "non")).has_value("M.P_n", 15.0, "kW");
    check(&motor_with("surcharge_S3 = oui")).has_warning(1, 0, "cycle court");
}

#[test]
fn motor_from_a_catalogue_has_the_power_the_duty_and_the_speed() {
    let spec = motor_with(r#"catalogue = "m.csv""#);
    let catalogue = "désignation;puissance [kW];vitesse [tr/min];facteur de marche [%]
faible;11;710;60\nbref;13;710;40\nrapide;13;1450;60\nbon;16;720;60\ngros;22;720;100\n";
    let run = Project::with_spec(&spec).file("m.csv", catalogue).check();
    assert_eq!(run.is_clean().has_value("M.N_n", 720.0, "tr/min").value("M.choix"), "bon");
    let powers = "désignation;puissance [kW]\nA;11\nB;14\n";
    Project::with_spec(&spec).file("m.csv", powers).check().is_clean().has_value("M.P_n", 14.0, "kW");
}

#[test]
fn coupling_takes_the_first_size_that_holds() {
    let coupling =
        "accouplement_élastique A { couple = 167,47 N·m; facteur = 1,5; tailles = [15 m·kgf; 30 m·kgf; 60 m·kgf] }";
    check(coupling).is_clean().has_value("A.C_c", 251.21, "N·m").has_value("A.C_n", 30.0, "m·kgf");
    check(&coupling.replace("167,47", "500")).exits(1);
}

#[test]
fn coupling_from_a_catalogue_fits_its_shaft() {
    Project::with_spec(
        r#"accouplement_élastique A { couple = 100 N·m; facteur = 2; diamètre = 42 mm; catalogue = "a.csv" }"#,
    )
    .file("a.csv", "désignation;couple [N·m];alésage maximal [mm]\nA;150;45\nB;250;38\nC;400;48\n")
    .check()
    .is_clean()
    .has_value("A.C_n", 400.0, "N·m");
}

#[test]
fn reducer_of_a_winch() {
    check(
        "réducteur R { puissance = 12,452 kW; vitesse = 710 tr/min; rapport = 64/35 * 81/18; rendement = 0,98³ * 0,94
            facteur = 1,25; couple_nominal = 1600 N·m }",
    )
    .is_clean()
    .has_utilisation("Couple du réducteur", 1524.0 / 1600.0);
}

#[test]
fn reducer_from_a_catalogue_has_the_ratio_and_the_torque() {
    // 4 kW at 1500 tr/min is 25,465 N·m; through 10,2 and 0,95, 246,75 N·m.
    Project::with_spec(
        r#"réducteur R { puissance = 4 kW; vitesse = 1500 tr/min; vitesse_visée = 150 tr/min; rendement = 0,95; catalogue = "r.csv" }"#,
    )
    .file("r.csv", "désignation;rapport;couple [N·m]\nA;10;200\nB;8;250\nC;10,2;300\nD;10;600\n")
    .check()
    .is_clean()
    .has_value("R.i", 10.2, "")
    .has_value("R.C_2", 246.75, "N·m");
}

#[test]
fn a_field_that_weakens_the_service_is_a_warning() {
    for part in [
        "clavette K { service = S; couple = 1000 N·m; diamètre = 50 mm }",
        "accouplement_élastique K { service = S; facteur = 1 }",
        "moteur K { service = S; puissance_requise = 11 kW }",
    ] {
        check(&format!("service S {{ couple = 1000 N·m; vitesse = 100 tr/min; facteur = 2 }}\n{part}")).has_warning(
            2,
            0,
            "moins que",
        );
    }
    check("service S { couple = 1 N·m; vitesse = 1 tr/min; facteur = 0,5 }").has_warning(1, 0, "peu vraisemblable");
}

#[test]
fn an_intermittent_motor_does_not_run_for_hours() {
    let with = |times: &str| {
        Project::with_spec(format!("moteur M {{ puissance_requise = 14 kW; {times}; catalogue = \"m.csv\" }}"))
            .file("m.csv", "désignation;puissance [kW];facteur de marche [%]\nS3;15;15\nS1;18,5;100")
            .check()
    };
    with("marche = 1 min; repos = 7 min").is_clean();
    with("marche = 3 h; repos = 21 h").has_warning(1, 0, "cycle court");
}
