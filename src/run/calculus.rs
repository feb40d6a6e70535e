//! `max`, `min`, `argmax` and `argmin` over an interval, `intégrale` and `dérivée`.

use super::instance::Given;
use super::memo::{Override, Premise};
use super::scope::Env;
use super::{Failure, Outcome, Run, gather};
use crate::limits;
use crate::math::UnitFactor;
use crate::mechanics::calculus::{self, Fault};
use crate::source::{Diagnostic, Span};
use crate::spelling::fold;
use crate::syntax::{Each, Expr, ExprKind, Operation};
use crate::units::{Quantity, is_usual};
use crate::value::{Label, Node, Over, Term, Value, builtins, written_path};

/// Over `1..n`, a variable so named counts. Any other goes through the whole interval.
const RANKS: [&str; 7] = ["i", "j", "k", "n", "z", "rang", "ligne"];

/// A formula as a function of one quantity, in plain numbers.
struct Plain<'a> {
    /// What the variable is called, for messages.
    name: &'a str,
    /// Any value of the variable, and of the formula, for their kinds.
    x: Quantity,
    y: Option<Quantity>,
    span: Span,
}

impl Plain<'_> {
    fn count(&mut self, value: &Value) -> Outcome<f64> {
        let value = value.quantity().map_err(|problem| problem.at(self.span))?;
        if value.is_bare_zero() {
            return Ok(0.0);
        }
        Ok(value.aligned_to(self.y.get_or_insert_with(|| value.clone())).map_err(|problem| problem.at(self.span))?)
    }

    fn failure(&self, fault: Fault<Failure>, digits: usize) -> Failure {
        let place = |x: f64| format!("{} = {}", self.name, self.x.with_value(x).math(digits));
        let (message, hint) = match fault {
            Fault::At(x, failure) if failure.is_numeric() => return failure.naming(|| format!("pour {}", place(x))),
            Fault::At(_, failure) => return failure,
            Fault::Pole(x) => (
                format!("cette formule devient infinie vers {}", place(x)),
                "c'est un pôle : arrêtez l'intervalle avant, ou revoyez la formule",
            ),
            Fault::NotSmooth => (
                format!("cette formule n'a pas de dérivée pour {}", place(self.x.value)),
                "elle y saute ou y change de pente : cherchez un arrondi, un « abs », un « max » ou un « si »",
            ),
            Fault::Restless => ("cette intégrale ne converge pas".to_owned(), "découpez l'intervalle"),
        };
        Diagnostic::error(self.span, message).numeric().hint(hint).into()
    }
}

/// The interval of a `pour … dans`, and the term that prints it.
struct Interval {
    ends: [f64; 2],
    model: Quantity,
    source: Term,
}

fn called(name: &str, value: Value, arguments: Vec<Term>, body: Option<Term>) -> Term {
    Term { value, node: Node::Call { label: Label::of(name), arguments, body: body.map(Box::new) } }
}

/// In its trade's unit, or else in those of its factors: MPa/mm.
fn product(factors: [Quantity; 2], divides: bool, span: Span) -> Outcome<Value> {
    let [first, second] = factors.each_ref().map(|it| it.as_result().as_ref().unwrap_or(it).shown_unit());
    let factors = factors.map(|factor| Term::named("".into(), factor.into()));
    let product = Term::apply(Operation::Product([false, divides][..].into()), factors.into());
    let product = product.and_then(|term| term.value.quantity()?.as_result()).map_err(|problem| problem.at(span))?;
    let (trades, shares) =
        (product.shown_unit(), |it: &UnitFactor| second.factors().iter().any(|other| other.symbol == it.symbol));
    let is_obscure = !is_usual(&trades)
        || trades.factors().iter().any(|it| it.divides && it.symbol == "m" && !it.exponent.is_empty());
    let own = first.joined(&second, divides).filter(|_| is_obscure && !first.factors().iter().any(shares));
    Ok(own.and_then(|unit| product.converted(&unit).ok()).unwrap_or(product).into())
}

