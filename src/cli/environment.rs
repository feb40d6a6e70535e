//! The paths that the user's environment names.

use std::env;
use std::path::PathBuf;

/// An empty variable counts as unset.
pub fn variable(name: &str) -> Option<PathBuf> {
    env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
}

/// Without `HOME`, the standard library would ask glibc, whose name service modules crash a static program.
#[cfg(target_os = "linux")]
pub fn home() -> Option<PathBuf> {
    variable("HOME").or_else(|| {
        // SAFETY: the call takes nothing and cannot fail.
        let user = unsafe { libc::getuid() };
        home_in(&String::from_utf8_lossy(&std::fs::read("/etc/passwd").ok()?), user)
    })
}

#[cfg(not(target_os = "linux"))]
#[expect(clippy::disallowed_methods)]
pub fn home() -> Option<PathBuf> {
    env::home_dir()
}

#[cfg(target_os = "linux")]
fn home_in(accounts: &str, user: u32) -> Option<PathBuf> {
    let account = accounts.lines().find(|line| line.split(':').nth(2).is_some_and(|id| id.parse() == Ok(user)))?;
    account.split(':').nth(5).map(PathBuf::from).filter(|home| home.is_absolute())
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn a_home_is_that_of_the_account_with_the_users_number() {
        let accounts = "root:x:0:7::/root:/bin/sh\n\nci:x:7:0:Builds:/srv/ci:/bin/sh\nnone:x:8:8:::/bin/sh\n";
        assert_eq!([7, 8, 9].map(|user| home_in(accounts, user)), [Some("/srv/ci".into()), None, None]);
    }
}
