//! The names of the [`prelude`](crate::prelude), for a program that stores `f32`.
//!
//! The factories, the kinds, `quantity!` and `parse_as` give `f32`, and so does `Quantity<U>`.
//!
//! ```
//! use units_core::prelude_f32::*;
//!
//! const LAP: Length = m(400.0);
//! let run: Length = km(1.0).to(m) + quantity!(5 m) + LAP;
//! assert_eq!(run.value(), 1405.0_f32);
//! let flow: Quantity<unit!(l/min)> = l(30.0) / min(2.0);
//! assert_eq!(size_of_val(&flow), 4);
//! ```
//!
//! A factory infers the type of a literal, but not that of `parse`, `sum` or `into`: write
//! `m(text.parse::<f32>()?)`. Constants, and the factories of your own units.toml, give `f64`;
//! [`cast`](crate::Quantity::cast) them.

use crate::Error;
use crate::text::parse::bare;
use crate::typelevel::factory::factory;

#[doc(inline)]
pub use crate::__quantity_f32 as quantity;
#[doc(inline)]
pub use crate::catalog::built_in::{kinds_f32 as kinds, units_f32 as units};
#[doc(no_inline)]
#[allow(unused_imports, reason = "with no features there are none")]
pub use crate::methods::*;
#[doc(no_inline)]
pub use crate::{
    AnyQuantity, AnyUnit, Convert, Dimensioned, Linear, Unit, UnitOf, convert, dim, parse, parse_lenient,
    unit,
};
#[doc(no_inline)]
pub use {kinds::*, shadowed::*, units::*};

/// `units` is a macro and a module. Through a glob, the module gives way to the one above.
mod shadowed {
    pub use crate::units;
}

/// A [`Quantity`](crate::Quantity) that holds an `f32` unless it says otherwise.
pub type Quantity<U, T = f32> = crate::Quantity<U, T>;

/// Reads a bare number as a quantity in the unit of a factory. Fails if anything follows it, or if
/// it is too large for an `f32`.
///
/// ```
/// use units_core::prelude_f32::*;
///
/// assert_eq!(parse_as("0.1", m)?, m(0.1));
/// assert!(parse_as("1e39", m).is_err());
/// # Ok::<(), units_core::Error>(())
/// ```
pub fn parse_as<U: Unit>(text: &str, _unit: factory!(U)) -> Result<Quantity<U>, Error> {
    bare(text)
}
