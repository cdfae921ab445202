//! Arithmetic across units: on quantities, on points such as 20 °C, and on levels such as 10 dBm.

use units_core::units::{Kelvin, Scalar};
use units_core::{AnyLevelUnit, AnyQuantity, AnyUnit, Catalog, Unit};

use super::spelling;
use super::syntax::Operator;
use super::uncertain::ErrorBar;
use crate::notation::Notation;

pub type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "a level is the rare case")]
pub enum Value {
    Linear(Operand),
    Level(f64, AnyLevelUnit),
}

#[derive(Clone)]
pub struct Operand {
    pub quantity: AnyQuantity,
    pub nature: Nature,
    /// Its unit as it was typed.
    pub spelling: Option<String>,
    pub error_bar: ErrorBar,
}

/// What a unit such as K or psi does not tell: whether a value may stand for a point.
#[derive(Clone, Copy, PartialEq)]
pub enum Nature {
    AsWritten,
    /// It comes from a product, or from a subtraction such as `300 K - 280 K`.
    Unsure,
    /// It comes from a difference of points.
    Change,
}

impl From<AnyQuantity> for Operand {
    fn from(quantity: AnyQuantity) -> Self {
        let nature = if quantity.unit().is_difference() { Nature::Change } else { Nature::AsWritten };
        Self { quantity, nature, spelling: None, error_bar: None }
    }
}

impl From<AnyQuantity> for Value {
    fn from(quantity: AnyQuantity) -> Self {
        Self::Linear(quantity.into())
    }
}

const LEVEL_ARITHMETIC: &str = "a level only takes a gain, as in 10 dBm + 3 dB, or differs from another \
    level: to add or scale what they measure, write it in a unit such as mW or mol/l";

impl Value {
    pub fn linear(self) -> Outcome<Operand> {
        match self {
            Self::Linear(operand) => Ok(operand),
            Self::Level(..) => Err(LEVEL_ARITHMETIC.into()),
        }
    }

    pub fn apply(self, operator: Operator, other: Self, notation: &Notation) -> Outcome<Self> {
        let sign = if operator == Operator::Subtract { -1.0 } else { 1.0 };
        match (self, operator, other) {
            (left, Operator::Multiply | Operator::Divide, right) => {
                product(notation, &left.linear()?, &right.linear()?, operator == Operator::Divide)
                    .map(Self::Linear)
            }
            (Self::Linear(left), _, Self::Linear(right)) => {
                sum(notation, left, right, sign).map(Self::Linear)
            }
            (Self::Level(value, level), _, Self::Linear(gain))
            | (Self::Linear(gain), Operator::Add, Self::Level(value, level)) => {
                let gain = gain.quantity.to(step(level)?).map_err(|_| LEVEL_ARITHMETIC)?;
                Ok(Self::Level(add(value, sign * gain.value())?, level))
            }
            (Self::Level(left, level), Operator::Subtract, Self::Level(right, other)) => {
                let right = notation.catalog.convert(right, &other.to_string(), &level.to_string())?;
                Ok(AnyQuantity::new(add(left, -right)?, step(level)?).into())
            }
            _ => Err(LEVEL_ARITHMETIC.into()),
        }
    }
}

/// What a level moves and differs by: decibels, or for one such as pH a plain number.
fn step(level: AnyLevelUnit) -> Outcome<AnyUnit> {
    Ok(if matches!(level.per_decade(), 10 | 20) { Catalog::BUILT_IN.parse_unit("dB")? } else { Scalar::ANY })
}

/// Whether a unit says where its zero is, as °C, psig and psia do.
pub fn is_position(unit: AnyUnit) -> bool {
    unit.is_point() || unit.is_absolute()
}

/// The unit in which two values differ. For psia that is the psi, which says nothing of a zero.
pub fn difference(notation: &Notation, unit: AnyUnit) -> AnyUnit {
    let is_plain =
        |other: &AnyUnit| other.scale() == unit.scale() && !is_position(*other) && !other.is_difference();
    match unit.is_absolute() {
        true => notation.catalog.units_of(unit.dimension()).find(is_plain).unwrap_or(unit),
        false => unit.difference(),
    }
}

pub fn finite(value: f64) -> Outcome<f64> {
    if value.is_finite() {
        Ok(value)
    } else {
        Err("the result is too large for a number: use a larger unit".into())
    }
}

/// The sum, without the noise that `100.1 - 100` has in binary.
fn add(left: f64, right: f64) -> Outcome<f64> {
    let (sum, size) = (finite(left + right)?, left.abs().max(right.abs()));
    let places = (14.0 - size.log10().floor()).clamp(0.0, 330.0) as usize;
    let short: f64 = format!("{sum:.places$}").parse()?;
    Ok(if (short - sum).abs() <= size * f64::EPSILON { short } else { sum })
}

