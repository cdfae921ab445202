//! The traits that generic code uses to speak of units.

use super::labels::Labels;
use super::repr::Repr;
use crate::{AnyUnit, Dimension};

/// What `units!` states about a marker type.
pub trait Spec: Sized + 'static {
    type Repr: Repr;
    /// The `Repr` of the product of base units with the same dimension.
    type Dimension: Repr;
    /// One of the next four types.
    type Class;
    /// A plainer name could clash with one in a user's trait, where both bound a parameter.
    type SpecDifference: Meets<Strict>;
    const UNIT: AnyUnit;
}

pub struct Plain;
pub struct Difference;
/// A point that counts from an offset.
pub struct FromOffset;
/// A point whose difference is a plain unit, and which only other points convert to.
pub struct FromZero;

/// Sees a unit's class as it is.
pub struct Strict;
/// Sees every unit as plain. A dimension that has points bounds its units in this view, so that
/// `UnitOf` admits Celsius for a temperature and still promises arithmetic for a length.
pub struct Loose;

/// Every unit. The compiler shows [`DifferenceOf<U>`](super::sums::DifferenceOf) as
/// `<U as Subtracts>::UnitOfDifference`, and this is that trait. It is sealed, and no bound needs it.
///
/// ```
/// use units_core::{algebra::Subtracts, prelude::*};
///
/// let rise: Quantity<<Celsius as Subtracts>::UnitOfDifference> = C(25.0) - C(20.0);
/// assert_eq!(rise, delta_C(5.0));
/// ```
pub trait Subtracts<View = Strict>: Spec {
    /// The unit of the difference of two quantities, which is always [`Linear`].
    type UnitOfDifference: Meets<View>;
    #[doc(hidden)]
    type SeenClass;
}

impl<U: Spec> Subtracts<Strict> for U {
    type UnitOfDifference = U::SpecDifference;
    type SeenClass = U::Class;
}

impl<U: Spec> Subtracts<Loose> for U {
    type UnitOfDifference = U;
    type SeenClass = Plain;
}

/// A unit that is no point in the given view.
pub trait Meets<View>: Subtracts<View, UnitOfDifference = Self> {}

impl<U: Spec> Meets<Loose> for U {}

/// A unit that multiplies and divides: one that is no point, or a point that counts from zero.
#[diagnostic::on_unimplemented(
    message = "`{Self}` may be a point on a scale, so it cannot be scaled or divided",
    label = "this needs a unit with no offset",
    note = "subtract two points to get a difference, or convert first, as in `.to(K)`",
    note = "in generic code, add the bound `Linear`"
)]
pub trait Scales: Spec {}

#[diagnostic::do_not_recommend]
impl<U: Meets<Strict>> Scales for U {}

/// A marker of `dim`.
pub trait DimensionSpec {
    type Base;
    type View;
}

/// A unit as a type: a marker such as [`Meter`](crate::units::Meter), or a product of them.
/// Only [`units!`](crate::units!) makes new ones.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!((Foot::LABEL, Foot::NAME, Foot::SCALE), ("ft", "foot", 0.3048));
/// assert_eq!(Celsius::OFFSET, 273.15);
/// assert_eq!(<unit!(V/s)>::LABEL, "V/s");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    note = "use a marker type such as `Meter`, or `unit!(m/s)`; exponents reach ±16"
)]
pub trait Unit: Spec + Subtracts {
    /// The ASCII label, which parses back to this unit.
    const LABEL: &'static str;
    /// The long name, in the singular.
    const NAME: &'static str;
    /// What the unit measures.
    const DIMENSION: Dimension;
    /// The size in coherent SI units: `SI = value * SCALE + OFFSET`.
    const SCALE: f64;
    /// Where the unit's zero lies, in coherent SI units.
    const OFFSET: f64;
    /// The same unit for use at run time.
    const ANY: AnyUnit;

    #[doc(hidden)]
    type Base;
}

#[diagnostic::do_not_recommend]
impl<U: Spec> Unit for U {
    const LABEL: &'static str = Labels::<U>::ASCII;
    const NAME: &'static str = Labels::<U>::NAME;
    const DIMENSION: Dimension = U::UNIT.dimension();
    const SCALE: f64 = U::UNIT.scale();
    const OFFSET: f64 = U::UNIT.offset();
    const ANY: AnyUnit = U::UNIT;

    type Base = <U::Dimension as Repr>::Name;
}

/// A unit whose quantities can be added and scaled: any but a point such as Celsius.
///
/// ```
/// use units_core::prelude::*;
///
/// fn twice<U: Linear>(x: Quantity<U>) -> Quantity<U> { x + x }
/// assert_eq!(twice(kg(2.0)), kg(4.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` may be a point on a scale, so it cannot be scaled, negated or summed",
    label = "this needs a unit with no offset",
    note = "subtract two points to get a difference, or convert first, as in `.to(K)`",
    note = "in generic code, add the bound `Linear`"
)]
pub trait Linear: Unit + Meets<Strict> {}

#[diagnostic::do_not_recommend]
impl<U: Unit + Meets<Strict>> Linear for U {}

/// A unit of the dimension `D`, one of the markers in [`dim`](crate::dim).
///
/// It is [`Linear`] too, unless `D` is a dimension with points, as temperature is.
///
/// ```
/// use units_core::prelude::*;
///
/// fn area<U: UnitOf<dim::Length>>(side: Quantity<U>) -> Area { side.to(m) * side.to(m) }
/// assert_eq!(area(km(2.0)), m2(4e6));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of `{D}`",
    note = "pass a quantity of that dimension; if it has an offset, convert it first"
)]
pub trait UnitOf<D: DimensionSpec>:
    Unit<Base = D::Base> + Meets<D::View> + Subtracts<D::View, SeenClass = Plain>
{
}

#[diagnostic::do_not_recommend]
impl<D: DimensionSpec, U> UnitOf<D> for U where
    U: Unit<Base = D::Base> + Meets<D::View> + Subtracts<D::View, SeenClass = Plain>
{
}
