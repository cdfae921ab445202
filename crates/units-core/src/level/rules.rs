//! The traits that decide what compiles with a level. Their messages are what the user reads.

use crate::{AnyLevelUnit, Level, Linear};

/// What `units!` states about the marker of a level.
pub trait LevelSpec: 'static {
    /// The unit of its quantity.
    type Coherent: Linear;
    /// [`Decibels`] or [`Numbers`].
    type Steps;
    /// Its record.
    const UNIT: AnyLevelUnit;
}

/// Two levels differ by a gain, if they rise by 10 or 20 in a decade.
pub struct Decibels;
/// Other levels, such as pH, differ by a plain number.
pub struct Numbers;

/// The unit of a [`Level`] as a type. Only [`units!`](crate::units!) makes new ones.
///
/// ```
/// use units_core::{Level, LevelUnit, Quantity};
///
/// fn together<L: LevelUnit>(a: Level<L>, b: Level<L>) -> Level<L> {
///     Level::of(a.linear() + b.linear())
/// }
/// # #[cfg(feature = "more")]
/// assert_eq!(format!("{:.2}", together(units_core::more::dBm(0.0), units_core::more::dBm(0.0))), "3.01 dBm");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the unit of a level",
    note = "use a marker such as `more::DecibelMilliwatt`; a gain in dB is a `Quantity`"
)]
pub trait LevelUnit: LevelSpec {
    /// The coherent unit of the quantity: `Watt` for dBm.
    type Linear: Linear;
    /// The ASCII label.
    const LABEL: &'static str;
    /// The same unit for use at run time, where it also tells its name and its reference.
    const ANY: AnyLevelUnit;
}

#[diagnostic::do_not_recommend]
impl<L: LevelSpec> LevelUnit for L {
    type Linear = L::Coherent;
    const LABEL: &'static str = L::UNIT.0.label();
    const ANY: AnyLevelUnit = L::UNIT;
}

/// What the factory of a level returns.
#[diagnostic::on_unimplemented(
    message = "expected the factory of a level, such as `dBm`, and this one makes `{Self}`",
    label = "this must name a level",
    note = "for a linear unit, write `.linear().to(W)`; for the gain of a ratio, `Gain::from_power_ratio`"
)]
pub trait Names<L> {}

#[diagnostic::do_not_recommend]
impl<L> Names<L> for Level<L> {}

pub trait Same<Other> {}

impl<A> Same<A> for A {}

#[diagnostic::on_unimplemented(
    message = "cannot convert `{Self}` to `{Other}`: they are levels of different quantities",
    label = "this level has another dimension",
    note = "go through the linear quantity, as in `(x.linear() * ohm(50.0)).sqrt().level(dBV)`",
    note = "to add powers, write `(a.linear() + b.linear()).level(dBm)`"
)]
pub trait Shares<Other> {}

#[diagnostic::do_not_recommend]
impl<L: LevelUnit, M: LevelUnit> Shares<M> for L where L::Linear: Same<M::Linear> {}

#[diagnostic::on_unimplemented(
    message = "a quantity in `{Self}` has no level in `{L}`",
    label = "this is the level of another dimension",
    note = "dBm is the level of a power, and dBV that of a voltage; for a ratio, use `Gain::from_power_ratio`"
)]
pub trait Has<L> {}

#[diagnostic::do_not_recommend]
impl<U: Linear, L: LevelUnit> Has<L> for U where U::Base: Same<<L::Linear as crate::Unit>::Base> {}

/// The type by which two levels with these steps differ.
#[diagnostic::on_unimplemented(message = "the type of a gain in dB needs the feature `more` of units-core")]
pub trait Steps<T> {
    type Step;
    fn step(value: T) -> Self::Step;
}

impl<T> Steps<T> for Numbers {
    type Step = T;

    #[inline]
    fn step(value: T) -> T {
        value
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot move a level in `{L}` by `{Self}`",
    label = "a level moves by a gain",
    note = "a level is a logarithm, so a sum of two would multiply their quantities",
    note = "to add powers, write `(a.linear() + b.linear()).level(dBm)`",
    note = "a gain must be in dB, as `dB(3.0)` or `loss.to(dB)` is; pH moves by a plain number"
)]
pub trait Moves<L, T> {
    fn amount(self) -> T;
}

#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from a level in `{L}`",
    label = "this needs a gain, or a level in the same unit",
    note = "convert first, as in `loss.to(dB)` or `other.to(dBm)`; pH moves by a plain number",
    note = "the type of a gain needs the feature `more`",
    note = "to subtract powers, write `(a.linear() - b.linear()).level(dBm)`"
)]
pub trait Lowers<L, T> {
    type Output;
    fn lower(self, level: Level<L, T>) -> Self::Output;
}

#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide a level in `{L}`",
    label = "a level is a logarithm",
    note = "doubling its number would square its quantity: to double a power, add `dB(3.01)`",
    note = "to scale or add powers, write `(a.linear() * 2.0 + b.linear()).level(dBm)`"
)]
pub trait Scales<L> {}
