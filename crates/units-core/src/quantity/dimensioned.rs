//! The trait behind `#[derive(Dimensioned)]`, and what the derive asks of fields.
#![allow(missing_docs, reason = "what is `pub` here for generated code is no part of the API")]

use core::fmt;

use units_text::error::causes;

use crate::quantity::storage::Value;
use crate::{AnyQuantity, AnyUnit, Error, Number, Quantity, Unit};

/// A struct whose quantities can be listed, read and set by name. Derive it; the
/// [manual](crate::manual::derive) has the options.
///
/// ```
/// use units_core::prelude::*;
///
/// #[derive(Default, Dimensioned)]
/// struct Reading {
///     speed: Velocity,
///     #[dimensioned(unit = "kPa")]
///     pressure: f64,
/// }
///
/// let mut reading = Reading::default();
/// reading.set("pressure", parse("1 bar")?)?;
/// assert_eq!(reading.pressure, 100.0);
/// assert_eq!(reading.get("speed"), Some(parse("0 m/s")?));
/// assert_eq!(Reading::fields()[1], ("pressure", AnyUnit::of(kPa)));
/// # Ok::<(), units_core::Error>(())
/// ```
pub trait Dimensioned {
    /// Each field's name and unit. The fields of a tuple struct are named `0`, `1` and so on.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// #[derive(Dimensioned)]
    /// struct Leg { way: Length }
    ///
    /// assert_eq!(Leg::fields(), [("way", AnyUnit::of(m))]);
    /// ```
    fn fields() -> &'static [(&'static str, AnyUnit)];

    /// A field's value, or `None` if there is no such field or it is an empty `Option`.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// #[derive(Dimensioned)]
    /// struct Leg { way: Length }
    ///
    /// let leg = Leg { way: m(5.0) };
    /// assert_eq!((leg.get("way"), leg.get("time")), (Some(m(5.0).into()), None));
    /// ```
    fn get(&self, name: &str) -> Option<AnyQuantity>;

    /// Converts `value` to the field's unit and stores it. If there is no such field, or the
    /// value does not fit it, this fails and changes nothing.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// #[derive(Dimensioned)]
    /// struct Leg { way: Length }
    ///
    /// let mut leg = Leg { way: m(5.0) };
    /// leg.set("way", km(2.0).into())?;
    /// assert!(leg.set("way", kg(1.0).into()).is_err());
    /// assert_eq!(leg.way, m(2000.0));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    fn set(&mut self, name: &str, value: AnyQuantity) -> Result<(), Error>;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "`Dimensioned` needs to know this field's unit",
    note = "use a type such as `Length`; or give a number `#[dimensioned(unit = \"m\")]`; or add `#[dimensioned(skip)]`"
)]
pub trait Field: Sized {
    const UNIT: AnyUnit;
    fn to_any(&self) -> Option<AnyQuantity>;
    fn from_any(value: AnyQuantity) -> Result<Self, Error>;
}

#[diagnostic::do_not_recommend]
impl<U: Unit, T: Number> Field for Quantity<U, T> {
    const UNIT: AnyUnit = U::ANY;

    fn to_any(&self) -> Option<AnyQuantity> {
        Some((*self).into())
    }

    fn from_any(value: AnyQuantity) -> Result<Self, Error> {
        value.try_into()
    }
}

#[diagnostic::do_not_recommend]
impl<F: Field> Field for Option<F> {
    const UNIT: AnyUnit = F::UNIT;

    fn to_any(&self) -> Option<AnyQuantity> {
        self.as_ref()?.to_any()
    }

    fn from_any(value: AnyQuantity) -> Result<Self, Error> {
        F::from_any(value).map(Some)
    }
}

/// What a newtype can hold.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "`Dimensioned` needs to know this field's unit",
    note = "use a type such as `Length`, or give a number `#[dimensioned(unit = \"m\")]`"
)]
pub trait Wrapped {
    type Scalar;
}

#[diagnostic::do_not_recommend]
impl<U: Unit, T: Value> Wrapped for Quantity<U, T> {
    type Scalar = T::Scalar;
}

#[diagnostic::do_not_recommend]
impl<W: Wrapped> Wrapped for Option<W> {
    type Scalar = W::Scalar;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a plain number",
    label = "`unit` is for a field such as `f64` or `Option<f64>`",
    note = "remove `unit` if the field is a quantity already; write `Option` out if it is behind an alias"
)]
pub trait Bare {}

#[diagnostic::do_not_recommend]
impl<T: Number> Bare for T {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Copy`, so it cannot be read from a packed struct",
    note = "add `#[derive(Clone, Copy)]` to the field's type"
)]
pub trait Packable {}

#[diagnostic::do_not_recommend]
impl<T: Copy> Packable for T {}

pub fn is_copy<T: Packable>() {}
pub fn is_field<F: Field>() {}
pub fn is_quantity<W: Wrapped>() {}
pub fn is_number<T: Bare>() {}

struct Names<'a>(&'a [(&'a str, AnyUnit)]);

impl fmt::Display for Names<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut names = self.0.iter().enumerate();
        names.try_for_each(|(index, (name, _))| write!(f, "{}{name}", if index == 0 { "" } else { ", " }))
    }
}

#[cold]
pub fn unknown_field(name: &str, fields: &[(&str, AnyUnit)]) -> Result<(), Error> {
    Err(causes::UNKNOWN_FIELD.error(&[&name, &Names(fields)]))
}
