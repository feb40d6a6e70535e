//! Catalogues as makers lay them out.

mod case;
mod makers;
mod sheets;
mod workbooks;

use crate::support::Project;

/// L = 300 × 60 × 5 000 / 10⁶ = 90, so C ≥ 3 kN × 90^(1/3) = 13,44 kN: a 6005 (11,9 kN) fails and a 6205 (14,8 kN) holds.
fn bearing_from(catalogue: &str) -> String {
    format!(
        "roulement R {{ radiale = 3 kN; vitesse = 300 tr/min; durée = 5 000 h; alésage = 25 mm; catalogue = \"{catalogue}\" }}"
    )
}

fn bearing(catalogue: &str) -> Project {
    Project::with_spec(bearing_from("c.csv")).file("c.csv", catalogue)
}

fn choosing(lines: &str, catalogue: &str) -> Project {
    Project::with_spec(format!("choisir r dans \"c.csv\" {lines}")).file("c.csv", catalogue)
}
