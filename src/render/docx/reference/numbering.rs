//! The lists that number headings and items, added to those of the reference document.

use super::styles::{Style, Styles};
use crate::render::docx::flaw::Flaw;
use crate::render::docx::xml::{self, Edits, Node, WORD, WordNode, put};

/// The marks of a list, in the order in which `parts/styles.xml` numbers them.
#[derive(Clone, Copy)]
pub enum Marks {
    Headings,
    Dashes,
    Numbers,
    /// `[1]`, for the bibliography.
    Brackets,
}

impl Marks {
    const ALL: [Self; 4] = [Self::Headings, Self::Dashes, Self::Numbers, Self::Brackets];
}

pub struct Numbering {
    /// The part as it was read.
    xml: String,
    /// The first number that neither a list nor a definition bears.
    first: u32,
}

pub fn blank() -> String {
    format!(r#"<w:numbering xmlns:w="{WORD}"/>"#)
}

/// `%1.%2` for the second level.
fn heading_pattern(level: usize) -> String {
    (1..=level + 1).map(|rank| format!("%{rank}")).collect::<Vec<_>>().join(".")
}

impl Numbering {
    pub fn read(part: &str, xml: String) -> Result<Self, Flaw> {
        let document = xml::parse_word(part, &xml)?;
        let ids = document.root_element().children().filter_map(|it| it.get("numId").or(it.get("abstractNumId")));
        let first = ids.filter_map(|id| id.parse::<u16>().ok()).max().map_or(1, |last| u32::from(last) + 1);
        Ok(Self { xml, first })
    }

    pub fn list(&self, marks: Marks) -> u32 {
        self.first + marks as u32
    }

    pub fn lists(&self) -> [u32; 4] {
        Marks::ALL.map(|marks| self.list(marks))
    }

    /// A list of its own for each numbered list of the note, so that each starts at one.
    pub fn restarted_list(&self, rank: usize) -> u32 {
        self.first + (Marks::ALL.len() + rank) as u32
    }

    /// How many levels of this list count 1, 1.1, 1.1.1, as the note's references and its other formats do.
    pub fn decimal_depth(&self, list: u32) -> usize {
        let Ok(document) = xml::Document::parse(&self.xml) else { return 0 };
        let (root, list) = (document.root_element(), list.to_string());
        let instance = root.all("num").find(|it| it.get("numId") == Some(&list) && it.child("lvlOverride").is_none());
        let id = instance.and_then(|instance| instance.value(&["abstractNumId"]));
        let definition = root.all("abstractNum").find(|it| id.is_some() && it.get("abstractNumId") == id);
        let is_decimal = |(rank, level): &(usize, Node)| {
            let pattern = level.value(&["lvlText"]).unwrap_or_default().trim_end_matches(['.', ' ', '-', '–', ')']);
            level.value(&["numFmt"]) == Some("decimal")
                && level.value(&["start"]) == Some("1")
                && pattern == heading_pattern(*rank)
        };
        definition.map_or(0, |definition| definition.all("lvl").enumerate().take_while(is_decimal).count())
    }

    /// The part, with our lists and `restarted` more.
    pub fn write(&self, part: &str, styles: &Styles, restarted: usize) -> Result<String, Flaw> {
        let (mut definitions, mut lists) = (String::new(), String::new());
        for marks in Marks::ALL {
            let id = self.list(marks);
            put!(definitions, r#"<w:abstractNum w:abstractNumId="{id}">{}</w:abstractNum>"#, levels(marks, styles));
            put!(lists, r#"<w:num w:numId="{id}"><w:abstractNumId w:val="{id}"/></w:num>"#);
        }
        for id in (0..restarted).map(|rank| self.restarted_list(rank)) {
            put!(lists, r#"<w:num w:numId="{id}"><w:abstractNumId w:val="{}"/>"#, self.list(Marks::Numbers));
            lists.push_str(r#"<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>"#);
        }
        // Every definition must come before every list.
        let document = xml::parse(part, &self.xml)?;
        let (root, mut edits) = (document.root_element(), Edits::default());
        match root.child("num").or(root.child("numIdMacAtCleanup")) {
            Some(first_list) => edits.insert_before(first_list, definitions + &lists),
            None => edits.append(root, &(definitions + &lists)),
        }
        Ok(edits.finish(&document))
    }
}

fn levels(marks: Marks, styles: &Styles) -> String {
    let level = |rank: usize, style: Option<Style>, format: &str, pattern: &str, (left, hanging): (usize, usize)| {
        let linked = style.map(|style| styles.of(style)).filter(|style| style.is_added);
        let link = linked.map(|style| format!(r#"<w:pStyle w:val="{}"/>"#, style.id)).unwrap_or_default();
        format!(
            "<w:lvl w:ilvl=\"{rank}\"><w:start w:val=\"1\"/><w:numFmt w:val=\"{format}\"/>{link}\
             <w:lvlText w:val=\"{pattern}\"/><w:lvlJc w:val=\"left\"/>\
             <w:pPr><w:ind w:left=\"{left}\" w:hanging=\"{hanging}\"/></w:pPr></w:lvl>"
        )
    };
    let heading = |(rank, style)| {
        let indent = 480 + 160 * rank;
        level(rank, Some(style), "decimal", &heading_pattern(rank), (indent, indent))
    };
    let (kind, levels) = match marks {
        Marks::Headings => ("multilevel", Style::HEADINGS.into_iter().enumerate().map(heading).collect()),
        Marks::Dashes => ("singleLevel", level(0, Some(Style::ListBullet), "bullet", "–", (400, 280))),
        Marks::Numbers => ("singleLevel", level(0, Some(Style::ListNumber), "decimal", "%1.", (480, 360))),
        Marks::Brackets => ("singleLevel", level(0, None, "decimal", "[%1]", (560, 440))),
    };
    format!(r#"<w:multiLevelType w:val="{kind}"/>{levels}"#)
}
