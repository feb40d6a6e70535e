//! The unit that a misspelt word stands for. The nearest spelling is often another size or another quantity.

use super::symbols::{resolve, symbols};
use super::{Dimension, Factor};
use crate::source::{Problem, did_you_mean};
use crate::spelling::fold;

/// By the folded word.
#[rustfmt::skip]
const WORDS: [(&[&str], &str); 27] = [
    (&["mpa", "megapascal", "megapascals"], "MPa"), (&["nm"], "N·m"), (&["mm", "millimetre", "millimetres"], "mm"),
    (&["metre", "metres"], "m"), (&["micron", "microns", "um"], "µm"), (&["pouce", "pouces", "inch", "inches"], "in"),
    (&["newton", "newtons"], "N"), (&["tonne", "tonnes"], "t"), (&["kilo", "kilos", "kgs"], "kg"), (&["lbs"], "lb"),
    (&["watt", "watts"], "W"), (&["bars"], "bar"), (&["litre", "litres"], "l"),
    (&["seconde", "secondes", "sec", "secs"], "s"), (&["minute", "minutes", "mins"], "min"), (&["heure", "heures", "hr", "hrs"], "h"),
    (&["tpm", "trmin", "trm", "tmin", "trmn"], "tr/min"), (&["rev", "revs", "tour", "tours"], "tr"), (&["kmh", "kph"], "km/h"),
    (&["degre", "degres", "degree", "degrees", "deg"], "°"), (&["radian", "radians"], "rad"), (&["degc", "celsius"], "°C"),
    (&["kgcm"], "kgf·cm"), (&["ftlb", "ftlbs", "lbft"], "lbf·ft"), (&["inlb", "inlbs", "lbin"], "lbf·in"),
    (&["mpas", "cp"], "mPa·s"), (&["pourcent", "pct"], "%"),
];

/// The likeliest first.
pub fn spellings(word: &str) -> Vec<String> {
    let folded = fold(word);
    // `Ms` and `Ml` are sound multiples, and no other case of a symbol.
    if folded.len() == 2 && word.starts_with(['M', 'G', 'T']) && word.ends_with(['s', 'l']) {
        return Vec::new();
    }
    if let Some((_, unit)) = WORDS.iter().find(|(words, _)| words.contains(&folded.as_str())) {
        return vec![(*unit).to_owned()];
    }
    let (stem, exponent) = match folded.char_indices().next_back() {
        Some((at, digit @ '2'..='4')) => (&folded[..at], ["²", "³", "⁴"][digit as usize - '2' as usize]),
        _ => (folded.as_str(), ""),
    };
    let mut found: Vec<String> = recased(stem).map(str::to_owned).collect();
    if found.is_empty() {
        found.extend(run_together(stem, word));
    }
    found.into_iter().map(|unit| unit + exponent).collect()
}

/// Before `·s` the word is a viscosity's, whose prefix is milli.
pub fn in_unit(problem: Problem, factors: &[Factor]) -> Problem {
    match factors {
        [first, second] if fold(first.word) == "mpa" && second.word == "s" && !second.divides => {
            Problem::new(problem.message, did_you_mean("mPa·s")).rewording(first.word, "mPa")
        }
        _ => problem,
    }
}

fn recased(folded: &str) -> impl Iterator<Item = &'static str> {
    symbols().filter(move |symbol| fold(symbol) == folded)
}

/// A force or a mass, then a length: `Ncm`, `kgm2`.
fn run_together(folded: &str, written: &str) -> Option<String> {
    let is_of = |symbol: &str, kinds: &[Dimension]| {
        resolve(symbol).is_ok_and(|parts| parts.iter().all(|(part, _)| kinds.contains(&part.dimension)))
    };
    folded.char_indices().take(4).find_map(|(at, _)| {
        let length = recased(&folded[at..]).find(|symbol| is_of(symbol, &[Dimension::LENGTH]))?;
        let firsts = recased(&folded[..at]).filter(|symbol| is_of(symbol, &[Dimension::FORCE, Dimension::MASS]));
        // The case tells `mNm` from `MNm`.
        let first = firsts.min_by_key(|symbol| !written.starts_with(symbol))?;
        Some(format!("{first}·{length}"))
    })
}
