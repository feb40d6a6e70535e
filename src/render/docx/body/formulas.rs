//! Equations and checks. Word shrinks the fractions of maths that shares its paragraph, so each part has its cell.

use super::Writer;
use super::listing::mention;
use super::table::{Cell, Rank};
use super::text::{Align, Look, Paragraph};
use crate::math::number;
use crate::note::{Check, Equation};
use crate::render::docx::reference::Style;
use crate::render::lines::{self, Formula, MOST_LINES_KEPT_TOGETHER};
use crate::render::width;

const FORMULA_INDENT: u32 = 280;
/// Room for `(1000)`, in ems.
const NUMBER_WIDTH: f32 = 3.2;
/// Both margins of a cell in a check's box.
const CHECK_PADDING: u32 = 240;
const BOLD_WIDTH: f32 = 1.1;

impl Writer<'_, '_> {
    pub(super) fn equation(&mut self, index: usize, equation: &Equation) {
        let number = ((NUMBER_WIDTH * self.em(Style::Formula)) as u32).min(self.page_width() / 4);
        let line = self.page_width() - number;
        let formula = Formula::within(self.formula_room(line), &equation.members, equation.result_unit.is_some());
        let beside = formula.room_beside(&equation.description).map(|ems| {
            let wanted = if ems > 0 { ems as f32 } else { width::of_text(&equation.description.wording()) + 1.0 };
            ((wanted * self.maths_em(Style::Formula)) as u32).min(line.saturating_sub(self.width_of(&formula)))
        });
        let describe = |writer: &mut Self, paragraph| {
            writer.paragraph(paragraph, |writer| writer.rich(Look::PLAIN, &equation.description));
        };
        if beside.is_none() && !equation.description.is_empty() {
            describe(self, Style::Step.plain());
        }
        let rest = line - beside.unwrap_or_default();
        let widths = Vec::from_iter(beside.into_iter().chain([rest, number]));
        self.table(Style::FormulaTable, &widths, |writer| {
            writer.row(rank_of(formula.line_count()), |writer| {
                if let Some(width) = beside {
                    writer.cell(Cell::centred(width), |writer| describe(writer, Style::Formula.plain()));
                }
                let indent = if beside.is_some() { 0 } else { FORMULA_INDENT };
                writer.cell(Cell::centred(rest), |writer| writer.formula(&formula, indent));
                writer.cell(Cell::centred(number), |writer| writer.equation_number(index));
            });
        });
    }

    fn equation_number(&mut self, index: usize) {
        self.paragraph(Paragraph { align: Align::Right, ..Style::Formula.plain() }, |writer| {
            writer.text(Look::PLAIN, "(");
            writer.sequence_number(index, "Équation");
            writer.text(Look::PLAIN, ")");
        });
    }

    /// In ems, within a cell this wide.
    fn formula_room(&self, width: u32) -> f32 {
        (width - FORMULA_INDENT) as f32 / self.maths_em(Style::Formula)
    }

    /// On one line.
    fn width_of(&self, formula: &Formula) -> u32 {
        ((width::of_items(formula.head()) + width::of_items(formula.tail())) * self.maths_em(Style::Formula)) as u32
    }

    /// A paragraph for each line, which is the one way of breaking that both Word and LibreOffice follow.
    fn formula(&mut self, formula: &Formula, indent: u32) {
        for (rank, line) in formula.lines().into_iter().enumerate() {
            let (items, ems) = match rank {
                0 => ([formula.head(), &line].concat(), 0.0),
                _ => (line.clone(), width::of_items(formula.head()) + f32::from(lines::continues(&line))),
            };
            let indent = Some(indent + (ems * self.em(Style::Formula)) as u32);
            self.displayed(Paragraph { indent, ..Style::Formula.plain() }, &items, formula.room(), Some(formula));
        }
    }

    pub(super) fn check(&mut self, index: usize, check: &Check) {
        let (page, room) = (self.page_width(), self.formula_room(self.page_width() - CHECK_PADDING));
        let lines = lines::of_check(check, room);
        let formulas: Vec<Formula> = lines.chunks(1).map(|line| Formula::within(room, line, false)).collect();
        let rate = rate(check).map(|rate| rate + "\u{2003}").unwrap_or_default();
        let cell_for = |text: &str, style| (BOLD_WIDTH * width::of_text(text) * self.em(style)) as u32 + CHECK_PADDING;
        let outcome = cell_for(&[&rate, mention(check.holds)].concat(), Style::CellText).min(page / 2);
        let label = cell_for(check.label.trim(), Style::Formula);
        let (widths, beside, below) = match formulas.as_slice() {
            [only] if label.saturating_add(self.width_of(only)).saturating_add(CHECK_PADDING + outcome) <= page => {
                (vec![label, page - label - outcome, outcome], Some(only), &[][..])
            }
            all => (vec![page - outcome, outcome], None, all),
        };
        self.table(if check.holds { Style::CheckHolds } else { Style::CheckFails }, &widths, |writer| {
            writer.row(Rank::Whole, |writer| {
                writer.cell(Cell::centred(widths[0]), |writer| {
                    writer.paragraph(Style::Formula.kept_if(!below.is_empty()), |writer| {
                        writer.bookmarked(index, |writer| writer.text(Look::BOLD, check.label.trim()));
                    });
                });
                if let Some(formula) = beside {
                    writer.cell(Cell::centred(widths[1]), |writer| writer.formula(formula, 0));
                }
                writer.cell(Cell::centred(outcome), |writer| {
                    let paragraph = Paragraph { align: Align::Right, ..Style::CellText.kept_if(!below.is_empty()) };
                    writer.paragraph(paragraph, |writer| {
                        writer.text(Look::PLAIN, &rate);
                        writer.mention(check.holds);
                    });
                });
            });
            if !below.is_empty() {
                writer.row(rank_of(below.iter().map(Formula::line_count).sum()), |writer| {
                    let all = |writer: &mut Self| below.iter().for_each(|it| writer.formula(it, FORMULA_INDENT));
                    writer.cell(Cell::across(&widths), all);
                });
            }
        });
        self.end_table();
    }
}

fn rank_of(line_count: usize) -> Rank {
    if line_count > MOST_LINES_KEPT_TOGETHER { Rank::Breakable } else { Rank::Whole }
}

pub fn rate(check: &Check) -> Option<String> {
    check.utilisation.filter(|ratio| ratio.is_finite()).map(|ratio| number::percentage(ratio).to_string())
}
