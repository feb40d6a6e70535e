//! The operators of the language.

use std::cmp::Ordering;

use super::product::{power, product};
use super::{Term, Value};
use crate::limits;
use crate::source::Problem;
use crate::spelling::same_word;
use crate::syntax::{Operation, Relation};
use crate::units::{Angle, Dimension, Heat, Quantity, Unit};

/// Values this close, relatively, differ by round-off alone.
pub const ROUND_OFF: f64 = 1e-12;

/// Looser, since a small clearance between large sizes carries their round-off.
const SAME_VALUE: f64 = 1e-10;

/// The parser gives each operation the right number of operands.
pub fn apply(operation: &Operation, operands: &[Term]) -> Result<Value, Problem> {
    let truths = || operands.iter().map(|operand| operand.value.boolean()).collect::<Result<Vec<_>, _>>();
    let quantity = match operation {
        Operation::Negate => product(operands, &[false]).map(|quantity| quantity.with_value(-quantity.value))?,
        Operation::Sum(subtracts) => sum(operands.iter().map(|operand| &operand.value).zip(subtracts.iter().copied()))?,
        Operation::Product(divides) => product(operands, divides)?,
        Operation::Power => power(operands[0].value.quantity()?, plain_number(&operands[1].value, "un exposant")?)?,
        Operation::Bare(unit) => bare(operands[0].value.quantity()?, unit)?,
        Operation::Convert(unit) => {
            super::product::refuse_seconds_twice(&operands[0], unit)?;
            return convert(&operands[0].value, unit);
        }
        Operation::Compare(relations) => return compare(relations, operands).map(Value::Boolean),
        Operation::And => return Ok(Value::Boolean(truths()?.iter().all(|truth| *truth))),
        Operation::Or => return Ok(Value::Boolean(truths()?.contains(&true))),
        Operation::Not => return Ok(Value::Boolean(!operands[0].value.boolean()?)),
        Operation::List => return list(operands),
        Operation::Range => return range(operands),
    };
    finite(quantity).map(Value::Number)
}

pub fn finite(quantity: Quantity) -> Result<Quantity, Problem> {
    // The margin keeps the value finite in whatever unit it is shown.
    if quantity.value.abs() < 1e290 {
        return Ok(quantity);
    }
    Err(Problem::numeric("le résultat est trop grand pour être calculé", "vérifiez les exposants et les unités"))
}

/// A number with no dimension; an angle counts in radians.
pub fn plain_number(value: &Value, role: &str) -> Result<f64, Problem> {
    let quantity = value.quantity()?;
    if quantity.dimension == Dimension::NONE {
        return Ok(quantity.value);
    }
    let hint =
        format!("divisez par une grandeur de même nature, ou prenez le nombre seul : « x[{}] »", quantity.shown_unit());
    Err(Problem::new(format!("{role} est un nombre sans unité, pas {}", quantity.describe()), hint))
}

/// Adds terms, each with whether it is subtracted.
pub fn sum<'a>(terms: impl Iterator<Item = (&'a Value, bool)>) -> Result<Quantity, Problem> {
    let terms =
        terms.map(|(value, subtracts)| Ok((value.quantity()?, subtracts))).collect::<Result<Vec<_>, Problem>>()?;
    let Some((reference, _)) = terms.iter().find(|(term, _)| !term.is_bare_zero()).or(terms.first()) else {
        return Ok(Quantity::number(0.0));
    };
    let (mut total, mut largest, mut celsius_points) = (0.0, 0.0_f64, 0);
    let (mut angle, mut heat) = (reference.angle, reference.heat);
    for (term, subtracts) in &terms {
        let sign = if *subtracts { -1 } else { 1 };
        let value = term.aligned_to(reference)?;
        total += f64::from(sign) * value;
        largest = largest.max(value.abs());
        if term.heat == Heat::Celsius {
            celsius_points += sign;
            heat = Heat::Difference;
        }
        // `tan α − α` is a number, not an angle.
        if term.is_plain_number() && !term.is_bare_zero() {
            angle = Angle::None;
        }
    }
    match celsius_points {
        0 => {}
        1 => heat = Heat::Celsius,
        _ => {
            return Err(Problem::new(
                "des températures en °C ne s'additionnent pas",
                "écrivez un écart en kelvins : « 20 °C + 60 K »",
            ));
        }
    }
    let value = if total.abs() <= ROUND_OFF * largest { 0.0 } else { total };
    let unit = reference.unit.filter(|_| angle == reference.angle && heat == reference.heat);
    Ok(Quantity { value, dimension: reference.dimension, angle, heat, unit, typed: None })
}

