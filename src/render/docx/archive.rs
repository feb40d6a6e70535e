//! The zip around a Word file, and the seal that tells an untouched note from one that somebody has saved.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, System, ZipArchive, ZipWriter};

use super::flaw::Flaw;
use super::xml::{DECLARATION, Escaped};
use crate::limits::{FILE_BYTES, REFERENCE_DOC_BYTES};
use crate::render::SIGNATURE;

/// The part that names the program which wrote the file. Any word processor rewrites it on saving.
pub const SEAL: &str = "docProps/app.xml";
const MOST_FILES: usize = 5_000;
/// The container of Office 97 files, and of later ones once encrypted.
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
/// Out of 9. Higher levels take longer, and gain little on such repetitive text.
const COMPRESSION: i64 = 3;

/// Each file by its name.
pub fn unpack(bytes: &[u8]) -> Result<BTreeMap<String, Vec<u8>>, Flaw> {
    let mut archive = open(bytes)?;
    let (mut files, mut room) = (BTreeMap::new(), REFERENCE_DOC_BYTES);
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index).map_err(|_| Flaw::Truncated)?;
        let name = String::from_utf8_lossy(entry.name_raw()).replace('\\', "/");
        if entry.encrypted() {
            return Err(Flaw::Encrypted);
        } else if entry.size() > room as u64 {
            return Err(Flaw::TooLarge);
        }
        drop(entry);
        // The size declared may be false.
        let mut content = Vec::new();
        let entry = archive.by_index(index).map_err(|_| Flaw::Damaged(name.clone()))?;
        entry.take(room as u64 + 1).read_to_end(&mut content).map_err(|_| Flaw::Damaged(name.clone()))?;
        room = room.checked_sub(content.len()).ok_or(Flaw::TooLarge)?;
        files.insert(name, content);
    }
    Ok(files)
}

fn open(bytes: &[u8]) -> Result<ZipArchive<Cursor<&[u8]>>, Flaw> {
    let holds_stream = |name: &str| {
        let name: Vec<u8> = name.encode_utf16().flat_map(u16::to_le_bytes).collect();
        // The names of streams start the 128-byte entries of the directory.
        bytes.chunks(128).any(|entry| entry.starts_with(&name))
    };
    match bytes {
        [] => Err(Flaw::Empty),
        _ if bytes.len() > REFERENCE_DOC_BYTES => Err(Flaw::TooLarge),
        _ if bytes.starts_with(COMPOUND_FILE) && holds_stream("EncryptedPackage") => Err(Flaw::Encrypted),
        _ if bytes.starts_with(COMPOUND_FILE) => Err(Flaw::Legacy),
        [b'P', b'K', ..] => match ZipArchive::new(Cursor::new(bytes)) {
            Ok(archive) if archive.len() > MOST_FILES => Err(Flaw::TooManyParts(MOST_FILES)),
            opened => opened.map_err(|_| Flaw::Truncated),
        },
        _ => Err(Flaw::NotWord),
    }
}

/// The files in this order, then the seal. Neither the clock nor the system leaves a trace.
///
/// `company` is one of the properties that share the seal's part.
pub fn pack(files: &[(&str, &[u8])], company: &str) -> io::Result<Vec<u8>> {
    let plain = SimpleFileOptions::DEFAULT.system(System::Dos);
    let deflated = plain.compression_method(CompressionMethod::Deflated).compression_level(Some(COMPRESSION));
    let checksums = files.iter().map(|(name, bytes)| (name.as_bytes().to_vec(), crc32fast::hash(bytes)));
    let seal = seal(checksums, &Escaped(company).to_string());
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files.iter().chain(&[(SEAL, seal.as_bytes())]) {
        let is_compressed = [".png", ".jpeg", ".jpg"].iter().any(|extension| name.ends_with(extension));
        let options = if is_compressed { plain.compression_method(CompressionMethod::Stored) } else { deflated };
        archive.start_file(*name, options)?;
        archive.write_all(bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}

/// Whether this is a Word note as meca wrote it. Saving, commenting or signing one makes it somebody's work.
pub fn is_untouched(bytes: &[u8]) -> bool {
    let matches_its_seal = || {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
        let mut found = String::new();
        archive.by_name(SEAL).ok()?.take(FILE_BYTES as u64).read_to_string(&mut found).ok()?;
        let company = found.split_once("<Company>")?.1.split_once("</Company>")?.0;
        let count = archive.len();
        let checksum = |index| archive.by_index_raw(index).map(|file| (file.name_raw().to_vec(), file.crc32())).ok();
        let checksums: Vec<_> = (0..count).map(checksum).collect::<Option<_>>()?;
        Some(found == seal(checksums.into_iter().filter(|(name, _)| name != SEAL.as_bytes()), company))
    };
    matches_its_seal().unwrap_or(false)
}

/// It depends on the name and the checksum of every other file. `company` is already escaped.
fn seal(checksums: impl Iterator<Item = (Vec<u8>, u32)>, company: &str) -> String {
    let mut digest = crc32fast::Hasher::new();
    digest.update(company.as_bytes());
    for (name, checksum) in checksums {
        digest.update(&name);
        digest.update(&checksum.to_le_bytes());
    }
    format!(
        "{DECLARATION}<Properties xmlns=\"http://schemas.openxmlformats.org/officeDocument/2006/extended-properties\">\
         <Company>{company}</Company><Application>{SIGNATURE} ({:08x})</Application></Properties>",
        digest.finalize()
    )
}
