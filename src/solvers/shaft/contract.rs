//! What every solver of a shaft reads to solve it, and the words that it knows.

use crate::mechanics::shaft::{Criterion, Joint};
use crate::run::contract::Type::{Any, Blocks, Flag, In, ListIn, Number, Object, Word};
use crate::run::contract::{Clause, Item};
use crate::solvers::statics::COMPONENT_ITEMS;

pub const JOINTS: [(&str, Joint); 3] =
    [("rotule", Joint::Ball), ("linéaire_annulaire", Joint::Annular), ("encastrement", Joint::Clamped)];
pub const CRITERIA: [(&str, Criterion); 2] = [("Tresca", Criterion::Tresca), ("von_Mises", Criterion::VonMises)];

/// The kinds that load a shaft at one place.
pub const POINT_LOADS: &[&str] =
    &["roue", "poulie", "pignon", "frein", "fourche", "accouplement", "masse", "force", "moment"];

pub const MEMBERS: &[&str] = &["arbre", "poutre"];

/// Whether a profile is turned by a quarter.
pub const ORIENTATIONS: [(&str, bool); 2] = [("debout", false), ("à_plat", true)];

pub const MODEL: &[Clause] = &[
    Clause::on(MEMBERS).reads(&[
        Item("appuis", Blocks),
        Item("charges", Blocks),
        Item("tronçons", Blocks),
        Item("cas", Blocks),
        Item("critère", Word(&CRITERIA)),
        Item("σ_adm", In("MPa")),
        Item("E", In("GPa")),
        Item("G", In("GPa")),
        Item("ρ", In("kg/m^3")),
        Item("poids_propre", Flag),
        Item("cisaillement", Flag),
        Item("stations", ListIn("mm")),
        Item("service", Object),
    ]),
    Clause::on(&["service"]).reads(&[Item("facteur", Number)]),
    Clause::on(&["cas"]).reads(&[Item("charges", Blocks)]),
    Clause::on(&["appui"]).reads(&[Item("x", In("mm")), Item("liaison", Word(&JOINTS)), Item("k", In("N/mm"))]),
    Clause::on(&["appui"]).reads(&[
        Item("k_θ", In("N·m/rad")),
        Item("u_y", In("mm")),
        Item("u_z", In("mm")),
        Item("fourche", Flag),
    ]),
    Clause::on(&["poutre"]).reads(&[Item("L", In("mm")), Item("g", In("m/s^2"))]),
    Clause::on(&["poutre", "tronçon"]).reads(&[Item("profilé", Object), Item("orientation", Word(&ORIENTATIONS))]),
    Clause::on(&["profilé"]).reads(&[
        Item("forme", Any),
        Item("A", In("mm^2")),
        Item("A_y", In("mm^2")),
        Item("A_z", In("mm^2")),
        Item("I_fort", In("mm^4")),
        Item("I_faible", In("mm^4")),
        Item("It", In("mm^4")),
        Item("W_fort", In("mm^3")),
        Item("W_faible", In("mm^3")),
        Item("Wt", In("mm^3")),
        Item("α", In("°")),
        Item("k_âme", Number),
    ]),
    Clause::on(&["tronçon"]).reads(&[
        Item("x_1", In("mm")),
        Item("x_2", In("mm")),
        Item("d", In("mm")),
        Item("d_i", In("mm")),
        Item("q_y", In("N/mm")),
    ]),
    Clause::on(&["répartie"]).reads(&[
        Item("x_1", In("mm")),
        Item("x_2", In("mm")),
        Item("q_y", Any),
        Item("q_z", Any),
    ]),
    // Each is read where the kind defines it. Moments are about the axis.
    Clause::on(POINT_LOADS).reads(COMPONENT_ITEMS),
    Clause::on(POINT_LOADS).reads(&[
        Item("x", In("mm")),
        Item("d", In("mm")),
        Item("masse", In("kg")),
        Item("Fy_poids", In("N")),
        Item("y", Any),
        Item("z", Any),
    ]),
];