impl<'p> Run<'p> {
    /// `None` for a call that is none of these.
    pub(super) fn calculus(
        &mut self,
        name: &str,
        arguments: &'p [Expr],
        env: &Env,
        span: Span,
    ) -> Option<Outcome<Term>> {
        let each = if let [Expr { kind: ExprKind::Each(each), .. }] = arguments { Some(&**each) } else { None };
        let usage = |form: &str| {
            Err(Diagnostic::error(span, format!("« {name} » s'écrit : {form}"))
                .hint("les arguments se séparent par « ; »")
                .into())
        };
        if each.is_none() && !name.starts_with(['d', 'D', 'i', 'I'])
            || self.scopes.is_defined(name, env) && builtins::find(name).is_none()
        {
            return None;
        }
        Some(match (fold(name).as_str(), each, arguments) {
            (name @ ("max" | "min" | "argmax" | "argmin"), Some(each), _) => {
                self.extremum(name, each, env, span).transpose()?
            }
            ("integrale", Some(each), _) => self.integral(each, env, span),
            ("integrale", ..) => usage("intégrale(q(x) pour x dans 0 mm..L)"),
            ("derivee", _, [formula, variable]) => self.derivative(formula, variable, env, span),
            ("derivee", ..) => usage("dérivée(f; x), pour une fonction en un point, ou pour une formule et une donnée"),
            _ => return None,
        })
    }

    /// `None` unless the source is a range with no step.
    fn interval_of(&mut self, source: &'p Expr, env: &Env) -> Outcome<Option<Interval>> {
        let ExprKind::Apply(Operation::Range, ends) = &source.kind else { return Ok(None) };
        let [first, last] = &ends[..] else { return Ok(None) };
        let terms = gather([first, last].map(|end| self.eval(end, env)))?;
        let at = |problem: crate::source::Problem| problem.at(source.span);
        let [first, last] = [terms[0].value.quantity().map_err(at)?, terms[1].value.quantity().map_err(at)?];
        let model = if first.is_bare_zero() { last } else { first }.clone();
        let ends = [first.aligned_to(&model).map_err(at)?, last.aligned_to(&model).map_err(at)?];
        Ok(Some(Interval {
            ends,
            model,
            source: Term { value: Value::Nothing, node: Node::Apply(Operation::Range, terms) },
        }))
    }

    fn at(&mut self, Each { formula, variable, .. }: &'p Each, x: Quantity, env: &Env) -> Outcome<Term> {
        self.eval(formula, &env.binding(&variable.text, x.into()))
    }

    /// `None` for the greatest or the least of a list, which the built-in function gives.
    fn extremum(&mut self, name: &str, each: &'p Each, env: &Env, span: Span) -> Outcome<Option<Term>> {
        let sign = if name.ends_with("max") { 1.0 } else { -1.0 };
        let mut interval = self.interval_of(&each.source, env)?;
        if let Some(counted) = interval.take_if(|it| self.counts(each, it, env)) {
            self.doubt_whole_numbers(each, &counted, sign, env);
        }
        let Some(Interval { ends, model, source }) = interval else {
            return name.starts_with("arg").then(|| self.best_item(name, each, env, span)).transpose();
        };
        if ends[0] > ends[1] {
            let error = Diagnostic::error(each.source.span, "cet intervalle est vide").numeric();
            return Err(error.hint("écrivez la plus petite borne d'abord").into());
        }
        let mut plain = Plain { name: &each.variable.text, x: model.clone(), y: None, span };
        let found =
            calculus::greatest(ends, |x| Ok(sign * plain.count(&self.at(each, model.with_value(x), env)?.value)?));
        let place = model.with_value(found.map_err(|fault| plain.failure(fault, self.digits))?);
        let there = self.at(each, place.clone(), env)?;
        let value = there.result().and_then(|value| value.quantity().cloned()).map_err(|problem| problem.at(span))?;
        let mut arguments = vec![over(each, source, there.clone())];
        if name.starts_with("arg") {
            return Ok(Some(called(name, place.into(), arguments, None)));
        }
        arguments.push(Term::named(each.variable.text.clone(), place.into()));
        let body = if let Node::Call { body: Some(body), .. } = there.node { *body } else { there };
        Ok(Some(called(name, value.into(), arguments, Some(body))))
    }

