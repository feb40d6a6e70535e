//! Another value for a datum or a field, named by its path: for one formula with `avec`, for the whole spec with `--set`.

use super::instance::{Given, Kinship};
use super::memo::{Override, Place, Premise};
use super::scope::Env;
use super::{DETAIL_FIELD, Failure, Optional, Outcome, Run, Scope, gather};
use crate::program::{Edit, Layout, given_twice};
use crate::source::{Diagnostic, Problem, Span};
use crate::spelling::same_word;
use crate::syntax::{Change, Expr, ExprKind, Name, StatementKind as Kind, Word};
use crate::value::{Node, ScopeId, Term, Value, Varied, written_path};

const HINT: &str = "nommez une donnée, « Q », ou le champ d'un bloc, « M.puissance »";

enum Target {
    /// With an entry for each branch that defines it.
    Datum {
        scope: ScopeId,
        name: Word,
        entries: Vec<usize>,
    },
    Field {
        element: ScopeId,
        field: Name,
    },
}

/// A change, ready to be tried.
struct Prepared<'p> {
    change: &'p Change,
    overrides: Vec<Override<'p>>,
    /// What a datum's new value must be like. A field has its declared type.
    model: Option<Value>,
}

impl<'p> Run<'p> {
    /// `formula avec changes`.
    pub(super) fn eval_with(
        &mut self,
        formula: &'p Expr,
        changes: &'p [Change],
        env: &Env,
        span: Span,
    ) -> Outcome<Term> {
        let prepared = gather(changes.iter().map(|change| {
            let target = self.target(&change.target, env)?;
            self.prepare(target, change, env, true)
        }))?;
        refuse_repeats(&prepared)?;
        let mut values = Vec::new();
        let tried = self.attempt(premise_of(&prepared), span, |run| {
            values = gather(prepared.iter().map(|change| run.changed_value(change)))?;
            let term = run.eval(formula, env);
            // The refusal says better than what follows from it why these values will not do.
            if let Some(refusal) = run.refusal_in_trial() {
                run.memo.forget_errors();
                return Err(refusal.into());
            }
            let term = term?;
            let row = run.lasting(&term.value).map_err(|problem| problem.at(formula.span))?;
            Ok((term, row))
        });
        let shown = |((_, value), change): (&(Term, Term), &Change)| {
            let value = value.value.math(self.digits).unwrap_or_else(|| value.symbolic());
            format!("{} = {value}", written_path(&change.target).unwrap_or_default())
        };
        let is_told = !tried.warnings.is_empty() || tried.outcome.is_err();
        let named = Vec::from_iter(values.iter().zip(changes).filter(|_| is_told).map(shown)).join(" ; ");
        for warning in tried.warnings {
            self.warn(env.scope, told_at(span, warning, &named));
        }
        let (formula, row) = tried.outcome.map_err(|mut failure| {
            failure.errors = failure.errors.into_iter().map(|error| told_at(span, error, &named)).collect();
            failure
        })?;
        let value = row.map_or_else(|| formula.value.clone(), |row| Value::Object(self.add_scope(row)));
        Ok(Term { value, node: Node::With(Box::new(Varied { formula, changes: values })) })
    }

    /// The edit that a `--set` asks for, once its value is known to be of the right kind.
    pub fn edit_for(&mut self, setting: &'p Change) -> Outcome<Edit> {
        let (env, value) = (self.root.into(), setting.value.clone());
        match self.target(&setting.target, &env)? {
            Target::Field { element, field } => {
                let block = self.scopes.instance(element).filter(|block| block.maker.is_none());
                let span = block.ok_or_else(|| not_the_authors(&setting.target))?.span;
                Ok(Edit { statements: vec![span], field: Some(field), value })
            }
            Target::Datum { scope, name, entries } => {
                let statements =
                    entries.iter().map(|entry| self.scopes[scope].layout.entries[*entry].statement.span).collect();
                let prepared = [self.prepare(Target::Datum { scope, name, entries }, setting, &env, false)?];
                let tried = self.attempt(premise_of(&prepared), value.span, |run| run.changed_value(&prepared[0]));
                // With no error of its own, it fails for a fault of the spec, which the run proper will tell.
                match tried.outcome {
                    Err(failure) if !failure.errors.is_empty() => Err(failure),
                    _ => Ok(Edit { statements, field: None, value }),
                }
            }
        }
    }

