//! meca compiles a plain-text mechanical design into a French calculation note.
//!
//! The public API is the command line, [`run`]. `docs/architecture.md` describes the inside.

mod adopt;
mod catalogue;
mod cli;
mod compile;
mod diff;
mod examples;
mod figures;
mod format;
#[cfg(fuzzing)]
pub mod fuzzing;
mod ide;
mod library;
mod limits;
mod lsp;
mod math;
mod mechanics;
mod note;
mod parallel;
mod program;
mod project;
mod reference;
mod render;
mod run;
mod solvers;
mod source;
mod spelling;
mod syntax;
mod units;
mod value;
mod write;

pub use cli::run;
