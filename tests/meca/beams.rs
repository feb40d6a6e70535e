//! `profilé` and `poutre`. Expected values are closed forms, given in the comments.

use crate::support::{Run, check, note};

const FLAT: &str = "profilé plat { forme = rectangle; hauteur = 60 mm; largeur = 20 mm }";
const SPAN: &str = "appui A { x = 0 m; liaison = rotule }; appui B { x = 2 m; liaison = linéaire_annulaire }";
const WALL: &str = "appui A { x = 0 m; liaison = encastrement }";

/// I is 360 000 mm⁴ about z and 40 000 about y; W is 12 000 and 4 000 mm³.
fn flat_bar(content: &str) -> Run {
    check(&format!("{FLAT}\npoutre p {{ profilé = plat; E = 200 GPa\n{content}\n}}"))
}

fn steel(content: &str) -> String {
    format!("poutre p {{ matériau = S235; contrainte_admissible = 150 MPa; poids_propre = oui\n{content}\n}}\n")
}

/// By the finite elements of the sectionproperties package.
#[test]
fn each_shape_has_its_properties() {
    for (fields, [area, strong, weak, strong_modulus, weak_modulus]) in [
        ("rond; diamètre = 40 mm", [1256.6, 125650.0, 125650.0, 6282.7, 6282.7]),
        ("tube; diamètre = 60 mm; épaisseur = 4 mm", [703.69, 277240.0, 277240.0, 9241.4, 9241.4]),
        ("rectangle; hauteur = 20 mm; largeur = 50 mm", [1000.0, 208330.0, 33333.0, 8333.3, 3333.3]),
        (
            "tube_rectangulaire; hauteur = 80 mm; largeur = 40 mm; épaisseur = 3 mm",
            [684.0, 558530.0, 184290.0, 13963.0, 9214.6],
        ),
        (
            "I; hauteur = 200 mm; largeur = 90 mm; épaisseur_âme = 6 mm; épaisseur_semelle = 10 mm",
            [2880.0, 19176000.0, 1218200.0, 191760.0, 27072.0],
        ),
        (
            "U; hauteur = 100 mm; largeur = 50 mm; épaisseur_âme = 5 mm; épaisseur_semelle = 8 mm",
            [1220.0, 1944000.0, 306970.0, 38881.0, 9374.2],
        ),
        ("T; hauteur = 40 mm; largeur = 90 mm; épaisseur = 6 mm", [744.0, 365110.0, 80498.0, 8113.6, 2554.2]),
        ("L; hauteur = 50 mm; largeur = 80 mm; épaisseur = 8 mm", [976.0, 705080.0, 114100.0, 13198.0, 4098.0]),
    ] {
        check(&format!("profilé p {{ forme = {fields} }}"))
            .is_clean()
            .has_value("p.A", area, "mm²")
            .has_value("p.I_fort", strong, "mm⁴")
            .has_value("p.I_faible", weak, "mm⁴")
            .has_value("p.W_fort", strong_modulus, "mm³")
            .has_value("p.W_faible", weak_modulus, "mm³");
    }
}

#[test]
fn a_designation_is_read_however_it_is_spaced() {
    for written in ["\"HEA 200\"", "\"hea200\"", "HEA200", "\"HE 200 A\""] {
        check(&format!("profilé p {{ désignation = {written} }}")).is_clean().has_value("p.I_fort", 3692e4, "mm⁴");
    }
    check("profilé p { désignation = \"UPN 100\" }").has_value("p.I_fort", 206.0, "cm⁴");
}

#[test]
fn an_unknown_or_impossible_profile_is_an_error() {
    check(&steel(&format!("profilé = \"IPE 210\"; {SPAN}"))).says_only("error", "IPE 210").has_hint("200, 220");
    check("profilé p { désignation = \"W 12\" }").says_only("error", "profilé inconnu").has_hint("UPN 80 à 300");
    for (fields, fault) in [
        ("forme = tube; diamètre = 40 mm; épaisseur = 20 mm", "remplit"),
        ("forme = I; hauteur = 40 mm; largeur = 40 mm", "épaisseur"),
        ("forme = rond; hauteur = 40 mm", "diamètre"),
        ("désignation = \"IPE 80\"; hauteur = 40 mm", "fixe déjà"),
        ("hauteur = 40 mm", "pas décrit"),
    ] {
        check(&format!("profilé p {{ {fields} }}")).says_only("error", fault);
    }
}

