//! Where names live: a file, a use of an element, or a row.

use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

use super::catalogue::Catalogue;
use super::instance::Instance;
use super::layout::{BodyKind, Layout};
use super::slot::Slot;
use super::{Evaluator, Outcome, Value};
use crate::syntax::{Body, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ScopeId(pub(super) usize);

#[derive(Default)]
pub struct Scope {
    /// Where its body was written, and where names it lacks are looked for.
    pub parent: Option<ScopeId>,
    pub layout: Rc<Layout>,
    /// One for each entry of the layout.
    pub slots: Vec<Slot>,
    /// Values set from outside: by a solver, or as a table's variable.
    pub provided: Vec<Provided>,
    pub provided_index: HashMap<Word, usize>,
    /// For an object that a solver made, the one that it was provided to.
    pub holder: Option<ScopeId>,
    /// No solver will provide it anything more.
    pub is_complete: bool,
    pub instance: Option<Box<Instance>>,
    pub row: Option<(Rc<Catalogue>, usize)>,
    /// The name under which a `choisir` speaks of this candidate.
    pub alias: Option<Word>,
    /// The nearest use of an element that this scope is part of.
    pub element: Option<ScopeId>,
    /// How a spec names it: `renvoi.A`. Empty for a file.
    pub path: Word,
    /// A trial, whose errors go to whoever asks and not to the author.
    pub quiet: bool,
    /// A table's row past the first: only its values are printed, so its formulas need not be kept.
    pub values_only: bool,
}

pub struct Provided {
    pub name: Word,
    pub value: Outcome<Value>,
}

type Local = (Word, Value);

/// Where an expression is read: a scope, and the parameters of the function being called.
#[derive(Clone)]
pub struct Env {
    pub scope: ScopeId,
    pub locals: Option<Rc<[Local]>>,
}

impl From<ScopeId> for Env {
    fn from(scope: ScopeId) -> Self {
        Self { scope, locals: None }
    }
}

impl Scope {
    pub fn provided(&self, name: &str) -> Option<&Outcome<Value>> {
        self.provided_index.get(name).map(|index| &self.provided[*index].value)
    }

    pub fn provide(&mut self, name: Word, value: Outcome<Value>) {
        let index = *self.provided_index.entry(name.clone()).or_insert(self.provided.len());
        match self.provided.get_mut(index) {
            Some(earlier) => earlier.value = value,
            None => self.provided.push(Provided { name, value }),
        }
    }

    pub fn path_to(&self, name: &str) -> String {
        if self.path.is_empty() || name.is_empty() {
            format!("{}{name}", self.path)
        } else {
            format!("{}.{name}", self.path)
        }
    }
}

impl Evaluator<'_> {
    pub(super) fn scope(&self, id: ScopeId) -> &Scope {
        &self.scopes[id.0]
    }

    pub(super) fn scope_mut(&mut self, id: ScopeId) -> &mut Scope {
        &mut self.scopes[id.0]
    }

    /// `scope`, then each scope that it is written in.
    pub(super) fn enclosing(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |id| self.scope(*id).parent)
    }

    pub(super) fn add_scope(&mut self, mut scope: Scope) -> ScopeId {
        scope.slots = scope.layout.entries.iter().map(|_| Slot::Waiting).collect();
        self.scopes.push(scope);
        ScopeId(self.scopes.len() - 1)
    }

    /// A scope written inside `parent`, which shares its element, its path and its quietness.
    pub(super) fn inner_scope(&self, parent: ScopeId, layout: Rc<Layout>) -> Scope {
        let outer = self.scope(parent);
        Scope {
            parent: Some(parent),
            layout,
            element: outer.element,
            path: outer.path.clone(),
            quiet: outer.quiet,
            ..Scope::default()
        }
    }

    pub(super) fn layout_of(&mut self, body: &Body, kind: BodyKind) -> Rc<Layout> {
        let address = Arc::as_ptr(body).cast::<()>().addr();
        if let Some(layout) = self.layouts.get(&address) {
            return layout.clone();
        }
        let (layout, errors) = Layout::new(body, kind);
        errors.into_iter().for_each(|error| self.diagnostics.push(error));
        self.layouts.entry(address).or_insert(Rc::new(layout)).clone()
    }
}
