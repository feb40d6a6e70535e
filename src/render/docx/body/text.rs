//! Paragraphs, runs, fields and cross-references.

use super::Writer;
use crate::math::Math;
use crate::note::{Block, Inline, Rich};
use crate::render::docx::omml;
use crate::render::docx::reference::Style;
use crate::render::docx::xml::{Escaped, put};
use crate::render::lines::{self, Formula, Room};
use crate::render::markup::plain;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Align {
    /// As the style says, which for maths is left.
    #[default]
    Usual,
    Centre,
    Right,
}

impl Align {
    fn word(self) -> &'static str {
        match self {
            Self::Usual => "left",
            Self::Centre => "center",
            Self::Right => "right",
        }
    }
}

/// A style, and what one paragraph adds to it.
#[derive(Clone, Copy)]
pub struct Paragraph {
    pub style: Style,
    pub keeps_with_next: bool,
    pub starts_page: bool,
    /// A list and a level from 0.
    pub number: Option<(u32, usize)>,
    /// A left tab stop, then a right one.
    pub tabs: Option<(u32, u32)>,
    pub space_before: Option<u32>,
    pub indent: Option<u32>,
    pub align: Align,
}

impl Style {
    pub(super) fn plain(self) -> Paragraph {
        Paragraph {
            style: self,
            keeps_with_next: false,
            starts_page: false,
            number: None,
            tabs: None,
            space_before: None,
            indent: None,
            align: Align::Usual,
        }
    }

    pub(super) fn kept_if(self, keeps_with_next: bool) -> Paragraph {
        Paragraph { keeps_with_next, ..self.plain() }
    }
}

#[derive(Clone, Copy)]
pub struct Look {
    pub style: Option<Style>,
    pub is_bold: bool,
    pub is_italic: bool,
}

impl Look {
    pub const PLAIN: Self = Self { style: None, is_bold: false, is_italic: false };
    pub const BOLD: Self = Self { is_bold: true, ..Self::PLAIN };
    pub const ITALIC: Self = Self { is_italic: true, ..Self::PLAIN };

    pub fn of(style: Style) -> Self {
        Self { style: Some(style), ..Self::PLAIN }
    }
}

/// The leading underscore hides it from Word's list. A slug could pass the 40 characters allowed.
pub fn bookmark_of(block: usize) -> String {
    format!("_Ref_meca_{block}")
}

