//! What every solver of a shaft reads to solve it, and the words that it knows.

use crate::mechanics::shaft::{Criterion, Joint};
use crate::run::contract::Type::{Any, Blocks, Flag, In, ListIn, Number, Object, Word};
use crate::run::contract::{Clause, Item};
use crate::solvers::statics::COMPONENT_ITEMS;

pub const JOINTS: [(&str, Joint); 3] =
    [("rotule", Joint::Ball), ("linéaire_annulaire", Joint::Annular), ("encastrement", Joint::Clamped)];
pub const CRITERIA: [(&str, Criterion); 2] = [("Tresca", Criterion::Tresca), ("von_Mises", Criterion::VonMises)];

/// The kinds that load a shaft at one place.
pub const POINT_LOADS: &[&str] = &["roue", "poulie", "pignon", "frein", "fourche", "accouplement", "masse", "force", "moment"];

pub const MODEL: &[Clause] = &[
    Clause::on(&["arbre"]).reads(&[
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
        Item("q_y", In("N/mm")),
        Item("q_z", In("N/mm")),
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