    /// Whether `1..n` stands for whole numbers: by the variable's name, or since the formula takes no other.
    fn counts(&mut self, each: &'p Each, Interval { ends, model, source }: &Interval, env: &Env) -> bool {
        if !model.is_plain_number() || model.unit.is_some() || ends[0].fract() != 0.0 {
            return false;
        }
        let mut is_possible = |x: f64| {
            let tried = self
                .attempt(Premise::default(), each.source.span, |run| run.at(each, model.with_value(x), env).map(drop));
            tried.outcome.is_ok()
        };
        let has_decimals =
            |end: &Term| end.value.quantity().is_ok_and(|it| it.typed.as_ref().is_some_and(|it| it.contains('.')));
        RANKS.contains(&&*each.variable.text) && !source.operands().iter().any(has_decimals)
            || is_possible(ends[0]) && !is_possible(ends[0] + 0.01) && !is_possible(ends[0] + 0.99)
    }

    /// Warns if the formula goes further between the whole numbers than at any of them.
    fn doubt_whole_numbers(&mut self, each: &'p Each, Interval { ends, model, .. }: &Interval, sign: f64, env: &Env) {
        let (span, [first, last]) = (each.source.span, [ends[0], ends[1].floor()]);
        if span.is_built_in() || self.studies.is_a_lab() || !(1.0..=limits::TABLE_ROWS as f64).contains(&(last - first))
        {
            return;
        }
        let tried = self.attempt(Premise::default(), span, |run| {
            let mut plain = Plain { name: &each.variable.text, x: model.clone(), y: None, span };
            let mut height = |x: f64| Outcome::Ok(sign * plain.count(&run.at(each, model.with_value(x), env)?.value)?);
            let (mut place, mut best, mut between, mut scale) = (first, height(first)?, f64::NEG_INFINITY, 0.0_f64);
            for whole in (1..=(last - first) as usize).map(|rank| first + rank as f64) {
                between = between.max(height(whole - 0.5)?);
                let own = height(whole)?;
                scale = scale.max(own.abs());
                if own > best {
                    (place, best) = (whole, own);
                }
            }
            for beside in [place - 0.01, place + 0.01] {
                between = between.max(height(beside.clamp(first, last))?);
            }
            Ok(between - best > 1e-9 * scale.max(best.abs()))
        });
        if tried.outcome.unwrap_or(false) {
            let message = format!(
                "à cause de son nom, « {} » ne prend que des valeurs entières, et la formule va plus loin entre elles",
                each.variable.text
            );
            let hint = "ajoutez « pas 1 » pour compter ; pour tout l'intervalle, changez de nom, ou écrivez une borne avec une décimale : « 0..1,0 »";
            self.warn(env.scope, Diagnostic::warning(span, "entiers", message).hint(hint));
        }
    }

    /// `argmax(f(x) pour x dans liste)` is an x of the list.
    fn best_item(&mut self, name: &str, each: &'p Each, env: &Env, span: Span) -> Outcome<Term> {
        let values = self.each(each, env)?;
        let (Node::Each(over), Some(builtin)) = (&values.node, builtins::find(name)) else {
            return Err(Failure::REPORTED);
        };
        let item = builtin
            .call(vec![values.clone()])
            .and_then(|rank| Ok(over.source.value.list()?[rank.value.quantity()?.value as usize - 1].clone()));
        let value = item.map_err(|problem| problem.at(span))?;
        Ok(called(name, value, vec![values], None))
    }

