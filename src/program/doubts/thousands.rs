//! `2.500 daN`: the point is read as a decimal mark, but many write thousands so.

use super::parts;
use crate::source::{Diagnostic, Sources, Span};
use crate::syntax::{Expr, ExprKind};
use crate::units::Unit;

/// Units that are commonly counted in thousands, and seldom to a thousandth.
const COARSE_UNITS: [&str; 12] = ["N", "daN", "kgf", "kg", "N·m", "daN·m", "W", "h", "tr/min", "rpm", "min⁻¹", "kg/m³"];

/// A number typed with a point.
struct Pointed<'a> {
    /// Of its digits alone.
    span: Span,
    whole: &'a str,
    fraction: &'a str,
    unit: Option<Unit>,
}

impl<'a> Pointed<'a> {
    fn of(expr: &'a Expr, sources: &Sources) -> Option<Self> {
        let ExprKind::Number { quantity, .. } = &expr.kind else { return None };
        let digits = quantity.typed.as_deref()?.trim_start_matches('-');
        let (whole, fraction) = digits.split_once('.')?;
        let start = expr.span.range().start + sources.text(expr.span).find(digits)?;
        let span = Span::new(expr.span.file, start, start + digits.len());
        Some(Self { span, whole, fraction, unit: quantity.unit })
    }

    fn could_be_thousands(&self) -> bool {
        let is_group = self.fraction.len() == 3 && !self.fraction.contains('e');
        is_group && self.whole.len() <= 3 && !self.whole.starts_with('0')
    }

    fn warning(&self) -> Diagnostic {
        let Self { whole, fraction, .. } = self;
        let unit = self.unit.map(|unit| format!(" {unit}")).unwrap_or_default();
        let decimal = format!("{whole},{fraction}");
        let short = decimal.trim_end_matches('0').trim_end_matches(',');
        let message = format!("« {whole}.{fraction} » est lu {short}{unit}, et non {whole} {fraction}{unit}");
        Diagnostic::warning(self.span, "milliers", message)
            .hint(format!("pour des milliers, écrivez « {whole} {fraction} »"))
            .hint(format!("pour des décimales, écrivez « {decimal} »"))
    }
}

/// A final zero is idle in a decimal and usual in thousands. Without one, `3.142` is left alone, but for a coarse unit
/// in a spec that has no other decimal point.
pub fn find<'a>(formulas: impl Iterator<Item = &'a Expr>, sources: &Sources) -> Vec<Diagnostic> {
    let numbers: Vec<Pointed> = parts(formulas).filter_map(|expr| Pointed::of(expr, sources)).collect();
    let writes_points = numbers.iter().any(|number| !number.could_be_thousands());
    let is_coarse = |unit: Unit| !writes_points && COARSE_UNITS.contains(&&*unit.to_string());
    let is_doubtful =
        |it: &&Pointed| it.could_be_thousands() && (it.fraction.ends_with('0') || it.unit.is_some_and(is_coarse));
    numbers.iter().filter(is_doubtful).map(Pointed::warning).collect()
}
