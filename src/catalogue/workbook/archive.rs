//! Tells what kind of workbook a file is, and that unpacking it is safe.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::damaged;
use crate::limits;
use crate::source::Problem;

pub const ZIP: &[u8] = b"PK\x03\x04";
/// The container of `.xls` files, and of an `.xlsx` that has a password.
pub const COMPOUND: &[u8] = b"\xD0\xCF\x11\xE0";

const SAVE_AS: &str = "ouvrez-le dans un tableur, et enregistrez-le en .xlsx, en .ods ou en CSV";

pub enum Format {
    Xlsx,
    Ods,
}

pub struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<(Self, Format), Problem> {
        if bytes.starts_with(COMPOUND) {
            let stream: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
            return Err(match bytes.windows(stream.len()).any(|window| window == stream) {
                true => encrypted(),
                false => Problem::new("ce classeur est à l'ancien format .xls, que meca ne lit pas", SAVE_AS),
            });
        }
        let mut archive = Self(ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?);
        archive.check_size()?;
        let format = archive.format()?;
        Ok((archive, format))
    }

    /// The sizes that an archive declares are not trusted: each part is unpacked once, to no more than its own.
    fn check_size(&mut self) -> Result<(), Problem> {
        let mut left = limits::WORKBOOK_BYTES as u64;
        for index in 0..self.0.len() {
            let part = self.0.by_index_raw(index).map_err(|_| damaged())?;
            if part.encrypted() {
                return Err(encrypted());
            }
            left = left.checked_sub(part.size()).ok_or_else(|| {
                let message = format!("ce classeur dépasse {} Mio une fois décompressé", limits::WORKBOOK_BYTES >> 20);
                Problem::new(message, "copiez la table utile dans un classeur neuf")
            })?;
        }
        for index in 0..self.0.len() {
            let part = self.0.by_index(index).map_err(|_| damaged())?;
            let declared = part.size();
            if io::copy(&mut part.take(declared + 1), &mut io::sink()).ok() != Some(declared) {
                return Err(damaged());
            }
        }
        Ok(())
    }

    fn format(&mut self) -> Result<Format, Problem> {
        let names = self.names();
        let has = |ending: &str| names.iter().any(|name| name.to_ascii_lowercase().ends_with(ending));
        if has("workbook.bin") {
            return Err(Problem::new("ce classeur est au format binaire .xlsb, que meca ne lit pas", SAVE_AS));
        }
        if has("workbook.xml") {
            return Ok(Format::Xlsx);
        }
        if self.text("META-INF/manifest.xml").is_ok_and(|manifest| manifest.contains("encryption-data")) {
            return Err(encrypted());
        }
        match self.text("mimetype") {
            Ok(kind) if kind.contains("opendocument.spreadsheet") => Ok(Format::Ods),
            _ if names.iter().any(|name| name.starts_with("xl/")) => Err(damaged()),
            _ => Err(Problem::new(
                "ce fichier est une archive ou un document, pas un classeur",
                "donnez un fichier .xlsx, .ods ou CSV",
            )),
        }
    }

    pub fn names(&self) -> Vec<String> {
        self.0.file_names().flatten().map(|name| name.into_owned()).collect()
    }

    pub fn text(&mut self, name: &str) -> Result<String, Problem> {
        self.0.by_name(name).ok().and_then(|part| io::read_to_string(part).ok()).ok_or_else(damaged)
    }
}

fn encrypted() -> Problem {
    Problem::new("ce classeur est chiffré par un mot de passe", "enregistrez-en une copie sans mot de passe")
}
