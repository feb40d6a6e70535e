//! What a body defines, worked out once however many times the body is used.

use std::sync::Arc;

use compact_str::CompactString;
use foldhash::HashMap;

use crate::source::Diagnostic;
use crate::spelling::{fold, same_word};
use crate::syntax::{Body, ExprKind, Input, InputType, Name, Statement, StatementKind as Kind, Word};

#[derive(Default)]
pub struct Layout {
    /// Statements in order, those of branches included.
    pub entries: Vec<Entry>,
    /// Several entries share a name when they are in different branches, or when one is an input.
    pub names: HashMap<Word, Vec<usize>>,
    /// Element definitions, by folded name.
    pub elements: HashMap<CompactString, Arc<Statement>>,
    /// Inputs, with the folded name of their field.
    pub fields: Vec<(CompactString, usize)>,
    /// The first spelling of each enumerated value, by any of its spellings, as written and folded.
    choices: HashMap<CompactString, Name>,
    /// The field that a bare text stands for: `matériau = "XC48"`.
    pub shorthand: Option<Word>,
    pub body: Body,
}

pub struct Entry {
    pub statement: Arc<Statement>,
    /// The `si` entry that this one is under, and on which side.
    pub guard: Option<(usize, bool)>,
    pub property: Option<(Property, Word)>,
}

/// A line of an element's definition that speaks of the element itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Property {
    Source,
    Solver,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BodyKind {
    File,
    Element,
    Row,
}

impl Entry {
    pub fn input(&self) -> Option<&Input> {
        if let Kind::Input(input) = &self.statement.kind { Some(input) } else { None }
    }
}

impl Layout {
    pub fn new(body: &Body, kind: BodyKind) -> (Self, Vec<Diagnostic>) {
        let mut layout = Self { body: body.clone(), ..Self::default() };
        let mut errors = Vec::new();
        let body = if kind == BodyKind::Element { crate::library::parts::assembled(body) } else { body.clone() };
        layout.add(&body, None, kind, &mut errors);
        (layout, errors)
    }

    pub fn field(&self, written: &str) -> Option<usize> {
        let exact = self.inputs().find(|(_, input)| &*input.field.text == written).map(|(index, _)| index);
        exact.or_else(|| {
            let folded = fold(written);
            self.fields.iter().find(|(field, _)| *field == folded).map(|(_, index)| *index)
        })
    }

    pub fn inputs(&self) -> impl Iterator<Item = (usize, &Input)> {
        self.fields.iter().filter_map(|(_, index)| Some((*index, self.entries[*index].input()?)))
    }

    /// The enumerated value that a bare word stands for in this body.
    pub fn choice(&self, word: &str) -> Option<&Name> {
        self.choices
            .get(word)
            .or_else(|| if self.choices.is_empty() { None } else { self.choices.get(&choice_key(word)) })
    }

    /// Whether the formula is a cell of a row that this body chooses, and so is printed with that row.
    pub fn reads_choice(&self, formula: &crate::syntax::Expr) -> bool {
        let ExprKind::Member(owner, _) = &formula.kind else { return false };
        let ExprKind::Name(owner) = &owner.kind else { return false };
        let mut entries = self.names.get(owner).into_iter().flatten();
        entries.any(|entry| matches!(self.entries[*entry].statement.kind, Kind::Choose(_)))
    }

    fn list_choices(&mut self, input: &Input) {
        let Some(InputType::Choice(choices)) = &input.kind else { return };
        for spellings in choices {
            for key in spellings.iter().flat_map(|spelling| [spelling.text.clone(), choice_key(&spelling.text)]) {
                self.choices.entry(key).or_insert_with(|| spellings[0].clone());
            }
        }
    }

