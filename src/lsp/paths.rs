//! Between URIs and paths, and the copies of the library that an editor can open.

use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::{fs, io};

use gen_lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::project::{folder_of, normalised, variable, without_verbatim_prefix};
use crate::source::SourceFile;

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~').remove(b':');

/// `None` for what is no file, such as an untitled buffer.
pub fn path_of(uri: &str) -> Option<PathBuf> {
    let written = percent_decode_str(uri.strip_prefix("file:")?).decode_utf8().ok()?;
    let local = written.strip_prefix("//localhost").or(written.strip_prefix("//").filter(|it| it.starts_with('/')));
    let path = local.unwrap_or(&written);
    let has_drive = cfg!(windows) && path.as_bytes().get(2) == Some(&b':');
    Some(normalised(Path::new(if has_drive { &path[1..] } else { path })))
}

pub fn uri_of(path: &Path) -> Uri {
    let path = without_verbatim_prefix(path).to_string_lossy().replace(MAIN_SEPARATOR, "/");
    // A share is the authority. A drive must not be taken for one.
    let authority = if path.starts_with("//") {
        ""
    } else if path.starts_with('/') {
        "//"
    } else {
        "///"
    };
    Uri(format!("file:{authority}{}", utf8_percent_encode(&path, ESCAPED)))
}

/// The name under which a buffer that is no file is compiled.
pub fn stand_in(uri: &str) -> String {
    utf8_percent_encode(uri, NON_ALPHANUMERIC).to_string()
}

fn library_folder() -> Option<PathBuf> {
    let cache =
        variable("XDG_CACHE_HOME").or(variable("LOCALAPPDATA")).or_else(|| Some(std::env::home_dir()?.join(".cache")));
    Some(cache?.join("meca").join(concat!("bibliotheque-", env!("CARGO_PKG_VERSION"))))
}

pub fn is_library_copy(path: &Path) -> bool {
    library_folder().is_some_and(|folder| path.starts_with(normalised(&folder)))
}

/// A read-only copy of a built-in file, in the user's cache.
pub fn library_copy(file: &SourceFile) -> io::Result<PathBuf> {
    let path = library_folder().ok_or(io::ErrorKind::NotFound)?.join(&file.path);
    if fs::read(&path).is_ok_and(|bytes| bytes == file.text.as_bytes()) {
        return Ok(path);
    }
    fs::create_dir_all(folder_of(&path))?;
    let draft = tempfile::NamedTempFile::new_in(folder_of(&path))?;
    fs::write(&draft, file.text.as_bytes())?;
    let copy = draft.persist(&path)?;
    let mut permissions = copy.metadata()?.permissions();
    permissions.set_readonly(true);
    copy.set_permissions(permissions).map(|()| path)
}