/// In the left unit, or that of a point. After a point, a unit with no offset such as K is a difference.
fn sum(notation: &Notation, left: Operand, right: Operand, sign: f64) -> Outcome<Operand> {
    let (a, b, adds) = (left.quantity, right.quantity, sign > 0.0);
    let (own, other) = (a.unit(), b.unit());
    if own.dimension() != other.dimension() {
        if adds { a.checked_add(b) } else { a.checked_sub(b) }?;
    }
    // Kelvins count from zero, but a pressure in psi may be any of three things.
    let may_be_point = left.nature == Nature::AsWritten && own.dimension() == Kelvin::ANY.dimension();
    let (read_in, unit, nature) = match (is_position(own), is_position(other)) {
        (true, true) if !adds => (own, difference(notation, own), Nature::Change),
        (true, true) if own.is_point() => return Err(a.checked_add(a).err().map_or("".into(), Into::into)),
        (true, true) if other.is_point() => return sum(notation, right, left, sign),
        (true, _) => (own.difference(), own, Nature::AsWritten),
        (false, true) if may_be_point => (own, own, if adds { Nature::AsWritten } else { Nature::Change }),
        (false, true) if adds => return sum(notation, right, left, sign),
        (false, true) if left.nature == Nature::Change => {
            return Err("cannot take a point from a difference: swap them".into());
        }
        (false, true) if other.is_point() && own.dimension() != Kelvin::ANY.dimension() => {
            return Err(format!(
                "\"{own}\" does not say where its zero is: write a unit such as psia or psig"
            )
            .into());
        }
        (false, true) => (own, own, Nature::Change),
        (false, false) if !adds && left.nature == Nature::AsWritten && right.nature == Nature::AsWritten => {
            (own, own, Nature::Unsure)
        }
        (false, false) => (own, own, left.nature),
    };
    let value = add(a.value(), sign * b.to(read_in)?.value())?;
    Ok(Operand {
        quantity: AnyQuantity::new(value, unit),
        nature,
        spelling: left.spelling.filter(|_| unit == own),
        error_bar: None,
    })
}

pub fn negated(old: Operand) -> Outcome<Operand> {
    Ok(Operand { quantity: old.quantity.checked_neg()?, ..old })
}

pub fn power(old: Operand, exponent: i32) -> Outcome<Operand> {
    let quantity = old.quantity.checked_pow(exponent)?;
    finite(quantity.value())?;
    Ok(if exponent == 1 { old } else { derived(quantity, &[&old]) })
}

pub fn root(old: Operand) -> Outcome<Operand> {
    if old.quantity.value() < 0.0 {
        return Err("a negative value has no square root: check its sign".into());
    }
    // The root of a hectare is in meters, not in a half power of hectares.
    let is_square = old.quantity.unit().factors().all(|(_, exponent)| exponent % 2.0 == 0.0);
    let unit = old.quantity.unit();
    let in_bases =
        (!is_square && !unit.is_point()).then(|| old.quantity.to(unit.dimension().coherent_unit()));
    let square = in_bases.transpose()?.unwrap_or(old.quantity);
    Ok(derived(AnyQuantity::new(square.value().sqrt(), square.unit().checked_pow_ratio(1, 2)?), &[&old]))
}

/// What a product, a power or a root gives. None is sure to be a point: `2 °C/min * 5 min` is a rise.
fn derived(quantity: AnyQuantity, operands: &[&Operand]) -> Operand {
    let nature = match operands.iter().any(|operand| operand.nature == Nature::Change) {
        _ if quantity.unit().dimension().is_dimensionless() => Nature::AsWritten,
        true => Nature::Change,
        false => Nature::Unsure,
    };
    Operand { nature, ..quantity.into() }
}

fn product(notation: &Notation, left: &Operand, right: &Operand, divides: bool) -> Outcome<Operand> {
    let (mut a, mut b) = (left.quantity, right.quantity);
    a.checked_scale(1.0).and(b.checked_scale(1.0))?;
    let is_share = |of: AnyUnit, other: AnyUnit| of.dimension().is_dimensionless() && other != Scalar::ANY;
    // So that 10 % of 5 kg is in kg, and 2 m * 3 ft in m^2.
    if is_share(a.unit(), b.unit()) {
        a = a.to(Scalar::ANY)?;
    }
    if is_share(b.unit(), left.quantity.unit()) {
        b = b.to(Scalar::ANY)?;
    } else if !a.unit().dimension().is_dimensionless() {
        b = b.to(a.unit()).unwrap_or(b);
    }
    if divides && b.value() == 0.0 {
        return Err("division by zero: change the divisor".into());
    }
    let value = finite(if divides { a.value() / b.value() } else { a.value() * b.value() })?;
    if value == 0.0 && a.value() != 0.0 && b.value() != 0.0 {
        return Err("the result is too small for a number: use a smaller unit".into());
    }
    let unit = match divides {
        _ if b.unit() == Scalar::ANY => a.unit(),
        false if a.unit() == Scalar::ANY => b.unit(),
        false => a.unit().checked_mul(b.unit())?,
        true => a.unit().checked_div(b.unit())?,
    };
    let quantity = AnyQuantity::new(value, unit);
    let is_number = |operand: &Operand| operand.quantity.unit().dimension().is_dimensionless();
    let nature = match (is_number(left), is_number(right)) {
        (_, true) => left.nature,
        (true, _) if !divides => right.nature,
        _ => derived(quantity, &[left, right]).nature,
    };
    let spelling = spelling::of_product(notation, left, right, quantity, divides);
    Ok(Operand { nature, spelling, ..quantity.into() })
}
