//! Numbers, symbols and formulas as they are shown, in a note or in a message.

pub mod number;
mod symbol;
mod tree;

pub use symbol::{Origin, Symbol};
pub use tree::{Fence, Math, Operator, UnitFactor};

/// The bytes of text that count for one sign in the length of a note.
pub const TEXT_BYTES: usize = 12;

pub fn text_size(text: &str) -> usize {
    1 + text.len() / TEXT_BYTES
}
