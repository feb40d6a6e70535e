//! What the checks, the warnings and the author's lines read: a solver whose results are not among it can stay silent.

use foldhash::HashSet;

use crate::run::Run;
use crate::run::verify::{Caution, Done, Evidence, Finding, Record};
use crate::value::{Label, Term};

pub fn of(run: &Run, record: &Record) -> Vec<Label> {
    let mut terms: Vec<&Term> = Vec::new();
    for finding in record.passage.findings() {
        match finding {
            Finding::Check(verdict) => terms.push(match &verdict.evidence {
                Evidence::Condition(condition) => condition,
                Evidence::Expectation(expectation) => &expectation.formula,
            }),
            Finding::Caution(Caution { condition, .. }) => terms.extend(condition),
            Finding::Omission(_) => {}
        }
    }
    let mut passages = vec![&record.passage];
    while let Some(passage) = passages.pop() {
        for step in &passage.steps {
            match &step.done {
                Done::Defined(evaluated) => terms.extend(&evaluated.term),
                Done::Prose(values) => terms.extend(values),
                Done::Root(root) => terms.extend(&root.sides),
                Done::Study(study) => terms.extend(study.terms.iter().map(|(_, term)| term)),
                Done::Table(table) => passages.push(&table.first_row),
                Done::Choice(choice) => passages.push(&choice.row),
                _ => {}
            }
        }
    }
    let fields = run.scopes.instances().flat_map(|(id, _)| run.authors_formulas_in(id));
    terms.extend(fields);
    let (mut labels, mut seen) = (Vec::new(), HashSet::default());
    while let Some(term) = terms.pop() {
        term.visit_labels(&mut |label| {
            if let Some(home) = label.home.filter(|_| seen.insert(label.origin())) {
                terms.extend(run.formula_of(home, &label.name).map(|(_, term)| term));
                labels.push(label.clone());
            }
        });
    }
    labels
}
