//! What is known of a note only as a whole: anchors, numbers, its length, and what a long note gathers.

use std::borrow::Cow;

use compact_str::{CompactString, ToCompactString};
use foldhash::{HashMap, HashSet};

use crate::math::Math;
use crate::note::{Block, Equation, Inline, Length, Note, RemarkKind, Rich};
use crate::spelling;

/// The name of the logo's file, which no figure may take.
pub const LOGO: &str = "logo";
const LINES_A_PAGE: usize = 52;
const PAGES_OF_A_LONG_NOTE: usize = 11;
const DEEPEST_LEVEL: usize = 5;

/// Where a block stands in its note.
pub struct Place {
    pub anchor: String,
    /// Empty for a block that is not numbered.
    pub number: CompactString,
    /// For a heading, its depth with no level skipped.
    pub level: usize,
    /// The index of the heading above.
    pub section: Option<usize>,
}

pub struct Outline<'a> {
    pub note: &'a Note,
    pub places: Vec<Place>,
    pub is_long: bool,
    /// Empty unless the note is long.
    pub notations: Vec<Notation<'a>>,
    by_anchor: HashMap<&'a str, usize>,
    cited: HashSet<&'a str>,
}

/// A remark, said once however often the note makes it.
pub struct Gathered<'a> {
    pub text: &'a Rich,
    /// The indices of the headings under which it stands.
    pub sections: Vec<usize>,
}

pub struct Notation<'a> {
    pub symbol: &'a Math,
    pub description: Rich,
    pub unit: &'a Math,
}

impl<'a> Outline<'a> {
    pub fn new(note: &'a Note) -> Self {
        let is_long = match note.front.length {
            Length::Automatic => note.blocks.iter().map(lines).sum::<usize>() > PAGES_OF_A_LONG_NOTE * LINES_A_PAGE,
            length => length == Length::Long,
        };
        let anchored = note.blocks.iter().enumerate().rev();
        let by_anchor = anchored.filter_map(|(index, block)| Some((anchor(block)?, index))).collect();
        let mut cited = HashSet::default();
        note.blocks.iter().for_each(|block| cite_from(block, &mut cited));
        let notations = if is_long { notations(note) } else { Vec::new() };
        Self { note, places: places(note), is_long, notations, by_anchor, cited }
    }

    pub fn find(&self, anchor: &str) -> Option<usize> {
        self.by_anchor.get(anchor).copied()
    }

    /// Whether any link leads to this block.
    pub fn is_cited(&self, block: &Block) -> bool {
        matches!(block, Block::Check(_))
            || (self.is_long && matches!(block, Block::Heading(_)))
            || anchor(block).is_some_and(|anchor| self.cited.contains(anchor))
    }

    /// How running text names the block at `index` by its number.
    pub fn citation(&self, index: usize) -> String {
        let number = &self.places[index].number;
        match self.note.blocks[index] {
            Block::Heading(_) => format!("§\u{A0}{number}"),
            Block::Equation(_) => format!("({number})"),
            Block::Table(_) => format!("tableau\u{A0}{number}"),
            Block::Figure(_) => format!("figure\u{A0}{number}"),
            _ => String::new(),
        }
    }

    pub fn gather(&self, kind: RemarkKind) -> Vec<Gathered<'a>> {
        let mut gathered: Vec<Gathered> = Vec::new();
        let mut seen = HashMap::default();
        for (block, place) in self.note.blocks.iter().zip(&self.places) {
            let Block::Remark(remark) = block else { continue };
            if remark.kind != kind {
                continue;
            }
            let index = *seen.entry(wording(&remark.text)).or_insert(gathered.len());
            if index == gathered.len() {
                gathered.push(Gathered { text: &remark.text, sections: Vec::new() });
            }
            let sections = &mut gathered[index].sections;
            if sections.last() != place.section.as_ref() {
                sections.extend(place.section);
            }
        }
        gathered
    }
}

/// Whether a paragraph would be stranded at the foot of a page without the block after it.
pub fn introduces(paragraph: &Rich, next: Option<&Block>) -> bool {
    let ends_with_colon = matches!(paragraph.0.last(), Some(Inline::Text(text)) if text.trim_end().ends_with(':'));
    match next {
        None | Some(Block::Heading(_) | Block::Figure(_)) => false,
        Some(Block::Equation(equation)) => ends_with_colon || equation.description.is_empty(),
        Some(Block::Table(_)) => true,
        Some(_) => ends_with_colon,
    }
}

