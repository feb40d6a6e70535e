//! The working: each block of the note.

use super::Writer;
use super::listing::{Entry, Line, PADDING, widest_maths, words};
use super::table::{Cell, Rank};
use super::text::{Align, Look, Paragraph};
use crate::math::number;
use crate::note::{Block, Check, DataRow, Equation, Figure, Heading, Remark, RemarkKind, Rich, Table};
use crate::render::columns::{Fit, Slot};
use crate::render::docx::reference::{Marks, Style};
use crate::render::lines::{self, Formula, MOST_LINES_KEPT_TOGETHER};
use crate::render::outline::introduces;
use crate::render::width;

const FORMULA_INDENT: u32 = 280;
/// Room for `(1000)`, in ems.
const NUMBER_WIDTH: f32 = 3.2;
/// Both margins of a check's box.
const CHECK_PADDING: u32 = 240;

impl<'a> Writer<'a, '_> {
    pub(super) fn blocks(&mut self) {
        let (blocks, heading_list) = (&self.outline.note.blocks, self.heading_list());
        for (index, block) in blocks.iter().enumerate() {
            match block {
                Block::Heading(heading) => self.heading(index, heading, heading_list),
                Block::Paragraph(text) => {
                    let paragraph = Style::BodyText.kept_if(introduces(text, blocks.get(index + 1)));
                    self.paragraph(paragraph, |writer| writer.rich(Look::PLAIN, text));
                }
                Block::List { numbered, items } => self.list(*numbered, items),
                Block::Data(rows) => self.data(rows),
                Block::Equation(equation) => self.equation(index, equation),
                Block::Check(check) => self.check(index, check),
                Block::Table(table) => self.captioned_table(index, table),
                Block::Figure(figure) => self.figure(index, figure),
                Block::Remark(remark) => self.remark(remark),
            }
        }
    }

    /// The company's, unless it would give a heading another number than the references to it.
    fn heading_list(&self) -> u32 {
        let deepest = self.outline.places.iter().map(|place| place.level).max().unwrap_or_default();
        match self.reference.heading_list {
            Some((list, depth)) if deepest <= depth => list,
            _ => self.reference.numbering.list(Marks::Headings),
        }
    }

    fn heading(&mut self, index: usize, heading: &Heading, list: u32) {
        let level = self.outline.places[index].level - 1;
        self.paragraph(Paragraph { number: Some((list, level)), ..Style::HEADINGS[level].plain() }, |writer| {
            writer.bookmarked(index, |writer| writer.text(Look::PLAIN, heading.text.trim()));
        });
    }

    fn list(&mut self, is_numbered: bool, items: &[Rich]) {
        let list = self.reference.numbering.restarted_list(self.numbered_lists);
        self.numbered_lists += usize::from(is_numbered);
        let item =
            if is_numbered { Paragraph { number: Some((list, 0)), ..Style::ListNumber.plain() } } else { self.dash() };
        items.iter().for_each(|text| self.paragraph(item, |writer| writer.rich(Look::PLAIN, text)));
    }

    /// An item, with the company's bullet if its style has one.
    pub(super) fn dash(&self) -> Paragraph {
        let is_bare = self.reference.styles.of(Style::ListBullet).list.is_none();
        Paragraph {
            number: is_bare.then(|| (self.reference.numbering.list(Marks::Dashes), 0)),
            ..Style::ListBullet.plain()
        }
    }

    fn data(&mut self, rows: &[DataRow]) {
        let lines = rows.iter().map(|row| {
            let value = if row.is_default { Entry::Default(&row.value) } else { Entry::Math(&row.value) };
            Line::from([Entry::Text(&row.description), Entry::Math(&row.symbol), value])
        });
        let columns = ["Désignation", "Symbole", "Valeur"].map(words);
        self.listing(Style::CellText, &columns, &self.shares([80, 28, 62]), &Vec::from_iter(lines));
    }

    /// Beside a number in the same paragraph, Word would shrink the fractions. So each has its cell.
    fn equation(&mut self, index: usize, equation: &Equation) {
        if !equation.description.is_empty() {
            self.paragraph(Style::Step.plain(), |writer| writer.rich(Look::PLAIN, &equation.description));
        }
        let number_width = ((NUMBER_WIDTH * self.em(Style::Formula)) as u32).min(self.page_width() / 4);
        let widths = [self.page_width() - number_width, number_width];
        let formula = Formula::within(self.formula_room(widths[0]), &equation.members, equation.result_unit.is_some());
        self.table(Style::FormulaTable, &widths, |writer| {
            writer.row(rank_of(formula.line_count()), |writer| {
                writer.cell(Cell::centred(widths[0]), |writer| writer.formula(&formula));
                writer.cell(Cell::centred(widths[1]), |writer| {
                    writer.paragraph(Paragraph { align: Align::Right, ..Style::Formula.plain() }, |writer| {
                        writer.text(Look::PLAIN, "(");
                        writer.sequence_number(index, "Équation");
                        writer.text(Look::PLAIN, ")");
                    });
                });
            });
        });
    }

    /// In ems, within a cell this wide.
    fn formula_room(&self, width: u32) -> f32 {
        (width - FORMULA_INDENT) as f32 / self.maths_em(Style::Formula)
    }

    /// A paragraph for each line, which is the one way of breaking that both Word and LibreOffice follow.
    fn formula(&mut self, formula: &Formula) {
        for (rank, line) in formula.lines().into_iter().enumerate() {
            let (items, ems) = match rank {
                0 => ([formula.head(), &line].concat(), 0.0),
                _ => (line.clone(), width::of_items(formula.head()) + f32::from(lines::continues(&line))),
            };
            let indent = Some(FORMULA_INDENT + (ems * self.em(Style::Formula)) as u32);
            self.displayed(Paragraph { indent, ..Style::Formula.plain() }, &items, formula.room(), Some(formula));
        }
    }

    fn check(&mut self, index: usize, check: &Check) {
        let room = self.formula_room(self.page_width() - CHECK_PADDING);
        let joined = lines::on_one_row(check, room);
        let lines = joined.as_ref().map_or(check.lines.as_slice(), std::slice::from_ref);
        let formulas: Vec<Formula> = lines.chunks(1).map(|line| Formula::within(room, line, false)).collect();
        let widths = self.shares(if check.holds { [3, 2] } else { [1, 1] });
        self.table(if check.holds { Style::CheckHolds } else { Style::CheckFails }, &widths, |writer| {
            writer.row(Rank::Whole, |writer| {
                writer.cell(Cell::of(widths[0]), |writer| {
                    writer.paragraph(Style::Step.plain(), |writer| {
                        writer.bookmarked(index, |writer| writer.text(Look::BOLD, check.label.trim()));
                    });
                });
                writer.cell(Cell::of(widths[1]), |writer| writer.outcome(check));
            });
            writer.row(rank_of(formulas.iter().map(Formula::line_count).sum()), |writer| {
                writer
                    .cell(Cell::across(&widths), |writer| formulas.iter().for_each(|formula| writer.formula(formula)));
            });
        });
        self.end_table();
    }

    fn outcome(&mut self, check: &Check) {
        let paragraph = Paragraph { align: Align::Right, space_before: Some(100), ..Style::CellText.kept_if(true) };
        self.paragraph(paragraph, |writer| {
            if let Some(rate) = rate(check) {
                writer.text(Look::PLAIN, &format!("taux d'utilisation {rate}\u{2003}"));
            }
            writer.mention(check.holds);
        });
    }

    fn captioned_table(&mut self, index: usize, table: &Table) {
        self.caption(Style::Caption.kept_if(true), index, "Tableau", &table.caption);
        let fit = Fit::within(self.page_width() as f32 / self.em(Style::CellText), table);
        let style = if fit.dense { Style::DenseCellText } else { Style::CellText };
        for slots in &fit.parts {
            let columns: Vec<_> = slots.iter().map(|slot| table.columns[slot.column].clone()).collect();
            let lines = table.rows.iter().map(|row| {
                let entry = |slot: &Slot| row.cells.get(slot.column).map_or(Entry::Text(""), Entry::Rich);
                Line { entries: slots.iter().map(entry).collect(), mark: row.mark }
            });
            self.listing(style, &columns, &self.widths(table, slots, style), &Vec::from_iter(lines));
        }
    }

    /// Each column gets what it needs, then as much of what it wishes as the page allows.
    fn widths(&self, table: &Table, slots: &[Slot], style: Style) -> Vec<u32> {
        let need = |slot: &Slot| slot.least * self.em(style) + PADDING as f32;
        let wish = |slot: &Slot| {
            let cells = table.rows.iter().filter_map(|row| row.cells.get(slot.column));
            let maths = cells.chain([&table.columns[slot.column].title]).map(widest_maths).fold(0.0, f32::max);
            ((slot.most * self.em(style)).max(maths * self.maths_em(style)) - slot.least * self.em(style)).max(0.0)
        };
        let (page, needed) = (self.page_width() as f32, slots.iter().map(need).sum::<f32>());
        let granted = ((page - needed) / slots.iter().map(wish).sum::<f32>().max(1.0)).clamp(0.0, 1.0);
        slots.iter().map(|slot| ((page / needed).min(1.0) * need(slot) + granted * wish(slot)) as u32).collect()
    }

    fn figure(&mut self, index: usize, figure: &Figure) {
        let name = format!("figure-{}", self.outline.places[index].number);
        self.paragraph(Style::Picture.plain(), |writer| writer.drawing(Some(index), &name, figure.caption.trim()));
        self.caption(Style::Caption.plain(), index, "Figure", &figure.caption);
    }

    /// `label` is also the name of the sequence, as in a French Word.
    fn caption(&mut self, paragraph: Paragraph, index: usize, label: &str, text: &str) {
        self.paragraph(paragraph, |writer| {
            writer.text(Look::PLAIN, &format!("{label}\u{A0}"));
            writer.sequence_number(index, label);
            if !text.trim().is_empty() {
                writer.text(Look::PLAIN, &format!(" – {}", text.trim()));
            }
        });
    }

    fn remark(&mut self, remark: &Remark) {
        let (paragraph, look, lead) = match remark.kind {
            RemarkKind::Assumption => (Style::BodyText.plain(), Look::ITALIC, "Hypothèse. "),
            RemarkKind::Source => (Style::Source.kept_if(true), Look::ITALIC, "Source\u{A0}: "),
            RemarkKind::Warning => (Style::Notice.plain(), Look::BOLD, "Avertissement. "),
            RemarkKind::NotChecked => (Style::Notice.plain(), Look::BOLD, "Hors vérification. "),
        };
        self.paragraph(paragraph, |writer| {
            writer.text(look, lead);
            writer.rich(Look::PLAIN, &remark.text);
        });
    }
}

fn rank_of(line_count: usize) -> Rank {
    if line_count > MOST_LINES_KEPT_TOGETHER { Rank::Breakable } else { Rank::Whole }
}

pub fn rate(check: &Check) -> Option<String> {
    check.utilisation.filter(|ratio| ratio.is_finite()).map(|ratio| number::percentage(ratio).to_string())
}
