//! A use of an element: its heading, its data, then its body.

use super::{Writer, demote};
use crate::math::{Math, Operator};
use crate::note::{Block, DataRow, Equation, Heading, Inline, Rich};
use crate::run::verify::Element;
use crate::run::{Datum, VARIANTS};
use crate::units::Quantity;
use crate::value::ScopeId;

impl Writer<'_> {
    /// A block of the spec, or of an element's body.
    pub(super) fn used(&self, element: &Element) -> Vec<Block> {
        let (id, scopes) = (element.passage.scope, &self.run.scopes);
        if scopes.runs_on(id) {
            let defaults = Some(self.defaults(id)).filter(|rows| !rows.is_empty());
            return defaults.map(Block::Data).into_iter().chain(self.working(element)).collect();
        }
        match scopes.instance(id).and_then(|instance| instance.maker) {
            Some(maker) if self.brief.borrow().contains(&maker) => self.marked_results(element),
            _ => self.element(element),
        }
    }

    /// They will share a table with others, so each says whose it is. The data passed on are already there.
    fn marked_results(&self, element: &Element) -> Vec<Block> {
        let mut blocks = results_only(self.working(element));
        blocks.insert(0, Block::Data(self.defaults(element.passage.scope)));
        let owner = self.run.scopes.heading_of(element.passage.scope);
        for block in &mut blocks {
            if let Block::Data(rows) = block {
                rows.iter_mut().for_each(|row| row.description = format!("{} ({owner})", row.description));
            }
        }
        blocks
    }

    /// Under a heading of level 1.
    pub(super) fn element(&self, element: &Element) -> Vec<Block> {
        let (id, scopes) = (element.passage.scope, &self.run.scopes);
        let heading = Heading { level: 1, text: scopes.heading_of(id), anchor: scopes.path_of(id).to_owned() };
        let data = Some(self.data_rows(id)).filter(|rows| !rows.is_empty() && !scopes[id].layout.calls(VARIANTS));
        let mut working = self.working(element);
        demote(&mut working, 1);
        [Block::Heading(heading)].into_iter().chain(data.map(Block::Data)).chain(working).collect()
    }

    /// The body alone, with neither heading nor data.
    pub(super) fn working(&self, element: &Element) -> Vec<Block> {
        if element.shows_detail {
            return self.passage(&element.passage);
        }
        self.brief.borrow_mut().insert(element.passage.scope);
        results_only(self.passage(&element.passage))
    }

    /// Whether its working is known to be dropped, and so is not worth printing.
    pub(super) fn is_summarised(&self, element: ScopeId) -> bool {
        let scopes = &self.run.scopes;
        let maker = scopes.instance(element).and_then(|instance| instance.maker).filter(|_| scopes.runs_on(element));
        self.brief.borrow().contains(&element) || maker.is_some_and(|maker| self.is_summarised(maker))
    }

    pub(super) fn data_rows(&self, element: ScopeId) -> Vec<DataRow> {
        self.run.data_of(element).iter().filter_map(|datum| data_row(datum, self.run.digits)).collect()
    }

    fn defaults(&self, element: ScopeId) -> Vec<DataRow> {
        let assumed = self.run.data_of(element).into_iter().filter(|datum| datum.is_assumed);
        assumed.filter_map(|datum| data_row(&datum, self.run.digits)).collect()
    }
}

/// `None` for a value that has no printed form.
pub fn data_row(
    Datum { description, symbol, value, formula, is_assumed, .. }: &Datum,
    digits: usize,
) -> Option<DataRow> {
    let (shown, symbol) = (value.math(digits)?, symbol.as_ref().map_or(Math::EMPTY, |symbol| Math::name(symbol)));
    let mut members = formula.as_ref().map_or_else(|| vec![shown], |formula| formula.working(value, digits));
    members.retain(|member| *member != symbol);
    let (unit, value) = (value.unit_math(), Math::joined(members, Operator::Equal));
    Some(DataRow { description: description.clone(), symbol, value, unit, is_default: *is_assumed })
}

pub fn quantity_row(description: &str, symbol: &str, value: &Quantity, digits: usize) -> DataRow {
    let (symbol, unit) = (Math::name(symbol), value.shown_unit().math());
    DataRow { description: description.to_owned(), symbol, value: value.math(digits), unit, is_default: false }
}

/// Results in place of the formulas and their commentary. Checks, tables, figures and remarks stay.
fn results_only(blocks: Vec<Block>) -> Vec<Block> {
    let (mut results, mut kept) = (Vec::new(), Vec::new());
    let mut parts = vec![Vec::new()];
    for block in blocks {
        if matches!(block, Block::Heading(_)) {
            parts.push(Vec::new());
        }
        parts.last_mut().into_iter().zip(without_working(block)).for_each(|(part, block)| part.push(block));
    }
    // Only its heading tells one stage or load case from the next.
    let by_heading = parts.len() > 1 && repeats_a_result(&parts);
    if !by_heading {
        parts = vec![parts.into_iter().flatten().filter(|block| !matches!(block, Block::Heading(_))).collect()];
    }
    let mut has_results = false;
    for part in parts {
        let table_at = kept.len() + usize::from(matches!(part.first(), Some(Block::Heading(_))));
        for block in part {
            match block {
                Block::Data(rows) => results.extend(rows),
                Block::Remark(remark)
                    if kept.iter().any(|it| matches!(it, Block::Remark(same) if same.text == remark.text)) => {}
                other => kept.push(other),
            }
        }
        if !results.is_empty() {
            kept.insert(table_at, Block::Data(std::mem::take(&mut results)));
            has_results = true;
        }
    }
    if has_results {
        kept.insert(0, Block::Paragraph(Rich::from("Résultats, sans le détail des formules :")));
    }
    kept
}

fn without_working(block: Block) -> Option<Block> {
    match block {
        Block::Equation(Equation { description, mut members, result_unit: Some(unit), .. }) if members.len() > 1 => {
            let description =
                if let Some(Inline::Text(text)) = description.0.into_iter().next() { text } else { String::new() };
            let value = members.pop()?;
            let symbol = members.swap_remove(0);
            Some(Block::Data(vec![DataRow { description, symbol, value, unit, is_default: false }]))
        }
        Block::Equation(_) | Block::Paragraph(_) | Block::List { .. } => None,
        other => Some(other),
    }
}

fn repeats_a_result(parts: &[Vec<Block>]) -> bool {
    let tables =
        parts.iter().flatten().filter_map(|block| if let Block::Data(rows) = block { Some(rows) } else { None });
    let mut seen = foldhash::HashSet::default();
    !tables.flatten().all(|row| seen.insert((&row.description, row.symbol.to_string())))
}