    fn target(&mut self, path: &'p Expr, env: &Env) -> Outcome<Target> {
        match &path.kind {
            ExprKind::Member(owner, field) => {
                let element = self.block_at(owner, env)?;
                self.field_target(element, field)
            }
            ExprKind::Name(name) if env.local(name).is_none() => self.named_target(name, env, path.span),
            _ => Err(not_a_datum(path.span, &written_path(path).unwrap_or_default(), "un paramètre de la fonction")),
        }
    }

    fn named_target(&mut self, name: &Word, env: &Env, span: Span) -> Outcome<Target> {
        let knows = |id: &ScopeId| self.scopes.declares(*id, name) || self.scopes[*id].is_told(name);
        let has_field = |id: &ScopeId| self.scopes[*id].layout.field(name).is_some();
        let scopes = || self.scopes.enclosing(env.scope);
        let Some(scope) = scopes().find(knows).or_else(|| scopes().find(has_field)) else {
            self.lookup(name, env, span)?;
            return Err(not_a_datum(span, name, "une constante"));
        };
        let layout = self.scopes[scope].layout;
        if layout.input_named(name).is_some() {
            return self.field_target(scope, &Name { text: name.clone(), span });
        }
        let entries = layout.names.get(name).ok_or_else(|| not_a_datum(span, name, "donné par sa ligne de tableau"))?;
        for entry in entries {
            let what = match layout.entries[*entry].statement.kind {
                Kind::Define(_) | Kind::Adopt { .. } | Kind::Solve(_) | Kind::Choose(_) => continue,
                Kind::Broken => return Err(Failure::REPORTED),
                Kind::Block { .. } => "un bloc",
                Kind::Table(_) => "un tableau",
                Kind::Function { .. } => "une fonction",
                _ => "un résultat",
            };
            return Err(not_a_datum(span, name, what));
        }
        Ok(Target::Datum { scope, name: name.clone(), entries: entries.clone() })
    }

    /// The block that a path names. One with no name goes by its kind: `note`.
    fn block_at(&mut self, path: &'p Expr, env: &Env) -> Outcome<ScopeId> {
        let value = match &path.kind {
            ExprKind::Name(kind)
                if !self.scopes.is_defined(kind, env)
                    && let Some(entry) = self.unnamed_block(kind) =>
            {
                self.force_value(self.root, entry, path.span)?
            }
            ExprKind::Member(owner, name)
                if let owner = self.block_at(owner, env)?
                    && let Some(inner) = self.inner_block(owner, &name.text) =>
            {
                return Ok(inner);
            }
            _ => self.eval(path, env)?.value,
        };
        match value {
            Value::Object(id) if self.scopes.instance(id).is_some_and(|it| it.kinship != Kinship::Made) => Ok(id),
            Value::Object(_) => Err(not_the_authors(path).into()),
            other => Err(other.not_a("un bloc").at(path.span).into()),
        }
    }

    /// An inner block or a variant, found without reading anything of its owner, which may be refused as it stands.
    fn inner_block(&self, owner: ScopeId, name: &str) -> Option<ScopeId> {
        self.scopes.child_named(owner, name).or_else(|| self.scopes[owner].bound(name)?.object())
    }

    fn unnamed_block(&self, kind: &str) -> Option<usize> {
        self.program.root.entries.iter().position(|entry| {
            let is_of_kind =
                matches!(&entry.statement.kind, Kind::Block { kind: its, .. } if same_word(&its.text, kind));
            is_of_kind && entry.statement.name.is_none()
        })
    }

