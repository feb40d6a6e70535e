//! The command line, and its dealings with files, git, Typst and the browser.

mod build;
mod check;
mod diff;
mod figures;
mod files;
mod fmt;
mod git;
mod new;
#[cfg(unix)]
mod safety;
mod set;
#[cfg(unix)]
mod typst;
mod usage;
mod watch;

use crate::support::Project;

/// A spec with one input, one result and one check, which holds from `d` = 25 mm up.
fn pin(d: &str) -> String {
    format!(
        "note \"Axe\" {{ indice = \"A\" }}\nd = {d} \"Diamètre\"\nS = d^2 -> mm²\nvérifier S >= 625 mm² \"Section\"\n"
    )
}

const SKETCH: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0h40v20z"/></svg>"#;

fn contents(project: &Project) -> Vec<(String, Vec<u8>)> {
    project.list("out").into_iter().map(|name| (name.clone(), project.bytes(&format!("out/{name}")))).collect()
}

/// Runs a shell script in which `$0` is meca.
#[cfg(unix)]
fn shell(project: &Project, script: &str) -> crate::support::Run {
    crate::support::Run::of(project.tool("sh").args(["-c", script, env!("CARGO_BIN_EXE_meca")]))
}
