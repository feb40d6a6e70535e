//! What spreadsheets and programming languages have taught people to type, and how it is written here.

use super::Origin;
use crate::source::Diagnostic;
use crate::spelling::fold;
use crate::units::is_symbol;

/// Folded names of functions, and what to write instead.
#[rustfmt::skip]
const FUNCTIONS: [(&[&str], &str); 29] = [
    (&["power", "puissance", "pow"], "x^n"),
    (&["sqr", "square", "carre"], "x² » ou « racine(x)"),
    (&["cbrt"], "racine(x; 3)"),
    (&["hypot"], "racine(x² + y²)"),
    (&["if", "iif", "ifs", "si", "si.conditions"], "si condition alors a sinon b"),
    (&["et", "and"], "a et b"),
    (&["ou", "or"], "a ou b"),
    (&["not"], "non a"),
    (&["sum"], "somme(a; b)"),
    (&["produit", "product"], "a * b"),
    (&["moyenne", "average", "mean", "avg"], "somme(liste) / taille(liste)"),
    (&["nb", "count", "len", "length"], "taille(liste)"),
    (&["round"], "arrondi(x; 0,01) », avec un pas et non un nombre de décimales : « arrondi(d; 1 mm)"),
    (&["mround", "arrondi.au.multiple"], "arrondi(x; pas)"),
    (&["ceil", "ceiling", "roundup", "arrondi.sup", "plafond.math"], "plafond(x; pas)"),
    (&["floor", "int", "ent", "trunc", "tronque", "rounddown", "arrondi.inf", "plancher.math"], "plancher(x; pas)"),
    (&["mod"], "x - n * plancher(x / n)"),
    (&["radians", "rad", "deg2rad"], "20° », que les fonctions prennent tel quel, ou « x * 1°"),
    (&["degres", "degrees", "deg", "rad2deg"], "x -> °"),
    (&["sind", "cosd", "tand"], "sin(20°) », « cos(20°) » ou « tan(20°)"),
    (&["cot", "cotan", "cotg"], "1 / tan(x)"),
    (&["sinh", "sh"], "(exp(x) - exp(-x)) / 2"),
    (&["cosh", "ch"], "(exp(x) + exp(-x)) / 2"),
    (&["tanh", "th"], "(exp(2 * x) - 1) / (exp(2 * x) + 1)"),
    (&["log2"], "ln(x) / ln(2)"),
    (&["sign", "signe", "sgn"], "x / abs(x)"),
    (&["fabs"], "abs(x)"),
    (&["recherchev", "rechercheh", "recherchex", "recherche", "vlookup", "hlookup", "xlookup", "lookup", "equiv", "match"],
        "choisir ligne dans \"table.csv\" où … » ou « interpoler(x; [x1; x2]; [y1; y2])"),
    (&["interp", "interpolate", "prevision", "forecast"], "interpoler(x; [x1; x2]; [y1; y2])"),
];

/// The hint for a function that another tool has.
pub fn function_meant(name: &str) -> Option<String> {
    let folded = fold(name);
    FUNCTIONS.iter().find(|(names, _)| names.contains(&folded.as_str())).map(|(_, form)| format!("écrivez « {form} »"))
}

pub fn constant_meant(name: &str) -> Option<&'static str> {
    match fold(name).as_str() {
        "pi" => Some("π"),
        "true" | "vrai" => Some("oui"),
        "false" | "faux" => Some("non"),
        _ => None,
    }
}

/// The number that ends `text`, if it is no part of a name.
pub fn last_number(text: &str) -> Option<&str> {
    let start = text.trim_end_matches(|c: char| c.is_ascii_digit() || ",.eE-− \u{A0}\u{202F}".contains(c)).len();
    // `a - 2` ends with `2`.
    let start = text[start..].rfind("- ").map_or(start, |sign| start + sign);
    let number = text[start..].trim_start_matches(|c: char| !c.is_ascii_digit());
    let is_apart = !text[..text.len() - number.len()].ends_with(|c: char| c.is_alphabetic() || c == '_');
    (number.ends_with(|c: char| c.is_ascii_digit()) && is_apart).then_some(number)
}

