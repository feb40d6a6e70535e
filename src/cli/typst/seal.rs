//! A line in a PDF that ties its bytes to what Typst read, so that a later build knows it without making it again.
//!
//! It is a comment before the last `startxref`, where it moves no offset. It shows accidents and edits, not forgeries.

use std::hash::Hasher;

use memchr::memmem::rfind;
use siphasher::sip128::{Hasher128, SipHasher13};

const OPENING: &str = "%meca ";
const CLOSING: &str = "startxref";

/// A digest, the same on every system.
pub struct Sources(u128);

impl Sources {
    pub fn of<'a>(parts: impl IntoIterator<Item = &'a [u8]>) -> Self {
        Self(digest(parts))
    }

    /// `remark` is one line, which [`Self::unseal`] gives back.
    pub fn seal(&self, mut pdf: Vec<u8>, remark: &str) -> Vec<u8> {
        if let Some(at) = rfind(&pdf, CLOSING.as_bytes()) {
            pdf.splice(at..at, self.line(&pdf[..at], remark, &pdf[at..]).into_bytes());
        }
        pdf
    }

    /// `None` unless these sources gave exactly this PDF.
    pub fn unseal(&self, pdf: &[u8]) -> Option<String> {
        let (sealed, tail) = pdf.split_at(rfind(pdf, CLOSING.as_bytes())?);
        let (body, line) = sealed.split_at(rfind(sealed, OPENING.as_bytes())?);
        let line = str::from_utf8(line).ok()?;
        let (_, remark) = line[OPENING.len()..].strip_suffix('\n')?.split_once(' ')?;
        (line == self.line(body, remark, tail)).then(|| remark.to_owned())
    }

    fn line(&self, body: &[u8], remark: &str, tail: &[u8]) -> String {
        format!("{OPENING}{:032x} {remark}\n", digest([&self.0.to_le_bytes(), body, remark.as_bytes(), tail]))
    }
}

fn digest<'a>(parts: impl IntoIterator<Item = &'a [u8]>) -> u128 {
    let mut hasher = SipHasher13::new();
    for part in parts {
        hasher.write(&(part.len() as u64).to_le_bytes());
        hasher.write(part);
    }
    hasher.finish128().as_u128()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_other_byte_or_source_breaks_the_seal() {
        let sources = Sources::of([b"ab".as_slice(), b"c"]);
        let pdf = sources.seal(b"%PDF-1.7\ntrailer\nstartxref\n9\n%%EOF".to_vec(), "no CMYK");
        assert_eq!(sources.unseal(&pdf).as_deref(), Some("no CMYK"));
        assert_eq!(Sources::of([b"a".as_slice(), b"bc"]).unseal(&pdf), None);
        for at in 0..pdf.len() {
            let mut changed = pdf.clone();
            changed[at] ^= 1;
            assert_eq!(sources.unseal(&changed), None, "byte {at}");
        }
    }
}
