//! Asks git about one repository.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::cli::json::slashed;
use crate::cli::status::Failure;
use crate::limits;
use crate::project::without_verbatim_prefix;

pub struct Repository {
    pub root: PathBuf,
}

impl Repository {
    fn command(&self) -> Command {
        let mut command = Command::new("git");
        // In a hook these name one repository, by a path that may be relative.
        command.env_remove("GIT_DIR").env_remove("GIT_WORK_TREE").env_remove("GIT_INDEX_FILE");
        command.arg("-C").arg(without_verbatim_prefix(&self.root)).stdin(Stdio::null());
        command
    }

    /// Its output, or `None` if git answers no.
    pub fn ask(&self, arguments: &[&str]) -> Result<Option<String>, Failure> {
        let output = self.command().args(arguments).output();
        let output =
            output.map_err(|error| Failure::io("de lancer", Path::new("git"), &error).hint("installez git"))?;
        let complaint = String::from_utf8_lossy(&output.stderr);
        if complaint.contains("safe.directory") {
            return Err(Failure::environment(format!("git refuse de lire ce dépôt\n{}", complaint.trim_end())));
        }
        Ok(output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned()))
    }

    fn says_true(&self, arguments: &[&str]) -> bool {
        self.ask(arguments).is_ok_and(|answer| answer.is_some_and(|answer| answer.trim() == "true"))
    }

    pub fn is_shallow(&self) -> bool {
        self.says_true(&["rev-parse", "--is-shallow-repository"])
    }

    /// Git has tried the disk, and noted the answer.
    pub fn ignores_case(&self) -> bool {
        self.says_true(&["config", "--bool", "core.ignorecase"])
    }

    /// The file as a checkout of `commit` would write it, through Git LFS for one. It is cut just past the size limit.
    pub fn checked_out(&self, commit: &str, path: &Path, object: &str) -> Option<Vec<u8>> {
        let mut command = self.command();
        command.args(["cat-file", "--filters", &format!("--path={}", slashed(path)), object]);
        // Git 2.41 and later then read the attributes of that time, not today's.
        command.env("GIT_ATTR_SOURCE", commit).stdout(Stdio::piped()).stderr(Stdio::null());
        let (mut git, mut bytes) = (command.spawn().ok()?, Vec::new());
        let read = git.stdout.take()?.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
        let is_whole = git.wait().is_ok_and(|status| status.success());
        (read.is_ok() && is_whole || bytes.len() > limits::FILE_BYTES).then_some(bytes)
    }
}
