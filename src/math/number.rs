//! Numbers in French typography. This is the only place where a value is rounded.

use compact_str::{CompactString, ToCompactString};

use super::{Math, Operator};

pub const DEFAULT_DIGITS: usize = 4;
pub const MAX_DIGITS: usize = 15;
const NARROW_SPACE: char = '\u{202F}';
/// Enough to pad any number that is written without a power of ten.
const ZEROS: &str = "0000000";

/// `value` to `digits` significant figures, with a power of ten if it is very large or small.
pub fn math(value: f64, digits: usize) -> Math {
    let (mantissa, exponent) = split(value, digits);
    with_power_of_ten(mantissa, exponent)
}

/// The same on one line of text, for labels and messages.
pub fn text(value: f64, digits: usize) -> String {
    match split(value, digits) {
        (mantissa, None) => mantissa.into(),
        (mantissa, Some(exponent)) => format!("{mantissa}e{exponent}"),
    }
}

/// The value that a reader of the printed digits would type.
pub fn rounded(value: f64, digits: usize) -> f64 {
    if value == 0.0 || !value.is_finite() {
        return value;
    }
    let (whole, last) = significand(value.abs(), digits);
    shifted(whole as f64, last).copysign(value)
}

/// A number as the author typed it, given in Rust's notation: `-2500.0` or `2.1e5`.
pub fn typed(digits: &str) -> Math {
    match digits.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => with_power_of_ten(french(mantissa), exponent.parse().ok()),
        None => Math::Number(french(digits)),
    }
}

/// A utilisation as a percentage, with enough digits never to show a false 100 %.
pub fn percentage(ratio: f64) -> String {
    let percent = ratio * 100.0;
    if percent.abs() >= 1e6 {
        return format!("{}{NARROW_SPACE}%", text(percent, DEFAULT_DIGITS));
    }
    let hides_excess =
        |decimals: &usize| percent > 100.0 + 1e-9 && format!("{percent:.decimals$}").parse() == Ok(100.0);
    let decimals = (1..10).find(|decimals| !hides_excess(decimals)).unwrap_or(10);
    format!("{}{NARROW_SPACE}%", french(&format!("{percent:.decimals$}")))
}

fn with_power_of_ten(mantissa: CompactString, exponent: Option<i32>) -> Math {
    let Some(exponent) = exponent else { return Math::Number(mantissa) };
    let power = Math::Power(Box::new(Math::Number("10".into())), Box::new(Math::Number(french(&exponent.to_string()))));
    if mantissa == "1" { power } else { Math::Row(vec![Math::Number(mantissa), Operator::Times.into(), power]) }
}

/// The powers of ten that a float holds exactly.
const POWERS: [f64; 23] = {
    let (mut powers, mut exponent) = ([1.0; 23], 1);
    while exponent < powers.len() {
        powers[exponent] = powers[exponent - 1] * 10.0;
        exponent += 1;
    }
    powers
};

/// `value` times a power of ten, with one rounding where that power is exact.
fn shifted(value: f64, exponent: i32) -> f64 {
    match POWERS.get(exponent.unsigned_abs() as usize) {
        Some(power) if exponent < 0 => value / power,
        Some(power) => value * power,
        None => shifted(shifted(value, exponent / 2), exponent - exponent / 2),
    }
}

/// The significant figures of a positive value as a whole number, and the power of ten of the last of them.
fn significand(value: f64, digits: usize) -> (u64, i32) {
    // A half goes away from zero, as people round it, even when the nearest float falls just short.
    let nudge = if digits < 13 { 1.0 + 4.0 * f64::EPSILON } else { 1.0 };
    let digits = digits.clamp(1, MAX_DIGITS);
    let last = libm::log10(value).floor().clamp(-330.0, 330.0) as i32 + 1 - digits as i32;
    let whole = (shifted(value, -last) * nudge).round();
    if whole >= POWERS[digits] { ((whole / 10.0).round() as u64, last + 1) } else { (whole as u64, last) }
}

fn split(value: f64, digits: usize) -> (CompactString, Option<i32>) {
    if value == 0.0 {
        return ("0".into(), None);
    }
    if !value.is_finite() {
        return (value.to_compact_string(), None);
    }
    let (whole, last) = significand(value.abs(), digits);
    let mut figures = whole.to_compact_string();
    let exponent = last + figures.len() as i32 - 1;
    // A trailing zero tells the reader that the value was rounded, so an exact value has none.
    if (shifted(whole as f64, last) - value.abs()).abs() <= 1e-13 * value.abs() {
        figures.truncate(figures.trim_end_matches('0').len().max(1));
    }
    let plain = (-4..7).contains(&exponent);
    let point = if plain { exponent + 1 } else { 1 };
    let (whole, fraction) = figures.split_at(figures.len().min(point.max(0) as usize));
    let zeros = |count: i32| &ZEROS[..count.max(0) as usize];
    let whole = [whole, zeros(point.max(1) - whole.len() as i32)];
    (punctuated(value < 0.0, whole, [zeros(-point), fraction]), (!plain).then_some(exponent))
}

fn french(decimal: &str) -> CompactString {
    let unsigned = decimal.trim_start_matches('-');
    let (whole, fraction) = unsigned.split_at(unsigned.bytes().position(|byte| byte == b'.').unwrap_or(unsigned.len()));
    let is_negative = unsigned.len() < decimal.len() && unsigned.bytes().any(|digit| matches!(digit, b'1'..=b'9'));
    punctuated(is_negative, [whole, ""], [fraction.trim_start_matches('.'), ""])
}

/// The digits before and after the comma each come in two runs, one of which may be padding.
fn punctuated(is_negative: bool, whole: [&str; 2], fraction: [&str; 2]) -> CompactString {
    let mut text = CompactString::new(if is_negative { "−" } else { "" });
    let length = whole[0].len() + whole[1].len();
    for (index, digit) in whole[0].chars().chain(whole[1].chars()).enumerate() {
        if index > 0 && (length - index).is_multiple_of(3) {
            text.push(NARROW_SPACE);
        }
        text.push(digit);
    }
    if fraction.iter().any(|run| !run.is_empty()) {
        text.extend([",", fraction[0], fraction[1]]);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn four_significant_figures() {
        for (value, printed) in [
            (190.986, "191,0"),
            (400.0, "400"),
            (-1185.63, "−1\u{202F}186"),
            (127_352.0, "127\u{202F}400"),
            (0.001_234_5, "0,001235"),
            (9999.6, "10\u{202F}000"),
            (7.853_98e-9, "7,854e-9"),
            (-0.0, "0"),
        ] {
            assert_eq!(text(value, 4), printed);
        }
    }

    #[test]
    fn rounding_agrees_with_the_standard_library_over_the_whole_range() {
        for step in -2000..2000 {
            let value = libm::exp(f64::from(step) * 0.337_7);
            for digits in [2, 4, 7, 10] {
                let expected: f64 = format!("{value:.*e}", digits - 1).parse().unwrap();
                assert!((rounded(value, digits) - expected).abs() <= 1e-14 * expected, "{value} to {digits} figures");
            }
        }
    }

    #[test]
    fn an_excess_never_reads_as_a_hundred_percent() {
        assert_eq!(percentage(1.0002), "100,02\u{202F}%");
        assert_eq!(percentage(0.9792), "97,9\u{202F}%");
    }
}
