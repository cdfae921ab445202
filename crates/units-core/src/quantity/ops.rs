//! The arithmetic operators.
//!
//! Results are struct literals. For the debug figures of docs/performance.md, a binary operator on values
//! is `inline(always)`, as is its step in `primitives`: a call would cost more than the arithmetic. The
//! other forced inlines in this folder fold a constant plan away, for the flash figures of docs/firmware.md,
//! or save `AnyQuantity::to` a fifth of its instructions.
//!
//! One impl serves each operator for all storage. If two had a header that fits, the compiler would
//! drop the sentence that says why the units do not.

use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::storage::{Continuous, Divides, Meet, Multiplies, Sums, Value};
use crate::typelevel::rules::{Dimensionless, Minus, MovedBy, Per, Plus, Scales, Times};
use crate::units::Scalar;
use crate::{Linear, Number, Quantity, Storage};

/// An operator, and its forms with a reference on either side. `$clone` makes both sides `Clone`.
macro_rules! operator {
    (
        $(#[$attribute:meta])*
        impl[$($generics:tt)*] $name:ident::$method:ident($a:ident: $left:ty, $b:ident: $right:ty) -> $output:ty
        where [$($bounds:tt)*] clone [$($clone:tt)*] $body:block
    ) => {
        $(#[$attribute])*
        impl<$($generics)*> $name<$right> for $left where $($bounds)* {
            type Output = $output;

            #[inline(always)]
            fn $method($a, $b: $right) -> $output $body
        }

        operator!(@by [$($generics)*] $name $method [$left] [&$right] $output, [$($bounds)*] [$($clone)*] [] [.clone()]);
        operator!(@by [$($generics)*] $name $method [&$left] [$right] $output, [$($bounds)*] [$($clone)*] [.clone()] []);
        operator!(@by [$($generics)*] $name $method [&$left] [&$right] $output, [$($bounds)*] [$($clone)*] [.clone()] [.clone()]);
    };
    (
        @by [$($generics:tt)*] $name:ident $method:ident [$left:ty] [$right:ty] $output:ty,
        [$($bounds:tt)*] [$($clone:tt)*] [$($own_left:tt)*] [$($own_right:tt)*]
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name<$right> for $left where $($bounds)*, $($clone)* {
            type Output = $output;

            #[inline]
            fn $method(self, other: $right) -> $output {
                $name::$method(self $($own_left)*, other $($own_right)*)
            }
        }
    };
}

operator! {
    impl[U, V, A, B, T] Add::add(self: Quantity<U, A>, other: Quantity<V, B>) -> Quantity<U::Output, T>
    where [U: Plus<V>, A: Value, (): Meet<A, B, Common = T>, T: Sums<A, B>] clone [A: Clone, B: Clone]
    { Quantity { value: T::plus(self.value, other.value), unit: PhantomData } }
}

operator! {
    impl[U, V, A, B, T] Sub::sub(self: Quantity<U, A>, other: Quantity<V, B>) -> Quantity<U::Output, T>
    where [U: Minus<V>, A: Value, (): Meet<A, B, Common = T>, T: Sums<A, B>] clone [A: Clone, B: Clone]
    { Quantity { value: T::minus(self.value, other.value), unit: PhantomData } }
}

operator! {
    impl[U, V, A, B] Mul::mul(self: Quantity<U, A>, other: Quantity<V, B>) -> Quantity<U::Output, A::Product>
    where [U: Times<V>, A: Multiplies<B>] clone [A: Clone, B: Clone]
    { Quantity { value: A::multiply(self.value, other.value), unit: PhantomData } }
}

operator! {
    /// **Integers are divided before any conversion**, and cut toward zero: 140 W over 28,000 mV is 0 W/mV.
    /// [`div_to`](Quantity::div_to) scales first.
    impl[U, V, A, B, T] Div::div(self: Quantity<U, A>, other: Quantity<V, B>) -> Quantity<U::Output, T>
    where [U: Per<V>, B: Value, (): Meet<A, B::Under<A>, Common = T>, A: Divides<B, T>] clone [A: Clone, B: Clone]
    { Quantity { value: A::divide(self.value, other.value), unit: PhantomData } }
}

operator! {
    impl[U, A, B, T] Rem::rem(self: Quantity<U, A>, other: Quantity<U, B>) -> Quantity<U, T>
    where [U: Linear, (): Meet<A, B, Common = T>, T: Sums<A, B> + Rem<Output = T>] clone [A: Clone, B: Clone]
    {
        let (dividend, divisor) = T::both(self.value, other.value);
        Quantity::new(dividend % divisor)
    }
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
            where [U: Scales, T: $($bound)*] clone [T: Clone]
            { Quantity { value: <T as Value>::$work(self.value, number), unit: PhantomData } }
        }

        impl<U: Scales, T: Clone + $($bound)*> $assign<$number> for Quantity<U, T> {
            #[inline]
            fn $assign_method(&mut self, number: $number) {
                self.value = <T as Value>::$work(self.value.clone(), number);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<U: Scales, T: Clone + $($bound)*> $assign<&$number> for Quantity<U, T> {
            #[inline]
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
            where [U: Scales, T: Value<Scalar = $number>] clone [T: Clone]
            { Quantity { value: T::scaled(other.value, self), unit: PhantomData } }
        }
    )*};
}

number_first!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// A plain number over a quantity that holds `$held`. Only an `f64` meets other storage.
macro_rules! reciprocals {
    (@one $number:ty, $held:ty $(, $free:ident)?) => {
        operator! {
            impl[U $(, $free)?] Div::div(self: $number, other: Quantity<U, $held>) -> Quantity<<Scalar as Per<U>>::Output, $held>
            where [Scalar: Per<U>, $number: Divides<$held, $held>] clone [$held: Clone]
            { Quantity { value: Divides::divide(self, other.value), unit: PhantomData } }
        }
    };
    ($($number:ty)*) => {$(reciprocals!(@one $number, $number);)*};
}

reciprocals!(f32 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
reciprocals!(@one f64, T, T);

/// A dimensionless quantity takes part in a sum as the plain number that it stands for.
macro_rules! plain_sums {
    ($($float:ident, $held:ident $(: $free:ident)?, $name:ident $method:ident $work:ident;)*) => {$(
        impl<U: Dimensionless $(, $free)?> $name<$float> for Quantity<U, $held>
        where
            (): Meet<$held, $float, Common = $held>,
            $held: Continuous + Sums<$held, $float>,
        {
            type Output = $held;

            #[inline]
            fn $method(self, number: $float) -> $held {
                $held::$work(self.number(), number)
            }
        }

        impl<U: Dimensionless $(, $free)?> $name<Quantity<U, $held>> for $float
        where
            (): Meet<$float, $held, Common = $held>,
            $held: Continuous + Sums<$float, $held>,
        {
            type Output = $held;

            #[inline]
            fn $method(self, other: Quantity<U, $held>) -> $held {
                $held::$work(self, other.number())
            }
        }
    )*};
}

plain_sums! {
    f32, f32, Add add plus;
    f32, f32, Sub sub minus;
    f64, T: T, Add add plus;
    f64, T: T, Sub sub minus;
}

macro_rules! moves {
    ($($name:ident $method:ident $work:ident;)*) => {$(
        impl<U: MovedBy<V>, V, T: Value + Clone + Sums<T, B>, B> $name<Quantity<V, B>> for Quantity<U, T>
        where
            (): Meet<T, B, Common = T>,
        {
            #[inline]
            fn $method(&mut self, other: Quantity<V, B>) {
                self.value = <T as Sums<T, B>>::$work(self.value.clone(), other.value);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<U: MovedBy<V>, V, T: Value + Clone + Sums<T, B>, B: Clone> $name<&Quantity<V, B>> for Quantity<U, T>
        where
            (): Meet<T, B, Common = T>,
        {
            #[inline]
            fn $method(&mut self, other: &Quantity<V, B>) {
                self.$method(other.clone());
            }
        }
    )*};
}

moves! { AddAssign add_assign plus; SubAssign sub_assign minus; }

impl<U: Linear, T: Clone + Sums<T, B> + Rem<Output = T>, B> RemAssign<Quantity<U, B>> for Quantity<U, T>
where
    (): Meet<T, B, Common = T>,
{
    #[inline]
    fn rem_assign(&mut self, other: Quantity<U, B>) {
        *self = self.clone() % other;
    }
}

impl<U: Linear, T: Neg<Output = T>> Neg for Quantity<U, T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { value: -self.value, unit: PhantomData }
    }
}

#[diagnostic::do_not_recommend]
impl<U: Linear, T: Neg<Output = T> + Clone> Neg for &Quantity<U, T> {
    type Output = Quantity<U, T>;

    #[inline]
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
