//! The dual numbers of num-dual as storage, on the public API alone.

use std::fmt::{self, Display, Formatter};
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_dual::{Dual64, DualNum};
use units_core::storage::{Arithmetic, Elementary, Promote, Storage};

/// A value and its derivative. It is not `Copy`, to stand for storage that allocates.
#[derive(Clone, Debug)]
pub struct Dual(pub Dual64);

impl Dual {
    /// The variable by which a formula is differentiated.
    pub fn variable(value: f64) -> Self {
        Self(Dual64::new(value, 1.0))
    }
}

macro_rules! operators {
    ($($name:ident $method:ident)*) => {$(
        impl $name for Dual {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}

operators!(Add add Sub sub Mul mul Div div);

impl Neg for Dual {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl From<f64> for Dual {
    fn from(number: f64) -> Self {
        Self(number.into())
    }
}

impl Display for Dual {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Storage for Dual {
    type Scalar = f64;

    fn map(self, change: impl Fn(f64) -> f64) -> Self {
        Self::map_with_offset(self, &change, &change)
    }

    fn map_with_offset(dual: Self, with: impl Fn(f64) -> f64, without: impl Fn(f64) -> f64) -> Self {
        Self(Dual64::new(with(dual.0.re), without(dual.0.eps)))
    }
}

impl Arithmetic for Dual {}

impl Promote<Dual> for f64 {
    fn promote(number: f64) -> Dual {
        number.into()
    }
}

macro_rules! functions {
    ($($name:ident)*) => {$(
        fn $name(self) -> Self {
            Self(self.0.$name())
        }
    )*};
}

impl Elementary for Dual {
    functions!(sqrt cbrt sin cos tan asin acos atan tanh exp exp_m1 ln ln_1p log10 log2);

    fn powi(self, exponent: i32) -> Self {
        Self(self.0.powi(exponent))
    }

    fn powf(self, exponent: Self) -> Self {
        Self(self.0.powd(exponent.0))
    }

    fn hypot(self, other: Self) -> Self {
        (self.powi(2) + other.powi(2)).sqrt()
    }

    fn atan2(self, x: Self) -> Self {
        Self(self.0.atan2(x.0))
    }
}
