//! meca compiles a plain-text mechanical design into a French calculation note.
//!
//! The public API is the command line, [`run`]. `docs/architecture.md` describes the inside.

mod catalogue;
mod cli;
mod compile;
mod diff;
mod eval;
mod examples;
mod figures;
mod format;
#[cfg(fuzzing)]
pub mod fuzzing;
mod library;
mod limits;
mod lsp;
mod math;
mod mechanics;
mod note;
mod parallel;
mod project;
mod reference;
mod render;
mod solvers;
mod source;
mod spelling;
mod syntax;
mod units;

pub use cli::run;
