use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use crate::cli::report::{self, Report};
use crate::cli::status::{Failure, Outcome, Status};
use crate::cli::walk::Inputs;
use crate::cli::{batch, terminal};
use crate::format::format;
use crate::project::folder_of;
use crate::source::{Decoded, Loader, Problem, Sources, decode};

#[derive(clap::Args)]
pub struct Fmt {
    #[command(flatten)]
    inputs: Inputs,
    /// N'écrit rien, et échoue si un fichier est à mettre en forme
    #[arg(long)]
    check: bool,
}

impl Fmt {
    pub fn run(self) -> Outcome {
        Ok(batch::report(&self.inputs.files()?, |file| {
            self.format(&file.path).unwrap_or_else(|failure| {
                let mut report = Report::default();
                report.fail(&failure);
                report
            })
        }))
    }

    fn format(&self, path: &Path) -> Result<Report, Failure> {
        let name = path.to_string_lossy();
        let refused = |problem: Problem| Failure { hints: problem.hints, ..Failure::input(problem.message) };
        let named = |problem: Problem| refused(Problem { message: format!("{name} : {}", problem.message), ..problem });
        let concluded = |status, verdict: &str| Report {
            status,
            conclusion: format!("{} : {verdict}\n", terminal::printable(&name)),
            ..Report::default()
        };
        let bytes = self.inputs.project(path).load(path).map_err(refused)?;
        let Decoded { text, encoding } = decode(&bytes).map_err(named)?;
        let mut sources = Sources::default();
        let formatted = match format(&text, sources.add(path.to_owned(), &text)) {
            Ok(formatted) if formatted == text => return Ok(Report::default()),
            Ok(_) if self.check => return Ok(concluded(Status::Unmet, "à mettre en forme")),
            Ok(formatted) => formatted,
            Err(errors) => {
                let problems = errors.iter().map(|error| report::render(error, &sources)).collect();
                return Ok(Report { problems, ..concluded(Status::BadInput, "laissé tel quel") });
            }
        };
        let reads_back = |bytes: &Vec<u8>| decode(bytes).is_ok_and(|decoded| decoded.text == formatted);
        let bytes = encoding.encode(&formatted).filter(reads_back).ok_or_else(|| {
            named(Problem::new("son encodage ne garderait pas tous ses caractères", "enregistrez-le en UTF-8"))
        })?;
        replace(path, &bytes).map_err(|error| Failure::io("de remplacer", path, &error))?;
        Ok(concluded(Status::Success, "mis en forme"))
    }
}

/// The file is at all times whole, and keeps its permissions; a link to it stays a link.
pub(super) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = fs::canonicalize(path)?;
    let permissions = fs::metadata(&path)?.permissions();
    if permissions.readonly() {
        return Err(ErrorKind::PermissionDenied.into());
    }
    let mut draft = tempfile::Builder::new().prefix(".meca-").tempfile_in(folder_of(&path))?;
    draft.write_all(bytes)?;
    draft.as_file().set_permissions(permissions)?;
    draft.as_file().sync_all()?;
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}
