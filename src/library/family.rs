//! The families of the library. `src/build.rs` reads this file too.

#[derive(PartialEq, Eq)]
pub struct Family {
    /// Its folder in `src/library/`, and its page in `docs/manuel/elements/`.
    pub name: &'static str,
    pub title: &'static str,
}

/// In the order of the reference: from the motor to the drawing.
pub static FAMILIES: [Family; 15] = [
    Family { name: "general", title: "Note et variantes" },
    Family { name: "transmissions", title: "Moteurs et transmissions" },
    Family { name: "engrenages", title: "Engrenages" },
    Family { name: "arbres", title: "Arbres" },
    Family { name: "structures", title: "Profilés, poutres et flambage" },
    Family { name: "resistance", title: "Matériaux, résistance et fatigue" },
    Family { name: "roulements", title: "Roulements et coussinets" },
    Family { name: "assemblages", title: "Assemblages" },
    Family { name: "fixations", title: "Boulons et soudures" },
    Family { name: "ressorts", title: "Ressorts" },
    Family { name: "verins", title: "Vérins et vis de manœuvre" },
    Family { name: "freins", title: "Freins et embrayages" },
    Family { name: "levage", title: "Levage" },
    Family { name: "solides", title: "Statique, mécanismes et masses" },
    Family { name: "dessin", title: "Cotation et nomenclature" },
];
