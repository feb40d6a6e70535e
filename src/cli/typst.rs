//! Finds Typst and has it typeset a note, the same way on every machine.

use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::{env, fs, io};

use tempfile::TempDir;

use super::output::SIGNATURE;
use super::report::Report;
use super::status::Failure;
use crate::project::variable;
use crate::render::Asset;

/// The `Makefile` installs this version, where `cached` looks.
const VERSION: &str = "0.15.1";
/// 1 January 2000: a PDF/A must have a date, and the clock would change its bytes.
const TIMESTAMP: &str = "946684800";

#[derive(Clone)]
pub struct Typst {
    program: PathBuf,
}

impl Typst {
    pub fn find() -> Result<Self, Failure> {
        let found = match variable("MECA_TYPST") {
            Some(named) => {
                let on_path = || (named.components().count() == 1).then(|| on_path(&named)).flatten();
                let absent = || missing(&format!("Typst est introuvable (MECA_TYPST vaut « {} »)", named.display()));
                on_path().or_else(|| named.is_file().then(|| named.clone())).ok_or_else(absent)
            }
            None => on_path(Path::new("typst")).or_else(cached).ok_or_else(|| missing("Typst est introuvable")),
        }?;
        Ok(Self { program: std::path::absolute(&found).unwrap_or(found) })
    }

    fn command(&self, stage: &Path, is_archival: bool) -> Command {
        let mut command = Command::new(&self.program);
        command.args(["compile", "--root", ".", "--ignore-system-fonts"]);
        if is_archival {
            command.args(["--pdf-standard", "a-2b"]);
        }
        command.args(["--creation-timestamp", TIMESTAMP, "note.typ", "note.pdf"]);
        for (name, _) in env::vars_os().filter(|(name, _)| name.as_encoded_bytes().starts_with(b"TYPST_")) {
            command.env_remove(name);
        }
        command.env("TZ", "UTC").current_dir(stage).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::piped());
        command
    }
}

/// A PDF to make. The text and the figures are all that Typst is allowed to see.
pub struct Job {
    pub typst: Typst,
    /// For messages.
    pub spec: PathBuf,
    pub text: Vec<u8>,
    pub figures: Vec<Asset>,
}

pub struct Pdf {
    bytes: Vec<u8>,
    /// Why it is an ordinary PDF rather than a PDF/A.
    warning: Option<String>,
}

impl Pdf {
    pub fn into_bytes(self, report: &mut Report) -> Vec<u8> {
        if let Some(warning) = &self.warning {
            report.warn(warning);
        }
        self.bytes
    }
}

impl Job {
    /// Runs `meanwhile` while Typst works.
    pub fn run<T>(&self, meanwhile: impl FnOnce() -> T) -> (Result<Pdf, Failure>, T) {
        let stage = self.stage().map_err(|error| Failure::io("d'écrire dans", &env::temp_dir(), &error));
        let started = stage.and_then(|stage| Ok((self.start(stage.path(), true)?, stage)));
        let done = meanwhile();
        (started.and_then(|(child, stage)| self.finish(stage.path(), child)), done)
    }

    fn start(&self, stage: &Path, is_archival: bool) -> Result<Child, Failure> {
        let child = self.typst.command(stage, is_archival).spawn();
        child.map_err(|error| Failure::io("de lancer Typst,", &self.typst.program, &error))
    }

    /// What only PDF/A forbids, such as CMYK colours or a missing glyph in an author's figure, does not cost the PDF.
    fn finish(&self, stage: &Path, child: Child) -> Result<Pdf, Failure> {
        let failure = match self.collect(stage, child) {
            Ok(bytes) => return Ok(Pdf { bytes, warning: None }),
            Err(failure) => failure,
        };
        let cause = failure.message.lines().find_map(|line| line.strip_prefix("error: PDF/A-2b error: "));
        let Some(cause) = cause else { return Err(failure) };
        let warning = format!(
            "le PDF de « {} » n'est pas au format d'archivage PDF/A ; contrôlez ses figures (Typst : {cause})",
            self.spec.display()
        );
        Ok(Pdf { bytes: self.collect(stage, self.start(stage, false)?)?, warning: Some(warning) })
    }

    fn stage(&self) -> io::Result<TempDir> {
        let stage = tempfile::Builder::new().prefix("meca-").tempdir()?;
        // The keyword tells a later build that the PDF is meca's. It adds no line, so Typst's messages keep their places.
        let keywords = format!("#set document(keywords: \"{SIGNATURE}\");");
        fs::write(stage.path().join("note.typ"), [keywords.as_bytes(), &self.text].concat())?;
        for figure in &self.figures {
            let path = stage.path().join(&figure.path);
            fs::create_dir_all(path.parent().unwrap_or(stage.path()))?;
            fs::write(path, &figure.bytes)?;
        }
        Ok(stage)
    }

    fn collect(&self, stage: &Path, child: Child) -> Result<Vec<u8>, Failure> {
        let program = &self.typst.program;
        let output = child.wait_with_output().map_err(|error| Failure::io("de suivre Typst,", program, &error))?;
        let is_whole = |pdf: &Vec<u8>| pdf.starts_with(b"%PDF-") && pdf.trim_ascii_end().ends_with(b"%%EOF");
        fs::read(stage.join("note.pdf")).ok().filter(|pdf| output.status.success() && is_whole(pdf)).ok_or_else(|| {
            let said = String::from_utf8_lossy(&output.stderr);
            let said: Vec<&str> = said.lines().take(40).collect();
            let message = format!("Typst n'a pas produit le PDF de « {} »\n{}", self.spec.display(), said.join("\n"));
            Failure::environment(message.trim_end())
                .hint(format!("meca attend Typst {VERSION}, et a lancé « {} »", program.display()))
                .hint("--format typ,md,html se passe de Typst")
        })
    }
}

fn missing(message: &str) -> Failure {
    Failure::environment(format!("{message} : aucun PDF n'est produit"))
        .hint(format!("installez-le : cargo install --locked typst-cli --version {VERSION}"))
        .hint("ou donnez son chemin dans la variable MECA_TYPST")
}

/// Relative folders of the PATH are passed over: a project must not supply the program that builds it.
fn on_path(name: &Path) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?)
        .filter(|folder| folder.is_absolute())
        .find_map(|folder| program_in(&folder, name))
}

fn cached() -> Option<PathBuf> {
    let home = std::env::home_dir();
    let in_home = |folder| home.as_ref().map(|home| home.join(folder));
    let caches =
        [variable("XDG_CACHE_HOME").or(in_home(".cache")), in_home("Library/Caches"), variable("LOCALAPPDATA")];
    let copy_in = |cache: PathBuf| program_in(&cache.join(format!("meca/typst-{VERSION}/bin")), Path::new("typst"));
    caches.into_iter().flatten().find_map(copy_in)
}

fn program_in(folder: &Path, name: &Path) -> Option<PathBuf> {
    Some(folder.join(name).with_added_extension(env::consts::EXE_EXTENSION)).filter(|path| path.is_file())
}
