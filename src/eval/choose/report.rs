//! What the note says of a choice: the row retained beside the nearest rejected ones.

use super::{Rating, Search, is_filter};
use crate::eval::table::{Items, assemble, column};
use crate::eval::write::capitalised;
use crate::eval::{Evaluator, Optional, Outcome, ScopeId, Term, Value};
use crate::math::Math;
use crate::note::{Block, Column, DataRow, RemarkKind, Rich, RowMark};
use crate::source::Diagnostic;
use crate::syntax::{Expr, ExprKind, Input, Operation, StatementKind, Word};

/// How many rejected rows the note shows.
const REJECTED_SHOWN: usize = 4;

/// Why a row is rejected.
enum Fault {
    Clause(Term),
    Blank,
}

impl Fault {
    fn math(&self) -> Math {
        match self {
            Self::Clause(clause) => clause.denied(),
            Self::Blank => Math::text("une valeur manque"),
        }
    }
}

impl Evaluator<'_> {
    /// `ratings` starts with the row retained.
    pub(super) fn write_choice(&mut self, search: &Search, chosen: ScopeId, ratings: &[Rating]) -> Outcome<Vec<Block>> {
        let (statement, fits) = (search.statement, ratings[0].shortfall.is_none());
        let designation = self.designation_of(search, chosen);
        let label = if statement.label.is_empty() {
            format!("Choix de « {} »", search.name)
        } else {
            statement.label.clone()
        };
        let mut lead = Rich::from(format!("{label}{}", origin(search)));
        if let Some(objective) = &search.choose.objective {
            let goal = self.trying_row(search, chosen, |this| this.eval(&objective.value, &chosen.into()));
            lead = lead
                .text(if objective.maximise { ", en maximisant " } else { ", en minimisant " })
                .math(goal.map_or(Math::EMPTY, |term| term.symbolic()));
        }
        let verdict =
            if fits { format!(" : on retient {designation}.") } else { " : aucune ligne ne convient.".into() };
        let mut blocks = vec![Block::Paragraph(lead.text(verdict))];
        blocks.push(self.candidates_table(search, ratings, label.clone())?);
        if !fits {
            blocks.push(self.warn_of_misfit(search, chosen, &designation)?);
        }
        blocks.extend(self.row_data(search, chosen));
        blocks.extend(self.trying_row(search, chosen, |this| this.write_scope(chosen)));
        if let Some(condition) = self.trying_row(search, chosen, |this| this.condition_to_show(search, chosen))? {
            let mut check = self.check_of(&condition, &label, search.scope, statement.span);
            check.lines.insert(0, Math::text(designation));
            blocks.push(Block::Check(check));
        }
        Ok(blocks)
    }

    fn warn_of_misfit(&mut self, search: &Search, chosen: ScopeId, designation: &str) -> Outcome<Block> {
        let message = format!(
            "aucune ligne{} ne convient pour « {} » : le calcul continue avec la plus proche, {designation}",
            origin(search),
            self.path_of(chosen)
        );
        let reason = self.trying_row(search, chosen, |this| this.fault(search, chosen))?.map(|fault| {
            let figures = if let Fault::Clause(clause) = &fault { self.figures_of(clause) } else { None };
            format!("elle échoue sur {}{}", fault.math(), figures.map(|it| format!(" ({it})")).unwrap_or_default())
        });
        let warning = Diagnostic::warning(search.statement.span, message)
            .hint(reason.unwrap_or_default())
            .hint("complétez le catalogue, ou revoyez les données");
        self.warn(search.scope, warning);
        Ok(Block::remark(
            RemarkKind::Warning,
            format!("Le calcul continue avec la ligne la plus proche, {designation}, qui ne convient pas."),
        ))
    }

    /// The condition, less the clauses that do not apply and those that the element goes on to check itself.
    fn condition_to_show(&mut self, search: &Search, row: ScopeId) -> Outcome<Option<Term>> {
        let Some(condition) = &search.choose.condition else { return Ok(None) };
        let (_, whole) = self.condition(condition, &row.into())?;
        let mut clauses = if search.clauses.len() > 1 { whole.operands().to_vec() } else { vec![whole] };
        let holds = |clause: &Term| matches!(clause.value, Value::Boolean(true));
        clauses.retain(|clause| !(holds(clause) && clause.core().is_data()));
        let (count, checked) = (clauses.len(), self.checks_of_element(search.scope));
        clauses.retain(|clause| !checked.contains(&clause.symbolic()));
        if clauses.len() < count && clauses.iter().all(|clause| holds(clause) && is_filter(clause)) {
            return Ok(None);
        }
        if clauses.len() < 2 {
            return Ok(clauses.pop());
        }
        Ok(Some(Term::apply(Operation::And, clauses).map_err(|problem| problem.at(condition.span))?))
    }

    fn checks_of_element(&self, scope: ScopeId) -> Vec<Math> {
        let entries = self.scope(scope).layout.entries.iter().filter(|_| self.instance(scope).is_some());
        let conditions = entries.filter_map(|entry| match &entry.statement.kind {
            StatementKind::Check(condition) if entry.guard.is_none() => Some(condition),
            _ => None,
        });
        conditions.map(|condition| Term::unevaluated(condition).symbolic()).collect()
    }

    fn designation_of(&mut self, search: &Search, row: ScopeId) -> String {
        let value =
            self.own(row, &search.name, search.statement.span).ok().flatten().map(|value| self.displayable(value));
        match value {
            Some(Value::Text(text, _)) => format!("« {text} »"),
            other => other.and_then(|value| value.math(self.digits)).unwrap_or(Math::EMPTY).to_string(),
        }
    }

    fn candidates_table(&mut self, search: &Search, ratings: &[Rating], caption: String) -> Outcome<Block> {
        let best = ratings[0];
        let mut rejected: Vec<Rating> = ratings[1..]
            .iter()
            .filter(|rating| rating.shortfall.is_some() && rating.excluded == best.excluded)
            .copied()
            .collect();
        // Those that would have been preferred come first.
        rejected.sort_by_key(|rating| best.shortfall.is_none() && rating.cost > best.cost);
        let mut shown: Vec<Rating> = rejected.into_iter().take(REJECTED_SHOWN).chain([best]).collect();
        shown.sort_by(|a, b| a.cost.total_cmp(&b.cost).then(a.index.cmp(&b.index)));
        let rows: Vec<ScopeId> = shown.iter().map(|rating| self.candidate(search, rating.index, true)).collect();
        let compared = match search.columns {
            Some(columns) => columns.to_vec(),
            None => self.columns_compared(search, rows[0]),
        };
        let (mut names, mut cells, mut verdicts) = (Vec::new(), vec![Vec::new(); compared.len()], Vec::new());
        for (row, rating) in rows.iter().zip(&shown) {
            names.push(Some(self.displayable(self.candidate_value(search, *row))));
            let fault = self.trying_row(search, *row, |this| {
                for (formula, cells) in compared.iter().zip(&mut cells) {
                    let cell = this.formula(formula, *row);
                    let cell = if search.columns.is_some() { cell.optional()? } else { cell.ok() };
                    cells.push(cell.map(|cell| this.displayable(cell.value)));
                }
                this.fault(search, *row)
            })?;
            let lead = if rating.index == best.index { "La plus proche : " } else { "Rejetée : " };
            verdicts.push(fault.map_or_else(|| "Retenue".into(), |fault| Rich::from(lead).math(fault.math())));
        }
        let is_catalogue = matches!(search.items, Items::Catalogue(_));
        let title = if is_catalogue { "Désignation".into() } else { Math::name(&search.name).into() };
        let mut columns = vec![column(title, &names, self.digits)];
        for (formula, cells) in compared.iter().zip(&cells).filter(|(_, cells)| cells.iter().any(Option::is_some)) {
            let title = match &formula.kind {
                ExprKind::Member(_, name) if is_cell(formula, search) => Math::name(&name.text),
                _ => Term::unevaluated(formula).symbolic(),
            };
            columns.push(column(title.into(), cells, self.digits));
        }
        columns.push((Column { title: "Verdict".into(), unit: Math::EMPTY, numeric: false }, verdicts));
        let marks = shown
            .iter()
            .map(|rating| if rating.shortfall.is_none() { RowMark::Highlighted } else { RowMark::Rejected })
            .collect();
        Ok(Block::Table(assemble(self.scope(search.scope).path_to(&search.name), caption, columns, marks)))
    }

    /// The columns that the condition and the objective name, then the values computed for each row.
    fn columns_compared(&self, search: &Search, row: ScopeId) -> Vec<Expr> {
        let mut pending: Vec<&Expr> = search
            .choose
            .objective
            .iter()
            .map(|objective| &objective.value)
            .chain(search.clauses.iter().rev())
            .collect();
        let mut names: Vec<Word> = Vec::new();
        while let Some(expr) = pending.pop() {
            pending.extend(expr.children().into_iter().rev());
            let name = match &expr.kind {
                ExprKind::Name(name)
                    if !self.is_defined(name, &search.scope.into())
                        || self
                            .scope(row)
                            .row
                            .as_ref()
                            .is_some_and(|(catalogue, _)| catalogue.column(name).is_some()) =>
                {
                    name
                }
                ExprKind::Member(_, name) if is_cell(expr, search) => &name.text,
                _ => continue,
            };
            if !names.contains(name) && !search.layout.names.contains_key(name) && *name != search.name {
                names.push(name.clone());
            }
        }
        names.extend(self.names_in(row).into_iter().filter(|name| search.layout.names.contains_key(name)));
        let span = search.statement.span;
        let owner = || Box::new(Expr { kind: ExprKind::Name(search.name.clone()), span });
        let is_list = matches!(search.items, Items::Values(_));
        let formula = |text: Word| match text {
            _ if is_list && search.layout.names.contains_key(&text) => ExprKind::Name(text),
            _ => ExprKind::Member(owner(), crate::syntax::Name { text, span }),
        };
        names.into_iter().map(|name| Expr { kind: formula(name), span }).collect()
    }

    /// The first clause that the row fails.
    fn fault(&mut self, search: &Search, row: ScopeId) -> Outcome<Option<Fault>> {
        for clause in search.clauses {
            match self.condition(clause, &row.into()).optional()? {
                Some((true, _)) => {}
                Some((false, term)) => return Ok(Some(Fault::Clause(term))),
                None => return Ok(Some(Fault::Blank)),
            }
        }
        Ok(None)
    }

    /// Every cell of the row retained.
    fn row_data(&self, search: &Search, row: ScopeId) -> Option<Block> {
        let (catalogue, index) = self.scope(row).row.clone()?;
        let cell = |(column, name): (usize, Word)| {
            let value = catalogue.cell(index, column).ok()?;
            let is_word = matches!(value, Value::Text(..)) || name.chars().filter(|c| c.is_alphabetic()).count() > 3;
            let (description, symbol) = if is_word {
                (name.replace('_', " "), Math::EMPTY)
            } else {
                (
                    self.describe_column(search.scope, &name).unwrap_or("Valeur du catalogue").to_owned(),
                    Math::name(&name),
                )
            };
            Some(DataRow {
                description: capitalised(&description),
                symbol,
                value: value.math(self.digits)?,
                unit: value.unit_math(),
                is_default: false,
            })
        };
        Some(Block::Data(catalogue.names().enumerate().filter_map(cell).collect()))
    }

    /// The description of the element's input that has this column's name, or takes it by default.
    fn describe_column(&self, scope: ScopeId, name: &str) -> Option<&str> {
        let reads_it = |input: &Input| matches!(&input.default, Some(Expr { kind: ExprKind::Member(_, column), .. }) if &*column.text == name);
        let entry = self.scope(scope).layout.entries.iter().find(|entry| {
            let is_named = entry.statement.name.as_ref().is_some_and(|symbol| &*symbol.text == name);
            entry.input().is_some_and(|input| is_named || &*input.field.text == name || reads_it(input))
        });
        Some(entry?.statement.label.as_str()).filter(|label| !label.is_empty())
    }
}

fn origin(search: &Search) -> String {
    match &search.items {
        Items::Catalogue(catalogue) => format!(" dans le catalogue « {} »", catalogue.name),
        Items::Values(_) => String::new(),
    }
}

/// Whether the formula reads the candidate by its name, as `choix.C` does.
fn is_cell(formula: &Expr, search: &Search) -> bool {
    let ExprKind::Member(owner, _) = &formula.kind else { return false };
    matches!(&owner.kind, ExprKind::Name(owner) if *owner == search.name)
}
