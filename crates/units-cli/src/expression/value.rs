//! Arithmetic across units: on quantities, on points such as 20 °C, and on levels such as 10 dBm.

use units_core::units::{Celsius, Scalar};
use units_core::{AnyLevelUnit, AnyQuantity, AnyUnit, Catalog, ErrorKind, Unit};

use super::syntax::Operator;
use crate::words::{difference, is_point};

pub type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

#[derive(Clone, Copy)]
pub enum Value {
    Amount(Amount),
    Level(f64, AnyLevelUnit),
}

#[derive(Clone, Copy)]
pub struct Amount {
    pub quantity: AnyQuantity,
    /// Whether it comes from a difference of points. Its unit may not tell: a product gives plain kelvins.
    pub is_change: bool,
}

impl From<AnyQuantity> for Value {
    fn from(quantity: AnyQuantity) -> Self {
        let is_change = quantity.to(Celsius::ANY).is_err_and(|error| error.kind() == ErrorKind::Point);
        Self::Amount(Amount { quantity, is_change })
    }
}

const LEVEL_ARITHMETIC: &str = "a level only takes a gain, as in 10 dBm + 3 dB, or differs from another \
    level: to add or scale powers, write them in a unit such as mW";

impl Value {
    pub fn amount(self) -> Outcome<Amount> {
        match self {
            Self::Amount(amount) => Ok(amount),
            Self::Level(..) => Err(LEVEL_ARITHMETIC.into()),
        }
    }

    pub fn apply(self, operator: Operator, other: Self, catalog: &Catalog) -> Outcome<Self> {
        let sign = if operator == Operator::Subtract { -1.0 } else { 1.0 };
        let decibel = || Catalog::BUILT_IN.parse_unit("dB");
        match (self, operator, other) {
            (_, Operator::Multiply | Operator::Divide, _) => {
                product(self.amount()?, other.amount()?, operator == Operator::Divide).map(Self::Amount)
            }
            (Self::Amount(left), _, Self::Amount(right)) => sum(left, right, sign).map(Self::Amount),
            (Self::Level(value, level), _, Self::Amount(gain))
            | (Self::Amount(gain), Operator::Add, Self::Level(value, level)) => {
                let gain = gain.quantity.to(decibel()?).map_err(|_| LEVEL_ARITHMETIC)?;
                check_decibels(level)?;
                Ok(Self::Level(add(value, sign * gain.value())?, level))
            }
            (Self::Level(left, level), Operator::Subtract, Self::Level(right, other)) => {
                check_decibels(level)?;
                Ok(AnyQuantity::new(
                    add(left, -catalog.convert(right, &other.to_string(), &level.to_string())?)?,
                    decibel()?,
                )
                .into())
            }
            _ => Err(LEVEL_ARITHMETIC.into()),
        }
    }
}

fn check_decibels(level: AnyLevelUnit) -> Outcome<()> {
    match level.per_decade() {
        10 | 20 => Ok(()),
        _ => Err(format!("\"{level}\" does not count in decibels: convert it to a unit first").into()),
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

/// In the left unit. After a point, a unit with no offset such as K is a difference.
fn sum(left: Amount, right: Amount, sign: f64) -> Outcome<Amount> {
    let (a, b) = (left.quantity, right.quantity);
    if a.unit().dimension() != b.unit().dimension() {
        if sign > 0.0 { a.checked_add(b) } else { a.checked_sub(b) }?;
    }
    let (read_in, unit, is_change) = match (is_point(a.unit()), is_point(b.unit())) {
        (true, true) if sign > 0.0 => return Err(a.checked_add(a).err().map_or("".into(), Into::into)),
        (true, true) => (a.unit(), difference(a.unit()), true),
        (true, false) => (difference(a.unit()), a.unit(), false),
        (false, true) if left.is_change && sign > 0.0 => return sum(right, left, sign),
        (false, true) if left.is_change => {
            return Err("cannot take a point from a difference: swap them".into());
        }
        (false, true) => (a.unit(), a.unit(), sign < 0.0),
        (false, false) => (a.unit(), a.unit(), left.is_change),
    };
    let value = add(a.value(), sign * b.to(read_in)?.value())?;
    Ok(Amount { quantity: AnyQuantity::new(value, unit), is_change })
}

fn product(left: Amount, right: Amount, divides: bool) -> Outcome<Amount> {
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
    Ok(Amount { quantity: AnyQuantity::new(value, unit), is_change: left.is_change || right.is_change })
}
