//! Arithmetic on lists, term by term: `F * y / 2`, `racine(x² + y²)`.

use super::{Label, Node, Term, Value};
use crate::source::Problem;
use crate::syntax::Operation;

pub fn is_arithmetic(operation: &Operation) -> bool {
    use Operation::{Bare, Negate, Power, Product, Sum};
    matches!(operation, Negate | Sum(_) | Product(_) | Power | Bare(_))
}

/// Which operands of this node stand for their items, if they are lists. A series to round to stays whole.
fn spread_operands(node: &Node) -> Option<(&[Term], usize)> {
    match node {
        Node::Apply(operation, operands) if is_arithmetic(operation) => Some((operands, operands.len())),
        Node::Builtin(builtin, arguments) => Some((arguments, builtin.termwise_arguments().min(arguments.len()))),
        _ => None,
    }
}

/// `None` unless one of the first `spread` operands is a list.
pub fn apply(
    operands: &[Term],
    spread: usize,
    compute: impl Fn(Vec<Term>) -> Result<Term, Problem>,
) -> Option<Result<Value, Problem>> {
    let mut lengths = operands.iter().take(spread).filter_map(|operand| match &operand.value {
        Value::List(items) => Some(items.len()),
        _ => None,
    });
    let length = lengths.next()?;
    if let Some(other) = lengths.find(|other| *other != length) {
        return Some(Err(Problem::new(
            format!("ces listes n'ont pas la même longueur : {length} et {other} termes"),
            "un calcul sur des listes se fait terme à terme : donnez-leur autant de termes",
        )));
    }
    let items = (0..length).map(|rank| compute(operands_at(operands, spread, rank)).map(|term| term.value));
    Some(items.collect::<Result<_, _>>().map(Value::List))
}

fn operands_at(operands: &[Term], spread: usize, rank: usize) -> Vec<Term> {
    let operand = |(index, operand): (usize, &Term)| if index < spread { operand.item(rank) } else { operand.clone() };
    operands.iter().enumerate().map(operand).collect()
}

impl Term {
    /// The formula of one item, so that a π still meets the turns of its product. What is no list stands for itself.
    fn item(&self, rank: usize) -> Self {
        let Value::List(items) = &self.value else { return self.clone() };
        let inner = spread_operands(&self.node).map(|(operands, spread)| operands_at(operands, spread, rank));
        let node = match (&self.node, inner) {
            (Node::Apply(operation, _), Some(inner)) => Node::Apply(operation.clone(), inner),
            (Node::Builtin(builtin, _), Some(inner)) => Node::Builtin(builtin, inner),
            (Node::Apply(Operation::Convert(unit), inner), _) => {
                Node::Apply(Operation::Convert(*unit), vec![inner[0].item(rank)])
            }
            (Node::Apply(Operation::List, written), _) => return written[rank].clone(),
            (Node::Named(label), _) => Node::Named(label.clone()),
            _ => Node::Named(Label::of("")),
        };
        Self { value: items[rank].clone(), node }
    }

    /// That of the first item, if this is a list computed term by term.
    pub(super) fn first_item(&self) -> Option<Self> {
        let has_items = matches!(&self.value, Value::List(items) if !items.is_empty());
        (has_items && spread_operands(&self.node).is_some()).then(|| self.item(0))
    }
}
