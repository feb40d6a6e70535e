//! The language itself, with no machine element.

mod choosing;
mod diagnostics;
mod elements;
mod limits;
mod other_inputs;
mod statements;
mod turns;
mod units;
mod writing;
