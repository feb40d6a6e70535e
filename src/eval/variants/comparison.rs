//! The variants side by side, then the working of the one retained.

use super::Variants;
use super::verdict::{Verdict, uncapitalised};
use crate::eval::scope::Env;
use crate::eval::{Evaluator, Failure, Outcome, ScopeId, Term, Value, assemble, column, demote, gather};
use crate::math::Math;
use crate::note::{Block, Column, DataRow, Heading, Inline, RemarkKind, Rich, RowMark};
use crate::source::Span;
use crate::syntax::{Expr, ExprKind, Name, StatementKind as Kind, Word};
use crate::units::Quantity;

/// How many results the table shows when the author lists none.
const DEFAULT_COLUMNS: usize = 5;

/// A column, with its value in each variant.
struct Compared {
    title: Math,
    description: String,
    values: Vec<Option<Value>>,
}

impl Evaluator<'_> {
    pub fn compare_variants(&mut self, id: ScopeId) -> Outcome<Vec<Block>> {
        let variants = self.instance(id).and_then(|instance| instance.variants.clone()).ok_or(Failure::REPORTED)?;
        let verdicts = variants.uses.iter().map(|variant| self.judge(*variant)).collect::<Outcome<Vec<_>>>()?;
        let admitted = verdicts.iter().filter(|verdict| verdict.is_admitted()).count();
        self.provide(id, "admises", Ok(Quantity::number(admitted as f64).into()));

        let compared = self.compared(&variants, &verdicts, self.span_of(id))?;
        let common = self.common_data(&variants, &verdicts);
        let mut blocks = Vec::new();
        if !common.is_empty() {
            blocks.extend([Block::Paragraph("Données communes :".into()), Block::Data(common.clone())]);
        }
        blocks.push(self.variants_table(id, &variants, &verdicts, &compared));
        blocks.extend(legend(&compared));
        blocks.extend(self.reasons_list(&variants, &verdicts));
        if variants.retained.is_none() && admitted > 0 && !verdicts.iter().any(Verdict::is_proven) {
            let text = format!("{} : aucune variante admise n'a pu être entièrement vérifiée.", self.heading_of(id));
            blocks.push(Block::remark(RemarkKind::NotChecked, text));
        }
        let retained = variants.uses.iter().zip(verdicts).find(|(variant, _)| Some(**variant) == variants.retained);
        match retained {
            Some((variant, verdict)) => blocks.extend(self.retained_working(*variant, verdict.working, &common)),
            None if admitted == 0 => {}
            None => blocks.push(Block::Paragraph("Aucune variante n'est encore retenue.".into())),
        }
        Ok(blocks)
    }

    /// The data that are the same in every variant that could be computed.
    fn common_data(&mut self, variants: &Variants, verdicts: &[Verdict]) -> Vec<DataRow> {
        let possible = variants.uses.iter().zip(verdicts).filter(|(_, verdict)| verdict.is_possible());
        let common = possible.map(|(variant, _)| self.data_rows(*variant)).reduce(|mut common, rows| {
            common.retain(|row| is_among(row, &rows));
            common
        });
        common.unwrap_or_default()
    }

    /// The fields that differ between variants, then the results asked for.
    fn compared(&mut self, variants: &Variants, verdicts: &[Verdict], span: Span) -> Outcome<Vec<Compared>> {
        let named = |name: Word| Expr { kind: ExprKind::Name(name), span };
        let results = match &variants.columns {
            Some(columns) => columns.clone(),
            None => self.results_checked(variants.uses[0]).into_iter().map(named).collect(),
        };
        let results = gather(results.iter().map(|formula| self.compare(formula, variants, verdicts)))?;
        let mut compared = Vec::new();
        for name in self.fields_that_differ(variants) {
            let field = self.compare(&named(name), variants, verdicts)?;
            if results.iter().all(|result| result.title != field.title) {
                compared.push(field);
            }
        }
        compared.extend(results);
        compared.retain(|column| column.values.iter().any(Option::is_some));
        Ok(compared)
    }

    fn fields_that_differ(&self, variants: &Variants) -> Vec<Word> {
        let layout = &self.scope(variants.uses[0]).layout;
        let differs = |entry: &usize| {
            let written = |variant: &ScopeId| self.given(*variant, *entry).map(|given| self.sources.text(given.span()));
            variants.uses.iter().any(|variant| written(variant) != written(&variants.uses[0]))
        };
        let entries = layout.inputs().map(|(entry, _)| entry).filter(differs);
        entries.filter_map(|entry| Some(layout.entries[entry].statement.name.as_ref()?.text.clone())).collect()
    }

    /// The results that the element's checks compare, or else its last ones.
    fn results_checked(&self, variant: ScopeId) -> Vec<Word> {
        let layout = &self.scope(variant).layout;
        let is_result = |name: &Word| {
            let mut entries = layout.names.get(name).into_iter().flatten().map(|entry| &layout.entries[*entry]);
            entries.any(|entry| match &entry.statement.kind {
                Kind::Define(formula) => !matches!(formula.kind, ExprKind::Number { .. }),
                kind => matches!(kind, Kind::Output { parameter: None, .. }),
            })
        };
        let conditions = layout.entries.iter().filter_map(|entry| match &entry.statement.kind {
            Kind::Check(condition) => Some(condition),
            _ => None,
        });
        let checked: Vec<&Word> = conditions.flat_map(names_read).collect();
        let mut results: Vec<Word> = self.names_in(variant).into_iter().filter(is_result).collect();
        if results.iter().any(|name| checked.contains(&name)) {
            results.retain(|name| checked.contains(&name));
        }
        results.split_off(results.len().saturating_sub(DEFAULT_COLUMNS))
    }

    fn compare(&mut self, formula: &Expr, variants: &Variants, verdicts: &[Verdict]) -> Outcome<Compared> {
        let mut values = Vec::new();
        for (variant, verdict) in variants.uses.iter().zip(verdicts) {
            let value = match &formula.kind {
                ExprKind::Name(name) if self.is_given(*variant, name) => Some(self.value(*variant, name)),
                _ => verdict.is_possible().then(|| self.cell(formula, *variant, variants.caller)),
            };
            values.push(match value {
                Some(Ok(value)) => Some(self.displayable(value)),
                Some(Err(failure)) if failure.errors.iter().any(|error| !error.numeric) => return Err(failure),
                _ => None,
            });
        }
        let bare = match &formula.kind {
            ExprKind::Apply(crate::syntax::Operation::Convert(_), inner) => &inner[0],
            _ => formula,
        };
        let first = variants.uses[0];
        let (title, description) = match &bare.kind {
            ExprKind::Name(name) => {
                let symbol = self.symbol_of_field(first, name).filter(|_| !self.declares(first, name));
                let (layout, symbol) = (&self.scope(first).layout, symbol.unwrap_or_else(|| name.clone()));
                let entry = layout.names.get(&symbol).and_then(|entries| entries.first());
                (Math::name(&symbol), entry.map(|entry| layout.entries[*entry].statement.label.clone()))
            }
            _ => (Term::unevaluated(bare).symbolic(), None),
        };
        Ok(Compared { title, description: description.unwrap_or_default(), values })
    }

    /// A column's formula reads the variant's values first, then the spec's.
    fn cell(&mut self, formula: &Expr, variant: ScopeId, caller: ScopeId) -> Outcome<Value> {
        let owner = Value::Object(variant);
        if let ExprKind::Name(name) = &formula.kind
            && !self.is_defined(name, &caller.into())
        {
            return self.member(&owner, &Name { text: name.clone(), span: formula.span });
        }
        let mut locals = Vec::new();
        for name in names_read(formula) {
            let is_own = self.declares(variant, name) || self.child_named(variant, name).is_some();
            if is_own || (self.input_entry(variant, name).is_some() && !self.is_defined(name, &caller.into())) {
                locals.push((name.clone(), self.member(&owner, &Name { text: name.clone(), span: formula.span })?));
            }
        }
        let term = self.eval(formula, &Env { scope: caller, locals: Some(locals.into()) })?;
        Ok(term.result().map_err(|problem| problem.at(formula.span))?)
    }

    fn variant_label(&self, variant: ScopeId) -> String {
        match self.title_of(variant) {
            "" => self.name_of(variant).replace('_', " "),
            title => title.to_owned(),
        }
    }

    fn variants_table(&self, id: ScopeId, variants: &Variants, verdicts: &[Verdict], compared: &[Compared]) -> Block {
        let words = |title: &str, cells| (Column { title: title.into(), unit: Math::EMPTY, numeric: false }, cells);
        let judged = || variants.uses.iter().map(|variant| Some(*variant) == variants.retained).zip(verdicts);
        let names = variants.uses.iter().map(|variant| self.variant_label(*variant).into());
        let mut columns = vec![words("Variante", names.collect())];
        columns.extend(compared.iter().map(|it| column(it.title.clone().into(), &it.values, self.digits)));
        columns.push(words("Verdict", judged().map(|(retained, verdict)| verdict.summary(retained).into()).collect()));
        let marks = judged().map(|(retained, verdict)| match verdict.is_admitted() {
            false => RowMark::Rejected,
            true if retained => RowMark::Highlighted,
            true => RowMark::Plain,
        });
        let anchor = self.scope(id).path_to("comparaison");
        Block::Table(assemble(anchor, "Comparaison des variantes".into(), columns, marks.collect()))
    }

    fn reasons_list(&self, variants: &Variants, verdicts: &[Verdict]) -> Option<Block> {
        let trials = variants.uses.iter().zip(verdicts).filter(|(variant, _)| Some(**variant) != variants.retained);
        let items: Vec<Rich> = trials
            .filter_map(|(variant, verdict)| {
                let reasons = Some(verdict.reasons()).filter(|reasons| !reasons.is_empty())?;
                let state = if verdict.is_admitted() { "sous réserve" } else { "rejetée" };
                let lead = Inline::Strong(format!("Variante {}, {state}.", self.variant_label(*variant)).into());
                let sentences = reasons.into_iter().flat_map(|reason| [Rich::from(" ").0, reason.0].concat());
                Some(Rich(std::iter::once(lead).chain(sentences).collect()))
            })
            .collect();
        (!items.is_empty()).then_some(Block::List { numbered: false, items })
    }

    fn retained_working(&mut self, variant: ScopeId, mut working: Vec<Block>, common: &[DataRow]) -> Vec<Block> {
        demote(&mut working, 1);
        let text = format!("Variante retenue : {}", self.variant_label(variant));
        let heading = Block::Heading(Heading { level: 1, text, anchor: self.path_of(variant).to_owned() });
        let own: Vec<DataRow> = self.data_rows(variant).into_iter().filter(|row| !is_among(row, common)).collect();
        let data = (!own.is_empty()).then_some(Block::Data(own));
        std::iter::once(heading).chain(data).chain(working).collect()
    }
}

fn is_among(row: &DataRow, rows: &[DataRow]) -> bool {
    rows.iter().any(|other| other.description == row.description && other.value == row.value)
}

fn names_read(formula: &Expr) -> Vec<&Word> {
    match &formula.kind {
        ExprKind::Name(name) => vec![name],
        _ => formula.children().into_iter().flat_map(names_read).collect(),
    }
}

/// What the symbols at the head of the table stand for.
fn legend(compared: &[Compared]) -> Option<Block> {
    let described = compared.iter().filter(|column| !column.description.is_empty());
    let legend = described.fold(Rich::default(), |legend, column| {
        let lead = if legend.is_empty() { "Avec " } else { " ; " };
        legend.text(lead).math(column.title.clone()).text(format!(" : {}", uncapitalised(&column.description)))
    });
    (!legend.is_empty()).then(|| Block::Paragraph(legend.text(".")))
}
