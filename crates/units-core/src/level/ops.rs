//! The operators of levels. Those that never apply are here so that `rules` words the error.

use core::cmp::Ordering;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use super::rules::{LevelSpec, Lowers, Moves, Numbers, Same, Scales, Steps};
use crate::{Float, Level};

impl<L, T: Float, R: Moves<L, T>> Add<R> for Level<L, T> {
    type Output = Self;

    #[inline]
    fn add(self, step: R) -> Self {
        Self::new(self.value + step.amount())
    }
}

impl<L, T, R: Lowers<L, T>> Sub<R> for Level<L, T> {
    type Output = R::Output;

    #[inline]
    fn sub(self, other: R) -> R::Output {
        other.lower(self)
    }
}

impl<L, T: Float, R: Moves<L, T>> AddAssign<R> for Level<L, T> {
    #[inline]
    fn add_assign(&mut self, step: R) {
        self.value = self.value + step.amount();
    }
}

impl<L, T: Float, R: Moves<L, T>> SubAssign<R> for Level<L, T> {
    #[inline]
    fn sub_assign(&mut self, step: R) {
        self.value = self.value - step.amount();
    }
}

#[diagnostic::do_not_recommend]
impl<L: LevelSpec<Steps: Steps<T>>, T: Float> Lowers<L, T> for Level<L, T> {
    type Output = <L::Steps as Steps<T>>::Step;

    #[inline]
    fn lower(self, level: Self) -> Self::Output {
        L::Steps::step(level.value - self.value)
    }
}

/// Lets `$step` move the levels that have these steps.
macro_rules! step {
    ([$($number:ident)?] $step:ty, $storage:ty, $steps:ty, |$own:ident| $amount:expr) => {
        #[diagnostic::do_not_recommend]
        impl<L: LevelSpec<Steps: Same<$steps>>, $($number: Float)?> Moves<L, $storage> for $step {
            #[inline]
            fn amount($own) -> $storage {
                $amount
            }
        }

        #[diagnostic::do_not_recommend]
        impl<L: LevelSpec<Steps: Same<$steps>>, $($number: Float)?> Lowers<L, $storage> for $step {
            type Output = Level<L, $storage>;

            #[inline]
            fn lower($own, level: Self::Output) -> Self::Output {
                Level::new(level.value - $amount)
            }
        }
    };
}

step!([] f64, f64, Numbers, |self| self);
step!([] f32, f32, Numbers, |self| self);
#[cfg(feature = "more")]
step!([T] super::gain::Gain<T>, T, super::rules::Decibels, |self| self.value);
#[cfg(feature = "more")]
step!([T] &super::gain::Gain<T>, T, super::rules::Decibels, |self| self.value);

macro_rules! refused {
    ($($name:ident $method:ident $assign:ident $assign_method:ident;)*) => {$(
        #[doc(hidden)]
        impl<L, T, R: Scales<L>> $name<R> for Level<L, T> {
            type Output = Self;

            fn $method(self, _: R) -> Self {
                self
            }
        }

        #[doc(hidden)]
        impl<L, T, R: Scales<L>> $assign<R> for Level<L, T> {
            fn $assign_method(&mut self, _: R) {}
        }
    )*};
}

refused! {
    Mul mul MulAssign mul_assign;
    Div div DivAssign div_assign;
}

/// The compiler lists these in any error about a float's products, and hiding them would hide our message
/// too. So only `more` has them.
macro_rules! refused_on_the_left {
    ($($float:ty),*) => {$(
        #[doc(hidden)]
        #[cfg(feature = "more")]
        impl<L> Mul<Level<L, $float>> for $float where Self: Scales<L> {
            type Output = Level<L, $float>;

            fn mul(self, level: Self::Output) -> Self::Output {
                level
            }
        }
    )*};
}

refused_on_the_left!(f32, f64);

impl<L, T: PartialEq> PartialEq for Level<L, T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<L, T: PartialOrd> PartialOrd for Level<L, T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }
}
