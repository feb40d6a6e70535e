//! The frame of any table: its grid, rows and cells.

use super::Writer;
use crate::render::docx::reference::Style;
use crate::render::docx::xml::put;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rank {
    /// Repeated on each page.
    Header,
    Whole,
    /// It may be taller than a page.
    Breakable,
}

#[derive(Clone, Copy, Default)]
pub struct Cell {
    pub width: u32,
    /// The columns that it takes beyond its own.
    pub further_columns: usize,
    pub is_shaded: bool,
    pub is_centred: bool,
}

impl Cell {
    pub fn of(width: u32) -> Self {
        Self { width, ..Self::default() }
    }

    /// Vertically.
    pub fn centred(width: u32) -> Self {
        Self { is_centred: true, ..Self::of(width) }
    }

    pub fn across(widths: &[u32]) -> Self {
        Self { further_columns: widths.len() - 1, ..Self::of(widths.iter().sum()) }
    }
}

impl Writer<'_, '_> {
    /// The width of the page, shared out.
    pub(super) fn shares<const COUNT: usize>(&self, shares: [u32; COUNT]) -> [u32; COUNT] {
        shares.map(|share| self.page_width() * share / shares.iter().sum::<u32>())
    }

    pub(super) fn table(&mut self, style: Style, widths: &[u32], rows: impl FnOnce(&mut Self)) {
        self.end_table();
        let (id, width) = (self.id_of(style), widths.iter().sum::<u32>());
        // A listing's widths are estimates, which Word may improve on.
        let (layout, look) = match style {
            Style::Listing => ("autofit", r#"w:val="0420" w:firstRow="1""#),
            Style::DataTable => ("autofit", r#"w:val="0400" w:firstRow="0""#),
            _ => ("fixed", r#"w:val="0400" w:firstRow="0""#),
        };
        put!(self.out, r#"<w:tbl><w:tblPr><w:tblStyle w:val="{id}"/><w:tblW w:w="{width}" w:type="dxa"/>"#);
        put!(self.out, r#"<w:jc w:val="center"/><w:tblLayout w:type="{layout}"/>"#);
        put!(self.out, r#"<w:tblLook {look} w:noVBand="1"/></w:tblPr><w:tblGrid>"#);
        widths.iter().for_each(|width| put!(self.out, r#"<w:gridCol w:w="{width}"/>"#));
        self.out.push_str("</w:tblGrid>");
        rows(self);
        self.out.push_str("</w:tbl>");
    }

    /// Word joins two tables that touch, and a table has no space of its own below it.
    pub(super) fn end_table(&mut self) {
        if self.out.ends_with("</w:tbl>") {
            self.say(Style::Gap.plain(), "");
        }
    }

    pub(super) fn row(&mut self, rank: Rank, cells: impl FnOnce(&mut Self)) {
        self.out.push_str(match rank {
            Rank::Header => "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>",
            Rank::Whole => "<w:tr><w:trPr><w:cantSplit/></w:trPr>",
            Rank::Breakable => "<w:tr>",
        });
        cells(self);
        self.out.push_str("</w:tr>");
    }

    pub(super) fn cell(&mut self, cell: Cell, paragraphs: impl FnOnce(&mut Self)) {
        put!(self.out, r#"<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/>"#, cell.width);
        if cell.further_columns > 0 {
            put!(self.out, r#"<w:gridSpan w:val="{}"/>"#, cell.further_columns + 1);
        }
        if cell.is_shaded {
            self.out.push_str(r#"<w:shd w:val="clear" w:color="auto" w:fill="F3F3F3"/>"#);
        }
        if cell.is_centred {
            self.out.push_str(r#"<w:vAlign w:val="center"/>"#);
        }
        self.out.push_str("</w:tcPr>");
        paragraphs(self);
        // Word refuses a file in which a cell has no paragraph.
        if !self.out.ends_with("</w:p>") {
            self.say(Style::CellText.plain(), "");
        }
        self.out.push_str("</w:tc>");
    }
}
