//! What is computed as written, but may not be what the author meant.

use super::builtins::spread;
use super::{Node, Term, Value, product, range};
use crate::syntax::Operation;
use crate::units::{Dimension, Doubt, Heat, Quantity};

/// That of the term's own operation; its operands have had theirs.
pub fn of(term: &Term) -> Option<Doubt> {
    if let Some(first) = term.first_item() {
        return of(&first);
    }
    match &term.node {
        Node::Apply(Operation::Convert(unit) | Operation::Bare(unit), operands) => {
            quantities(operands).find_map(|quantity| quantity.doubt_in(unit))
        }
        Node::Apply(Operation::Product(divides), operands) => {
            product::doubt(operands, divides, term.value.quantity().ok()?)
        }
        Node::Apply(Operation::Range, operands) => range::doubt(operands).or_else(|| among(&operands[..2])),
        Node::Apply(Operation::Compare(_), operands) => among(operands),
        Node::Apply(Operation::Sum(_), operands) => of_sum(term, operands),
        Node::Builtin(builtin, arguments) => match (builtin.name(), &arguments[..]) {
            ("somme", _) => of_sum(term, arguments),
            // A step is a gap.
            ("arrondi" | "plafond" | "plancher", [_, Term { value: Value::Number(step), .. }])
                if step.dimension == Dimension::TEMPERATURE =>
            {
                None
            }
            _ => among(arguments),
        },
        Node::Call { label, arguments, .. } if label.name == "interpoler" => among(arguments.get(..2)?),
        _ => None,
    }
}

fn of_sum(sum: &Term, terms: &[Term]) -> Option<Doubt> {
    let sum = sum.value.quantity().ok()?;
    if sum.dimension == Dimension::TEMPERATURE { sum.doubt_on_sum(quantities(terms)) } else { among(terms) }
}

/// Of terms that are read on one scale.
pub fn among(terms: &[Term]) -> Option<Doubt> {
    let all = || quantities(terms).filter(|it| matches!(it.dimension, Dimension::RATE | Dimension::TEMPERATURE));
    let first = all().next()?;
    let surest =
        all().find(|it| if it.dimension == Dimension::RATE { !it.is_uncounted() } else { it.heat != Heat::Plain });
    let reference = surest.unwrap_or(first);
    all().find_map(|it| it.doubt_beside(reference).or_else(|| reference.doubt_beside(it)))
}

fn quantities(terms: &[Term]) -> impl Iterator<Item = &Quantity> + Clone {
    spread(terms).filter_map(|value| if let Value::Number(quantity) = value { Some(quantity) } else { None })
}
