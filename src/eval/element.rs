//! Writes a use of an element: its heading, its data, then its body.

use super::input::Supply;
use super::instance::Given;
use super::layout::Property;
use super::slot::Slot;
use super::term::Node;
use super::write::{capitalised, demote};
use super::{Evaluator, ScopeId, Value};
use crate::math::{Math, Operator};
use crate::note::{Block, DataRow, Equation, Heading, Inline, Rich};
use crate::syntax::InputType;

impl Evaluator<'_> {
    /// A block of the spec or of an element's body. The `note` block is the title block, written elsewhere.
    pub(super) fn write_used(&mut self, element: &Value) -> Vec<Block> {
        match element {
            Value::Object(id) if self.is_note(*id) => Vec::new(),
            Value::Object(id) if self.runs_on(*id) => {
                let mut blocks = self.write_working(*id);
                let defaults: Vec<DataRow> = self.data_rows(*id).into_iter().filter(|row| row.is_default).collect();
                blocks.splice(0..0, (!defaults.is_empty()).then_some(Block::Data(defaults)));
                blocks
            }
            Value::Object(id) if self.is_in_summary(*id) => self.write_marked_results(*id),
            Value::Object(id) => self.write_element(*id),
            _ => Vec::new(),
        }
    }

    /// A definition's block titled "…" continues that definition's working, and speaks in its symbols.
    pub(super) fn runs_on(&self, element: ScopeId) -> bool {
        self.instance(element).is_some_and(|instance| instance.title == "…" && instance.maker.is_some())
    }

    /// Whether the element that uses this one shows its results only.
    fn is_in_summary(&mut self, element: ScopeId) -> bool {
        self.instance(element).and_then(|instance| instance.maker).is_some_and(|maker| !self.shows_detail(maker))
    }

    /// They will share a table with others, so each says whose it is. The data passed on are already there.
    fn write_marked_results(&mut self, element: ScopeId) -> Vec<Block> {
        let mut blocks = results_only(self.write_working(element));
        blocks.insert(0, Block::Data(self.data_rows(element).into_iter().filter(|row| row.is_default).collect()));
        let owner = self.heading_of(element);
        for block in &mut blocks {
            if let Block::Data(rows) = block {
                rows.iter_mut().for_each(|row| row.description = format!("{} ({owner})", row.description));
            }
        }
        blocks
    }

    /// Under a heading of level 1.
    pub fn write_element(&mut self, element: ScopeId) -> Vec<Block> {
        let mut blocks = self.write_working(element);
        let data = self.data_rows(element);
        if !data.is_empty() && !self.compares_variants(element) {
            blocks.insert(0, Block::Data(data));
        }
        demote(&mut blocks, 1);
        blocks.insert(
            0,
            Block::Heading(Heading {
                level: 1,
                text: self.heading_of(element),
                anchor: self.path_of(element).to_owned(),
            }),
        );
        blocks
    }

    /// The body alone, with neither heading nor data.
    pub fn write_working(&mut self, element: ScopeId) -> Vec<Block> {
        self.read_given_fields(element);
        if let Err(refusal) = self.admitted(element) {
            self.trial_errors.extend(refusal.errors);
            return Vec::new();
        }
        let shows_detail = self.shows_detail(element);
        self.scope_mut(element).instance.iter_mut().for_each(|instance| instance.summarised = !shows_detail);
        let blocks = self.write_scope(element);
        if shows_detail { blocks } else { results_only(blocks) }
    }

    /// Whether its working is known to be dropped, and so is not worth printing.
    pub(super) fn is_summarised(&self, element: ScopeId) -> bool {
        self.instance(element).is_some_and(|instance| {
            instance.summarised || (self.runs_on(element) && instance.maker.is_some_and(|it| self.is_summarised(it)))
        })
    }

    /// The fields given, and the defaults that were used: call it once the element is computed.
    pub fn data_rows(&mut self, element: ScopeId) -> Vec<DataRow> {
        let layout = self.scope(element).layout.clone();
        let mut rows = Vec::new();
        for (entry, input) in layout.inputs().filter(|(_, input)| !matches!(input.kind, Some(InputType::Blocks(_)))) {
            let Slot::Settled(Ok(evaluated)) = &self.scope(element).slots[entry] else { continue };
            if self.given(element, entry).is_none() && input.default.as_ref().is_some_and(|it| layout.reads_choice(it))
            {
                continue;
            }
            let (evaluated, statement) = (evaluated.clone(), &layout.entries[entry].statement);
            let value = match self.displayable(evaluated.value.clone()) {
                Value::Text(word, _) if matches!(input.kind, Some(InputType::Choice(_))) => {
                    Value::text(&word.replace('_', " "))
                }
                Value::List(items) => Value::List(items.iter().map(|item| self.displayable(item.clone())).collect()),
                other => other,
            };
            let Some(shown) = value.math(self.digits) else { continue };
            let symbol = statement.name.as_ref().map_or("", |name| &name.text);
            let is_word = symbol == &*input.field.text
                && (symbol.chars().filter(|c| c.is_alphabetic()).count() > 4 || !matches!(value, Value::Number(_)));
            let symbol = if is_word { Math::EMPTY } else { Math::name(symbol) };
            let formula = evaluated.term.as_ref().filter(|term| !term.is_data() && matches!(value, Value::Number(_)));
            let mut members = formula.map_or_else(|| vec![shown], |term| term.working(&value, self.digits));
            members.retain(|member| *member != symbol);
            // A default that is a formula or another element's value is not an assumption.
            let is_constant = evaluated
                .term
                .as_ref()
                .is_some_and(|term| !matches!(term.core().node, Node::Named(_)) && term.is_leaf());
            rows.push(DataRow {
                description: if statement.label.is_empty() {
                    capitalised(&input.field.text.replace('_', " "))
                } else {
                    statement.label.clone()
                },
                symbol,
                value: Math::joined(members, Operator::Equal),
                unit: value.unit_math(),
                is_default: is_constant && self.supply(element, entry) == Supply::LeftOut,
            });
        }
        rows
    }

    /// The author's title, else that of the definition with the block's name.
    pub fn heading_of(&self, element: ScopeId) -> String {
        match self.instance(element) {
            Some(instance) if let Some(maker) = instance.maker.filter(|_| self.runs_on(element)) => {
                self.heading_of(maker)
            }
            Some(instance) if instance.title.is_empty() => {
                let kind = if instance.definition.label.is_empty() {
                    capitalised(&self.kind_of(element).replace('_', " "))
                } else {
                    instance.definition.label.clone()
                };
                format!("{kind} {}", instance.name).trim_end().to_owned()
            }
            _ => self.title_of(element).to_owned(),
        }
    }

    pub(super) fn has_solver(&self, element: ScopeId) -> bool {
        self.scope(element).layout.entries.iter().any(|entry| matches!(entry.property, Some((Property::Solver, _))))
    }

    /// A wrong field is an error even if nothing reads it.
    pub(super) fn read_given_fields(&mut self, element: ScopeId) {
        let layout = self.scope(element).layout.clone();
        for (entry, input) in layout.inputs() {
            let span = self.span_of(element);
            let symbol = layout.entries[entry].statement.name.as_ref().unwrap_or(&input.field);
            let failure = match self.given(element, entry).is_some().then(|| self.supply(element, entry)) {
                Some(Supply::Given) => self.force(element, entry, span).err(),
                Some(Supply::Unknown) if layout.names.get(&symbol.text).is_some_and(|entries| entries.len() == 1) => {
                    self.force(element, entry, span).err()
                }
                _ => None,
            };
            self.trial_errors.extend(failure.into_iter().flat_map(|failure| failure.errors));
        }
        for child in self.children_of(element).collect::<Vec<_>>() {
            self.read_given_fields(child);
        }
    }

    fn shows_detail(&mut self, element: ScopeId) -> bool {
        let Some(given @ Given::Written(_, caller)) =
            self.instance(element).and_then(|instance| instance.detail.clone())
        else {
            return true;
        };
        match given.expr().map(|expr| self.condition(expr, &caller.into())) {
            Some(Ok((shown, _))) => shown,
            outcome => {
                outcome
                    .and_then(Result::err)
                    .into_iter()
                    .flat_map(|failure| failure.required(given.span()).errors)
                    .for_each(|error| self.diagnostics.push(error));
                true
            }
        }
    }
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
