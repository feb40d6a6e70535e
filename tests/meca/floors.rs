//! A module of `src/` uses only those below it, so none can be in a cycle.

use std::collections::BTreeSet;
use std::fs;

use crate::support::repository;

/// From the ground up, as in `docs/architecture.md`. On one floor too, a module uses only those before it.
const FLOORS: [&[&str]; 6] = [
    &["limits", "spelling", "parallel", "source", "math", "units", "mechanics"],
    &["syntax", "catalogue", "value", "note", "library"],
    &["program", "run", "figures", "write", "render"],
    &["solvers"],
    &["project", "compile", "ide", "diff", "format", "adopt", "examples", "reference"],
    &["lsp", "cli", "fuzzing"],
];

/// The first name of each path from the crate's root, in `crate::a::b` and in `crate::{a, b::{c, d}}`.
fn modules_named(code: &str) -> BTreeSet<String> {
    let word = |text: &str| text.trim_start().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect();
    let mut named = BTreeSet::new();
    for path in code.split("crate::").skip(1) {
        let mut depth = 0;
        for (at, sign) in path.char_indices() {
            depth += i32::from(sign == '{') - i32::from(sign == '}');
            if depth == 0 {
                named.insert(word(path));
                break;
            } else if depth == 1 && matches!(sign, '{' | ',') {
                named.insert(word(&path[at + 1..]));
            }
        }
    }
    named.remove("");
    named
}

#[test]
fn every_path_is_found() {
    let named = modules_named("use crate::{a, b::{c, d}};\nfn f() { crate::e::g(); }");
    assert_eq!(Vec::from_iter(named), ["a", "b", "e"]);
}

#[test]
fn a_module_uses_only_those_below_it() {
    let (order, source) = (FLOORS.concat(), repository("src"));
    let rank = |module: &str| order.iter().position(|known| *known == module);
    let mut faults = Vec::new();
    for entry in walkdir::WalkDir::new(&source).sort_by_file_name() {
        let path = entry.unwrap().into_path();
        let inside = path.strip_prefix(&source).unwrap().with_extension("");
        let Some(module) = inside.iter().next().and_then(|module| module.to_str()) else { continue };
        if path.extension().is_none_or(|extension| extension != "rs") || ["lib", "main", "build"].contains(&module) {
            continue;
        }
        let own = rank(module).unwrap_or_else(|| panic!("{module} is on no floor"));
        let code = fs::read_to_string(&path).unwrap();
        let above = modules_named(&code).into_iter().filter(|used| rank(used).is_none_or(|used| used > own));
        faults.extend(above.map(|used| format!("{} uses {used}", inside.display())));
        let depth = inside.iter().filter(|part| *part != "mod").count();
        if code.lines().any(|line| line.starts_with(&format!("use {}", "super::".repeat(depth)))) {
            faults.push(format!("{} reaches the root without `crate::`", inside.display()));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
