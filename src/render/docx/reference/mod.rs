//! The document into which a note is written: the company's, or a blank one made of `parts/`.

mod body;
mod fill;
mod numbering;
mod settings;
mod styles;

use std::collections::BTreeSet;

use super::flaw::Flaw;
use super::package::{self, Package, ROOT, word_type};
use super::title_block::{self, Property};
use super::xml::{self, Edits, RELATIONS, WordNode};
use crate::note::FrontMatter;
pub use body::Page;
pub use numbering::{Marks, Numbering};
pub use styles::{Style, Styles};

/// The relations of the main part that stay although its text does not name them.
const SUPPORTING_ROLES: [&str; 9] =
    ["styles", "numbering", "settings", "theme", "fontTable", "footnotes", "endnotes", "customXml", "glossaryDocument"];

/// Read once, and shared by all the notes of a run.
pub struct ReferenceDoc {
    package: Package,
    /// The names of two of its parts.
    main: String,
    numbering_part: String,
    /// The main part around the note.
    frame: String,
    properties: Vec<Property>,
    pub(super) page: Page,
    pub(super) styles: Styles,
    pub(super) numbering: Numbering,
    /// The company's list for headings, and how many of its levels the note can use.
    pub(super) heading_list: Option<(u32, usize)>,
    /// Its own first page stands for the note's title and title block.
    pub(super) shows_title: bool,
    /// Those that its bookmarks and drawings bear.
    pub(super) taken_ids: BTreeSet<u32>,
}

impl ReferenceDoc {
    pub(super) fn blank() -> Result<Self, Flaw> {
        const MAIN: &str = "word/document.xml";
        let mut package = Package::default();
        package.set(MAIN, &word_type("document.main"), include_str!("../parts/document.xml"));
        package.relate(ROOT, "officeDocument", MAIN);
        // In the order of the ids that `document.xml` gives them.
        for (role, name, text) in [
            ("header", "word/header1.xml", include_str!("../parts/header.xml")),
            ("footer", "word/footer1.xml", include_str!("../parts/footer.xml")),
            ("footer", "word/footer2.xml", include_str!("../parts/footer.xml")),
        ] {
            package.set(name, &word_type(role), text);
            package.relate(MAIN, role, name);
        }
        Self::of(package)
    }

    pub(super) fn of(mut package: Package) -> Result<Self, Flaw> {
        let main = package.related(ROOT, "officeDocument").ok_or(Flaw::NotWord)?.to_owned();
        let body::Frame { xml: frame, page } = body::frame(&main, &package.text(&main)?)?;
        let properties = match package.related(ROOT, "custom-properties") {
            Some(part) => Property::all_in(part, &package.text(part)?)?,
            None => Vec::new(),
        };
        keep_what_is_used(&mut package, &main, &frame)?;

        let (part, text) = supporting(&mut package, &main, "settings", settings::blank)?;
        package.set(&part, &word_type("settings"), settings::rewrite(&part, &text)?);
        package.retain_relations(&part, |_| false);
        let (numbering_part, text) = supporting(&mut package, &main, "numbering", numbering::blank)?;
        let numbering = Numbering::read(&numbering_part, text)?;
        let (part, text) = supporting(&mut package, &main, "styles", styles::blank)?;
        let (text, styles) = styles::complete(&part, &text, &numbering.lists())?;
        package.set(&part, &word_type("styles"), text);
        package.prune()?;

        // Filling in nothing finds the faulty fields before any note is written.
        let shown = fill::fill(&main, &frame, &FrontMatter::default())?.fields;
        let mut taken_ids = ids_in(&main, &frame)?;
        for (_, part) in margins(&package, &main) {
            taken_ids.extend(ids_in(&part, &fill::fill(&part, &package.text(&part)?, &FrontMatter::default())?.xml)?);
        }
        let heading_list = heading_list(&frame, &styles, &numbering);
        let shows_title = shown.contains(&title_block::TITLE);
        Ok(Self {
            package,
            main,
            numbering_part,
            frame,
            properties,
            page,
            styles,
            numbering,
            heading_list,
            shows_title,
            taken_ids,
        })
    }

    /// A copy to which a note can add its pictures.
    pub(super) fn draft(&self) -> Draft<'_> {
        Draft { reference: self, package: self.package.clone() }
    }
}

pub struct Draft<'a> {
    reference: &'a ReferenceDoc,
    package: Package,
}

