//! The document's settings: those of the reference that bear on the page, and ours for the rest.
//!
//! Its tracking of changes, its protection and its compatibility with older versions of Word are left behind.

use crate::render::docx::flaw::Flaw;
use crate::render::docx::xml::{self, Edits, WORD, WordNode};

/// In the order that the standard requires, before `w:compat`.
const KEPT_FIRST: [&str; 8] = [
    "mirrorMargins",
    "gutterAtTop",
    "defaultTabStop",
    "autoHyphenation",
    "hyphenationZone",
    "evenAndOddHeaders",
    "footnotePr",
    "endnotePr",
];
const KEPT_LAST: [&str; 2] = ["themeFontLang", "clrSchemeMapping"];

/// In an older mode, Word shows no SVG.
const OURS: &str = "<w:compat><w:compatSetting w:name=\"compatibilityMode\" \
    w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>\
    <m:mathPr xmlns:m=\"http://schemas.openxmlformats.org/officeDocument/2006/math\">\
    <m:mathFont m:val=\"Cambria Math\"/><m:brkBin m:val=\"before\"/><m:dispDef/><m:defJc m:val=\"left\"/>\
    <m:wrapIndent m:val=\"400\"/></m:mathPr>";

pub fn blank() -> String {
    format!(r#"<w:settings xmlns:w="{WORD}"/>"#)
}

pub fn rewrite(part: &str, text: &str) -> Result<String, Flaw> {
    let document = xml::parse_word(part, text)?;
    let root = document.root_element();
    let kept =
        |names: &[&'static str]| names.iter().filter_map(|name| Some(root.child(name)?.source())).collect::<String>();
    let mut edits = Edits::default();
    root.children().for_each(|setting| edits.replace(setting, ""));
    edits.append(root, &[&kept(&KEPT_FIRST), OURS, &kept(&KEPT_LAST)].concat());
    Ok(edits.finish(&document))
}
