//! The language itself, with no machine element.

mod calculus;
mod choosing;
mod diagnostics;
mod doubts;
mod elements;
mod hints;
mod limits;
mod lists;
mod other_inputs;
mod ranges;
mod roots;
mod statements;
mod temperatures;
mod turns;
mod units;
mod unused;
mod writing;
