//! What there is to say about a name: its working, its description, its source, its results.

use super::{Inspection, Meaning, Mention, shortened};
use crate::program::{Entry, Property};
use crate::run::Supply;
use crate::source::Span;
use crate::syntax::{Input, InputType, Statement, StatementKind as Kind, Word, all_statements};
use crate::value::{ScopeId, Term, Value};

/// Characters of a value, such as a long list, before it is cut short.
const LONGEST_VALUE: usize = 200;

#[derive(Default)]
pub struct Description {
    /// `x = formula = numbers = result`, or the head of a block.
    pub working: String,
    pub label: String,
    /// Where the element's method comes from.
    pub sources: Vec<String>,
    /// An element's results, or a kind's fields.
    pub members: Vec<Member>,
}

pub struct Member {
    pub name: Word,
    /// `x = 3 mm`, or `charge : N`.
    pub summary: String,
    pub label: String,
}

impl<'p> Inspection<'p> {
    pub fn describe(&mut self, mention: &Mention) -> Option<Description> {
        match &mention.meaning {
            Meaning::Value(scope, name) => Some(self.describe_value(*scope, name)),
            Meaning::InnerBlock(id) => Some(self.describe_element(*id)),
            Meaning::Kind(definition) => Some(self.describe_kind(definition)),
            Meaning::Unknown | Meaning::Builtin | Meaning::Parameter | Meaning::Choice => None,
        }
    }

    fn describe_value(&mut self, scope: ScopeId, name: &str) -> Description {
        let statement = self.statement_in_force(scope, name);
        let value = self.value_of(scope, name);
        let label = self.label_of(scope, name);
        let path = self.run.scopes[scope].path_to(name).to_string();
        let sources = self.run.scopes[scope].element.map(|element| self.sources_of(element)).unwrap_or_default();
        let members = match &value {
            Some(Value::Object(id)) if self.run.scopes.instance(*id).is_some() => return self.describe_element(*id),
            Some(Value::Object(id)) => self.results(*id, |_| true),
            Some(Value::List(rows)) => self.columns(rows),
            _ => Vec::new(),
        };
        let steps = self.steps_to(scope, name).or_else(|| Some(vec![self.shown(value.as_ref()?)?]));
        let working = match (steps, statement) {
            (Some(steps), _) => format!("{path} = {}", steps.join("\n  = ")),
            (None, Some(statement)) => self.as_written(statement),
            (None, None) => path,
        };
        Description { working, label, sources, members }
    }

    /// Formula, formula with its numbers, and result.
    fn steps_to(&mut self, scope: ScopeId, name: &str) -> Option<Vec<String>> {
        let entry = self.run.entry_named(scope, name, Span::default()).ok()??;
        let evaluated = self.run.force(scope, entry, Span::default()).ok()?;
        let term = evaluated.term.as_ref().filter(|term| !term.is_data())?;
        let steps = term.working(&self.run.scopes.displayable(evaluated.value.clone()), self.run.digits);
        let steps = steps.iter().map(|step| shortened(&step.to_string(), 2 * LONGEST_VALUE));
        Some(steps.filter(|step| step != name).collect()).filter(|steps: &Vec<String>| !steps.is_empty())
    }

    fn describe_element(&mut self, element: ScopeId) -> Description {
        Description {
            working: format!("{} {}", self.run.scopes.kind_of(element), self.run.scopes.path_of(element)),
            label: self.run.scopes.heading_of(element),
            sources: self.sources_of(element),
            members: self.computed(element),
        }
    }

    fn describe_kind(&self, definition: &Statement) -> Description {
        let mut description = Description {
            working: format!("élément {}", definition.name.as_ref().map_or("", |name| &name.text)),
            label: definition.label.clone(),
            ..Description::default()
        };
        let Kind::Element(body) = &definition.kind else { return description };
        for statement in body.iter() {
            if let Kind::Input(input) = &statement.kind {
                let (name, label) = (input.field.text.clone(), statement.label.clone());
                description.members.push(Member { name, summary: self.declaration(input), label });
            }
        }
        let is_source = |statement: &&Statement| statement.name.as_ref().is_some_and(|name| &*name.text == "source");
        let texts = all_statements(body).into_iter().filter(is_source).flat_map(Statement::expressions);
        description.sources = texts.map(|text| self.sources.text(text.span).trim_matches('"').to_owned()).collect();
        description
    }

    /// `charge : N`, with its default.
    pub(super) fn declaration(&self, input: &Input) -> String {
        let kind = input.kind.as_ref().map(|kind| format!(" : {}", type_name(kind))).unwrap_or_default();
        let default = input.default.as_ref().map(|default| format!(" = {}", self.sources.text(default.span)));
        let required = if input.required { " requise" } else { "" };
        format!("{}{kind}{required}{}", input.field.text, default.unwrap_or_default())
    }