fn bare(quantity: &Quantity, unit: &Unit) -> Result<Quantity, Problem> {
    let converted = quantity.converted(unit)?;
    Ok(Quantity { typed: converted.typed.clone(), ..Quantity::number(converted.shown_value()) })
}

fn convert(value: &Value, unit: &Unit) -> Result<Value, Problem> {
    match value {
        // After a comparison, `->` is the unit in which a check shows both sides.
        Value::Number(_) | Value::List(_) | Value::Boolean(_) => {
            value.map_quantities(&|quantity| finite(quantity.converted(unit)?))
        }
        other => Err(other.not_a("une grandeur")),
    }
}

/// How `left` stands to `right`, round-off aside.
#[inline]
pub fn order(left: &Quantity, right: &Quantity) -> Result<Ordering, Problem> {
    let (left, right) = (left.value, right.aligned_to(left)?);
    Ok(if (left - right).abs() <= SAME_VALUE * left.abs().max(right.abs()) {
        Ordering::Equal
    } else {
        left.total_cmp(&right)
    })
}

pub fn holds(relation: Relation, left: &Value, right: &Value) -> Result<bool, Problem> {
    let is_equality = matches!(relation, Relation::Equal | Relation::NotEqual);
    let same = |equal: bool| if equal { Ordering::Equal } else { Ordering::Less };
    let order = match (left, right) {
        (Value::Text(left, _), Value::Text(right, _)) if is_equality => same(same_word(left, right)),
        (Value::Boolean(left), Value::Boolean(right)) if is_equality => same(left == right),
        (Value::Object(left), Value::Object(right)) if is_equality => same(left == right),
        // A catalogue's designation may be all digits.
        (Value::Text(text, _), Value::Number(number)) | (Value::Number(number), Value::Text(text, _))
            if is_equality && number.is_bare_literal() =>
        {
            same(number.typed.as_deref() == Some(text))
        }
        _ => order(left.quantity()?, right.quantity()?)?,
    };
    Ok(match relation {
        Relation::Equal => order.is_eq(),
        Relation::NotEqual => order.is_ne(),
        Relation::Less => order.is_lt(),
        Relation::LessOrEqual => order.is_le(),
        Relation::Greater => order.is_gt(),
        Relation::GreaterOrEqual => order.is_ge(),
    })
}

fn compare(relations: &[Relation], operands: &[Term]) -> Result<bool, Problem> {
    relations
        .iter()
        .zip(operands.windows(2))
        .try_fold(true, |all, (relation, pair)| Ok(holds(*relation, &pair[0].value, &pair[1].value)? && all))
}

fn list(items: &[Term]) -> Result<Value, Problem> {
    let list = Value::List(items.iter().map(|item| item.value.clone()).collect());
    let (size, depth) = list.extent();
    if size > limits::CATALOGUE_ROWS || depth > limits::NESTING {
        return Err(Problem::new(
            "cette liste est trop grande ou trop imbriquée",
            "mettez les grandes tables dans un catalogue CSV",
        ));
    }
    Ok(list)
}

fn range(operands: &[Term]) -> Result<Value, Problem> {
    let (first, last) = (operands[0].value.quantity()?, operands[1].value.quantity()?);
    let kind = if first.is_bare_zero() { last } else { first };
    let step = match operands.get(2) {
        Some(step) => step.value.quantity()?.aligned_to(kind)?,
        None if kind.is_plain_number() => 1.0,
        None => {
            return Err(Problem::new(
                "un intervalle avec une unité a besoin d'un pas",
                "écrivez « 0 mm..100 mm pas 25 mm »",
            ));
        }
    };
    let intervals = (last.aligned_to(kind)? - first.value) / step;
    if step == 0.0 || intervals < -ROUND_OFF {
        return Err(Problem::numeric(
            "cet intervalle est vide",
            "écrivez la plus petite borne d'abord, et un pas positif",
        ));
    }
    if intervals + 1.0 > limits::TABLE_ROWS as f64 {
        return Err(Problem::numeric(
            format!("plus de {} valeurs dans un intervalle", limits::TABLE_ROWS),
            "prenez un pas plus grand",
        ));
    }
    let item = |index: usize| {
        let value = first.value + step * index as f64;
        kind.with_value(if value.abs() <= ROUND_OFF * step.abs() { 0.0 } else { value }).into()
    };
    Ok(Value::List((0..=(intervals + 1e-9) as usize).map(item).collect()))
}
