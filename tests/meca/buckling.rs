//! `flambage`. Its formulas have their reference cases; here are its ends, links and verdicts.

use crate::support::{Run, check};

/// Euler's load is π²·210 000·7 854/1 000² = 16 278 N.
fn bar(more: &str) -> Run {
    check(&format!("flambage f {{ diamètre = 20 mm; longueur = 1 m; E = 210 GPa; Re = 355 MPa; {more} }}"))
}

#[test]
fn the_ends_set_the_buckling_length() {
    for (ends, factor) in [("articulés", 1.0), ("encastré_libre", 2.0), ("encastré_articulé", 0.7_f64)] {
        bar(&format!("effort = 1 kN; appuis = {ends}")).is_clean().has_value(
            "f.F_c",
            16_278.0 / (factor * factor),
            "N",
        );
    }
    // λ = 100 is under λ_c = 108,06: Johnson gives 314,16·355·(1 − 100²/(2·108,06²)).
    bar("effort = 1 kN; appuis = encastrés").has_value("f.F_c", 63_771.0, "N");
    bar("effort = 6 kN").exits(1).has_check("Flambage", false);
}

/// λ̄ = 3 000/22,357/93,913 = 1,4288 on curve b.
#[test]
fn a_rolled_section_has_its_own_curve() {
    let column = "profilé = \"IPE 200\"; longueur = 3 m; effort = 100 kN; matériau = S235; méthode = eurocode";
    check(&format!("flambage f {{ {column} }}")).is_clean().has_value("f.α", 0.34, "").has_value("f.χ", 0.36977, "");
    check(&format!("flambage f {{ {column}; plan = fort }}")).has_value("f.α", 0.21, "");
}

#[test]
fn a_short_column_is_not_green_without_its_yield_strength() {
    let run = check("flambage f { diamètre = 20 mm; longueur = 100 mm; E = 210 GPa; effort = 300 kN }");
    assert_eq!(run.reservations(), ["f.plastification"]);
}

/// d⁴ ≥ 3·5 000·64·1 000²/(π³·210 000), so d ≥ 19,6 mm.
#[test]
fn the_diameter_is_chosen() {
    check("flambage f { diamètre = ?; longueur = 1 m; effort = 5 kN; matériau = S355 }")
        .is_clean()
        .has_value("f.d", 20.0, "mm");
}

#[test]
fn a_shaft_gives_its_force_length_and_section() {
    let shaft = "arbre a { matériau = S355; contrainte_admissible = 150 MPa; flèche_admissible = 5 mm
        tronçon { de = 0 m; à = 1 m; diamètre = 20 mm }; force { x = 1 m; Fx = -4,5 kN }
        appui A { x = 0 m; liaison = rotule }; appui B { x = 1 m; liaison = linéaire_annulaire } }\n";
    assert_eq!(check(shaft).reservations(), ["a.flambage"]);
    let linked = |more: &str| check(&format!("{shaft}flambage f {{ pièce = a; {more} }}"));
    linked("").is_clean().has_value("f.F", 4500.0, "N").has_value("f.F_c", 16_278.0, "N");
    assert_eq!(linked("effort = 1 kN").reservations(), ["f.effort"]);
    assert_eq!(linked("longueur = 0,5 m").reservations(), ["f.longueur"]);
}

#[test]
fn a_mast_buckles_over_twice_its_height_and_bending_adds_to_that() {
    let mast = |side: &str| {
        check(&format!(
            "poutre p {{ profilé = \"HEA 100\"; matériau = S235; contrainte_admissible = 150 MPa; poids_propre = oui; maintien_continu = oui
               flèche_admissible = 50 mm; appui A {{ x = 0 m; liaison = encastrement }}; force {{ x = 2 m; Fx = -40 kN; Fy = {side} }} }}
             flambage f {{ pièce = p }}"
        ))
    };
    mast("0 N").is_clean().has_value("f.L_k", 4000.0, "mm").has_value("f.F_c", 173_340.0, "N");
    assert_eq!(mast("2,5 kN").reservations(), ["f.flexion"]);
}

#[test]
fn a_rod_gives_its_force_and_length() {
    check(
        "mécanisme M { plan = xy
           liaison O { type = pivot; entre = [\"bâti\"; \"bras\"]; point = (0; 0) }
           bielle S { entre = [\"bâti\"; \"bras\"]; de = (0; -600 mm); à = (800 mm; 0) }
           action Q { sur = \"bras\"; point = (800 mm; 0); Fy = -3 kN } }
         flambage f { pièce = M.S; diamètre = 20 mm; matériau = S355 }",
    )
    .is_clean()
    .has_value("f.F", 5000.0, "N")
    .has_value("f.F_c", 16_278.0, "N");
}
