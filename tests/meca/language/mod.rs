//! The language itself, with no machine element.

mod choosing;
mod diagnostics;
mod elements;
mod hints;
mod limits;
mod other_inputs;
mod statements;
mod turns;
mod units;
mod unused;
mod writing;
