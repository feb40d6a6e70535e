use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::cli::status::{Failure, Outcome, Status};
use crate::cli::terminal::{self, printable};
use crate::examples::{MODELS, Model};
use crate::project::{folder_of, has_meca_extension};
use crate::source::did_you_mean;
use crate::spelling::{enumerate, nearest};

#[derive(clap::Args)]
pub struct New {
    /// arbre, engrenage, réducteur, treuil ou vierge (shaft, gear-pair, reducer, winch, blank) ; sans lui, leur liste
    #[arg(value_name = "MODÈLE")]
    model: Option<String>,
    /// Le fichier à créer, ou son dossier (par défaut : specs/MODÈLE.meca)
    #[arg(value_name = "FICHIER")]
    file: Option<PathBuf>,
}

impl New {
    pub fn run(self) -> Outcome {
        let Some(word) = &self.model else { return terminal::conclude(&list(), Status::Success) };
        let (model, path) = match (Model::named(word), self.file) {
            (Some(model), file) => (model, destination(file, model)),
            (None, None) if has_meca_extension(Path::new(word)) => (Model::BLANK, word.into()),
            (None, _) => anyhow::bail!(unknown(word)),
        };
        let name = printable(&path.to_string_lossy()).into_owned();
        if fs::symlink_metadata(&path).is_ok() {
            let hint = format!("donnez un autre nom : meca new {} autre.meca", model.names[0]);
            anyhow::bail!(Failure::input(format!("« {name} » existe déjà")).hint(hint));
        }
        for (side, bytes) in model.side_files() {
            add_side_file(&path.with_file_name(side), bytes)?;
        }
        create(&path, model.text().as_bytes())?;
        let argument = if name.contains([' ', '\'']) { format!("\"{name}\"") } else { name };
        terminal::conclude(&format!("Pour écrire sa note : meca build {argument}\n"), Status::Success)
    }
}

fn list() -> String {
    let rows: String = MODELS.iter().map(|model| format!("  {:11}{}\n", model.names[0], model.summary)).collect();
    format!("Utilisation : meca new MODÈLE [FICHIER]\n\nModèles :\n{rows}")
}

fn unknown(word: &str) -> Failure {
    let near = nearest(word, MODELS.iter().flat_map(|model| model.names).copied());
    let hints = near.map(did_you_mean).into_iter().collect();
    let models = enumerate(MODELS.iter().map(|model| model.names[0]), "ou");
    Failure { hints, ..Failure::input(format!("modèle inconnu : « {word} »")) }
        .hint(format!("écrivez « meca new MODÈLE [FICHIER] », avec pour modèle {models}"))
}

fn destination(given: Option<PathBuf>, model: &Model) -> PathBuf {
    let path = given.unwrap_or_else(|| "specs/".into());
    if path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator) {
        path.join(model.names[0]).with_extension("meca")
    } else if has_meca_extension(&path) {
        path
    } else {
        path.with_added_extension("meca")
    }
}

fn add_side_file(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    if fs::symlink_metadata(path).is_err() {
        return create(path, bytes);
    }
    if !(path.is_file() && fs::read(path).is_ok_and(|own| own == bytes)) {
        let message = format!("« {} » existe déjà : le calcul lira le vôtre", path.display());
        terminal::eprint(&terminal::warning(&message, &[]));
    }
    Ok(())
}

/// Fails rather than replace a file, and leaves none half written.
fn create(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    let write = || -> io::Result<()> {
        fs::create_dir_all(folder_of(path))?;
        File::create_new(path)?.write_all(bytes).inspect_err(|_| _ = fs::remove_file(path))
    };
    write().map_err(|error| Failure::io("de créer", path, &error))?;
    terminal::print(&format!("{} : créé\n", printable(&path.to_string_lossy())))
}
