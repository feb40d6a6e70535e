//! Dimensions, units and the quantities that carry them.

mod dimension;
pub mod meant;
mod quantity;
mod symbols;
mod trade;
mod unit;

pub use dimension::Dimension;
pub use quantity::{Angle, Heat, Quantity};
pub use symbols::{is_symbol, modern_spelling, symbols};
pub use trade::{is_usual, trade_units};
pub use unit::{Factor, Unit};
