//! The fields of the title block, and the document properties from which Word refreshes them.

use super::flaw::Flaw;
use super::xml::{self, DECLARATION, Escaped, Node, put};
use crate::note::FrontMatter;
use crate::spelling::same_word;

/// The field that stands for the note itself.
pub const NOTE: &str = "note";
pub const TITLE: &str = "titre";

const PROPERTY_SCHEMAS: &str = "http://schemas.openxmlformats.org/officeDocument/2006";
/// The same for every custom property.
const FORMAT_ID: &str = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";

pub struct Field {
    pub name: &'static str,
    /// Word's own name for it, if it has one.
    built_in: Option<&'static str>,
    read: fn(&FrontMatter) -> String,
}

const FIELDS: [Field; 10] = [
    Field { name: TITLE, built_in: Some("title"), read: |front| front.title.clone() },
    Field { name: "projet", built_in: Some("subject"), read: |front| front.project.clone() },
    Field { name: "auteur", built_in: Some("author"), read: |front| front.author.clone() },
    Field { name: "vérificateur", built_in: None, read: |front| front.checker.clone() },
    Field { name: "approbateur", built_in: None, read: |front| front.approver.clone() },
    Field { name: "indice", built_in: None, read: |front| front.revision.clone() },
    Field { name: "date", built_in: None, read: |front| front.date.clone() },
    Field { name: "société", built_in: Some("company"), read: |front| front.company.clone() },
    Field { name: "référence", built_in: None, read: |front| front.reference.clone() },
    Field { name: "identification", built_in: None, read: identification },
];

/// The reference and the revision index, as the footer prints them.
fn identification(front: &FrontMatter) -> String {
    match (front.reference.trim(), front.revision.trim()) {
        (reference, "") => reference.to_owned(),
        ("", revision) => format!("Indice {revision}"),
        (reference, revision) => format!("{reference} – Indice {revision}"),
    }
}

pub fn names() -> impl Iterator<Item = &'static str> {
    FIELDS.iter().map(|field| field.name)
}

impl Field {
    /// By its name or Word's, whatever the case and the accents.
    pub fn named(name: &str) -> Option<&'static Self> {
        FIELDS.iter().find(|field| [field.name].into_iter().chain(field.built_in).any(|own| same_word(own, name)))
    }

    pub fn value(&self, front: &FrontMatter) -> String {
        (self.read)(front).trim().to_owned()
    }
}

/// No date is written, so that the same note gives the same bytes.
pub fn core_properties(front: &FrontMatter) -> String {
    format!(
        "{DECLARATION}<cp:coreProperties \
         xmlns:cp=\"http://schemas.openxmlformats.org/package/2006/metadata/core-properties\" \
         xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>{}</dc:title><dc:subject>{}</dc:subject>\
         <dc:creator>{}</dc:creator><dc:language>fr-FR</dc:language></cp:coreProperties>",
        Escaped(front.title.trim()),
        Escaped(front.project.trim()),
        Escaped(front.author.trim()),
    )
}

/// A custom property of the reference document.
pub struct Property {
    name: String,
    /// The element that holds its value.
    value: String,
}

impl Property {
    pub fn all_in(part: &str, text: &str) -> Result<Vec<Self>, Flaw> {
        let read = |property: Node| {
            let value = property.first_element_child()?;
            let (kind, text) = (value.tag_name().name(), Escaped(value.text().unwrap_or_default()));
            let value = value.first_element_child().is_none().then(|| format!("<vt:{kind}>{text}</vt:{kind}>"))?;
            Some(Self { name: property.attribute("name")?.to_owned(), value })
        };
        Ok(xml::parse(part, text)?.root_element().children().filter_map(read).collect())
    }
}

/// The company's own, of which those named after a field get its value; then the other fields.
pub fn custom_properties(company: &[Property], front: &FrontMatter) -> String {
    let holding = |field: &Field| format!("<vt:lpwstr>{}</vt:lpwstr>", Escaped(&field.value(front)));
    let kept = company.iter().map(|it| (it.name.as_str(), Field::named(&it.name).map_or(it.value.clone(), holding)));
    let missing = FIELDS.iter().filter(|field| company.iter().all(|it| it.name.to_lowercase() != field.name));
    let mut out = format!(
        "{DECLARATION}<Properties xmlns=\"{PROPERTY_SCHEMAS}/custom-properties\" \
         xmlns:vt=\"{PROPERTY_SCHEMAS}/docPropsVTypes\">"
    );
    // Numbers 0 and 1 are reserved.
    for (number, (name, value)) in (2..).zip(kept.chain(missing.map(|field| (field.name, holding(field))))) {
        put!(out, r#"<property fmtid="{FORMAT_ID}" pid="{number}" name="{}">{value}</property>"#, Escaped(name));
    }
    out + "</Properties>"
}