impl Writer<'_, '_> {
    /// The properties are in the order that the standard requires.
    pub(super) fn paragraph(&mut self, paragraph: Paragraph, content: impl FnOnce(&mut Self)) {
        let (style, out) = (self.id_of(paragraph.style), &mut self.out);
        put!(out, r#"<w:p><w:pPr><w:pStyle w:val="{style}"/>"#);
        if paragraph.keeps_with_next {
            out.push_str("<w:keepNext/>");
        }
        if paragraph.starts_page {
            out.push_str("<w:pageBreakBefore/>");
        }
        if let Some((list, level)) = paragraph.number {
            put!(out, r#"<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{list}"/></w:numPr>"#);
        }
        if let Some((left, right)) = paragraph.tabs {
            put!(out, r#"<w:tabs><w:tab w:val="left" w:pos="{left}"/><w:tab w:val="right" w:pos="{right}"/></w:tabs>"#);
        }
        if let Some(space) = paragraph.space_before {
            put!(out, r#"<w:spacing w:before="{space}"/>"#);
        }
        if let Some(indent) = paragraph.indent {
            put!(out, r#"<w:ind w:left="{indent}"/>"#);
        }
        if paragraph.align != Align::Usual {
            put!(out, r#"<w:jc w:val="{}"/>"#, paragraph.align.word());
        }
        out.push_str("</w:pPr>");
        content(self);
        self.out.push_str("</w:p>");
    }

    /// A paragraph of plain text.
    pub(super) fn say(&mut self, paragraph: Paragraph, text: &str) {
        self.paragraph(paragraph, |writer| writer.text(Look::PLAIN, text.trim()));
    }

    fn run(&mut self, look: Look, content: std::fmt::Arguments) {
        let style = look.style.map(|style| format!(r#"<w:rStyle w:val="{}"/>"#, self.id_of(style))).unwrap_or_default();
        let properties = style + if look.is_bold { "<w:b/>" } else { "" } + if look.is_italic { "<w:i/>" } else { "" };
        match properties.as_str() {
            "" => put!(self.out, "<w:r>{content}</w:r>"),
            _ => put!(self.out, "<w:r><w:rPr>{properties}</w:rPr>{content}</w:r>"),
        }
    }

    pub(super) fn text(&mut self, look: Look, text: &str) {
        if !text.is_empty() {
            self.run(look, format_args!(r#"<w:t xml:space="preserve">{}</w:t>"#, Escaped(text)));
        }
    }

    pub(super) fn tab(&mut self) {
        self.out.push_str("<w:r><w:tab/></w:r>");
    }

    pub(super) fn rich(&mut self, look: Look, text: &Rich) {
        for inline in &text.0 {
            match inline {
                Inline::Text(text) => self.text(look, text),
                Inline::Strong(inner) => self.rich(Look { is_bold: true, ..look }, inner),
                Inline::Math(math) | Inline::Value(math, _) => self.inline_math(look, math),
                Inline::Reference { anchor, label } => match self.outline.find(anchor) {
                    Some(block) => self.cite(look, block, label),
                    None => self.text(look, label),
                },
            }
        }
    }

    pub(super) fn inline_math(&mut self, look: Look, math: &Math) {
        match plain(math) {
            Some(text) => self.text(look, &text),
            None => omml::line(&mut self.out, &lines::flattened(math), Room::ems(f32::INFINITY), None),
        }
    }

    /// A paragraph that holds one line of maths, with fractions at their full size.
    pub(super) fn displayed(&mut self, paragraph: Paragraph, items: &[&Math], room: Room, formula: Option<&Formula>) {
        self.paragraph(paragraph, |writer| {
            put!(
                writer.out,
                r#"<m:oMathPara><m:oMathParaPr><m:jc m:val="{}"/></m:oMathParaPr>"#,
                paragraph.align.word()
            );
            omml::line(&mut writer.out, items, room, formula);
            writer.out.push_str("</m:oMathPara>");
        });
    }

    /// What follows is its result, until `close_field`.
    pub(super) fn open_field(&mut self, look: Look, instruction: &str) {
        self.run(look, format_args!(r#"<w:fldChar w:fldCharType="begin"/>"#));
        self.run(look, format_args!(r#"<w:instrText xml:space="preserve"> {} </w:instrText>"#, Escaped(instruction)));
        self.run(look, format_args!(r#"<w:fldChar w:fldCharType="separate"/>"#));
    }

    pub(super) fn close_field(&mut self) {
        self.out.push_str(r#"<w:r><w:fldChar w:fldCharType="end"/></w:r>"#);
    }

    /// With its result filled in, since a request to update the fields would prompt the reader.
    pub(super) fn field(&mut self, look: Look, instruction: &str, result: &str) {
        self.open_field(look, instruction);
        self.text(look, result);
        self.close_field();
    }

    pub(super) fn bookmarked(&mut self, block: usize, content: impl FnOnce(&mut Self)) {
        let id = self.new_id();
        put!(self.out, r#"<w:bookmarkStart w:id="{id}" w:name="{}"/>"#, bookmark_of(block));
        content(self);
        put!(self.out, r#"<w:bookmarkEnd w:id="{id}"/>"#);
    }

    pub(super) fn link(&mut self, block: usize, content: impl FnOnce(&mut Self)) {
        let Some(block) = self.outline.shown_at(block) else { return content(self) };
        put!(self.out, r#"<w:hyperlink w:anchor="{}">"#, bookmark_of(block));
        content(self);
        self.out.push_str("</w:hyperlink>");
    }

    /// The block's number in Word's sequence of that name, which references quote.
    pub(super) fn sequence_number(&mut self, block: usize, sequence: &str) {
        let number = &self.outline.places[block].number;
        self.bookmarked(block, |writer| writer.field(Look::PLAIN, &format!("SEQ {sequence} \\* ARABIC"), number));
    }

    /// By its number, which Word keeps up to date; by `label` if it has none.
    pub(super) fn cite(&mut self, look: Look, block: usize, label: &str) {
        let (number, citation) = (self.outline.places[block].number.as_str(), self.outline.citation(block));
        let Some((before, after)) = citation.split_once(number).filter(|_| !number.is_empty()) else {
            return self.link(block, |writer| writer.text(look, label));
        };
        // `\r` quotes a paragraph's number instead of its text.
        let switches = if matches!(self.outline.note.blocks[block], Block::Heading(_)) { "\\r \\h" } else { "\\h" };
        self.text(look, before);
        self.field(look, &format!("REF {} {switches}", bookmark_of(block)), number);
        self.text(look, after);
    }
}
