//! Small changes to a spec's text.

use std::collections::BTreeMap;

use crate::math::number;
use crate::program::Program;
use crate::run::bound_of;
use crate::source::{FileId, Sources, Span};
use crate::syntax::{
    Body, Expr, ExprKind, Operation, Relation, Statement, StatementKind as Kind, all_statements, line_length,
    line_start,
};
use crate::value::Value;

#[derive(Clone)]
pub struct Replacement {
    pub span: Span,
    pub text: String,
}

pub fn replacing(span: Span, text: impl Into<String>) -> Replacement {
    Replacement { span, text: text.into() }
}

pub fn inserting(file: FileId, at: u32, text: impl Into<String>) -> Replacement {
    replacing(Span { file, start: at, end: at }, text)
}

/// The text of each file that they change. Insertions at one place keep their order.
pub fn applied<'a>(sources: &Sources, replacements: impl Iterator<Item = &'a Replacement>) -> BTreeMap<FileId, String> {
    let mut replacements = Vec::from_iter(replacements);
    replacements.sort_by_key(|it| it.span);
    let text_of = |replacements: &[&Replacement]| {
        let (file, mut text, mut done) = (replacements[0].span.file, String::new(), 0);
        let old = &sources.file(file).text;
        for Replacement { span, text: new } in replacements {
            text.extend([old.get(done..span.start as usize).unwrap_or_default(), new]);
            done = done.max(span.end as usize);
        }
        (file, text + &old[done..])
    };
    replacements.chunk_by(|a, b| a.span.file == b.span.file).map(text_of).collect()
}

/// A block of the author's, in which lines can be written.
pub struct Block<'p> {
    program: &'p Program<'p>,
    pub statement: &'p Statement,
    body: &'p Body,
}

impl<'p> Block<'p> {
    pub fn at(program: &'p Program<'p>, head: Span) -> Option<Self> {
        all_statements(&program.root.body).into_iter().find_map(|statement| match &statement.kind {
            Kind::Block { body, .. } if statement.span == head => Some(Self { program, statement, body }),
            _ => None,
        })
    }

    /// The line whose name `is_it`, and its formula.
    pub fn line(&self, is_it: impl Fn(&str) -> bool) -> Option<(&'p Statement, &'p Expr)> {
        self.body.iter().find_map(|line| match &line.kind {
            Kind::Define(formula) | Kind::Adopt { value: formula, .. } if is_it(line.defined_name()) => {
                Some((&**line, formula))
            }
            _ => None,
        })
    }

    /// After the last field, on a line of its own if that field ends one.
    pub fn adding(&self, line: &str) -> Replacement {
        let (head, file) = (self.statement.span, self.program.file(self.statement.span.file));
        if let Some(last) = self.body.iter().rfind(|it| it.bodies().is_empty()).or(self.body.last()) {
            return after(self.program, last, line);
        }
        let rest = &file.text[head.end as usize..self.statement.end as usize];
        match rest.find('{') {
            Some(brace) => inserting(head.file, head.end + brace as u32 + 1, format!(" {line} ")),
            None => inserting(head.file, head.end, format!(" {{ {line} }}")),
        }
    }
}

/// A new statement after this one, and after its comment.
pub fn after(program: &Program, statement: &Statement, line: &str) -> Replacement {
    let (file, end) = (statement.span.file, statement.end as usize);
    let text = &program.file(file).text;
    let rest = &text[end..][..line_length(&text[end..])];
    let tail = rest.trim_start_matches(|it: char| it.is_whitespace() || it == ';');
    if !tail.is_empty() && !tail.starts_with("//") {
        return inserting(file, statement.end, format!("; {line}"));
    }
    let own_line = &text[line_start(&text[..statement.span.start as usize])..];
    let indent = &own_line[..own_line.len() - own_line.trim_start_matches([' ', '\t']).len()];
    let line_end = ["\r\n", "\n", "\r"].into_iter().find(|it| text.contains(it)).unwrap_or("\n");
    inserting(file, (end + rest.len()) as u32, format!("{line_end}{indent}{line}"))
}

/// `>= x`, for a formula that is `plafond(x; 5 mm)`.
pub fn condition(program: &Program, formula: &Expr) -> String {
    let (relation, bound) = bound_of(formula).unwrap_or((Relation::GreaterOrEqual, formula));
    let is_loose = match &bound.kind {
        ExprKind::Apply(Operation::Convert(_), inner) => matches!(inner[0].kind, ExprKind::Conditional { .. }),
        kind => matches!(kind, ExprKind::Conditional { .. } | ExprKind::With(_)),
    };
    let (sign, bound) = (if relation == Relation::LessOrEqual { "<=" } else { ">=" }, program.text(bound.span));
    if is_loose { format!("{sign} ({bound})") } else { format!("{sign} {bound}") }
}

/// `d = plafond(x; 5 mm)` becomes `adopter d = 45 mm >= x`.
pub fn adopting(program: &Program, statement: &Statement, formula: &Expr, value: &str) -> Vec<Replacement> {
    let name = statement.name.as_ref().map_or(statement.span, |name| name.span);
    let value = format!("{value} {}", condition(program, formula));
    vec![replacing(Span { end: name.start, ..statement.span }, "adopter "), replacing(formula.span, value)]
}

/// As the spec's text would have it, to twelve figures. `None` for what cannot be typed.
pub fn typed(value: &Value) -> Option<String> {
    match value {
        Value::Number(quantity) => {
            let digits = number::text(number::rounded(quantity.shown_value(), 12), 12);
            let unit = quantity.shown_unit().to_string();
            let gap = if unit.is_empty() || unit == "°" { "" } else { " " };
            Some(format!("{}{gap}{unit}", digits.replace('\u{202F}', " ").replace('−', "-")))
        }
        Value::Text(text, _) => Some(format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))),
        Value::Boolean(truth) => Some(if *truth { "oui" } else { "non" }.to_owned()),
        Value::List(items) => Some(format!("[{}]", items.iter().map(typed).collect::<Option<Vec<_>>>()?.join("; "))),
        _ => None,
    }
}
