//! Dimensions, units and the quantities that carry them.

mod dimension;
mod heat;
pub mod meant;
mod quantity;
mod rate;
mod symbols;
mod trade;
mod unit;

pub use dimension::Dimension;
pub use heat::Heat;
pub use quantity::{Angle, Doubt, Quantity, stray_turns};
pub use rate::{Cue, question};
pub use symbols::{is_symbol, modern_spelling, symbols};
pub use trade::{is_usual, trade_units};
pub use unit::{Factor, Unit};
