//! The traits that let a quantity hold a type of your own, such as a dual number or an interval.
//!
//! | Implement | A quantity of the type then |
//! |---|---|
//! | [`Storage`] | adds, subtracts, scales and converts, and multiplies or divides by a plain quantity |
//! | [`Storage::map_with_offset`] | converts a temperature with the offset in the right components |
//! | [`Arithmetic`] | multiplies and divides by its own kind |
//! | [`Promote`], for `f64` | takes a plain quantity on either side of every operator |
//! | [`Elementary`] | has powers, roots, and trigonometric and exponential functions |
//! | `Stored`, with the feature `serde` | is `Serialize` and `Deserialize` |
//! | `Clone` | takes references as operands, and has `+=` and its like |
//! | `Display`, `Neg`, `Rem`, `Default` | prints, and has `-`, `%` and `sum` |
//!
//! Only `Stored` can fail. A bare value of the type is your own to multiply by: implement
//! `Mul<Dual> for Quantity<U, T>` in your crate.
//!
//! ```
//! use std::ops::{Add, Div, Mul, Sub};
//! use units_core::prelude::*;
//! use units_core::storage::{Arithmetic, Promote, Storage};
//!
//! /// A value and its derivative.
//! #[derive(Clone, Debug, PartialEq)]
//! struct Dual(f64, f64);
//! # impl Add for Dual { type Output = Self; fn add(self, o: Self) -> Self { Dual(self.0 + o.0, self.1 + o.1) } }
//! # impl Sub for Dual { type Output = Self; fn sub(self, o: Self) -> Self { Dual(self.0 - o.0, self.1 - o.1) } }
//! # impl Mul for Dual { type Output = Self; fn mul(self, o: Self) -> Self { Dual(self.0 * o.0, self.1 * o.0 + self.0 * o.1) } }
//! # impl Div for Dual { type Output = Self; fn div(self, o: Self) -> Self { Dual(self.0 / o.0, (self.1 * o.0 - self.0 * o.1) / (o.0 * o.0)) } }
//!
//! impl Storage for Dual {
//!     type Scalar = f64;
//!
//!     fn map(self, change: impl Fn(f64) -> f64) -> Self {
//!         Dual(change(self.0), change(self.1))
//!     }
//!
//!     fn map_with_offset(x: Self, with: impl Fn(f64) -> f64, without: impl Fn(f64) -> f64) -> Self {
//!         Dual(with(x.0), without(x.1))
//!     }
//! }
//!
//! impl Arithmetic for Dual {}
//!
//! impl Promote<Dual> for f64 {
//!     fn promote(number: f64) -> Dual {
//!         Dual(number, 0.0)
//!     }
//! }
//!
//! let side = Quantity::<Meter, _>::new(Dual(3.0, 1.0));
//! assert_eq!((m2(1.0) + &side * &side).into_value(), Dual(10.0, 6.0));
//! assert_eq!(Quantity::<Celsius, _>::new(Dual(20.0, 1.0)).to(F).into_value(), Dual(68.0, 1.8));
//! ```
//!
//! [`Elementary`] passes each function on to the type's own:
//!
//! ```
//! use units_core::{prelude::*, storage::Elementary};
//!
//! fn side<S: Elementary>(area: Quantity<SquareMeter, S>) -> Quantity<Meter, S> { area.sqrt() }
//! ```

#[cfg(feature = "serde")]
pub use crate::interop::serde::text::Stored;
pub use crate::quantity::functions::Elementary;
pub use crate::quantity::open::{Arithmetic, Promote, Storage};