    fn integral(&mut self, each: &'p Each, env: &Env, span: Span) -> Outcome<Term> {
        let Some(Interval { ends: [from, to], model, source }) = self.interval_of(&each.source, env)? else {
            let error = Diagnostic::error(each.source.span, "une intégrale se fait entre deux bornes, sans pas");
            return Err(error.hint("écrivez « 0 mm..L » ; pour une liste, « somme »").into());
        };
        let mut plain = Plain { name: &each.variable.text, x: model.clone(), y: None, span };
        let mut function = |x: f64| plain.count(&self.at(each, model.with_value(x), env)?.value);
        let mean = match from == to {
            true => function(from).map_err(|failure| Fault::At(from, failure)),
            false => calculus::mean([from.min(to), from.max(to)], function),
        };
        let mean = mean.map_err(|fault| plain.failure(fault, self.digits))?;
        let value =
            product([plain.y.unwrap_or_default().with_value(mean), model.as_gap().with_value(to - from)], false, span)?;
        let sample = self.at(each, model.with_value(from + 0.43 * (to - from)), env)?;
        Ok(called("intégrale", value, vec![over(each, source, sample)], None))
    }

    /// Of a function at a point; or of a formula, along a parameter, a datum or a field.
    fn derivative(&mut self, formula: &'p Expr, variable: &'p Expr, env: &Env, span: Span) -> Outcome<Term> {
        let terms = gather([formula, variable].map(|part| self.eval(part, env)))?;
        let x = terms[1].value.quantity().map_err(|problem| problem.at(variable.span))?.clone();
        let path = written_path(variable);
        let is_bound = |name: &str| {
            env.local(name).is_some() || self.scopes.enclosing(env.scope).any(|id| self.scopes[id].is_told(name))
        };
        let is_a_function = matches!(terms[0].value, Value::Function(_));
        let overrides = match &path {
            _ if is_a_function => Vec::new(),
            Some(name) if is_bound(name) => Vec::new(),
            Some(_) => {
                let target = self.target(variable, env)?;
                self.overrides_of(target, variable.span)
            }
            None => {
                let error = Diagnostic::error(variable.span, "il faut ici le nom de ce qui varie");
                return Err(error
                    .hint("pour une dérivée en un point, donnez une fonction seule : « dérivée(f; 30°) »")
                    .into());
            }
        };
        let name = path.unwrap_or_else(|| "x".into());
        let value_at = |run: &mut Self, x: Quantity| match &overrides[..] {
            _ if is_a_function => {
                run.invoke(&terms[0].value, "dérivée", vec![x.into()], env.depth, span).map(|(value, _)| value)
            }
            [] => run.eval(formula, &env.binding(&name, x.into())).map(|term| term.value),
            overrides => {
                let given = |it: &Override<'p>| Override { given: Given::Value(x.clone().into(), span), ..it.clone() };
                let overrides = overrides.iter().map(given).chain(run.studies_out_of_reach(span)).collect();
                run.attempt(Premise { overrides, ..Premise::default() }, span, |run| Ok(run.eval(formula, env)?.value))
                    .outcome
            }
        };
        let mut plain = Plain { name: &name, x: x.clone(), y: None, span };
        let scale = if x.value == 0.0 { x.shown_unit().scale() } else { x.value.abs() };
        let slope = calculus::slope(x.value, scale, |at| plain.count(&value_at(self, x.with_value(at))?));
        let slope = slope.map_err(|fault| plain.failure(fault, self.digits))?;
        let value =
            product([plain.y.unwrap_or_default().as_gap().with_value(slope), x.as_gap().with_value(1.0)], true, span)?;
        Ok(called("dérivée", value, terms, None))
    }
}

fn over(Each { formula, variable, .. }: &Each, source: Term, sample: Term) -> Term {
    let over =
        Over { formula: Term::unevaluated(formula), variable: variable.text.clone(), source, terms: vec![sample] };
    Term { value: Value::Nothing, node: Node::Each(Box::new(over)) }
}
