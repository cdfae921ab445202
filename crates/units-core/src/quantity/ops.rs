//! The arithmetic operators.
//!
//! Results are struct literals, and every step is `inline(always)`: in a debug build each call
//! would cost more than the arithmetic.

use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::storage::{Divides, Multiplies, Value};
use crate::typelevel::rules::{Dimensionless, Minus, MovedBy, Per, Plus, Scales, Times};
use crate::units::Scalar;
use crate::{Linear, Number, Quantity, Storage};

/// An operator, and its forms with a reference on either side. `$copy` makes both sides `Copy`.
macro_rules! operator {
    (
        $(#[$attribute:meta])*
        impl[$($generics:tt)*] $name:ident::$method:ident($a:ident: $left:ty, $b:ident: $right:ty) -> $output:ty
        where [$($bounds:tt)*] copy [$($copy:tt)*] $body:block
    ) => {
        $(#[$attribute])*
        impl<$($generics)*> $name<$right> for $left where $($bounds)* {
            type Output = $output;

            #[inline(always)]
            fn $method($a, $b: $right) -> $output $body
        }

        operator!(@by [$($generics)*] $name $method [$left] [&$right] $output, [$($bounds)*] [$($copy)*] [] [*]);
        operator!(@by [$($generics)*] $name $method [&$left] [$right] $output, [$($bounds)*] [$($copy)*] [*] []);
        operator!(@by [$($generics)*] $name $method [&$left] [&$right] $output, [$($bounds)*] [$($copy)*] [*] [*]);
    };
    (
        @by [$($generics:tt)*] $name:ident $method:ident [$left:ty] [$right:ty] $output:ty,
        [$($bounds:tt)*] [$($copy:tt)*] [$($open_left:tt)?] [$($open_right:tt)?]
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name<$right> for $left where $($bounds)*, $($copy)* {
            type Output = $output;

            #[inline(always)]
            fn $method(self, other: $right) -> $output {
                $name::$method($($open_left)? self, $($open_right)? other)
            }
        }
    };
}

operator! {
    impl[U, V, T] Add::add(self: Quantity<U, T>, other: Quantity<V, T>) -> Quantity<U::Output, T>
    where [U: Plus<V>, T: Value] copy [T: Copy]
    { Quantity { value: T::plus(self.value, other.value), unit: PhantomData } }
}

operator! {
    impl[U, V, T] Sub::sub(self: Quantity<U, T>, other: Quantity<V, T>) -> Quantity<U::Output, T>
    where [U: Minus<V>, T: Value] copy [T: Copy]
    { Quantity { value: T::minus(self.value, other.value), unit: PhantomData } }
}

operator! {
    impl[U, V, A, B] Mul::mul(self: Quantity<U, A>, other: Quantity<V, B>) -> Quantity<U::Output, A::Product>
    where [U: Times<V>, A: Multiplies<B>] copy [A: Copy, B: Copy]
    { Quantity { value: A::multiply(self.value, other.value), unit: PhantomData } }
}

operator! {
    /// **Integers are divided before any conversion**, and cut toward zero: 140 W over 28,000 mV is 0 W/mV.
    /// [`div_to`](Quantity::div_to) scales first.
    impl[U, V, A, B] Div::div(self: Quantity<U, A>, other: Quantity<V, B>) -> Quantity<U::Output, A>
    where [U: Per<V>, A: Divides<B>] copy [A: Copy, B: Copy]
    { Quantity { value: A::divide(self.value, other.value), unit: PhantomData } }
}

operator! {
    impl[U, T] Rem::rem(self: Quantity<U, T>, other: Quantity<U, T>) -> Quantity<U, T>
    where [U: Linear, T: Number] copy []
    { Quantity::new(self.value % other.value) }
}

/// `*` and `/` by a plain number on the right.
macro_rules! scaling {
    ($(#[$attribute:meta])* $number:ty: $($bound:tt)*) => {
        scaling!(@one $(#[$attribute])* $number, Mul mul MulAssign mul_assign scaled $($bound)*);
        scaling!(@one $(#[$attribute])* $number, Div div DivAssign div_assign divided $($bound)*);
    };
    (@one $(#[$attribute:meta])* $number:ty, $name:ident $method:ident $assign:ident $assign_method:ident $work:ident $($bound:tt)*) => {
        operator! {
            $(#[$attribute])*
            impl[U, T] $name::$method(self: Quantity<U, T>, number: $number) -> Quantity<U, T>
            where [U: Scales, T: $($bound)*] copy [T: Copy]
            { Quantity { value: <T as Value>::$work(self.value, number), unit: PhantomData } }
        }

        impl<U: Scales, T: Clone + $($bound)*> $assign<$number> for Quantity<U, T> {
            #[inline(always)]
            fn $assign_method(&mut self, number: $number) {
                self.value = <T as Value>::$work(self.value.clone(), number);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<U: Scales, T: Clone + $($bound)*> $assign<&$number> for Quantity<U, T> {
            #[inline(always)]
            fn $assign_method(&mut self, number: &$number) {
                self.value = <T as Value>::$work(self.value.clone(), *number);
            }
        }
    };
}

scaling!(T: Number);
scaling!(#[diagnostic::do_not_recommend] f32: Storage<Scalar = f32>);
scaling!(#[diagnostic::do_not_recommend] f64: Storage<Scalar = f64>);

/// A plain number on the left.
macro_rules! number_first {
    ($($number:ty)*) => {$(
        operator! {
            impl[U, T] Mul::mul(self: $number, other: Quantity<U, T>) -> Quantity<U, T>
            where [U: Scales, T: Value<Scalar = $number>] copy [T: Copy]
            { Quantity { value: T::scaled(other.value, self), unit: PhantomData } }
        }

        operator! {
            impl[U] Div::div(self: $number, other: Quantity<U, $number>) -> Quantity<<Scalar as Per<U>>::Output, $number>
            where [Scalar: Per<U>] copy []
            { Quantity { value: self / other.value, unit: PhantomData } }
        }
    )*};
}

number_first!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// A dimensionless quantity takes part in a sum as the plain number that it stands for.
macro_rules! plain_sums {
    ($($float:ident $name:ident $method:ident;)*) => {$(
        impl<U: Dimensionless> $name<$float> for Quantity<U, $float> {
            type Output = $float;

            #[inline(always)]
            fn $method(self, number: $float) -> $float {
                $name::$method($float::from(self), number)
            }
        }

        impl<U: Dimensionless> $name<Quantity<U, $float>> for $float {
            type Output = $float;

            #[inline(always)]
            fn $method(self, other: Quantity<U, $float>) -> $float {
                $name::$method(self, $float::from(other))
            }
        }
    )*};
}

plain_sums! { f32 Add add; f32 Sub sub; f64 Add add; f64 Sub sub; }

macro_rules! moves {
    ($($name:ident $method:ident $work:ident;)*) => {$(
        impl<U: MovedBy<V>, V, T: Value + Clone> $name<Quantity<V, T>> for Quantity<U, T> {
            #[inline(always)]
            fn $method(&mut self, other: Quantity<V, T>) {
                self.value = T::$work(self.value.clone(), other.value);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<U: MovedBy<V>, V, T: Value + Clone> $name<&Quantity<V, T>> for Quantity<U, T> {
            #[inline(always)]
            fn $method(&mut self, other: &Quantity<V, T>) {
                self.value = T::$work(self.value.clone(), other.value.clone());
            }
        }
    )*};
}

moves! { AddAssign add_assign plus; SubAssign sub_assign minus; }

impl<U: Linear, T: Number> RemAssign for Quantity<U, T> {
    #[inline]
    fn rem_assign(&mut self, other: Self) {
        self.value = self.value % other.value;
    }
}

impl<U: Linear, T: Neg<Output = T>> Neg for Quantity<U, T> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { value: -self.value, unit: PhantomData }
    }
}

#[diagnostic::do_not_recommend]
impl<U: Linear, T: Neg<Output = T> + Clone> Neg for &Quantity<U, T> {
    type Output = Quantity<U, T>;

    #[inline(always)]
    fn neg(self) -> Quantity<U, T> {
        -self.clone()
    }
}

impl<U: Linear, T: Value + Default> Sum for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
        Self::new(items.fold(T::default(), |total, item| T::plus(total, item.value)))
    }
}

impl<'a, U: Linear, T: Value + Default + Clone> Sum<&'a Self> for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(items: I) -> Self {
        items.cloned().sum()
    }
}
