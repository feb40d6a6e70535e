//! A use of an element: its definition, with the fields and inner blocks that the caller gave.

use std::rc::Rc;
use std::sync::Arc;

use super::layout::{BodyKind, Layout, defined_twice};
use super::scope::Scope;
use super::{Evaluator, Failure, Outcome, ScopeId, Value};
use crate::source::{Diagnostic, Span};
use crate::spelling::{enumerate, fold, nearest, same_word};
use crate::syntax::{Expr, InputType, KEYWORDS, Name, Statement, StatementKind as Kind, Word, parse_formula};
use crate::{library, limits};

/// The field that every element takes: `détail = non` shows its results only.
pub const DETAIL_FIELD: &str = "détail";

pub struct Instance {
    pub definition: Arc<Statement>,
    /// Empty for a block with no name.
    pub name: Word,
    pub title: String,
    /// The head of the block, or of the author's block that led to it.
    pub span: Span,
    /// The element whose definition or solver made this one.
    pub maker: Option<ScopeId>,
    pub container: Option<ScopeId>,
    /// By entry of the layout.
    pub given: Vec<Option<Given>>,
    pub detail: Option<Given>,
    pub summarised: bool,
    /// Inner blocks, each with the entry of the input that takes it.
    pub children: Vec<(usize, ScopeId)>,
    pub variants: Option<Rc<super::variants::Variants>>,
    pub depth: usize,
    /// The block could not be read whole, so that what it lacks may only follow from that.
    pub faulty: bool,
    pub refused: bool,
    pub refusing: bool,
}

#[derive(Clone)]
pub enum Given {
    /// A `field = value` statement, read in the caller's scope.
    Written(Arc<Statement>, ScopeId),
    Value(Value, Span),
}

impl Given {
    pub fn expr(&self) -> Option<&Expr> {
        match self {
            Self::Written(statement, _) if let Kind::Define(expr) = &statement.kind => Some(expr),
            _ => None,
        }
    }

    pub fn span(&self) -> Span {
        match self {
            Self::Written(statement, _) => self.expr().map_or(statement.span, |expr| expr.span),
            Self::Value(_, span) => *span,
        }
    }
}

/// A use of an element that a solver asks for.
pub struct Call<'a> {
    pub kind: &'a str,
    /// The element that asks; the new one is named after it.
    pub owner: ScopeId,
    pub name: &'a str,
    pub title: &'a str,
    pub fields: Vec<(&'a str, Value)>,
}

/// What a new instance is called and where it stands.
pub(super) struct Placement<'a> {
    pub name: &'a str,
    pub title: &'a str,
    pub path: String,
    pub span: Span,
    /// Where the block is written.
    pub caller: ScopeId,
    pub container: Option<ScopeId>,
}

