//! Writes a scope's statements into the note, in the order of the file.

use super::layout::{BodyKind, Entry, Property};
use super::scope::Env;
use super::slot::Evaluated;
use super::{Evaluator, Failure, Outcome, ScopeId, Term, Value, with_stack};
use crate::math::{Math, Operator};
use crate::note::{Block, DataRow, Equation, Figure, Heading, RemarkKind, Rich, text_size};
use crate::spelling::enumerate;
use crate::syntax::{Expr, Name, Statement, StatementKind as Kind};

/// What printing a block counts for among the steps of an evaluation.
const BLOCK_STEPS: usize = 30;

/// A body being written.
#[derive(Default)]
struct Page {
    blocks: Vec<Block>,
    /// Of the last heading, under which an element's own headings go.
    level: u8,
    /// Checks dropped, each with the input that it lacks.
    not_checked: Vec<(String, String)>,
}

impl Page {
    /// Data that follow one another share a table.
    fn extend(&mut self, blocks: impl IntoIterator<Item = Block>) {
        for block in blocks {
            match (self.blocks.last_mut(), block) {
                (Some(Block::Data(rows)), Block::Data(more)) => rows.extend(more),
                (_, block) => self.blocks.push(block),
            }
        }
    }
}

/// Puts the headings of `blocks` under one of this level.
pub fn demote(blocks: &mut [Block], levels: u8) {
    for block in blocks {
        if let Block::Heading(heading) = block {
            heading.level = heading.level.saturating_add(levels).min(6);
        }
    }
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

impl Evaluator<'_> {
    pub(super) fn write_scope(&mut self, scope: ScopeId) -> Vec<Block> {
        self.write_entries(scope, |_| true)
    }

    pub(super) fn write_entries(&mut self, scope: ScopeId, wanted: fn(&Kind) -> bool) -> Vec<Block> {
        let layout = self.scope(scope).layout.clone();
        let mut page = Page::default();
        for (index, entry) in layout.entries.iter().enumerate().filter(|(_, entry)| wanted(&entry.statement.kind)) {
            let Err(failure) = with_stack(|| self.write_entry(scope, index, entry, &mut page)) else { continue };
            let failure = self.settle(scope, index, failure);
            let statement = &entry.statement;
            let label = match &statement.kind {
                Kind::Check(condition) if statement.label.is_empty() => {
                    Term::unevaluated(condition).symbolic().to_string()
                }
                Kind::Check(_) | Kind::Adopt { condition: Some(_), .. } | Kind::Choose(_) => statement.label.clone(),
                _ => String::new(),
            };
            page.not_checked
                .extend(failure.missing_name().filter(|_| !label.is_empty()).map(|input| (label, input.to_owned())));
            self.trial_errors.extend(failure.errors);
        }
        let lead =
            self.scope(scope).element.map(|element| format!("{} : ", self.heading_of(element))).unwrap_or_default();
        page.not_checked.dedup();
        if !page.not_checked.is_empty() {
            let dropped = page.not_checked.iter().map(|(label, input)| format!("« {label} » (il manque « {input} »)"));
            page.blocks.push(Block::remark(RemarkKind::NotChecked, format!("{lead}{}.", enumerate(dropped, "et"))));
        }
        page.blocks
    }

    fn write_entry(&mut self, scope: ScopeId, index: usize, entry: &Entry, page: &mut Page) -> Outcome<()> {
        let statement = &*entry.statement;
        let span = statement.span;
        if !self.is_active(scope, index, span)? {
            return Ok(());
        }
        let name = statement
            .name
            .as_ref()
            .filter(|_| entry.property.is_none() && !matches!(statement.kind, Kind::Element(_) | Kind::Input(_)));
        // Another definition of the name counts here: an input that was given, or a branch taken.
        if let Some(name) = name
            && self.entry_named(scope, &name.text, span)? != Some(index)
        {
            return Ok(());
        }
        let signs_before = self.signs;
        let mut blocks = match (&entry.property, &statement.kind) {
            (Some((Property::Source, text)), _) => vec![Block::remark(RemarkKind::Source, &**text)],
            (Some((Property::Solver, _)), _) | (_, Kind::Choose(_) | Kind::Solve(_)) => {
                self.force(scope, index, span)?.blocks.clone()
            }
            (_, Kind::Heading { level }) => {
                self.lengthen(text_size(&statement.label), span)?;
                page.level = *level;
                page.blocks.push(Block::Heading(Heading {
                    level: *level,
                    text: statement.label.clone(),
                    anchor: self.scope(scope).path_to(&statement.label),
                }));
                return Ok(());
            }
            (_, Kind::Prose(line)) => return self.write_prose(line, scope, span, &mut page.blocks),
            _ => self.statement_blocks(scope, index, statement)?,
        };
        self.spend(BLOCK_STEPS * blocks.len(), span)?;
        // An element's blocks were counted as they were written, and some are not kept.
        self.signs = signs_before;
        self.lengthen(blocks.iter().map(Block::size).sum(), span)?;
        demote(&mut blocks, page.level);
        page.extend(blocks);
        Ok(())
    }

    fn statement_blocks(&mut self, scope: ScopeId, index: usize, statement: &Statement) -> Outcome<Vec<Block>> {
        let (span, label) = (statement.span, &statement.label);
        let name = statement.name.as_ref().map_or("", |name| &name.text);
        let block = match &statement.kind {
            Kind::Define(_) | Kind::Adopt { condition: None, .. } => {
                let evaluated = self.force(scope, index, span)?;
                self.definition_block(name, label, &evaluated, scope)
            }
            Kind::Adopt { condition: Some(condition), .. } => {
                return self.adoption_blocks(scope, index, statement, condition);
            }
            Kind::Function { parameters, body } => Some(self.function_block(statement, parameters, body, scope)?),
            Kind::Check(condition) => {
                let (_, term) = self.condition(condition, &scope.into())?;
                Some(Block::Check(self.check_of(&term, label, scope, span)))
            }
            Kind::Expect { actual, expected, tolerance } => {
                Some(Block::Check(self.expectation(statement, [actual, expected], tolerance.as_deref(), scope)?))
            }
            Kind::Require(condition) => self.validity(statement, condition, scope)?,
            // The library's own were tried before its element was written; the author's may also hold a mistake.
            Kind::Refuse { condition, .. } if !(self.is_built_in(span) && self.instance(scope).is_some()) => {
                let (refused, _) = self.condition(condition, &scope.into())?;
                let error = if refused && self.instance(scope).is_none() { self.refusal(scope) } else { None };
                return error.map_or(Ok(Vec::new()), |error| Err(error.into()));
            }
            Kind::Figure(path) => {
                let image = self.image(&path.text, path.span.file, path.span)?;
                Some(Block::Figure(Figure {
                    anchor: self.scope(scope).path_to(if label.is_empty() { &path.text } else { label }),
                    caption: label.clone(),
                    image,
                }))
            }
            Kind::Assumption => Some(Block::remark(RemarkKind::Assumption, label.as_str())),
            Kind::Table(table) => {
                let rows = self.force_value(scope, index, span)?;
                return self.write_table(statement, table, rows.list().unwrap_or_default());
            }
            Kind::Block { .. } => return self.force_value(scope, index, span).map(|element| self.write_used(&element)),
            Kind::Input(_) if !self.has_solver(scope) => {
                let children: Vec<ScopeId> = self.children_at(scope, index).collect();
                return Ok(children.into_iter().flat_map(|child| self.write_element(child)).collect());
            }
            Kind::Element(body) => {
                self.layout_of(body, BodyKind::Element);
                None
            }
            Kind::Branch { .. } | Kind::Output { .. } => self.force(scope, index, span).map(|_| None)?,
            Kind::Broken => return Err(Failure::REPORTED),
            _ => None,
        };
        Ok(block.into_iter().collect())
    }

    /// A row of data, or a step of the working. What has no printed form gives nothing.
    pub(super) fn definition_block(
        &self,
        name: &str,
        label: &str,
        evaluated: &Evaluated,
        scope: ScopeId,
    ) -> Option<Block> {
        let (term, value) = (evaluated.term.as_ref()?, &evaluated.value);
        let shown = value.math(self.digits)?;
        if term.is_data() {
            return Some(Block::Data(vec![DataRow {
                description: label.to_owned(),
                symbol: Math::name(name),
                value: shown,
                unit: value.unit_math(),
                is_default: false,
            }]));
        }
        // `Kt = K.Kt`, where K has just printed it under that name.
        if self.scope(scope).element.is_some() && term.is_restating(name) {
            return None;
        }
        let mut members = vec![Math::name(name)];
        let is_worked = self.is_read() && !self.scope(scope).element.is_some_and(|it| self.is_summarised(it));
        members.extend(if is_worked { term.working(value, self.digits) } else { vec![shown] });
        members.dedup();
        let mut description = Rich::from(label);
        for (index, reason) in is_worked.then(|| self.reasons(term)).into_iter().flatten().enumerate() {
            let lead = if index > 0 {
                " et "
            } else if label.is_empty() {
                "Pour "
            } else {
                ", pour "
            };
            description = description.text(lead).math(reason);
        }
        Some(Block::Equation(Equation {
            anchor: self.scope(scope).path_to(name),
            description,
            members,
            result_unit: Some(value.unit_math()),
        }))
    }

    fn adoption_blocks(
        &mut self,
        scope: ScopeId,
        index: usize,
        statement: &Statement,
        condition: &Expr,
    ) -> Outcome<Vec<Block>> {
        let evaluated = self.force(scope, index, statement.span)?;
        let name = Math::name(statement.name.as_ref().map_or("", |name| &name.text));
        let working = evaluated.term.iter().flat_map(|term| term.working(&evaluated.value, self.digits));
        let adopted = Math::joined(std::iter::once(name).chain(working), Operator::Equal);
        Ok(vec![Block::Check(self.adoption(statement, condition, adopted, scope)?)])
    }

    fn function_block(
        &mut self,
        statement: &Statement,
        parameters: &[Name],
        body: &Expr,
        scope: ScopeId,
    ) -> Outcome<Block> {
        for (index, parameter) in parameters.iter().enumerate() {
            if let Some(first) = parameters[..index].iter().find(|other| other.text == parameter.text) {
                return Err(super::layout::defined_twice(parameter, first).into());
            }
        }
        self.check_names(
            body,
            &Env {
                scope,
                locals: Some(parameters.iter().map(|parameter| (parameter.text.clone(), Value::Nothing)).collect()),
            },
        )?;
        let name = statement.name.as_ref().map_or("", |name| &name.text);
        let head = Math::name(name).applied(parameters.iter().map(|parameter| Math::name(&parameter.text)));
        let members = vec![head, Term::unevaluated(body).symbolic()];
        Ok(Block::Equation(Equation {
            anchor: self.scope(scope).path_to(name),
            description: statement.label.as_str().into(),
            members,
            result_unit: None,
        }))
    }
}
