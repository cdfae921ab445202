//! The operators, and the traits that let a quantity hold an [`Uncertain`].

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use units_core::Quantity;
use units_core::algebra::Dimensionless;
use units_core::storage::{Arithmetic, Promote, Storage};

use crate::Uncertain;

/// The components are the value and one factor for all derivatives, so `change` must only scale.
impl Storage for Uncertain {
    type Scalar = f64;

    #[inline]
    fn map(self, change: impl Fn(f64) -> f64) -> Self {
        Self::map_with_offset(self, &change, &change)
    }

    #[inline]
    fn map_with_offset(mut x: Self, with: impl Fn(f64) -> f64, without: impl Fn(f64) -> f64) -> Self {
        (x.value, x.spread.factor) = (with(x.value), without(x.spread.factor));
        x
    }
}

impl Arithmetic for Uncertain {}

impl Promote<Uncertain> for f64 {
    #[inline]
    fn promote(number: f64) -> Uncertain {
        number.into()
    }
}

impl Uncertain {
    /// A function of this value, from its result and its derivative.
    #[inline]
    pub(crate) fn unary(self, value: f64, derivative: f64) -> Self {
        Self { value, spread: self.spread.times(derivative) }
    }

    /// A function of two values, from its result and its derivative by each.
    #[inline]
    pub(crate) fn binary(self, other: Self, value: f64, by_self: f64, by_other: f64) -> Self {
        Self { value, spread: self.spread.times(by_self).plus(other.spread.times(by_other)) }
    }
}

/// An operator for each pair of operands, from its derivatives by `$a` and by `$b`.
macro_rules! operator {
    ($name:ident $method:ident $assign:ident $assign_method:ident, |$a:ident, $b:ident| $by_a:expr, $by_b:expr) => {
        impl $name for Uncertain {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.value, other.value);
                self.binary(other, $a.$method($b), $by_a, $by_b)
            }
        }

        operator!(@pairs $name $method: Uncertain, &Uncertain; &Uncertain, Uncertain; &Uncertain, &Uncertain;
            Uncertain, f64; &Uncertain, f64; f64, Uncertain; f64, &Uncertain;);

        impl<T> $assign<T> for Uncertain
        where
            Self: $name<T, Output = Self>,
        {
            #[inline]
            fn $assign_method(&mut self, other: T) {
                *self = std::mem::take(self).$method(other);
            }
        }
    };
    (@pairs $name:ident $method:ident: $($left:ty, $right:ty;)*) => {$(
        impl $name<$right> for $left {
            type Output = Uncertain;

            #[inline]
            fn $method(self, other: $right) -> Uncertain {
                Uncertain::from(self).$method(Uncertain::from(other))
            }
        }
    )*};
}

operator!(Add add AddAssign add_assign, |a, b| 1.0, 1.0);
operator!(Sub sub SubAssign sub_assign, |a, b| 1.0, -1.0);
operator!(Mul mul MulAssign mul_assign, |a, b| b, a);
operator!(Div div DivAssign div_assign, |a, b| 1.0 / b, -(a / b) / b);
operator!(Rem rem RemAssign rem_assign, |a, b| 1.0, -((a - a % b) / b).round());

impl From<&Uncertain> for Uncertain {
    #[inline]
    fn from(value: &Self) -> Self {
        value.clone()
    }
}

/// The plain number that a dimensionless quantity stands for, with its scale applied.
impl<U: Dimensionless> From<Quantity<U, Uncertain>> for Uncertain {
    fn from(ratio: Quantity<U, Uncertain>) -> Self {
        ratio.number()
    }
}

/// The same, as an exact number.
impl<U: Dimensionless> From<Quantity<U>> for Uncertain {
    fn from(ratio: Quantity<U>) -> Self {
        ratio.number().into()
    }
}

impl Neg for Uncertain {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.map(|component| -component)
    }
}

impl Neg for &Uncertain {
    type Output = Uncertain;

    #[inline]
    fn neg(self) -> Uncertain {
        -self.clone()
    }
}

impl<T: Into<Uncertain>> Sum<T> for Uncertain {
    fn sum<I: Iterator<Item = T>>(items: I) -> Self {
        items.fold(Self::from(0.0), |sum, item| sum + item.into())
    }
}

impl<T: Into<Uncertain>> Product<T> for Uncertain {
    fn product<I: Iterator<Item = T>>(items: I) -> Self {
        items.fold(Self::from(1.0), |product, item| product * item.into())
    }
}