    fn add(&mut self, body: &Body, guard: Option<(usize, bool)>, kind: BodyKind, errors: &mut Vec<Diagnostic>) {
        for statement in body.iter() {
            if let Some(error) = misplaced(statement, kind, guard.is_some()) {
                errors.push(error);
                continue;
            }
            let index = self.entries.len();
            let mut property = None;
            let name = statement.name.as_ref();
            match &statement.kind {
                Kind::Block { kind: word, .. } if kind == BodyKind::Element && fold(&word.text) == "exemple" => {
                    continue;
                }
                Kind::Define(value)
                    if let (BodyKind::Element, ExprKind::Text(text), Some(name)) = (kind, &value.kind, name) =>
                {
                    match fold(&name.text).as_str() {
                        "source" => property = Some((Property::Source, text.clone())),
                        "solveur" => property = Some((Property::Solver, text.clone())),
                        "abrege" => {
                            self.shorthand = Some(text.clone());
                            continue;
                        }
                        _ => {}
                    }
                }
                Kind::Input(input) => {
                    let twin = self.inputs().find(|(_, other)| other.field.text == input.field.text);
                    errors.extend(twin.map(|(_, other)| defined_twice(&input.field, &other.field)));
                    self.fields.push((fold(&input.field.text), index));
                    self.list_choices(input);
                }
                _ => {}
            }
            let is_value = property.is_none();
            self.entries.push(Entry { statement: statement.clone(), guard, property });
            match (&statement.kind, name) {
                (Kind::Branch { then, otherwise, .. }, _) => {
                    self.add(then, Some((index, true)), kind, errors);
                    self.add(otherwise, Some((index, false)), kind, errors);
                }
                (Kind::Element(_), Some(name)) => {
                    let earlier = self.elements.insert(fold(&name.text), statement.clone());
                    errors.extend(earlier.and_then(|earlier| Some(defined_twice(name, earlier.name.as_ref()?))));
                }
                (_, Some(name)) if is_value => errors.extend(self.name_entry(name, index)),
                _ => {}
            }
        }
    }

    fn name_entry(&mut self, name: &Name, index: usize) -> Option<Diagnostic> {
        let entries = &self.entries;
        let namesakes = self.names.entry(name.text.clone()).or_default();
        let new = &entries[index];
        let is_broken = |entry: &Entry| matches!(entry.statement.kind, Kind::Broken);
        let clashes = |old: &&Entry| old.guard == new.guard && old.input().is_some() == new.input().is_some();
        match namesakes.iter().map(|other| &entries[*other]).find(clashes) {
            Some(old) if is_broken(old) || is_broken(new) => None,
            Some(old) => Some(defined_twice(name, old.statement.name.as_ref()?)),
            None => {
                namesakes.push(index);
                None
            }
        }
    }
}

fn choice_key(word: &str) -> CompactString {
    let folded = fold(word);
    if folded.contains([' ', '-']) { folded.replace([' ', '-'], "_").into() } else { folded }
}

/// The first spelling of the choice that `word` names.
pub fn find_choice<'a>(choices: &'a [Vec<Name>], word: &str) -> Option<&'a Name> {
    let folded = choice_key(word);
    choices.iter().find(|spellings| spellings.iter().any(|spelling| same_word(&spelling.text, &folded)))?.first()
}

pub fn defined_twice(second: &Name, first: &Name) -> Diagnostic {
    Diagnostic::error(second.span, format!("« {} » est défini deux fois", second.text))
        .related(first.span, "première définition")
        .hint("un nom n'a qu'une valeur : renommez ou retirez l'une des deux définitions")
}

fn misplaced(statement: &Statement, body: BodyKind, in_branch: bool) -> Option<Diagnostic> {
    let hint = match &statement.kind {
        Kind::Input(_) if body != BodyKind::Element || in_branch => {
            "une « entrée » s'écrit dans un « élément », hors de tout « si »"
        }
        Kind::Output { .. } if body != BodyKind::Element => {
            "un « résultat » s'écrit dans un « élément » ; une formule s'écrit « nom = … »"
        }
        // Imports at the top level are replaced by their statements before this.
        Kind::Import(_) => "écrivez « importer » hors de tout bloc",
        Kind::Element(_) if body == BodyKind::Row || in_branch => {
            "définissez l'élément hors de tout tableau et de tout « si »"
        }
        Kind::Heading { .. } | Kind::Figure(_) if body == BodyKind::Row => {
            "les titres et les figures s'écrivent hors du tableau"
        }
        _ => return None,
    };
    Some(Diagnostic::error(statement.span, "cette instruction n'a pas sa place ici").hint(hint))
}
