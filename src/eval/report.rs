//! Decides whether and where a failure is reported.

use foldhash::HashSet;

use super::failure::Missing;
use super::input::Supply;
use super::{Evaluator, Failure, ScopeId};
use crate::limits;
use crate::source::{Diagnostic, Span};
use crate::spelling::enumerate;
use crate::syntax::{Expr, ExprKind, StatementKind as Kind, Word};

#[derive(Default)]
pub struct Diagnostics {
    list: Vec<Diagnostic>,
    /// A formula evaluated many times is blamed once.
    seen: HashSet<(Span, String)>,
    errors: usize,
    /// The refused elements. Their warnings only follow from input that is already blamed.
    refused: HashSet<Span>,
    /// An import failed, so an unknown name may only follow from that.
    pub lacks_a_file: bool,
}

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        let count = if diagnostic.is_error() { self.errors } else { self.list.len() - self.errors };
        if count < limits::ERRORS && self.seen.insert((diagnostic.span, diagnostic.message.clone())) {
            self.errors += usize::from(diagnostic.is_error());
            self.list.push(diagnostic);
        }
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Whether a hint is still worth a search through this many names.
    pub fn can_afford(&self, names: usize) -> bool {
        self.errors * names <= 100_000
    }

    pub fn is_full(&self) -> bool {
        self.errors >= limits::ERRORS
    }

    pub fn sorted(&self) -> Vec<Diagnostic> {
        let stands = |diagnostic: &&Diagnostic| diagnostic.is_error() || !self.refused.contains(&diagnostic.span);
        let mut list: Vec<Diagnostic> = self.list.iter().filter(stands).cloned().collect();
        list.sort_by_key(|diagnostic| (diagnostic.span.file, diagnostic.span.start));
        list
    }
}