impl Evaluator<'_> {
    pub(super) fn instantiate_block(&mut self, block: &Statement, caller: ScopeId) -> Outcome<ScopeId> {
        let Kind::Block { kind, body } = &block.kind else { return Err(Failure::REPORTED) };
        let definition = self.definition(&kind.text, caller).ok_or_else(|| self.unknown_kind(kind, caller))?;
        let name = block.name.as_ref().map_or("", |name| &name.text);
        let path = self.scope(caller).path_to(if name.is_empty() { &kind.text } else { name });
        let id = self.new_instance(
            definition,
            Placement { name, title: &block.label, path, span: block.span, caller, container: None },
        )?;
        self.fill(id, body, caller);
        Ok(id)
    }

    /// Uses an element with these values for its fields.
    pub fn instantiate(&mut self, call: Call) -> Outcome<ScopeId> {
        let span = self.span_of(call.owner);
        let kind = Name { text: call.kind.into(), span };
        let definition = self.definition(call.kind, call.owner).ok_or_else(|| self.unknown_kind(&kind, call.owner))?;
        let path = self.scope(call.owner).path_to(call.name);
        let id = self.new_instance(
            definition,
            Placement { name: call.name, title: call.title, path, span, caller: call.owner, container: None },
        )?;
        for (field, value) in call.fields {
            self.give(id, &Name { text: field.into(), span }, Given::Value(value, span))?;
        }
        Ok(id)
    }

    /// Gives a field as `field = formula`, read in `scope` when it is first needed.
    pub fn give_formula(&mut self, element: ScopeId, definition: &str, scope: ScopeId) -> Outcome<()> {
        let span = self.span_of(scope);
        let (name, formula) = parse_formula(definition, span)?;
        let field = name.clone().ok_or(Failure::REPORTED)?;
        let statement = Statement { kind: Kind::Define(formula), name, label: String::new(), span, end: span.end };
        self.give(element, &field, Given::Written(Arc::new(statement), scope))
    }

    /// The definition of a kind as seen from `scope`, and the scope that it is written in.
    pub(super) fn definition(&mut self, kind: &str, scope: ScopeId) -> Option<(Arc<Statement>, ScopeId)> {
        let folded = fold(kind);
        let nearby =
            self.enclosing(scope).find_map(|id| Some((self.scope(id).layout.elements.get(&folded)?.clone(), id)));
        nearby.or_else(|| {
            library::element(&folded).map(|listed| (listed.definition().clone(), self.library_scope(listed.file())))
        })
    }

    pub(super) fn new_instance(
        &mut self,
        (definition, home): (Arc<Statement>, ScopeId),
        place: Placement,
    ) -> Outcome<ScopeId> {
        let Kind::Element(body) = &definition.kind else { return Err(Failure::REPORTED) };
        let layout = self.layout_of(body, BodyKind::Element);
        self.spend(20 + 4 * layout.entries.len(), place.span)?;
        let maker = self.scope(place.caller).element;
        let depth = maker.and_then(|maker| self.scope(maker).instance.as_ref()).map_or(0, |maker| maker.depth + 1);
        if depth >= limits::NESTING {
            let error = Diagnostic::error(place.span, format!("plus de {} éléments imbriqués", limits::NESTING));
            return Err(error.hint("un élément qui s'emploie lui-même a besoin d'un « si » qui l'arrête").into());
        }
        let instance = Instance {
            name: place.name.into(),
            title: place.title.to_owned(),
            span: maker.filter(|_| self.is_built_in(place.span)).map_or(place.span, |maker| self.span_of(maker)),
            maker,
            container: place.container,
            given: vec![None; layout.entries.len()],
            detail: None,
            summarised: false,
            children: Vec::new(),
            variants: None,
            depth,
            faulty: false,
            refused: false,
            refusing: false,
            definition,
        };
        let quiet = self.scope(place.container.unwrap_or(place.caller)).quiet;
        let element = Some(ScopeId(self.scopes.len()));
        Ok(self.add_scope(Scope {
            parent: Some(home),
            layout,
            instance: Some(Box::new(instance)),
            element,
            path: place.path.into(),
            quiet,
            ..Scope::default()
        }))
    }

    /// Takes a block's fields and inner blocks. Nothing is evaluated yet.
    pub(super) fn fill(&mut self, id: ScopeId, body: &[Arc<Statement>], caller: ScopeId) {
        if self.compares_variants(id) {
            return self.fill_variants(id, body, caller);
        }
        let mut failures = Vec::new();
        let mut child_names = foldhash::HashMap::default();
        for statement in body {
            let outcome = match (&statement.kind, &statement.name) {
                (Kind::Define(_), Some(field)) => self.give(id, field, Given::Written(statement.clone(), caller)),
                (Kind::Block { .. }, Some(name)) if let Some(first) = child_names.insert(name.text.clone(), name) => {
                    Err(defined_twice(name, first).into())
                }
                (Kind::Block { kind, body }, _) => self.add_child(id, statement, kind, body, caller),
                (Kind::Broken, _) => Err(Failure::REPORTED),
                _ => Err(Diagnostic::error(statement.span, "un bloc ne contient que des champs et d'autres blocs")
                    .hint("écrivez cette ligne hors des accolades")
                    .into()),
            };
            failures.extend(outcome.err());
        }
        if failures.is_empty() {
            let layout = self.scope(id).layout.clone();
            for (_, input) in
                layout.inputs().filter(|(entry, input)| input.required && self.given_span(id, *entry).is_none())
            {
                failures.push(self.missing_field(id, &input.field.text).required(self.span_of(id)));
            }
        }
        let faulty = !failures.is_empty() || self.children_of(id).any(|child| self.is_faulty(child));
        failures.into_iter().flat_map(|failure| failure.errors).for_each(|error| self.diagnostics.push(error));
        self.scope_mut(id).instance.iter_mut().for_each(|instance| instance.faulty = faulty);
    }

    pub(super) fn give(&mut self, id: ScopeId, field: &Name, given: Given) -> Outcome<()> {
        let layout = self.scope(id).layout.clone();
        let entry = layout.field(&field.text).filter(|entry| !takes_blocks(&layout, *entry));
        if entry.is_none() && !same_word(&field.text, DETAIL_FIELD) {
            return Err(self.unknown_field(id, field).into());
        }
        let Some(instance) = self.scope_mut(id).instance.as_mut() else { return Err(Failure::REPORTED) };
        let place = entry.map_or(&mut instance.detail, |entry| &mut instance.given[entry]);
        match &place.replace(given) {
            Some(Given::Written(first, _)) if let Some(first) = &first.name => Err(defined_twice(field, first).into()),
            _ => Ok(()),
        }
    }

    fn add_child(
        &mut self,
        id: ScopeId,
        block: &Statement,
        kind: &Name,
        body: &[Arc<Statement>],
        caller: ScopeId,
    ) -> Outcome<()> {
        let layout = self.scope(id).layout.clone();
        let folded = fold(&kind.text);
        let Some((entry, known)) = inner_kinds(&layout).find(|(_, known)| fold(&known.text) == folded) else {
            let kinds: Vec<&str> = inner_kinds(&layout).map(|(_, kind)| &*kind.text).collect();
            let fallback = if kinds.is_empty() {
                "il ne prend que des champs ; manque-t-il un « } » ?".into()
            } else {
                format!("il peut contenir {}", enumerate(&kinds, "ou"))
            };
            let error = Diagnostic::error(
                kind.span,
                format!("{} ne contient pas de bloc « {} »", self.designation(id), kind.text),
            );
            return Err(error.suggest(nearest(&kind.text, kinds), fallback).into());
        };
        let definition = self.definition(&known.text, id).ok_or_else(|| self.unknown_kind(kind, id))?;
        let name = block.name.as_ref().map_or("", |name| &name.text);
        let path = match name {
            "" => self.scope(id).path_to(&format!(
                "{}{}",
                known.text,
                1 + self.children_of(id).filter(|child| self.kind_of(*child) == &*known.text).count()
            )),
            _ => self.scope(id).path_to(name),
        };
        let child = self.new_instance(
            definition,
            Placement { name, title: &block.label, path, span: block.span, caller, container: Some(id) },
        )?;
        self.scope_mut(id).instance.iter_mut().for_each(|instance| instance.children.push((entry, child)));
        self.fill(child, body, caller);
        Ok(())
    }

    fn unknown_field(&self, id: ScopeId, field: &Name) -> Diagnostic {
        let layout = &self.scope(id).layout;
        let fields: Vec<&str> = layout
            .inputs()
            .filter(|(entry, _)| !takes_blocks(layout, *entry))
            .map(|(_, input)| &*input.field.text)
            .collect();
        let by_symbol = self
            .input_entry(id, &field.text)
            .and_then(|entry| layout.entries[entry].input())
            .map(|input| &*input.field.text);
        let near =
            by_symbol.filter(|name| fields.contains(name)).or_else(|| nearest(&field.text, fields.iter().copied()));
        let error =
            Diagnostic::error(field.span, format!("{} n'a pas de champ « {} »", self.designation(id), field.text));
        let words = fold(&field.text).replace('_', " ");
        let described = layout.inputs().filter_map(|(entry, input)| {
            let (name, label) = (&input.field.text, &layout.entries[entry].statement.label);
            let is_meant = fold(label).contains(&words) || words.split(' ').any(|word| word == fold(name));
            (is_meant && words.len() > 3).then(|| format!("« {name} » ({label})"))
        });
        let described = enumerate(described.take(3), "ou");
        let error = error.suggest(near, format!("ses champs sont {}", enumerate(&fields, "et")));
        if described.is_empty() || error.fix.is_some() { error } else { error.hint(format!("voyez {described}")) }
    }

    pub(super) fn unknown_kind(&self, kind: &Name, scope: ScopeId) -> Failure {
        if self.diagnostics.lacks_a_file {
            return Failure::REPORTED;
        }
        let own = self
            .enclosing(scope)
            .flat_map(|id| self.scope(id).layout.elements.values())
            .filter_map(|definition| definition.name.as_ref());
        let kinds = own
            .map(|name| &*name.text)
            .chain(library::ELEMENTS.iter().map(|element| -> &str { element.name }))
            .chain(KEYWORDS);
        let error = Diagnostic::error(kind.span, format!("élément inconnu : « {} »", kind.text));
        error
            .suggest(
                nearest(&kind.text, kinds),
                "« meca doc » liste les éléments ; un appui, une roue ou une charge s'écrit dans son « arbre »",
            )
            .into()
    }
}

fn takes_blocks(layout: &Layout, entry: usize) -> bool {
    layout.entries[entry].input().is_some_and(|input| matches!(input.kind, Some(InputType::Blocks(_))))
}

/// The kinds of inner block, each with the entry of the input that takes it.
fn inner_kinds(layout: &Layout) -> impl Iterator<Item = (usize, &Name)> {
    layout.inputs().flat_map(|(entry, input)| {
        let kinds = if let Some(InputType::Blocks(kinds)) = &input.kind { kinds.as_slice() } else { &[] };
        kinds.iter().map(move |kind| (entry, kind))
    })
}