/// F·L³/3EI and F·L/W in each plane.
#[test]
fn each_plane_has_its_own_stiffness_and_modulus() {
    let load = "force { x = 1 m; Fy = -540 N; Fz = 120 N }";
    flat_bar(&format!("{WALL}; {load}; ρ = 7 850 kg/m³"))
        .has_value("p.flèche_max", (2.5_f64 * 2.5 + 5.0 * 5.0).sqrt(), "mm")
        .has_value("p.σ_max", 45.0 + 30.0, "MPa")
        .has_value("p.τ_max", 1.5 * 660.0 / 1200.0, "MPa")
        .has_value("p.masse", 9.42, "kg");
    flat_bar(&format!("{WALL}; {load}; orientation = à_plat")).has_value("p.σ_max", 135.0 + 10.0, "MPa");
}

/// An equal angle bends about axes at 45°: the tip moves by F·L³/6E·(1/I₂ ± 1/I₁), with I₁ = 2 865 833 and I₂ = 734 254 mm⁴.
#[test]
fn an_angle_bends_sideways() {
    let angle = "profilé c { forme = L; hauteur = 100 mm; largeur = 100 mm; épaisseur = 10 mm }";
    let beam = format!("poutre p {{ profilé = c; E = 200 GPa; {WALL}; force {{ x = 1 m; Fy = -1 200 N }} }}");
    let (strong, weak) = (1e6 / 2_865_833.0, 1e6 / 734_254.0);
    check(&format!("{angle}\n{beam}\ny = p.flèche_y(1 m); z = p.flèche_z(1 m)"))
        .has_value("y", -(weak + strong), "mm")
        .has_value("z", -(weak - strong), "mm");
}

/// A triangle on a span: reactions qL/6 and qL/3, moment qL²/9√3, deflection 0,006522·qL⁴/EI at 0,5193·L.
#[test]
fn a_linear_load_has_exact_maxima() {
    let load = "répartie { de = 0 m; à = 2 m; qy = [0 N/mm; -3 N/mm] }";
    flat_bar(&format!("{SPAN}; {load}"))
        .has_value("p.A.Fy", 1000.0, "N")
        .has_value("p.B.Fy", 2000.0, "N")
        .has_value("p.Mf_max", 769.80, "N·m")
        .has_value("p.x_critique", 1154.7, "mm")
        .has_value("p.flèche_max", 4.3481, "mm")
        .has_value("p.x_flèche", 1038.7, "mm");
    check(&format!("arbre a {{ {SPAN}; {load} }}")).has_value("a.Mf_max", 769.80, "N·m");
    for bad in ["[1 N/mm; 2 N/mm; 3 N/mm]", "[0; 2 N]", "2 kg"] {
        flat_bar(&format!("{SPAN}; répartie {{ de = 0 m; à = 2 m; qy = {bad} }}"))
            .says_only("error", "force par longueur");
    }
}

/// The printed working confirms itself, or the note is not written.
#[test]
fn the_working_of_any_linear_load_can_be_printed() {
    for ends in ["[0; -3 N/mm]", "[2 N/mm; -2 N/mm]", "[-1 N/mm; -4 N/mm]"] {
        for supports in [SPAN, WALL] {
            let load = format!(
                "répartie R {{ de = 0,3 m; à = 1,5 m; qy = {ends}; qz = {ends} }}; force {{ x = 1 m; Fy = 50 N }}"
            );
            let text = note(
                &format!("{FLAT}\npoutre p {{ détail = oui; profilé = plat; E = 200 GPa; {supports}; {load} }}"),
                "md",
            );
            assert!(text.contains("Moment de cette charge en son milieu") && !text.contains("arbre"), "{text}");
        }
    }
}

/// A propped cantilever whose prop sinks: R = 3EIδ/L³. On a spring alone, the tip adds F·L²/k.
#[test]
fn supports_settle_and_give() {
    let prop = "appui B { x = 1 m; liaison = linéaire_annulaire; tassement_y = -2 mm; tassement_z = 1 mm }";
    flat_bar(&format!("{WALL}; {prop}")).has_value("p.B.Fy", -432.0, "N").has_value("p.B.Fz", 24.0, "N");
    for joint in ["rotule", "encastrement"] {
        let support = format!("appui A {{ x = 0 m; liaison = {joint}; raideur_angulaire = 100 kN·m/rad }}");
        flat_bar(&format!("{support}; force {{ x = 1 m; Fy = -540 N }}")).has_value("p.A.Mz", 540.0, "N·m").has_value(
            "p.flèche_max",
            2.5 + 5.4,
            "mm",
        );
    }
    let shaft = format!("tronçon {{ de = 0 m; à = 1 m; diamètre = 20 mm }}; {WALL}; {prop}");
    check(&format!("arbre a {{ E = 200 GPa; {shaft} }}")).has_value("a.B.Fy", -9.4248, "N");
    check(&format!("arbre a {{ {shaft} }}")).says_only("error", "appuis dénivelés");
}