    /// By its symbol or its name. The fields that a `variantes` block has in common are its variants'.
    fn field_target(&self, element: ScopeId, written: &Name) -> Outcome<Target> {
        let layouts = std::iter::once(element).chain(self.variants_of(element).first().copied());
        let input = layouts.clone().find_map(|id| {
            let layout = self.scopes[id].layout;
            Some(&layout.entries[layout.input_named(&written.text)?]).filter(|entry| !entry.takes_blocks())?.input()
        });
        let described = layouts.last().unwrap_or(element);
        let text = match input {
            Some(input) => input.field.text.clone(),
            None if same_word(&written.text, DETAIL_FIELD) => DETAIL_FIELD.into(),
            None if self.scopes.is_faulty(element) && self.scopes[element].layout.calls(super::VARIANTS) => {
                return Err(Failure::REPORTED);
            }
            None if self.scopes.child_named(element, &written.text).is_some() => {
                return Err(not_a_datum(written.span, &written.text, "un bloc"));
            }
            None if self.scopes.declares(described, &written.text) => {
                return Err(not_a_datum(
                    written.span,
                    &written.text,
                    &format!("un résultat de {}", self.scopes.designation(element)),
                ));
            }
            None => return Err(self.unknown_field(described, written).into()),
        };
        Ok(Target::Field { element, field: Name { text, span: written.span } })
    }

    /// With `is_relative`, the target's own name in its new formula stands for its former value.
    fn prepare(&mut self, target: Target, change: &'p Change, env: &Env, is_relative: bool) -> Outcome<Prepared<'p>> {
        let (span, formula) = (change.target.span, &change.value);
        let (places, model, former, given) = match target {
            Target::Datum { scope, name, entries } => {
                let former =
                    (is_relative && mentions(formula, &name)).then(|| self.read(scope, &name, span)).transpose()?;
                let model = match (&former, &self.scopes[scope].layout.entries[entries[0]].statement.kind) {
                    (Some(former), _) => Some(former.clone()),
                    // Known without reading it, so that the result does not depend on what it replaces.
                    (_, Kind::Define(Expr { kind: ExprKind::Number { quantity, .. }, .. })) => {
                        Some(quantity.clone().into())
                    }
                    _ if is_relative => self.read(scope, &name, span).optional()?,
                    _ => self.read(scope, &name, span).ok(),
                };
                let places = entries.into_iter().map(|entry| Place::new(scope, entry)).collect();
                (places, model, former, Given::Formula { field: None, formula, env: env.clone() })
            }
            Target::Field { element, field } => {
                let given = self.given_to_variants(element, &field, formula)?;
                let places = self.places_of_field(element, &field);
                let symbol = self.scopes[element].layout.symbol_of_field(&field.text);
                let is_named = mentions(formula, &field.text) || symbol.is_some_and(|symbol| mentions(formula, symbol));
                let former = if is_named { self.read(element, &field.text, span).optional()? } else { None };
                (places, None, former, given.unwrap_or(Given::Formula { field: Some(span), formula, env: env.clone() }))
            }
        };
        let is_input = |place: Place| self.entry_at(place).is_some_and(|entry| entry.input().is_some());
        let overrides = places.into_iter().map(|place| Override {
            place,
            given: given.clone(),
            is_input: is_input(place),
            former: former.clone(),
        });
        Ok(Prepared { change, overrides: overrides.collect(), model })
    }

    /// Evaluates a change within its trial, and gives it as it is printed: its name, and its formula.
    fn changed_value(&mut self, Prepared { change, overrides, model }: &Prepared<'p>) -> Outcome<(Term, Term)> {
        let (name, span) = (Term::unevaluated(&change.target), change.value.span);
        let written = Term::unevaluated(&change.value);
        let Some(first) =
            overrides.first().filter(|_| !matches!(change.value.kind, ExprKind::Unknown) || model.is_some())
        else {
            return Ok((name, written));
        };
        let evaluated = self.force(first.place.scope, first.place.entry(), span)?;
        if let Some(model) = model.as_ref().filter(|model| !is_like(&evaluated.value, model)) {
            let path = written_path(&change.target).unwrap_or_default();
            let message = format!("« {path} » est {}, pas {}", model.describe(), evaluated.value.describe());
            let example = model.math(self.digits).map(|shown| format!(", comme « {shown} »")).unwrap_or_default();
            return Err(Diagnostic::error(span, message)
                .hint(format!("donnez une valeur de même nature{example}"))
                .into());
        }
        let node = evaluated.term.as_ref().map_or(written.node, |term| term.node.clone());
        Ok((name, Term { value: self.scopes.displayable(evaluated.value.clone()), node }))
    }

    /// Elements and functions end with their trial. A catalogue's row does not, and this is its scope to be.
    fn lasting(&self, value: &Value) -> Result<Option<Scope<'p>>, Problem> {
        match value {
            Value::Object(id) if let row @ Some(_) = self.scopes[*id].row.clone() => {
                Ok(Some(Scope { row, ..Scope::new(Layout::empty()) }))
            }
            _ if is_plain(value) => Ok(None),
            _ => Err(Problem::new(
                format!("« avec » donne une valeur, pas {}", value.describe()),
                "lisez le résultat voulu avant « avec » : « a.flèche_max avec d = 40 mm », « f(x) avec d = 40 mm »",
            )),
        }
    }
}

