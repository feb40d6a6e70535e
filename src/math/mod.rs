//! Numbers, symbols and formulas as they are shown, in a note or in a message.

pub mod number;
mod symbol;
mod tree;

pub use symbol::Symbol;
pub use tree::{Fence, Math, Operator, UnitFactor};
