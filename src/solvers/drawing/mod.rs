//! What goes on a drawing: fits, dimension chains and the parts list.

mod chain;
mod fit;
pub mod iso286;
mod parts;

pub use chain::Chain;
pub use fit::Fit;
pub use parts::PartsList;

/// Limits of size are read to the tenth of a micrometre, whatever the note's own number of figures.
const SIZE_DIGITS: usize = 7;
