//! A quantity whose unit is known at run time.

use core::cmp::Ordering;

use units_model::convert::plan::Multiplier;
use units_model::number::power::power;
use units_model::table::Role;
use units_model::unit::{Def, RawUnit};
use units_text::error::causes;

use crate::catalog::NAMER;
use crate::typelevel::factory::factory;
use crate::{AnyUnit, Error, Number, Quantity, Unit};

/// An `f64` with a unit known at run time. Each operation checks what the types of a
/// [`Quantity`] would, and returns an [`Error`] where they would not compile.
///
/// ```
/// use units_core::prelude::*;
///
/// let speed = parse("90 km")?.checked_div(parse("2 h")?)?;
/// assert_eq!(speed.to_string(), "45 km/h");
/// assert_eq!(Velocity::try_from(speed)?, mps(12.5));
///
/// let error = parse("1 m")?.checked_add(parse("1 s")?).unwrap_err();
/// assert_eq!(error.to_string(), r#"cannot add "m" and "s": length is not time"#);
/// # Ok::<(), units_core::Error>(())
/// ```
///
/// `==` asks for the same number and the same unit, so `1 km` is not equal to `1000 m`.
#[derive(Clone, Copy, PartialEq)]
pub struct AnyQuantity {
    pub(crate) value: f64,
    pub(crate) unit: AnyUnit,
}

impl AnyQuantity {
    /// A number of `unit`.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(AnyQuantity::new(5.0, "km".parse()?), km(5.0).into());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub const fn new(value: f64, unit: AnyUnit) -> Self {
        Self { value, unit }
    }

    /// The number, in this quantity's own unit.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("5 km")?.value(), 5.0);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub const fn value(&self) -> f64 {
        self.value
    }

    /// The unit.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("5 km")?.unit(), AnyUnit::of(km));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub const fn unit(&self) -> AnyUnit {
        self.unit
    }

    /// Converts, with the same bits as a typed conversion. Fails if the dimensions differ, or
    /// between a point and a difference.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("3 ft")?.to(AnyUnit::of(m))?.value(), 0.9144);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline(always)]
    pub fn to(self, unit: AnyUnit) -> Result<Self, Error> {
        let value = match self.unit.0.head.zip(unit.0.head).and_then(|(from, to)| from.factor_to(to)) {
            Some(factor) => Multiplier::new(factor).apply(self.value),
            None => convert_any(self.value, self.unit, unit)?,
        };
        Ok(Self::new(value, unit))
    }

    /// The sum. Fails unless the units are the same, or are a point and its difference.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("20 C")?.checked_add(parse("2 delta_C")?), parse("22 C"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_add(self, other: Self) -> Result<Self, Error> {
        let mut head = self.unit.0.head;
        if !self.has_plain_head_of(&other) {
            head = head_of_sum(self.unit, other.unit)?;
        }
        Ok(Self::new(self.value + other.value, AnyUnit(RawUnit { head, ..self.unit.0 })))
    }

    /// The difference. Fails unless the units are the same, or are a point and its difference.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("30 C")?.checked_sub(parse("20 C")?), parse("10 delta_C"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_sub(self, other: Self) -> Result<Self, Error> {
        let mut head = self.unit.0.head;
        if !self.has_plain_head_of(&other) {
            head = head_of_difference(self.unit, other.unit)?;
        }
        Ok(Self::new(self.value - other.value, AnyUnit(RawUnit { head, ..self.unit.0 })))
    }

    /// The product, with no rescaling. Fails as [`AnyUnit::checked_mul`] does.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("2 kW")?.checked_mul(parse("3 h")?), parse("6 kWh"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_mul(self, other: Self) -> Result<Self, Error> {
        self.combined(self.value * other.value, other.unit, 1)
    }

    /// The quotient, with no rescaling. Fails as [`AnyUnit::checked_mul`] does.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("90 km")?.checked_div(parse("2 h")?), parse("45 km/h"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_div(self, other: Self) -> Result<Self, Error> {
        self.combined(self.value / other.value, other.unit, -1)
    }

    /// Multiplies by a plain number. Fails for a point such as 20 °C.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("2 kg")?.checked_scale(1.5), parse("3 kg"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_scale(self, factor: f64) -> Result<Self, Error> {
        self.unit.refuse_offset("scale")?;
        Ok(Self::new(self.value * factor, self.unit))
    }

    /// Changes the sign. Fails for a point such as 20 °C.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("2 V")?.checked_neg(), parse("-2 V"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn checked_neg(self) -> Result<Self, Error> {
        self.unit.refuse_point("negate")?;
        Ok(Self::new(-self.value, self.unit))
    }

    /// Drops the sign. Fails for a point such as 20 °C.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("-2 V")?.checked_abs(), parse("2 V"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn checked_abs(self) -> Result<Self, Error> {
        self.unit.refuse_point("take the absolute value of")?;
        Ok(Self::new(self.value.abs(), self.unit))
    }

    /// A whole power; -1 gives the reciprocal. Fails as [`AnyUnit::checked_mul`] does.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("3 m")?.checked_pow(2), parse("9 m^2"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn checked_pow(self, exponent: i32) -> Result<Self, Error> {
        let unit = self.unit.checked_pow(exponent)?;
        Ok(Self::new(power(self.value, exponent), unit))
    }

    /// The square root, which is NaN for a negative value. Fails for a point, or unless each exponent
    /// of the unit is even; [`checked_pow_ratio`](Self::checked_pow_ratio) gives halves.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("9 m^2")?.checked_sqrt(), parse("3 m"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    pub fn checked_sqrt(self) -> Result<Self, Error> {
        Ok(Self::new(crate::quantity::functions::Real::square_root(self.value), self.unit.root(2, "square")?))
    }

    /// The cube root. Fails for a point, or unless each exponent of the unit is a multiple of three
    /// or of three halves.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("8 m^3")?.checked_cbrt(), parse("2 m"));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    pub fn checked_cbrt(self) -> Result<Self, Error> {
        Ok(Self::new(crate::quantity::functions::Real::cube_root(self.value), self.unit.root(3, "cube")?))
    }

    /// Compares within one unit; [`compare`](Self::compare) does so across units. Fails unless the
    /// units are the same, or if a value is NaN.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert!(parse("1 m")?.checked_cmp(parse("2 m")?)?.is_lt());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_cmp(self, other: Self) -> Result<Ordering, Error> {
        if self.unit != other.unit {
            return Err(NAMER.mismatch("compare", &self.unit.0, &other.unit.0));
        }
        (self.value.partial_cmp(&other.value)).ok_or_else(|| causes::UNORDERED.error(&[]))
    }

    /// The common case makes its result in place, since a unit is too large to pass up cheaply.
    #[inline(always)]
    fn combined(self, value: f64, other: AnyUnit, sign: i8) -> Result<Self, Error> {
        #[cold]
        fn in_full(value: f64, own: AnyUnit, other: AnyUnit, sign: i8) -> Result<AnyQuantity, Error> {
            Ok(AnyQuantity::new(
                value,
                if sign > 0 { own.checked_mul(other) } else { own.checked_div(other) }?,
            ))
        }
        match self.unit.simple_product(&other, sign) {
            Some(product) => Ok(Self::new(value, AnyUnit::from_product(product))),
            None => in_full(value, self.unit, other, sign),
        }
    }

    /// Whether both are in one named unit that is no point, which is the common case.
    #[inline]
    fn has_plain_head_of(&self, other: &Self) -> bool {
        matches!((self.unit.0.head, other.unit.0.head), (Some(a), Some(b)) if a.index == b.index && core::ptr::eq(a.table, b.table) && !a.plays(Role::Point))
    }
}

