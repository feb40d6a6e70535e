//! What the trade means by a name. That never changes a number: it only raises or settles a question.

use crate::math::Symbol;
use crate::source::Problem;
use crate::spelling::fold;
use crate::syntax::Word;
use crate::units::{Angle, Cue, Dimension, Doubt, Heat, Quantity, Unit};

/// Whether the name is one of these letters with any subscript, or opens on one of these words.
pub fn is_called(name: &str, letters: &[&str], words: &[&str]) -> bool {
    let (base, folded) = (Symbol::from_name(name).base, fold(name));
    letters.contains(&&*base) || words.iter().any(|word| folded.starts_with(word))
}

fn says_pulsation(name: &str) -> bool {
    is_called(name, &["w"], &["ω", "omega", "pulsation"])
}

fn says_frequency(name: &str) -> bool {
    is_called(name, &["f", "fn", "fp", "fc", "N", "n"], &["freq", "cadence"])
}

pub fn says_gap(name: &str) -> bool {
    name.starts_with('Δ') || is_called(name, &["dT"], &["delta", "ecart", "echauffement", "elevation"])
}

/// For a name or a title. Less sure than [`says_gap`], so it only raises a question.
pub fn says_rise(words: &str) -> bool {
    const RISES: [&str; 9] = [
        "hausse",
        "montee",
        "augmentation",
        "accroissement",
        "surchauffe",
        "difference",
        "echauffement",
        "elevation",
        "ecart",
    ];
    let folded = fold(words);
    words.starts_with('Δ')
        || folded.split(|sign: char| !sign.is_alphabetic()).any(|word| RISES.iter().any(|it| word.starts_with(it)))
}

pub fn says_temperature(name: &str) -> bool {
    is_called(name, &["T", "t", "θ"], &["temp"]) && !says_rise(name)
}

/// Takes note of the name that a quantity is given.
pub fn settle(name: &str, quantity: &mut Quantity) -> Result<Option<Doubt>, Problem> {
    note_gap(name, quantity)?;
    if quantity.unit.is_some_and(|unit| unit.is_tonnes_for_turns())
        && (says_pulsation(name) || is_called(name, &["N", "n"], &["regime", "rotation", "vitesse_de_rotation"]))
    {
        return Err(quantity.tonnes_for_turns(format!("« {name} » est en tonnes par unité de temps, et non en tours")));
    }
    if !quantity.is_uncounted() {
        return Ok(None);
    }
    let is_presumed = quantity.cue == Cue::Presumed;
    let doubt = (is_presumed && !says_pulsation(name)).then(|| Doubt::on_rate(quantity.uncounted(&Unit::of("Hz"))));
    quantity.cue = match quantity.cue {
        // The note shows it in rad/s from here on, and the question has been asked.
        _ if quantity.angle != Angle::None => Cue::None,
        Cue::Cycles if says_pulsation(name) => Cue::Either,
        Cue::None | Cue::Either if says_pulsation(name) => Cue::Radians,
        Cue::None if says_frequency(name) => Cue::Either,
        cue => cue,
    };
    Ok(doubt)
}

fn note_gap(name: &str, quantity: &mut Quantity) -> Result<(), Problem> {
    if quantity.dimension == Dimension::TEMPERATURE && says_gap(name) {
        match quantity.heat {
            Heat::Kelvin => return Err(gap_converted(name, quantity)),
            Heat::Plain => quantity.heat = Heat::Difference,
            Heat::Celsius | Heat::Difference => {}
        }
    } else if quantity.dimension == Dimension::TEMPERATURE && quantity.heat == Heat::Plain && says_rise(name) {
        quantity.cue = Cue::Rise;
    }
    Ok(())
}

/// For an input, by its field and its symbol.
pub fn as_gap_if_called_so(names: [&Word; 2], mut quantity: Quantity) -> Result<Quantity, Problem> {
    names.into_iter().try_for_each(|name| note_gap(name, &mut quantity)).map(|()| quantity)
}

/// A gap typed in °C gains 273 K on its way to kelvins.
pub fn gap_converted(name: &str, point: &Quantity) -> Problem {
    point.meant_as_gap(format!("« {name} » est un écart : en °C, il gagnerait 273 K"))
}