impl Draft<'_> {
    /// Gives the id by which the note's text names it.
    pub fn add_picture(&mut self, name: &str, extension: &str, content_type: &str, bytes: Vec<u8>) -> String {
        let main = &self.reference.main;
        let mut part = format!("{}media/{name}.{extension}", package::folder(main));
        while self.package.has(&part) {
            part.insert(part.len() - extension.len() - 1, '_');
        }
        self.package.set(&part, content_type, bytes);
        self.package.relate(main, "image", &part)
    }

    /// `note` is the XML of its paragraphs and tables, with `restarted_lists` numbered lists.
    pub fn finish(self, front: &FrontMatter, note: &str, restarted_lists: usize) -> Result<Package, Flaw> {
        let Self { reference, mut package } = self;
        let ReferenceDoc { main, numbering_part, .. } = reference;
        // The company's cover comes before the notice of what `--set` changed.
        let title = if reference.shows_title { front.title_with_settings() } else { front.title.clone() };
        let front = &FrontMatter { title, ..front.clone() };
        let document = fill::fill(main, &reference.frame, front)?.xml.replacen(body::MARK, note, 1);
        package.set(main, &word_type("document.main"), document);
        for (role, part) in margins(&package, main) {
            package.set(&part, &word_type(&role), fill::fill(&part, &package.text(&part)?, front)?.xml);
        }
        let numbering = reference.numbering.write(numbering_part, &reference.styles, restarted_lists)?;
        package.set(numbering_part, &word_type("numbering"), numbering);
        let core = title_block::core_properties(front);
        let custom = title_block::custom_properties(&reference.properties, front);
        for (role, part, family, text) in [
            ("core-properties", "docProps/core.xml", "package", core),
            ("custom-properties", "docProps/custom.xml", "officedocument", custom),
        ] {
            package.set(part, &format!("application/vnd.openxmlformats-{family}.{role}+xml"), text);
            package.relate(ROOT, role, part);
        }
        Ok(package)
    }
}

/// The role and the name of each header and footer.
fn margins(package: &Package, main: &str) -> BTreeSet<(String, String)> {
    let relations = package.relations(main).iter().filter(|it| matches!(it.role(), "header" | "footer"));
    relations.map(|it| (it.role().to_owned(), it.target.clone())).collect()
}

/// The name and the text of the part with this role, which is made if there is none.
fn supporting(package: &mut Package, main: &str, role: &str, blank: fn() -> String) -> Result<(String, String), Flaw> {
    if let Some(part) = package.related(main, role) {
        return Ok((part.to_owned(), package.text(part)?));
    }
    let part = format!("{}{role}.xml", package::folder(main));
    package.set(&part, &word_type(role), blank());
    package.relate(main, role, &part);
    Ok((part, blank()))
}

/// The reference may be somebody's old note, whose pictures, comments, footnotes and macros must not reach a client.
fn keep_what_is_used(package: &mut Package, main: &str, frame: &str) -> Result<(), Flaw> {
    let document = xml::parse(main, frame)?;
    let attributes = document.descendants().flat_map(|node| node.attributes());
    let links = attributes.filter(|it| it.namespace() == Some(RELATIONS) || it.name() == "relid");
    let named: BTreeSet<&str> = links.map(|it| it.value()).collect();
    let has_comments = document.descendants().any(|node| node.is("commentReference"));
    package.retain_relations(ROOT, |it| it.target == main);
    package.retain_relations(main, |it| {
        SUPPORTING_ROLES.contains(&it.role())
            || named.contains(it.id.as_str())
            || has_comments && it.role() == "comments"
    });
    for (role, citation) in [("footnotes", "footnoteReference"), ("endnotes", "endnoteReference")] {
        let Some(part) = package.related(main, role).map(str::to_owned) else { continue };
        let cited: BTreeSet<_> = document.descendants().filter(|it| it.is(citation)).map(|it| it.get("id")).collect();
        let text = package.text(&part)?;
        let (notes, mut edits) = (xml::parse(&part, &text)?, Edits::default());
        // Those of another type are the rules above the notes.
        let written = notes.root_element().children().filter(|it| matches!(it.get("type"), None | Some("normal")));
        written.filter(|it| !cited.contains(&it.get("id"))).for_each(|it| edits.replace(it, ""));
        package.set(&part, &word_type(role), edits.finish(&notes));
    }
    Ok(())
}

fn ids_in(part: &str, text: &str) -> Result<BTreeSet<u32>, Flaw> {
    let document = xml::parse(part, text)?;
    Ok(document.descendants().filter_map(|node| node.get("id").or(node.attribute("id"))?.parse().ok()).collect())
}

/// Headings that the company keeps before the note would shift the numbers of the note's own.
fn heading_list(frame: &str, styles: &Styles, numbering: &Numbering) -> Option<(u32, usize)> {
    let list = styles.of(Style::Heading1).list?;
    let before = frame.split(body::MARK).next().unwrap_or_default();
    let is_used = |style: &Style| before.contains(&format!(r#"pStyle w:val="{}""#, styles.of(*style).id));
    (!Style::HEADINGS.iter().any(is_used)).then(|| (list, numbering.decimal_depth(list)))
}
