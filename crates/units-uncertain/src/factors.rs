//! The operators between a quantity and an uncertain number with no unit, such as a sine.

use std::ops::{Add, Div, DivAssign, Mul, MulAssign, Sub};

use units_core::algebra::{Dimensionless, Per};
use units_core::prelude::{Linear, Quantity, Scalar};

use crate::Uncertain;

macro_rules! factors {
    ($($quantity:ty),*) => {$(
        factors!(@each $quantity, Uncertain);
        factors!(@each $quantity, &Uncertain);
    )*};
    (@each $quantity:ty, $number:ty) => {
        factors!(@one [U: Linear] Mul mul $quantity, $number, U, |q, x| q.value_ref().to_owned() * x);
        factors!(@one [U: Linear] Div div $quantity, $number, U, |q, x| q.value_ref().to_owned() / x);
        factors!(@one [U: Linear] Mul mul $number, $quantity, U, |x, q| x * q.value_ref().to_owned());
        factors!(@one [U, V] Div div $number, $quantity, V, |x, q| x / q.value_ref().to_owned(), Scalar: Per<U, Output = V>);
    };
    (
        @one [$($generics:tt)*] $name:ident $method:ident $left:ty, $right:ty, $unit:ty,
        |$a:ident, $b:ident| $value:expr $(, $($bounds:tt)*)?
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name<$right> for $left $(where $($bounds)*)? {
            type Output = Quantity<$unit, Uncertain>;

            #[inline]
            fn $method(self, $b: $right) -> Self::Output {
                let $a = self;
                Quantity::new($value)
            }
        }
    };
}

factors!(Quantity<U>, &Quantity<U>, Quantity<U, Uncertain>, &Quantity<U, Uncertain>);

/// `*=` and `/=` by an uncertain number, and a sum of one with a dimensionless quantity.
macro_rules! with_numbers {
    ($($scale:ident $scale_method:ident $sum:ident $sum_method:ident $number:ty;)*) => {$(
        impl<U: Linear> $scale<$number> for Quantity<U, Uncertain> {
            #[inline]
            fn $scale_method(&mut self, number: $number) {
                self.value_mut().$scale_method(number);
            }
        }

        with_numbers!(@sum $sum $sum_method $number, Quantity<U>);
        with_numbers!(@sum $sum $sum_method Quantity<U>, $number);
        with_numbers!(@sum $sum $sum_method $number, Quantity<U, Uncertain>);
        with_numbers!(@sum $sum $sum_method Quantity<U, Uncertain>, $number);
    )*};
    (@sum $name:ident $method:ident $left:ty, $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<U: Dimensionless> $name<$right> for $left {
            type Output = Uncertain;

            #[inline]
            fn $method(self, other: $right) -> Uncertain {
                Uncertain::from(self).$method(Uncertain::from(other))
            }
        }
    };
}

with_numbers! {
    MulAssign mul_assign Add add Uncertain;
    MulAssign mul_assign Add add &Uncertain;
    DivAssign div_assign Sub sub Uncertain;
    DivAssign div_assign Sub sub &Uncertain;
}
