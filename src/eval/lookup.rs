//! Finds what a name stands for.

use super::failure::{Missing, gather};
use super::input::Supply;
use super::scope::Env;
use super::{Evaluator, Failure, Outcome, ScopeId, Term, Value, builtins};
use crate::source::{Diagnostic, Span};
use crate::spelling::{enumerate, nearest, same_word};
use crate::syntax::{Expr, ExprKind, Name, Word};
use crate::units::{is_symbol, modern_spelling};

/// How many names a hint lists.
const NAMES_LISTED: usize = 24;

impl Evaluator<'_> {
    pub(super) fn lookup(&mut self, name: &Word, env: &Env, span: Span) -> Outcome<Term> {
        if let Some(value) = self.defined(name, env, span)? {
            return Ok(Term::named(name.clone(), value));
        }
        if let Some(constant) = builtins::constant(name) {
            return Ok(constant);
        }
        if let Some(choice) = self.enclosing(env.scope).find_map(|id| self.scope(id).layout.choice(name)) {
            return Ok(Term::literal(Value::Text(choice.text.clone(), span.file)));
        }
        let mut scope = Some(env.scope);
        while let Some(id) = scope {
            if let Some(value) = self.loosely(id, name, span)? {
                return Ok(Term::named(name.clone(), value));
            }
            scope = self.scope(id).parent;
        }
        let common = self.common_scope();
        match self.own(common, name, span)? {
            Some(value) => Ok(Term::named(name.clone(), value)),
            None => Err(self.unknown_name(name, env, span)),
        }
    }

    /// A name that the author or an element defines, exactly as spelt.
    pub(super) fn defined(&mut self, name: &str, env: &Env, span: Span) -> Outcome<Option<Value>> {
        if let Some((_, value)) = env.locals.iter().flat_map(|locals| locals.iter()).find(|(local, _)| &**local == name)
        {
            return Ok(Some(value.clone()));
        }
        let mut scope = Some(env.scope);
        while let Some(id) = scope {
            if let Some(value) = self.own(id, name, span)? {
                return Ok(Some(value));
            }
            scope = self.scope(id).parent;
        }
        Ok(None)
    }

    /// Whether [`Self::defined`] would find the name, without evaluating anything.
    pub(super) fn is_defined(&self, name: &str, env: &Env) -> bool {
        env.locals.iter().flat_map(|locals| locals.iter()).any(|(local, _)| &**local == name)
            || self.enclosing(env.scope).map(|id| self.scope(id)).any(|scope| {
                let is_column = scope.row.as_ref().is_some_and(|(catalogue, _)| catalogue.column(name).is_some());
                scope.layout.names.contains_key(name)
                    || scope.provided(name).is_some()
                    || scope.alias.as_deref() == Some(name)
                    || is_column
            })
    }

    pub(super) fn own(&mut self, id: ScopeId, name: &str, span: Span) -> Outcome<Option<Value>> {
        if let Some(entry) = self.entry_named(id, name, span)? {
            return self.force_value(id, entry, span).map(Some);
        }
        let scope = self.scope(id);
        if let Some(value) = scope.provided(name) {
            return value.clone().map(Some);
        }
        if let Some((catalogue, row)) = &scope.row
            && let Some(column) = catalogue.column(name)
        {
            return catalogue.cell(*row, column).map(Some);
        }
        Ok((scope.alias.as_deref() == Some(name)).then_some(Value::Object(id)))
    }

    /// A field or a column, whose case and accents do not count.
    pub(super) fn loosely(&mut self, id: ScopeId, name: &str, span: Span) -> Outcome<Option<Value>> {
        let scope = self.scope(id);
        if let Some((catalogue, row)) = &scope.row {
            return catalogue.column_like(name).map(|column| catalogue.cell(*row, column)).transpose();
        }
        match self.symbol_of_field(id, name) {
            Some(symbol) => self.own(id, &symbol, span),
            None => Ok(None),
        }
    }

    pub(super) fn symbol_of_field(&self, id: ScopeId, field: &str) -> Option<Word> {
        let layout = &self.scope(id).layout;
        Some(layout.entries[layout.field(field)?].statement.name.as_ref()?.text.clone())
    }

    /// Of the entries with this name, the one that counts: a given input, else a formula in a branch taken,
    /// else the input's default, else a formula outside any branch.
    pub(super) fn entry_named(&mut self, id: ScopeId, name: &str, span: Span) -> Outcome<Option<usize>> {
        let layout = self.scope(id).layout.clone();
        let candidates = match layout.names.get(name).map(Vec::as_slice) {
            None => return Ok(None),
            Some([only]) if layout.entries[*only].guard.is_none() => return Ok(Some(*only)),
            Some(several) => several,
        };
        let input = candidates.iter().copied().find(|entry| layout.entries[*entry].input().is_some());
        let supply = input.map(|entry| self.supply(id, entry));
        if supply == Some(Supply::Given) {
            return Ok(input);
        }
        let mut active: Option<usize> = None;
        for entry in candidates.iter().copied().filter(|entry| layout.entries[*entry].guard.is_some()) {
            if self.is_active(id, entry, span)?
                && let Some(first) = active.replace(entry)
                && let (Some(first), Some(second)) =
                    (&layout.entries[first].statement.name, &layout.entries[entry].statement.name)
            {
                return Err(super::layout::defined_twice(second, first).into());
            }
        }
        let has_default = supply == Some(Supply::LeftOut)
            && input.and_then(|entry| layout.entries[entry].input()).is_some_and(|input| input.default.is_some());
        let unguarded =
            candidates.iter().copied().find(|entry| Some(*entry) != input && layout.entries[*entry].guard.is_none());
        match active.or(unguarded.filter(|_| !has_default)).or(input) {
            None => {
                Err(Failure::missing(Missing::Case { name: name.into(), lacking: self.fields_awaited(id, candidates) }))
            }
            found => Ok(found),
        }
    }

    /// `owner.name`. On a list, the list of each item's.
    pub(super) fn member(&mut self, owner: &Value, name: &Name) -> Outcome<Value> {
        let id = match owner {
            Value::Object(id) => self.retained_variant(*id, &name.text).unwrap_or(*id),
            Value::List(items) => {
                self.spend(items.len(), name.span)?;
                return items.iter().map(|item| self.member(item, name)).collect::<Outcome<_>>().map(Value::List);
            }
            other => {
                let error =
                    Diagnostic::error(name.span, format!("{} n'a pas de résultat « {} »", other.describe(), name.text));
                return Err(error
                    .hint("le point lit un résultat d'un élément ; la multiplication s'écrit « * »")
                    .into());
            }
        };
        // Nothing has told the author that a trial is refused.
        if self.scope(id).quiet && self.running.last().is_none_or(|(asker, _)| !self.scope(*asker).quiet) {
            self.admitted(id)?;
        }
        if let Some(child) = self.child_named(id, &name.text) {
            return Ok(Value::Object(child));
        }
        self.read(id, &name.text, name.span)
    }

    /// A value of an object, inner blocks aside.
    pub(super) fn read(&mut self, id: ScopeId, name: &str, span: Span) -> Outcome<Value> {
        if let Some(value) = self.own(id, name, span)? {
            return Ok(value);
        }
        if let Some(value) = self.loosely(id, name, span)? {
            return Ok(value);
        }
        if let Some((catalogue, _)) = &self.scope(id).row {
            return Err(Failure::missing(Missing::Column { catalogue: catalogue.clone(), name: name.into() }));
        }
        match self.solved(id, name, span) {
            Err(failure)
                if matches!(failure.missing.as_deref(), Some(Missing::Case { .. }))
                    && self.scope(id).provided(name).is_none() => {}
            outcome => return outcome,
        }
        if self.is_faulty(id) {
            return Err(Failure::REPORTED);
        }
        let mut names = self.names_in(id);
        names.extend(self.children_of(id).map(|child| self.name_of(child).into()));
        let error = Diagnostic::error(span, format!("« {} » n'a pas de résultat « {name} »", self.scope(id).path));
        let listed = format!("on peut lire {}", enumerate(names.iter().take(NAMES_LISTED), "ou"));
        Err(error.suggest(nearest(name, names.iter().map(|name| &**name)), listed).into())
    }

    /// In the order of their definition.
    pub(super) fn names_in(&self, id: ScopeId) -> Vec<Word> {
        let scope = self.scope(id);
        let layout = &scope.layout;
        let first_of_name = |(index, entry): (usize, &super::layout::Entry)| {
            let name = &entry.statement.name.as_ref()?.text;
            (layout.names.get(name)?.first() == Some(&index)).then(|| name.clone())
        };
        let columns = scope.row.iter().flat_map(|(catalogue, _)| catalogue.names());
        let provided =
            scope.provided.iter().map(|provided| provided.name.clone()).filter(|name| !layout.names.contains_key(name));
        columns.chain(layout.entries.iter().enumerate().filter_map(first_of_name)).chain(provided).collect()
    }

    /// Reports misspelt names in a formula that may never be evaluated.
    pub(super) fn check_names(&mut self, expr: &Expr, env: &Env) -> Outcome<()> {
        match &expr.kind {
            _ if self.sources.file(expr.span.file).built_in => Ok(()),
            ExprKind::Name(name)
                if !self.is_defined(name, env) && !builtins::names().any(|known| same_word(known, name)) =>
            {
                super::Optional::optional(self.lookup(name, env, expr.span)).map(drop)
            }
            _ => gather(expr.children().into_iter().map(|child| self.check_names(child, env)).collect::<Vec<_>>())
                .map(drop),
        }
    }

    fn unknown_name(&mut self, name: &str, env: &Env, span: Span) -> Failure {
        // A file that could not be imported may well define it.
        if self.diagnostics.is_full() || self.diagnostics.lacks_a_file {
            return Failure::REPORTED;
        }
        let mut names: Vec<Word> = self
            .enclosing(env.scope)
            .filter(|id| self.diagnostics.can_afford(self.scope(*id).slots.len()))
            .flat_map(|id| self.names_in(id))
            .collect();
        names.extend(env.locals.iter().flat_map(|locals| locals.iter()).map(|(local, _)| local.clone()));
        let near =
            nearest(name, names.iter().map(|name| &**name).chain(builtins::names().map(|name| -> &str { name })));
        if let Some((catalogue, _)) = &self.scope(env.scope).row {
            let error = catalogue.no_such_column(name, span);
            return if error.fix.is_none() && near.is_some() { error.suggest(near, "") } else { error }.into();
        }
        let error = Diagnostic::error(span, format!("nom inconnu : « {name} »"));
        let unit_stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let before = self.sources.file(span.file).text.get(..span.start as usize).unwrap_or_default();
        let ends_a_unit = before.strip_suffix(['/', '·']).is_some_and(|rest| rest.ends_with(char::is_alphabetic));
        match name {
            _ if builtins::find(name).is_some() => error.hint(format!("c'est une fonction : écrivez « {name}(…) »")),
            _ if let Some(symbol) = modern_spelling(name).filter(|_| ends_a_unit) => error.suggest(Some(symbol), ""),
            "g" => error.hint("définissez la pesanteur : « g = 9,81 m/s² »"),
            _ if near.is_none() && is_symbol(unit_stem) => error.hint(format!("définissez-le : « {name} = … »")).hint(
                "une unité se colle à un nombre, sans espace autour de « · » et « / » : « 5 N·m », « 9,81 m/s² »",
            ),
            _ => error.suggest(near, format!("définissez-le, « {name} = … », ou mettez un texte entre guillemets")),
        }
        .into()
    }
}
