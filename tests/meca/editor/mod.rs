//! `meca lsp` over standard input and output, and the editors that use it.

mod capabilities;
mod client;
mod completion;
mod diagnostics;
mod navigation;
mod protocol;
mod reading;
mod studies;
mod tools;
