//! Reads the file of `--reference-doc`.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::status::Failure;
use crate::limits::REFERENCE_DOC_BYTES;
use crate::render::docx::Word;
use crate::source::Problem;

/// `None` unless a Word file is wanted.
pub fn prepare(is_wanted: bool, reference_doc: Option<&Path>) -> Result<Option<Word>, Failure> {
    let word = match (is_wanted, reference_doc) {
        (false, None) => return Ok(None),
        (false, Some(_)) => {
            return Err(Failure::input("--reference-doc ne sert qu'au format Word").hint("ajoutez --format docx"));
        }
        (true, None) => Word::plain(),
        (true, Some(path)) => Word::after(&path.to_string_lossy(), &read(path)?),
    };
    word.map(Some).map_err(failure)
}

/// Stops just past the limit, which is enough to be refused.
pub fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    if !path.is_file() {
        let message = format!("le document de référence « {} » est introuvable", path.display());
        return Err(Failure::input(message).hint("donnez à --reference-doc un fichier .docx ou .dotx qui existe"));
    }
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(REFERENCE_DOC_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|error| Failure::io("de lire", path, &error))
}

pub fn failure(problem: Problem) -> Failure {
    Failure { hints: problem.hints, ..Failure::input(problem.message) }
}