fn premise_of<'p>(changes: &[Prepared<'p>]) -> Premise<'p> {
    Premise { overrides: changes.iter().flat_map(|change| change.overrides.clone()).collect(), ..Premise::default() }
}

fn refuse_repeats(changes: &[Prepared]) -> Outcome<()> {
    let places = |change: &Prepared| Vec::from_iter(change.overrides.iter().map(|it| it.place));
    for (rank, second) in changes.iter().enumerate() {
        if let Some(first) = changes[..rank].iter().find(|first| places(first) == places(second)) {
            let path = written_path(&second.change.target).unwrap_or_default();
            return Err(given_twice(&path, second.change.target.span, first.change.target.span).into());
        }
    }
    Ok(())
}

/// What a trial met is sound for the design itself, so it is told at the `avec`, with the values tried if it got so far.
fn told_at(span: Span, mut diagnostic: Diagnostic, values: &str) -> Diagnostic {
    if !values.is_empty() {
        diagnostic.message = format!("{} (avec {values})", diagnostic.message);
    }
    if span.contains(diagnostic.span) {
        return diagnostic;
    }
    let origin = diagnostic.span;
    Diagnostic { span, fix: None, ..diagnostic }.related(origin, "dans cet essai")
}

fn mentions(formula: &Expr, name: &str) -> bool {
    match &formula.kind {
        ExprKind::Name(its) | ExprKind::Member(_, Name { text: its, .. }) if same_word(its, name) => true,
        _ => formula.children().into_iter().any(|child| mentions(child, name)),
    }
}

fn is_plain(value: &Value) -> bool {
    match value {
        Value::Object(_) | Value::Function(_) => false,
        Value::List(items) => items.iter().all(is_plain),
        _ => true,
    }
}

fn is_like(value: &Value, model: &Value) -> bool {
    match (value, model) {
        (Value::Number(a), Value::Number(b)) => a.dimension == b.dimension || a.is_bare_zero() || b.is_bare_zero(),
        (Value::List(items), Value::List(models)) => {
            items.iter().all(|item| models.is_empty() || models.iter().any(|model| is_like(item, model)))
        }
        _ => std::mem::discriminant(value) == std::mem::discriminant(model),
    }
}

fn not_a_datum(span: Span, name: &str, what: &str) -> Failure {
    Diagnostic::error(span, format!("« {name} » est {what} : on ne peut pas lui donner une autre valeur"))
        .hint(HINT)
        .into()
}

fn not_the_authors(path: &Expr) -> Diagnostic {
    let message =
        format!("« {} » est calculé par meca, et non écrit dans un bloc", written_path(path).unwrap_or_default());
    Diagnostic::error(path.span, message).hint("changez le champ ou la donnée dont il vient")
}
