//! The traits that say which units combine.

pub use super::conversions::{Angular, ConvertsTo, Dimensionless, ViaRadians};
pub use super::products::{
    Cbrt, CubeRoot, Per, Pow, Product, Quotient, Raised, Sqrt, SquareRoot, Times, WithPower,
};
pub use super::ratios::{PowRatio, RaisedRatio};
pub use super::sums::{DifferenceOf, HasDifference, Minus, MovedBy, Plus};
pub use super::unit::{Scales, Subtracts};