/// Each described symbol once for each of its meanings: Latin letters, then Greek.
fn notations(note: &Note) -> Vec<Notation<'_>> {
    let (mut notations, mut seen) = (Vec::new(), HashSet::default());
    let mut is_new = |symbol: &Math, wording| !symbol.is_empty() && seen.insert((symbol.to_compact_string(), wording));
    for block in &note.blocks {
        match block {
            Block::Data(rows) => {
                let described = rows.iter().filter(|row| !row.description.is_empty());
                notations.extend(described.filter(|row| is_new(&row.symbol, Cow::from(&row.description))).map(|row| {
                    Notation { symbol: &row.symbol, description: row.description.as_str().into(), unit: &row.unit }
                }));
            }
            Block::Equation(Equation { members, description, result_unit: Some(unit), .. })
                if let Some(symbol) = members.first()
                    && !description.is_empty()
                    && is_new(symbol, wording(description)) =>
            {
                notations.push(Notation { symbol, description: description.clone(), unit });
            }
            _ => {}
        }
    }
    notations.sort_by_cached_key(|notation| {
        let name = notation.symbol.to_compact_string();
        (spelling::fold(&name).replace('_', " "), name)
    });
    notations
}

/// An anchor for each block, empty if it has none. They go unescaped into labels, ids and file names,
/// so none is taken on trust.
fn anchors(note: &Note) -> Vec<String> {
    let mut uses: HashMap<String, usize> = note.front.logo.iter().map(|_| (LOGO.to_owned(), 1)).collect();
    let mut unique = |anchor: &str| {
        let is_slug = anchor.starts_with(|c: char| c.is_ascii_alphanumeric())
            && anchor.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'));
        let slug = if is_slug { anchor.to_owned() } else { spelling::slug(anchor) };
        let count = uses.entry(slug.clone()).or_default();
        *count += 1;
        if *count == 1 { slug } else { format!("{slug}_{count}") }
    };
    note.blocks.iter().map(|block| anchor(block).map(&mut unique).unwrap_or_default()).collect()
}

fn anchor(block: &Block) -> Option<&str> {
    match block {
        Block::Heading(heading) => Some(&heading.anchor),
        Block::Equation(equation) => Some(&equation.anchor),
        Block::Check(check) => Some(&check.anchor),
        Block::Table(table) => Some(&table.anchor),
        Block::Figure(figure) => Some(&figure.anchor),
        _ => None,
    }
}

fn places(note: &Note) -> Vec<Place> {
    let (mut equations, mut tables, mut figures) = (0, 0, 0);
    let next = |counter: &mut usize| {
        *counter += 1;
        counter.to_compact_string()
    };
    let mut open = Vec::new();
    let mut section = None;
    let numbered = note.blocks.iter().zip(anchors(note)).enumerate().map(|(index, (block, anchor))| {
        let number = match block {
            Block::Heading(heading) => {
                section = Some(index);
                open_section(&mut open, heading.level).into()
            }
            Block::Equation(_) => next(&mut equations),
            Block::Table(_) => next(&mut tables),
            Block::Figure(_) => next(&mut figures),
            _ => CompactString::default(),
        };
        Place { anchor, number, level: open.len(), section }
    });
    numbered.collect()
}

/// `open` holds the written level and the rank of each enclosing heading. Returns the new heading's number.
fn open_section(open: &mut Vec<(u8, usize)>, level: u8) -> String {
    let depth = open.iter().take_while(|(above, _)| *above < level).count().min(DEEPEST_LEVEL - 1);
    let rank = open.get(depth).map_or(1, |(_, rank)| rank + 1);
    open.truncate(depth);
    open.push((level, rank));
    open.iter().map(|(_, rank)| rank.to_string()).collect::<Vec<_>>().join(".")
}

/// About how many lines a block takes. Values play no part, so that changing one does not change the layout.
fn lines(block: &Block) -> usize {
    match block {
        Block::Paragraph(_) | Block::Remark(_) => 2,
        Block::Heading(_) | Block::Equation(_) => 3,
        Block::List { items, .. } => items.len() + 1,
        Block::Data(rows) => rows.len() + 2,
        Block::Check(check) => 2 * check.lines.len() + 1,
        Block::Table(table) => table.rows.len() + 4,
        Block::Figure(_) => 20,
    }
}

fn cite_from<'a>(block: &'a Block, cited: &mut HashSet<&'a str>) {
    match block {
        Block::Paragraph(text) => cite(text, cited),
        Block::Remark(remark) => cite(&remark.text, cited),
        Block::Equation(equation) => cite(&equation.description, cited),
        Block::List { items, .. } => items.iter().for_each(|item| cite(item, cited)),
        Block::Table(table) => {
            let titles = table.columns.iter().map(|column| &column.title);
            titles.chain(table.rows.iter().flat_map(|row| &row.cells)).for_each(|cell| cite(cell, cited));
        }
        _ => {}
    }
}

fn cite<'a>(text: &'a Rich, cited: &mut HashSet<&'a str>) {
    for inline in &text.0 {
        match inline {
            Inline::Reference { anchor, .. } => drop(cited.insert(anchor)),
            Inline::Strong(inner) => cite(inner, cited),
            _ => {}
        }
    }
}

/// What two texts have in common when they say the same.
fn wording(text: &Rich) -> Cow<'_, str> {
    let pieces = text.0.iter().map(|inline| match inline {
        Inline::Text(text) | Inline::Reference { label: text, .. } => text.into(),
        Inline::Strong(inner) => wording(inner),
        Inline::Math(math) => math.to_string().into(),
    });
    pieces.reduce(|whole, piece| whole + piece).unwrap_or_default()
}