/// Whether `text` ends with a number and its unit, so that a symbol could prolong that unit.
pub fn ends_with_unit(text: &str) -> bool {
    let before = text.trim_end_matches(|c: char| c.is_alphabetic() || "·./²³°".contains(c));
    let first = text[before.len()..].split(|c: char| "·./²³".contains(c)).next().unwrap_or_default();
    is_symbol(first) && last_number(before.trim_end()).is_some()
}

/// `None` unless the grammar gave up at `position` on such a habit.
pub(super) fn explain(text: &str, position: usize, token: &str, origin: Origin) -> Option<Diagnostic> {
    let (before, rest) = (text[..position].trim_end(), &text[position..]);
    let last_word = |text: &'_ str| text.len() - text.rsplit(|c: char| !c.is_alphanumeric()).next().map_or(0, str::len);
    let error =
        |start: usize, length: usize, message: &str| Diagnostic::error(origin.range(start, position + length), message);
    let respelt = |start: usize, length: usize, meant: &str| {
        let message = format!("« {} » ne s'écrit pas ainsi", &text[start..position + length]);
        error(start, length, &message).hint(format!("écrivez « {meant} »")).fix(meant)
    };
    let previous = before.len().saturating_sub(1);
    Some(match token {
        ")" if let Some(callee) = before.strip_suffix('(').filter(|it| it.ends_with(char::is_alphanumeric)) => {
            let start = last_word(callee);
            match constant_meant(&callee[start..]) {
                Some(constant) => respelt(start, 1, constant),
                None => error(start, 1, "il n'y a rien entre ces parenthèses")
                    .hint("une fonction prend au moins un argument ; une valeur s'écrit sans parenthèses"),
            }
        }
        "<" if before.ends_with('=') && before.len() == position => respelt(previous, 1, "<="),
        ">" if before.ends_with('=') && before.len() == position => respelt(previous, 1, ">="),
        "&" if rest.starts_with("&&") => respelt(position, 2, "et"),
        "|" if rest.starts_with("||") => respelt(position, 2, "ou"),
        "=" if before.ends_with('=') => {
            error(position, 1, "ce « = » est en trop").hint("une formule s'écrit « nom = 2 * x »").fix("")
        }
        "$" | ":" if token == "$" || before.contains('(') && before.ends_with(|c: char| c.is_ascii_digit()) => {
            error(position, 1, "une formule ne lit pas de cellule")
                .hint("donnez un nom à chaque valeur ; une liste s'écrit « [a; b; c] »")
        }
        "c" if before.ends_with(['°', 'º']) => respelt(before.len() - '°'.len_utf8(), 1, "°C"),
        "K" if before.ends_with(['°', 'º']) => respelt(before.len() - '°'.len_utf8(), 1, "K"),
        "F" if before.ends_with(['°', 'º']) => {
            error(position, 1, "unité inconnue : « °F »").hint("convertissez en °C : (°F − 32) / 1,8")
        }
        "1" if let Some(number) = last_number(before)
            && let Some(divisor) = rest.strip_prefix("1/") =>
        {
            let unit = divisor.split(|c: char| !c.is_alphabetic() && c != '°').next().filter(|unit| is_symbol(unit))?;
            let inverse = inverse_of(unit);
            error(position, 2 + unit.len(), "une unité ne commence pas par « 1/ »")
                .hint(format!("écrivez « {number} {inverse} »"))
                .fix(inverse)
        }
        "°" if let Some(number) = before.strip_suffix('/').and_then(|it| last_number(it.trim_end())) => {
            error(position, token.len(), "une unité ne commence pas par « / »")
                .hint(format!("écrivez « {number} K^-1 »"))
        }
        _ if is_symbol(token) && ends_with_unit(before) && position > before.len() => {
            let start = last_word(before);
            let product = format!("{}·{token}", &before[start..]);
            error(position, token.len(), &format!("il manque un opérateur avant « {token} »"))
                .hint(format!("s'il s'agit d'une unité, écrivez « {product} » ; s'il s'agit d'un nom, « * {token} »"))
        }
        _ => return None,
    })
}

/// `K^-1` for `/K`.
pub fn inverse_of(unit: &str) -> String {
    match unit {
        "°C" => "K^-1".to_owned(),
        "min" => "tr/min".to_owned(),
        _ => format!("{unit}^-1"),
    }
}
