//! `*` and `?` in the paths of the command line.

use std::path::{Path, PathBuf};

use glob::MatchOptions;

/// A file that bears such a name is no pattern.
pub fn is_pattern(path: &Path) -> bool {
    let has_wildcard = |text: &str| text.trim_start_matches(r"\\?\").contains(['*', '?']);
    path.to_str().is_some_and(has_wildcard) && path.symlink_metadata().is_err()
}

/// What a Unix shell would give: the matches in order, without hidden names, or else the pattern itself.
pub fn expand(path: &Path) -> Vec<PathBuf> {
    if !is_pattern(path) {
        return vec![path.to_owned()];
    }
    // On Windows a bracket is a letter like any other.
    let pattern = path.to_string_lossy().replace('[', "[[]");
    let options = MatchOptions { case_sensitive: !cfg!(windows), ..MatchOptions::new() };
    let is_hidden =
        |name: &std::ffi::OsStr| name.as_encoded_bytes().starts_with(b".") && !path.iter().any(|it| it == name);
    let matches = glob::glob_with(&pattern, options).into_iter().flatten().flatten();
    let matches: Vec<PathBuf> = matches.filter(|found| !found.iter().any(is_hidden)).collect();
    if matches.is_empty() { vec![path.to_owned()] } else { matches }
}
