//! Keeps text within the fonts that Typst embeds, since PDF/A refuses a missing glyph.

use std::borrow::Cow;

use super::markup::on_one_line;

/// `text` on one line, with `[U+1F600]` in place of each character that no font has.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) || text.chars().all(has_glyph) {
        return Cow::Borrowed(text);
    }
    let mut printable = String::with_capacity(text.len());
    for letter in text.chars().map(on_one_line).filter(|letter| !is_invisible(*letter)) {
        if has_glyph(letter) {
            printable.push(letter);
        } else if letter == '✔' {
            printable.push('✓');
        } else {
            printable.extend(["[", &code_of(letter), "]"]);
        }
    }
    Cow::Owned(printable)
}

pub fn code_of(letter: char) -> String {
    format!("U+{:04X}", u32::from(letter))
}

/// The characters that would be replaced, each with its place.
pub fn missing_glyphs(text: &str) -> impl Iterator<Item = (usize, char)> {
    let is_missing =
        |letter: char| !letter.is_ascii() && !has_glyph(on_one_line(letter)) && !is_invisible(letter) && letter != '✔';
    text.char_indices().filter(move |(_, letter)| is_missing(*letter))
}

/// Whether a drawing can be left as it is. Its only control characters are line ends.
pub fn are_all_known(drawing: &str) -> bool {
    let mut rest = drawing;
    loop {
        let mut letters = rest[encoding_rs::Encoding::ascii_valid_up_to(rest.as_bytes())..].chars();
        match letters.next() {
            Some(letter) if has_glyph(letter) => rest = letters.as_str(),
            unknown => return unknown.is_none(),
        }
    }
}

/// Latin, Greek, Cyrillic, punctuation and the technical symbols, as far as the fonts of Typst 0.15 go.
#[rustfmt::skip]
#[inline(always)]
fn has_glyph(letter: char) -> bool {
    matches!(letter, ' '..='~') || matches!(u32::from(letter),
        0xA0..=0x377 | 0x384..=0x38A | 0x38C | 0x38E..=0x3A1 | 0x3A3..=0x4FF | 0x1E00..=0x1EFF
        | 0x2000..=0x200A | 0x2010..=0x2027 | 0x202F..=0x205F | 0x2070..=0x2071 | 0x2074..=0x208E | 0x2090..=0x209C
        | 0x20A0..=0x20B5 | 0x2100..=0x2151 | 0x2153..=0x2184 | 0x2190..=0x23FF | 0x2460..=0x2606 | 0x26A0..=0x26A1
        | 0x2713 | 0x2717..=0x2718 | 0x27C0..=0x2B73 | 0xFB00..=0xFB06)
}

/// Joiners, direction marks, variation selectors and the byte-order mark.
fn is_invisible(letter: char) -> bool {
    matches!(u32::from(letter), 0x200B..=0x200F | 0x202A..=0x202E | 0x2060..=0x206F | 0xFE00..=0xFE0F | 0xFEFF)
}
