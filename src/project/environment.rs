//! The paths that the user's environment names.

use std::env;
use std::path::PathBuf;

/// An empty variable counts as unset.
pub fn variable(name: &str) -> Option<PathBuf> {
    env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
}
