//! Maths as one line of Unicode, which reads the same on a forge and in a raw diff.

use crate::math::{Fence, Math, Operator, Symbol};
use crate::render::markup::{plain, space_before, unit_runs};

pub fn line(items: &[&Math]) -> String {
    let mut out = String::new();
    row(&mut out, items);
    out
}

fn row(out: &mut String, items: &[&Math]) {
    for (rank, item) in items.iter().enumerate() {
        // `a / b · c` would read as a / (b · c).
        let is_multiplied = matches!(items.get(rank + 1), Some(Math::Operator(Operator::Dot | Operator::Times)));
        if is_multiplied && matches!(item, Math::Fraction(..)) { bracketed(out, item) } else { math(out, item) }
    }
}

fn math(out: &mut String, item: &Math) {
    if let Some(text) = plain(item) {
        return out.push_str(&text);
    }
    match item {
        Math::Number(text) | Math::Text(text) | Math::Function(text) => out.push_str(text),
        Math::Quantity(number, unit) => {
            math(out, number);
            out.push_str(space_before(unit));
            math(out, &Math::Unit(unit.clone()));
        }
        Math::Unit(unit) => {
            for (run, exponent) in unit_runs("".into(), unit) {
                out.push_str(&run);
                out.push_str(&raised(&exponent).unwrap_or_else(|| format!("^({exponent})")));
            }
        }
        Math::Symbol(Symbol { base, subscript, primes, .. }) => {
            out.extend([base.as_str(), if subscript.is_empty() { "" } else { "_" }, &subscript.replace(' ', "")]);
            out.push_str(&"′".repeat(*primes));
        }
        Math::Operator(operator @ (Operator::Negative | Operator::Slash | Operator::Sum | Operator::Dot)) => {
            out.push(operator.character());
        }
        Math::Operator(operator) => out.extend([' ', operator.character(), ' ']),
        Math::Row(items) => row(out, &Vec::from_iter(items)),
        Math::Fraction(above, below) => {
            if is_a_product(above) {
                math(out, above)
            } else {
                bracketed(out, above)
            }
            out.push_str(" / ");
            operand(out, below);
        }
        Math::Power(base, exponent) => {
            if matches!(**base, Math::Root { .. }) {
                bracketed(out, base)
            } else {
                operand(out, base)
            }
            match plain(exponent).and_then(|digits| raised(&digits)) {
                Some(raised) => out.push_str(&raised),
                None => script(out, '^', exponent),
            }
        }
        Math::Subscript(base, subscript) => {
            math(out, base);
            script(out, '_', subscript);
        }
        Math::Root { radicand, index } => {
            match index.as_deref().map(|index| line(&[index])).as_deref() {
                None => out.push('√'),
                Some("3") => out.push('∛'),
                Some(index) => out.extend([&raised(index).unwrap_or_else(|| format!("({index})")), "√"]),
            }
            bracketed(out, radicand);
        }
        Math::Fenced(fence, inner) => {
            out.push_str(fence.characters().0);
            math(out, inner);
            out.push_str(fence.characters().1);
        }
        Math::Matrix(fence, rows) => {
            let joint = if *fence == Fence::LeftCurly { " " } else { " | " };
            let cells = |cells: &Vec<Math>| Vec::from_iter(cells.iter().map(|cell| line(&[cell]))).join(joint);
            let close = if *fence == Fence::LeftCurly { "}" } else { fence.characters().1 };
            out.extend([fence.characters().0, &Vec::from_iter(rows.iter().map(cells)).join(" ; "), close]);
        }
        Math::Vector(inner) => {
            out.push('→');
            operand(out, inner);
        }
    }
}

/// Whether it needs no brackets above a solidus.
fn is_a_product(item: &Math) -> bool {
    let joins = |item: &Math| match item {
        Math::Operator(operator) => matches!(operator, Operator::Dot | Operator::Times | Operator::Negative),
        other => !matches!(other, Math::Fraction(..) | Math::Text(_)),
    };
    if let Math::Row(items) = item { items.iter().all(joins) } else { joins(item) }
}

fn operand(out: &mut String, item: &Math) {
    let is_whole = match item {
        Math::Row(items) => matches!(items.as_slice(), [Math::Function(_), Math::Fenced(..)]),
        Math::Quantity(_, unit) => unit.len() == 1,
        other => !matches!(other, Math::Fraction(..)),
    };
    if is_whole { math(out, item) } else { bracketed(out, item) }
}

fn script(out: &mut String, sign: char, script: &Math) {
    out.push(sign);
    if matches!(script, Math::Number(_) | Math::Symbol(_) | Math::Fenced(..)) {
        math(out, script)
    } else {
        bracketed(out, script)
    }
}

fn bracketed(out: &mut String, item: &Math) {
    out.push('(');
    math(out, item);
    out.push(')');
}

fn raised(exponent: &str) -> Option<String> {
    let raise = |sign: char| "⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth("−+0123456789".chars().position(|plain| plain == sign)?);
    exponent.chars().map(raise).collect()
}
