//! What differs on Windows.

use std::io;
use std::path::{Path, PathBuf};

/// Windows resolves a path to `\\?\C:\…` or `\\?\UNC\server\…`, which neither git nor an editor reads.
pub fn without_verbatim_prefix(path: &Path) -> PathBuf {
    match path.to_str().and_then(|text| text.strip_prefix(r"\\?\")) {
        Some(rest) if let Some(share) = rest.strip_prefix(r"UNC\") => format!(r"\\{share}").into(),
        Some(rest) if rest.as_bytes().get(1) == Some(&b':') => rest.into(),
        _ => path.to_owned(),
    }
}

/// Its sharing and lock violations.
pub fn is_held_open(error: &io::Error) -> bool {
    cfg!(windows) && matches!(error.raw_os_error(), Some(32 | 33))
}

#[test]
fn a_resolved_path_gets_its_usual_form_back() {
    let forms = [(r"\\?\C:\études", r"C:\études"), (r"\\?\UNC\be\plans", r"\\be\plans"), ("/études", "/études")];
    for (resolved, usual) in forms {
        assert_eq!(without_verbatim_prefix(Path::new(resolved)), Path::new(usual));
    }
}