/// Takes the units by value, so that the common case need not copy them.
fn convert_any(value: f64, from: AnyUnit, to: AnyUnit) -> Result<f64, Error> {
    NAMER.convert(value, &from.0, &to.0)
}

/// Whether `difference` is the unit in which two values of `point` differ.
fn moves(difference: &AnyUnit, point: &AnyUnit) -> bool {
    point.0.difference().is_some_and(|own| AnyUnit::named(own) == *difference)
}

/// A point and its difference have one product, so a sum can differ from its left side only in its head.
fn head_of_sum(left: AnyUnit, right: AnyUnit) -> Result<Option<Def>, Error> {
    match left == right {
        true => left.refuse_point("add").map(|()| left.0.head),
        false if moves(&right, &left) => Ok(left.0.head),
        false if moves(&left, &right) => Ok(right.0.head),
        false => Err(NAMER.mismatch("add", &left.0, &right.0)),
    }
}

fn head_of_difference(left: AnyUnit, right: AnyUnit) -> Result<Option<Def>, Error> {
    match left == right {
        true => Ok(left.0.difference().or(left.0.head)),
        false if moves(&right, &left) => Ok(left.0.head),
        false => Err(NAMER.mismatch("subtract", &left.0, &right.0)),
    }
}

/// An integer beyond 2^53 becomes the nearest `f64`.
impl<U: Unit, T: Number> From<Quantity<U, T>> for AnyQuantity {
    #[inline]
    fn from(quantity: Quantity<U, T>) -> Self {
        Self::new(T::as_f64(quantity.value()), U::ANY)
    }
}

/// The plain number that a dimensionless quantity stands for, with its scale applied.
impl TryFrom<AnyQuantity> for f64 {
    type Error = Error;

    fn try_from(quantity: AnyQuantity) -> Result<Self, Error> {
        NAMER.convert(quantity.value, &quantity.unit.0, &RawUnit::ONE)
    }
}

impl AnyUnit {
    /// The unit of a factory: `AnyUnit::of(km)`. For a type, use [`Unit::ANY`].
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(AnyUnit::of(km), Kilometer::ANY);
    /// ```
    pub const fn of<U: Unit>(_factory: factory!(U)) -> Self {
        U::ANY
    }
}