    fn as_written(&self, statement: &Statement) -> String {
        match &statement.kind {
            Kind::Input(input) => self.declaration(input),
            Kind::Function { parameters, body } => {
                let parameters: Vec<&str> = parameters.iter().map(|parameter| &*parameter.text).collect();
                let name = statement.name.as_ref().map_or("", |name| &name.text);
                format!("{name}({}) = {}", parameters.join(" ; "), Term::unevaluated(body).symbolic())
            }
            _ => self.sources.text(statement.span).to_owned(),
        }
    }

    /// Those in the branches taken.
    fn sources_of(&mut self, element: ScopeId) -> Vec<String> {
        let layout = self.run.scopes[element].layout;
        let entries = layout.entries.iter().enumerate();
        let source = |(index, entry): (usize, &Entry)| match &entry.property {
            Some((Property::Source, text)) if self.run.is_active(element, index, Span::default()).ok()? => {
                Some(text.to_string())
            }
            _ => None,
        };
        entries.filter_map(source).collect()
    }

    fn statement_in_force(&mut self, scope: ScopeId, name: &str) -> Option<&'p Statement> {
        match self.run.entry_named(scope, name, Span::default()) {
            Ok(Some(entry)) => Some(&self.run.scopes[scope].layout.entries[entry].statement),
            _ => self.run.scopes[scope].layout.statement_named(name),
        }
    }

    pub(super) fn label_of(&mut self, scope: ScopeId, name: &str) -> String {
        self.statement_in_force(scope, name).map(|statement| statement.label.clone()).unwrap_or_default()
    }

    pub(super) fn value_of(&mut self, scope: ScopeId, name: &str) -> Option<Value> {
        self.run.read(scope, name, Span::default()).ok()
    }

    pub(super) fn shown(&self, value: &Value) -> Option<String> {
        let value = match value {
            Value::Object(id) if self.run.scopes[*id].row.is_none() => return None,
            other => self.run.scopes.displayable(other.clone()),
        };
        Some(shortened(&value.math(self.run.digits)?.to_string(), LONGEST_VALUE))
    }

    pub(super) fn shown_under(&mut self, scope: ScopeId, name: &str) -> Option<String> {
        let value = self.value_of(scope, name)?;
        self.shown(&value)
    }

    /// An element's values, less those that it was given or took by default.
    pub(super) fn computed(&mut self, element: ScopeId) -> Vec<Member> {
        let layout = self.run.scopes[element].layout;
        let mut inputs = Vec::new();
        for (entry, _) in layout.inputs() {
            let Some(name) = &layout.entries[entry].statement.name else { continue };
            let counts = self.run.entry_named(element, &name.text, name.span).is_ok_and(|found| found == Some(entry));
            if counts && self.run.supply(element, entry) != Supply::Unknown {
                inputs.push(&*name.text);
            }
        }
        self.results(element, |name| !inputs.contains(&name))
    }

    fn results(&mut self, object: ScopeId, wanted: impl Fn(&str) -> bool) -> Vec<Member> {
        let names = self.run.all_names(object).into_iter().filter(|name| wanted(name));
        let member = |name: Word| {
            let summary = format!("{name} = {}", self.shown_under(object, &name)?);
            Some(Member { summary, label: self.label_of(object, &name), name })
        };
        names.filter_map(member).collect()
    }

    fn columns(&mut self, rows: &[Value]) -> Vec<Member> {
        let Some(Value::Object(first)) = rows.first() else { return Vec::new() };
        let names = self.run.all_names(*first);
        let column = |name: Word| {
            let summary = format!("{name} = {}", self.shown_column(rows, &name)?);
            Some(Member { summary, label: self.label_of(*first, &name), name })
        };
        names.into_iter().filter_map(column).collect()
    }

    pub(super) fn shown_column(&mut self, rows: &[Value], name: &str) -> Option<String> {
        let cell = |row: &Value| match row {
            Value::Object(id) => self.run.own(*id, name, Span::default()).ok()?,
            _ => None,
        };
        let cells = rows.iter().take(LONGEST_VALUE).map(cell).collect::<Option<_>>()?;
        self.shown(&Value::List(cells))
    }
}

fn type_name(kind: &InputType) -> String {
    let either = |names: Vec<&str>| names.join(" | ");
    match kind {
        InputType::Quantity(unit) => unit.math().to_string(),
        InputType::Number => "nombre".into(),
        InputType::Integer => "entier".into(),
        InputType::Text => "texte".into(),
        InputType::Boolean => "booléen".into(),
        InputType::Any => "valeur".into(),
        InputType::Choice(choices) => {
            format!("({})", either(choices.iter().filter_map(|spellings| Some(&*spellings.first()?.text)).collect()))
        }
        InputType::List(inner) => format!("liste({})", type_name(inner)),
        InputType::Element(kinds) => either(kinds.iter().map(|kind| &*kind.text).collect()),
        InputType::Blocks(kinds) => format!("blocs({})", either(kinds.iter().map(|kind| &*kind.text).collect())),
    }
}
