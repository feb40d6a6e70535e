//! The command line, and its dealings with files, git, Typst and the browser.

mod build;
mod check;
mod diff;
mod figures;
mod files;
mod fmt;
mod new;
#[cfg(unix)]
mod safety;
mod set;
mod usage;
mod watch;

/// A spec with one input, one result and one check, which holds from `d` = 25 mm up.
fn pin(d: &str) -> String {
    format!(
        "note \"Axe\" {{ indice = \"A\" }}\nd = {d} \"Diamètre\"\nS = d^2 -> mm²\nvérifier S >= 625 mm² \"Section\"\n"
    )
}

const SKETCH: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0h40v20z"/></svg>"#;