#[test]
fn a_torque_needs_a_fork_or_a_wall() {
    let torque = "moment { x = 0,5 m; Mx = 40 N·m }";
    flat_bar(&format!("{SPAN}; {torque}")).says_only("error", "libre en rotation").has_hint("fourche");
    flat_bar(&format!("{}; {torque}", SPAN.replace(" }", "; fourche = oui }"))).has_value("p.A.Mx", -30.0, "N·m");
}

/// W ≥ 15 kN·m / 150 MPa = 100 cm³ and a little for its weight: an IPE 140 has 77, an IPE 160 has 109.
#[test]
fn the_lightest_profile_is_chosen() {
    let rest = format!("maintien_continu = oui; {SPAN}; force {{ x = 1 m; Fy = -30 kN }}");
    let run = check(&steel(&format!("profilé = ?; {rest}")));
    assert_eq!(run.is_clean().value("p.désignation"), "IPE 160");
    let choice = "choisir nom dans IPE où p.σ_max <= 150 MPa minimisant p.masse";
    assert_eq!(check(&(steel(&format!("profilé = nom; {rest}")) + choice)).is_clean().value("nom"), "IPE 160");
}

/// Under a uniform moment, M_cr = π/L·√(E·I·G·It·(1 + π²·E·Iw/(L²·G·It))), which is 22,83 kN·m for an IPE 200 over 6 m.
#[test]
fn a_slender_beam_is_checked_or_reserved_against_lateral_buckling() {
    let beam = |length: &str, more: &str| {
        let supports = SPAN.replace("2 m", length);
        let moments = format!("moment {{ x = 0 m; Mz = -20 kN·m }}; moment {{ x = {length}; Mz = 20 kN·m }}");
        check(&steel(&format!("profilé = \"IPE 200\"; {supports}; {moments}; {more}")))
    };
    assert_eq!(beam("6 m", "").reservations(), ["p.déversement"]);
    beam("6 m", "longueur_de_déversement = ?; hauteur_des_charges = 0 mm")
        .has_value("p.M_cr", 22_826.0, "N·m")
        .has_check("Déversement", false);
    beam("6 m", "maintien_continu = oui").is_clean();
    beam("1 m", "").is_clean();
}

#[test]
fn other_ways_of_failing_are_not_green() {
    let tip = |profile: &str, load: &str| check(&steel(&format!("profilé = \"{profile}\"; {WALL}; {load}")));
    tip("IPE 200", "force { x = 100 mm; Fy = -90 kN }").has_check("Contrainte", true).has_check("Cisaillement", false);
    assert_eq!(tip("IPE 200", "moment { x = 1 m; Mx = 200 N·m }").reservations(), ["p.gauchissement"]);
    assert_eq!(tip("IPE 200", "force { x = 3 m; Fx = -60 kN }").reservations(), ["p.flambage"]);
    assert_eq!(tip("UPN 100", "force { x = 200 mm; Fy = -8 kN }").reservations(), ["p.centre_de_cisaillement"]);
    let foil = "profilé t { forme = tube_rectangulaire; hauteur = 200 mm; largeur = 200 mm; épaisseur = 1 mm }\n";
    let run = check(&(foil.to_owned() + &steel(&format!("profilé = t; {SPAN}; force {{ x = 1 m; Fy = -8 kN }}"))));
    assert_eq!(run.reservations(), ["p.voilement"]);
}

/// 3,516/2π·√(EI/ρAL⁴), in the weak plane.
#[test]
fn the_lowest_frequency_is_that_of_the_weak_plane() {
    flat_bar(&format!("{WALL}; longueur = 1 m; ρ = 7 850 kg/m³")).has_value("p.f_propre", 16.308, "Hz");
}

#[test]
fn segments_have_their_own_profiles() {
    let segments = "tronçon { de = 0 m; à = 1 m; profilé = \"HEA 100\" }; tronçon { de = 1 m; à = 2 m }";
    let rest = format!("{WALL}; cas vent {{ force {{ x = 2 m; Fy = -1 kN }} }}; cas repos {{ }}");
    let spec = format!("poutre p {{ profilé = \"IPE 80\"; {segments}; {rest} }}");
    // 1 kN·m on the 20,03 cm³ of the IPE.
    check(&spec).has_value("p.σ_max", 49.91, "MPa").has_value("p.vent.A.Mz", 2000.0, "N·m");
    assert!(note(&spec, "md").contains("Enveloppe"));
    check(&spec.replace("profilé = \"IPE 80\"; ", "")).says_only("error", "n'a pas de profilé");
}
