//! A number with its dimension, and its conversions.
//!
//! A rate remembers whether it counts turns or radians: 60 tr/min holds the value 1, and
//! 6,283 rad/s the value 6,283. Only a conversion or a π written in the same product joins the two.

use std::f64::consts::TAU;

use compact_str::CompactString;
use serde::{Deserialize, Serialize};

use super::{Dimension, Unit, trade};
use crate::math::{Math, number};
use crate::source::Problem;

const CELSIUS_ZERO: f64 = 273.15;

/// What a quantity counts, with its exponent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Angle {
    #[default]
    None,
    Turns(i8),
    Radians(i8),
}

impl Angle {
    /// A radian vanishes into any dimension but time, as in a radius times an angle. A turn never does.
    pub fn counted(turns: i32, radians: i32, dimension: Dimension) -> Self {
        let small = |count: i32| count.clamp(-24, 24) as i8;
        match (turns, radians) {
            (0, radians) if radians != 0 && dimension.is_temporal() => Self::Radians(small(radians)),
            (0, _) => Self::None,
            (turns, _) => Self::Turns(small(turns)),
        }
    }

    pub fn turns(self) -> i32 {
        if let Self::Turns(count) = self { count.into() } else { 0 }
    }

    pub fn radians(self) -> i32 {
        if let Self::Radians(count) = self { count.into() } else { 0 }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Heat {
    #[default]
    Plain,
    /// A point on the Celsius scale, which cannot be multiplied.
    Celsius,
    /// The gap between two such points.
    Difference,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Quantity {
    /// In SI units, counting what `angle` says.
    pub value: f64,
    pub dimension: Dimension,
    pub angle: Angle,
    pub heat: Heat,
    /// The unit that the author wrote or asked for; else the trade's is shown.
    pub unit: Option<Unit>,
    /// The digits as typed, in Rust's notation. They are in `unit`.
    pub typed: Option<CompactString>,
}

impl Quantity {
    pub fn number(value: f64) -> Self {
        Self { value, ..Self::default() }
    }

    /// `count` of `unit`, shown in that unit.
    pub fn new(count: f64, unit: &Unit) -> Self {
        let celsius = unit.is("°C");
        Self {
            value: count * unit.scale() + if celsius { CELSIUS_ZERO } else { 0.0 },
            dimension: unit.dimension(),
            angle: unit.angle(),
            heat: if celsius { Heat::Celsius } else { Heat::Plain },
            unit: Some(*unit),
            typed: None,
        }
    }

    /// A value in SI units (radians for any angle or speed of rotation), shown in `unit`.
    pub fn si(value: f64, unit: &'static str) -> Self {
        let mut quantity = Self::new(0.0, &Unit::of(unit));
        quantity.value = value / turn_in_radians(quantity.angle.turns());
        quantity
    }

    /// The value in SI units, with radians for turns.
    pub fn to_si(&self) -> f64 {
        self.value * turn_in_radians(self.angle.turns())
    }

    /// The same kind of quantity with another value, shown in the same unit.
    pub fn with_value(&self, value: f64) -> Self {
        Self { value, typed: None, ..self.clone() }
    }

    pub fn is_plain_number(&self) -> bool {
        self.dimension == Dimension::NONE && self.angle == Angle::None
    }

    /// A `0` typed with no unit, which is the zero of any quantity.
    pub fn is_bare_zero(&self) -> bool {
        self.value == 0.0 && self.is_bare_literal()
    }

    /// A number typed with no unit at all.
    pub fn is_bare_literal(&self) -> bool {
        self.typed.is_some() && self.unit.is_none()
    }

    pub fn shown_unit(&self) -> Unit {
        self.unit.unwrap_or_else(|| trade::unit_of(self))
    }

    /// The bare number in [`Self::shown_unit`].
    pub fn shown_value(&self) -> f64 {
        if let Some(typed) = self.typed.as_deref().and_then(|digits| digits.parse().ok()) {
            return typed;
        }
        let unit = self.shown_unit();
        // Adding zero turns −0 into 0.
        (self.value - if unit.is("°C") { CELSIUS_ZERO } else { 0.0 }) / unit.scale() + 0.0
    }

    /// The value that a reader of `digits` figures would use.
    pub fn as_read(&self, digits: usize) -> Self {
        if self.typed.is_some() {
            return self.clone();
        }
        self.with_value(Self::new(number::rounded(self.shown_value(), digits), &self.shown_unit()).value)
    }

    pub fn number_math(&self, digits: usize) -> Math {
        self.typed.as_deref().map_or_else(|| number::math(self.shown_value(), digits), number::typed)
    }

    pub fn math(&self, digits: usize) -> Math {
        self.shown_unit().after(self.number_math(digits))
    }

    pub fn describe(&self) -> String {
        trade::describe(self)
    }

    /// The same quantity, shown in `unit` and counting what `unit` counts.
    pub fn converted(&self, unit: &Unit) -> Result<Self, Problem> {
        let target = Self::new(1.0, unit);
        if self.is_bare_zero() {
            return Ok(Self { typed: self.typed.clone(), ..Self::new(0.0, unit) });
        }
        if self.dimension != target.dimension {
            let message = format!("{} ne s'exprime pas en {unit}", self.describe());
            return Err(mismatch(message, &target, self));
        }
        if self.heat == Heat::Difference && target.heat == Heat::Celsius {
            return Err(Problem::new(
                "un écart de température n'est pas un point de l'échelle Celsius",
                "écrivez « -> K »",
            ));
        }
        if self.unit.as_ref() == Some(unit) {
            return Ok(self.clone());
        }
        let counts_cycles = unit.is("Hz")
            || unit.is("kHz")
            || (unit.factors().len() == 1 && unit.dimension() == Dimension::RATE && !unit.is("rpm"));
        let (value, angle) = match (self.angle, target.angle) {
            (Angle::None, Angle::Turns(_)) if counts_cycles => (self.value, target.angle),
            (Angle::None, Angle::Turns(_)) => return Err(unknown_angle()),
            // In s⁻¹ a rate goes on counting what it counted.
            (own, Angle::None) if self.dimension == Dimension::RATE => (self.value, own),
            (_, angle) => (self.counting(angle)?, angle),
        };
        let heat = if target.heat == Heat::Celsius || self.heat == Heat::Celsius { target.heat } else { self.heat };
        Ok(Self { value, angle, heat, dimension: self.dimension, unit: Some(*unit), typed: None })
    }

    /// This quantity's value, counted as `reference` counts, so that the two can be added or compared.
    #[inline]
    pub fn aligned_to(&self, reference: &Self) -> Result<f64, Problem> {
        let is_alike = self.dimension == reference.dimension && [self.angle, reference.angle] == [Angle::None; 2];
        if is_alike { Ok(self.value) } else { self.aligned_to_unlike(reference) }
    }

    fn aligned_to_unlike(&self, reference: &Self) -> Result<f64, Problem> {
        if self.is_bare_zero() || reference.is_bare_zero() {
            return Ok(self.value);
        }
        if self.dimension != reference.dimension {
            let message = format!("unités incompatibles : {} et {}", reference.describe(), self.describe());
            return Err(mismatch(message, reference, self));
        }
        for (angle, number) in [(self, reference), (reference, self)] {
            let in_degrees = angle.angle == Angle::Radians(1) && angle.dimension == Dimension::NONE;
            if in_degrees && number.is_bare_literal() {
                return Err(number.degrees_meant());
            }
        }
        self.counting(reference.angle)
    }

    /// The question to ask of a bare number that stands where an angle should.
    pub fn degrees_meant(&self) -> Problem {
        let number = self.number_math(number::DEFAULT_DIGITS);
        Problem::new(
            format!("l'angle {number} n'a pas d'unité : s'agit-il de degrés ?"),
            format!("écrivez « {number}° » ou « {number} rad »"),
        )
        .rewording(number.to_string(), format!("{number}°"))
    }

    fn counting(&self, angle: Angle) -> Result<f64, Problem> {
        let is_count = self.dimension == Dimension::NONE || self.dimension == Dimension::TIME;
        match (self.angle, angle) {
            (own, other) if own == other => Ok(self.value),
            (Angle::Turns(own), Angle::Radians(other)) if own == other => Ok(self.to_si()),
            (Angle::Radians(own), Angle::Turns(other)) if own == other => Ok(self.value / turn_in_radians(own.into())),
            (Angle::None | Angle::Radians(_), Angle::None | Angle::Radians(_)) => Ok(self.value),
            (Angle::Turns(_), Angle::None) | (Angle::None, Angle::Turns(_)) if is_count => Ok(self.value),
            _ if self.dimension.is_temporal() => Err(unknown_angle()),
            _ => Err(stray_turns()),
        }
    }

    /// The quantity as a formula's result: in its trade's unit, unless only its own unit can show it.
    pub fn as_result(&self) -> Result<Self, Problem> {
        let keeps_turns = self.angle.turns() != 0 && !self.dimension.is_temporal();
        if keeps_turns && self.unit.is_none() {
            return Err(stray_turns());
        }
        let unit = match self.heat {
            Heat::Celsius => Some(Unit::of("°C")),
            _ => self.unit.filter(|_| keeps_turns),
        };
        let angle = if self.dimension == Dimension::TIME { Angle::None } else { self.angle };
        Ok(Self { unit, angle, typed: None, ..self.clone() })
    }
}

fn turn_in_radians(exponent: i32) -> f64 {
    if exponent == 0 { 1.0 } else { libm::pow(TAU, exponent.into()) }
}

fn mismatch(message: String, expected: &Quantity, found: &Quantity) -> Problem {
    let pair = [expected.dimension, found.dimension];
    let has = |first, second| pair == [first, second] || pair == [second, first];
    let weight_for_mass = pair[0]
        .times(pair[1], -1.0)
        .is_some_and(|ratio| [Dimension::of(1, 0, -2), Dimension::of(-1, 0, 2)].contains(&ratio));
    let hint = if has(Dimension::FORCE, Dimension::MASS) || weight_for_mass {
        "une masse n'est pas un poids : écrivez « kgf », ou multipliez la masse par g = 9,81 m/s²".to_owned()
    } else if let Some((bare, other)) =
        [(found, expected), (expected, found)].into_iter().find(|(side, _)| side.is_bare_literal())
    {
        let number = bare.number_math(number::DEFAULT_DIGITS).to_string();
        let meant = format!("{number} {}", other.shown_unit());
        return Problem::new(message, format!("ajoutez l'unité : « {meant} »")).rewording(number, meant);
    } else {
        "reprenez les unités de chaque terme ; dans une formule empirique, « P[kW] » est le nombre seul".to_owned()
    };
    Problem::new(message, hint)
}

fn unknown_angle() -> Problem {
    Problem::new(
        "rien ne dit si cette valeur compte des tours ou des radians",
        "si elle compte des radians (V/r), multipliez-la par « 1 rad »",
    )
    .hint("si elle compte des tours (V/pas), multipliez-la par « 1 tr »")
}

fn stray_turns() -> Problem {
    Problem::new(
        "il reste des tours dans ce résultat : il manque un facteur 2π, ou une unité par tour",
        "pour un couple, une puissance ou une vitesse périphérique, écrivez « 2*π*N », ou définissez « ω = N -> rad/s »",
    )
    .hint("pour un pas ou une cylindrée, donnez l'unité par tour : « 5 mm/tr »")
}
