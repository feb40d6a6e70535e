//! A user's steps: write files in a project, run meca, look at what it says and writes.
//!
//! ```ignore
//! check("L = 2 * 100 mm").is_clean().has_value("L", 200.0, "mm");
//! check("x = y").has_error(1, 5, "inconnu").has_hint("y = ");
//!
//! let project = Project::with_spec(r#"importer "a.meca""#).file("a.meca", "x = 1");
//! project.run("build spec.meca --format md").succeeds();
//! assert!(project.read("out/spec.md").contains("x"));
//! ```

mod process;
mod run;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub use process::{Browser, Running, eventually};
pub use run::Run;

/// `meca check --json` on a spec that needs no other file.
pub fn check(spec: &str) -> Run {
    Project::with_spec(spec).check()
}

/// The note of a spec that needs no other file; `format` is `md`, `typ` or `html`.
#[track_caller]
pub fn note(spec: &str, format: &str) -> String {
    Project::with_spec(spec).note(format)
}

/// A file or folder of this repository.
/// The same with every step.
#[track_caller]
pub fn full_note(spec: &str, format: &str) -> String {
    Project::with_spec(spec).note(&format!("{format} --detail complet"))
}

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// `meca check --json` on a spec of this repository, such as `specs/treuil.meca`.
pub fn check_file(path: &str) -> Run {
    Run::of(Project::new().command(["check", "--json"]).arg(repository(path)))
}

/// A temporary folder in which meca runs. Typst is hidden from it unless `with_typst` is called.
pub struct Project {
    folder: tempfile::TempDir,
    environment: Vec<(String, String)>,
}

impl Default for Project {
    fn default() -> Self {
        Self::new()
    }
}

impl Project {
    pub fn new() -> Self {
        Self { folder: tempfile::tempdir().unwrap(), environment: Vec::new() }.env("MECA_TYPST", "./no-typst")
    }

    /// A project that holds `spec.meca`.
    pub fn with_spec(text: impl AsRef<[u8]>) -> Self {
        Self::new().file("spec.meca", text)
    }

    pub fn file(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        self.write(name, content);
        self
    }

    pub fn env(mut self, name: &str, value: &str) -> Self {
        self.environment.push((name.to_owned(), value.to_owned()));
        self
    }

    /// For tests marked `#[ignore = "needs Typst"]`.
    pub fn with_typst(self) -> Self {
        self.env("MECA_TYPST", &std::env::var("MECA_TYPST").unwrap_or_default())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    #[track_caller]
    pub fn bytes(&self, name: &str) -> Vec<u8> {
        match fs::read(self.path(name)) {
            Ok(bytes) => bytes,
            Err(error) => panic!("{name}: {error}; the project holds {:?}", self.list("")),
        }
    }

    /// Every file under `folder`, relative to it and sorted.
    pub fn list(&self, folder: &str) -> Vec<String> {
        let folder = self.path(folder);
        let entries = walkdir::WalkDir::new(&folder).sort_by_file_name().into_iter().flatten();
        let files = entries.filter(|entry| !entry.file_type().is_dir());
        files.map(|entry| entry.path().strip_prefix(&folder).unwrap().to_string_lossy().replace('\\', "/")).collect()
    }

    /// Another program, to be run in the project with the same environment as meca.
    pub fn tool(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.folder.path()).stdin(Stdio::null()).env("NO_COLOR", "1");
        // A git hook that runs the tests sets these, and git would then work on the developer's repository.
        command.env_remove("GIT_DIR").env_remove("GIT_WORK_TREE").env_remove("GIT_INDEX_FILE");
        command.envs(self.environment.iter().cloned());
        command
    }

    /// For arguments with spaces, or a process that stays up; `Run::of` runs it.
    pub fn command<'a>(&self, arguments: impl IntoIterator<Item = &'a str>) -> Command {
        let mut command = self.tool(env!("CARGO_BIN_EXE_meca"));
        command.args(arguments);
        command
    }

    /// `line` is what follows `meca`, split at spaces.
    pub fn run(&self, line: &str) -> Run {
        Run::of(&mut self.command(line.split_whitespace()))
    }

    #[track_caller]
    pub fn git(&self, line: &str) {
        let settings = ["user.name=meca", "user.email=meca@example.invalid", "commit.gpgsign=false"];
        let settings = settings.into_iter().flat_map(|setting| ["-c", setting]);
        Run::of(self.tool("git").args(settings).args(line.split_whitespace())).succeeds();
    }

    /// `meca check spec.meca --json`.
    pub fn check(&self) -> Run {
        self.run("check spec.meca --json")
    }

    /// Builds `spec.meca`, whose checks may fail, and gives its note. Options may follow the format.
    #[track_caller]
    pub fn note(&self, format: &str) -> String {
        let run = self.run(&format!("build spec.meca --format {format}"));
        assert!(matches!(run.code, 0 | 1), "{run}");
        self.read(&format!("out/spec.{}", format.split(' ').next().unwrap()))
    }
}
