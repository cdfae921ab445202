//! The bounds that let generic code multiply, divide, raise and subtract quantities.
//!
//! Each trait is sealed and has an alias for its result, which is always [`Linear`](crate::Linear).
//!
//! | Code | Bound | Unit of the result |
//! |---|---|---|
//! | `a * b` | `A: Times<B>` | [`Product<A, B>`] |
//! | `a / b` | `A: Per<B>` | [`Quotient<A, B>`] |
//! | `a.recip()` | `Scalar: Per<A>` | `Quotient<Scalar, A>` |
//! | `a.pow::<N>()` | `A: Pow<N>` | [`Raised<A, N>`] |
//! | `a.pow_ratio::<N, D>()` | `A: PowRatio<N, D>` | [`RaisedRatio<A, N, D>`] |
//! | `a.sqrt()` | `A: SquareRoot` | [`Sqrt<A>`] |
//! | `a.cbrt()` | `A: CubeRoot` | [`Cbrt<A>`] |
//! | `a - a`, where `A` may be a point | `A: HasDifference` | [`DifferenceOf<A>`] |
//! | `a.number()`, `a.ln()` | `A: Dimensionless` | a plain number |
//! | `a.sin()` | `A: Angular` | a plain number |
//! | `a.via_radians::<B>()` | `A: ViaRadians<B>` | `B` |
//!
//! The compiler does not know that `(A / s) * s` is `A` for every unit. Say so in the bound:
//!
//! ```
//! use units_core::algebra::{Per, Quotient, Times};
//! use units_core::prelude::*;
//!
//! fn euler<U>(y: Quantity<U>, rate: Quantity<Quotient<U, Second>>, dt: Time) -> Quantity<U>
//! where
//!     U: Linear + Per<Second>,
//!     Quotient<U, Second>: Times<Second, Output = U>,
//! {
//!     y + rate * dt
//! }
//!
//! assert_eq!(euler(m(1.0), mps(3.0), s(2.0)), m(7.0));
//! assert_eq!(euler(J(1.0), W(3.0), s(2.0)), J(7.0));
//! ```

pub use crate::typelevel::rules::{
    Angular, Cbrt, CubeRoot, DifferenceOf, Dimensionless, HasDifference, Per, Pow, PowRatio, Product,
    Quotient, Raised, RaisedRatio, Sqrt, SquareRoot, Subtracts, Times, ViaRadians,
};