impl Evaluator<'_> {
    /// Reports what stopped an entry, and returns what its readers get.
    pub(super) fn settle(&mut self, scope: ScopeId, entry: usize, mut failure: Failure) -> Failure {
        let span = self.scope(scope).layout.entries[entry].statement.span;
        let supposed = self.suppositions.are_relied_on();
        let quiet = supposed || self.scope(scope).quiet;
        let is_error = match failure.missing.as_deref() {
            Some(Missing::Cell { .. } | Missing::Column { .. }) => {
                !supposed && (!quiet || self.scope(scope).row.is_none())
            }
            _ => failure.read_at.is_some(),
        };
        if is_error {
            failure = failure.required(span);
        }
        if failure.errors.is_empty() {
            return failure;
        }
        let is_own_formula = failure.errors.iter().any(|error| {
            self.lies_in_definition(scope, error.span) || self.scope(scope).layout.entries[entry].input().is_none()
        });
        // A `refuser` also says better than the `?` itself why that stays unsolved.
        let is_explained = is_own_formula || self.supply(scope, entry) == Supply::Unknown;
        if !quiet && is_explained && self.scope(scope).element.is_some_and(|element| self.report_refusals(element)) {
            return Failure::REPORTED;
        }
        failure.errors =
            failure.errors.into_iter().map(|error| self.in_callers_words(scope, Some(entry), error)).collect();
        if quiet {
            return failure;
        }
        failure.errors.into_iter().for_each(|error| self.diagnostics.push(error));
        Failure::REPORTED
    }

    pub fn warn(&mut self, scope: ScopeId, warning: Diagnostic) {
        let for_a_trial = self.trying == Some(self.running.len())
            || self.suppositions.are_relied_on()
            || self.running.last().is_some_and(|(asker, _)| self.scope(*asker).quiet);
        if !self.scope(scope).quiet && !for_a_trial {
            let warning = self.in_callers_words(scope, None, warning);
            self.diagnostics.push(warning);
        }
    }

    /// `span` if the author wrote it, else the nearest of the author's statements being evaluated.
    pub(super) fn authors_place(&self, span: Span) -> Span {
        let askers = self.running.iter().rev().flat_map(|(scope, entry)| {
            [
                Some(self.scope(*scope).layout.entries[*entry].statement.span),
                self.scope(*scope).element.map(|element| self.span_of(element)),
            ]
        });
        std::iter::once(span).chain(askers.flatten()).find(|span| !self.is_built_in(*span)).unwrap_or_default()
    }

    pub(super) fn is_built_in(&self, span: Span) -> bool {
        self.sources.file(span.file).built_in
    }

    fn lies_in_definition(&self, scope: ScopeId, span: Span) -> bool {
        let definition = self
            .scope(scope)
            .element
            .and_then(|element| self.scope(element).instance.as_ref())
            .map(|instance| &instance.definition);
        self.is_built_in(span)
            || definition.is_some_and(|definition| {
                definition.span.file == span.file && (definition.span.start..definition.end).contains(&span.start)
            })
    }

    /// Moves a diagnostic from inside an element's definition to the line that uses the element.
    /// A fault in a definition of the same file stays where it can be mended.
    fn in_callers_words(&self, scope: ScopeId, entry: Option<usize>, mut diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.related.retain(|(span, _)| !self.is_built_in(*span));
        let inner = diagnostic.span;
        if !self.lies_in_definition(scope, inner) {
            return diagnostic;
        }
        let statement = entry.map(|entry| &self.scope(scope).layout.entries[entry].statement);
        let Some(element) = self.scope(scope).element.map(|element| self.authors_element(element)) else {
            return Diagnostic {
                span: statement
                    .map_or_else(|| self.authors_place(inner), |statement| self.authors_place(statement.span)),
                fix: None,
                ..diagnostic
            };
        };
        let caller = self.span_of(element);
        if inner.file == caller.file && !diagnostic.numeric && diagnostic.is_error() {
            return diagnostic;
        }
        if !self.is_built_in(inner) {
            diagnostic.related.push((inner, "dans la définition de l'élément".into()));
        }
        let step = statement
            .filter(|statement| !statement.label.is_empty())
            .map(|statement| format!(", « {} »", statement.label));
        diagnostic.message =
            format!("{}{} : {}", self.designation(element), step.unwrap_or_default(), diagnostic.message);
        if let Some(Kind::Define(formula)) = statement.map(|statement| &statement.kind) {
            let fields: Vec<String> =
                self.fields_behind(element, formula).iter().map(|(field, _)| format!("« {field} »")).collect();
            if !fields.is_empty() {
                diagnostic.hints.insert(0, format!("ce résultat dépend de {}", enumerate(fields, "et")));
            }
        }
        Diagnostic { span: caller, fix: None, ..diagnostic }
    }

    /// The fields that the caller gave and that `formula` depends on, with where they were given.
    pub(super) fn fields_behind(&self, element: ScopeId, formula: &Expr) -> Vec<(Word, Span)> {
        let layout = &self.scope(element).layout;
        let (mut pending, mut visited, mut fields) = (vec![formula], HashSet::default(), Vec::new());
        while let Some(expr) = pending.pop() {
            pending.extend(expr.children().into_iter().rev());
            let ExprKind::Name(name) = &expr.kind else { continue };
            for entry in layout.names.get(name).into_iter().flatten().filter(|entry| visited.insert(**entry)) {
                match (&layout.entries[*entry].statement.kind, self.given_span(element, *entry)) {
                    (Kind::Input(input), Some(span)) => {
                        fields.push((input.field.text.clone(), span));
                        break;
                    }
                    (Kind::Define(formula) | Kind::Function { body: formula, .. }, _) => pending.push(formula),
                    _ => {}
                }
            }
        }
        fields
    }

    /// Reports each `refuser` of the element that holds, and says whether one does.
    pub(super) fn report_refusals(&mut self, element: ScopeId) -> bool {
        let Some(instance) = self.scope_mut(element).instance.as_mut() else { return false };
        if instance.refused || instance.faulty || std::mem::replace(&mut instance.refusing, true) {
            return instance.refused || instance.faulty;
        }
        let refusal = self.refusal(element);
        if let Some(instance) = self.scope_mut(element).instance.as_mut() {
            (instance.refusing, instance.refused) = (false, refusal.is_some());
        }
        let refused = refusal.is_some();
        if let Some(error) = refusal.filter(|_| !self.scope(element).quiet) {
            self.diagnostics.refused.insert(self.span_of(element));
            self.diagnostics.push(error);
        }
        refused
    }

    /// The first `refuser` that holds, as an error at the field it is about.
    pub(super) fn refusal(&mut self, scope: ScopeId) -> Option<Diagnostic> {
        let layout = self.scope(scope).layout.clone();
        (0..layout.entries.len()).find_map(|entry| {
            let statement = &layout.entries[entry].statement;
            let Kind::Refuse { condition, hint } = &statement.kind else { return None };
            if !self.is_active(scope, entry, statement.span).ok()? {
                return None;
            }
            let (_, term) = self.condition(condition, &scope.into()).ok().filter(|(truth, _)| *truth)?;
            let element = self.scope(scope).element.map(|element| self.authors_element(element));
            let fields = element
                .filter(|element| *element == scope)
                .map(|element| self.fields_behind(element, condition))
                .unwrap_or_default();
            let figures = self.figures_of(&term);
            let span = match (fields.as_slice(), element) {
                ([(_, only)], _) if figures.is_some() && !self.is_built_in(*only) => *only,
                (_, Some(element)) => self.span_of(element),
                _ => statement.span,
            };
            let owner = element.map(|element| format!("{} : ", self.designation(element))).unwrap_or_default();
            let figures = figures.map(|figures| format!(" ({figures})")).unwrap_or_default();
            let fallback = format!(
                "revoyez {}",
                if fields.is_empty() {
                    "les données".into()
                } else {
                    enumerate(fields.iter().map(|(field, _)| format!("« {field} »")), "ou")
                }
            );
            Some(Diagnostic::error(span, format!("{owner}{}{figures}", statement.label)).hint(if hint.is_empty() {
                fallback
            } else {
                hint.clone()
            }))
        })
    }
}
