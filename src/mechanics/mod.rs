//! Pure solvers in SI units. They know nothing of syntax or notes.

pub mod calculus;
pub mod evolution;
pub mod roots;
pub mod shaft;
pub mod statics;
pub mod torsion;
pub mod weld;
