//! Element-wise operators. An owned operand lends its buffer to the result, as in ndarray, and
//! shapes that do not broadcast panic as they do there.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use ndarray::{Array, ArrayBase, Data, DataMut, Dimension, RawData};

use crate::typelevel::rules::{Minus, MovedBy, Per, Plus, Scales, Times};
use crate::units::Scalar;
use crate::{Float, Quantity};

/// One operator. The brackets hold the impl's generics and its bounds.
macro_rules! operator {
    (
        [$($generics:tt)*] [$($bounds:tt)*] $name:ident::$method:ident($a:ident: $left:ty, $b:ident: $right:ty)
        -> $unit:ty, $array:ty = $value:expr
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name<$right> for $left where $($bounds)* {
            type Output = Quantity<$unit, $array>;

            #[inline]
            fn $method(self, $b: $right) -> Self::Output {
                let $a = self;
                Quantity::new($value)
            }
        }
    };
}

/// Two arrays, each by value or by reference.
macro_rules! arrays {
    ($($name:ident $method:ident $rule:ident;)*) => {$(
        arrays!(@one $name $method $rule [] [] []);
        arrays!(@one $name $method $rule ['b,] [] [&'b]);
        arrays!(@one $name $method $rule ['a,] [&'a] []);
        arrays!(@one $name $method $rule ['a, 'b,] [&'a] [&'b]);
    )*};
    (@one $name:ident $method:ident $rule:ident [$($lives:tt)*] [$($left:tt $a:lifetime)?] [$($right:tt $b:lifetime)?]) => {
        operator! {
            [$($lives)* U: $rule<V>, V, S: RawData, D, R: RawData, E, Out]
            [$(&$a)? ArrayBase<S, D>: $name<$(&$b)? ArrayBase<R, E>, Output = Out>]
            $name::$method(a: $(&$a)? Quantity<U, ArrayBase<S, D>>, b: $(&$b)? Quantity<V, ArrayBase<R, E>>)
            -> U::Output, Out = $name::$method($($left)? a.value, $($right)? b.value)
        }
    };
}

arrays! { Add add Plus; Sub sub Minus; Mul mul Times; Div div Per; }

/// An array of `$float`, by value and by reference, and `$other`, which holds one number.
macro_rules! with_one {
    (
        $float:ident [$($generics:tt)*] [$($bounds:tt)*] $name:ident::$method:ident($side:ident $other:ty) -> $unit:ty,
        |$element:ident, $one:ident| $value:expr
    ) => {
        with_one! {
            @$side [$($generics)*, D: Dimension] [$($bounds)*] $name $method
            (array: Quantity<U, Array<$float, D>>) ($one: $other)
            -> $unit, Array<$float, D> = array.value.mapv_into(move |$element| $value)
        }
        with_one! {
            @$side [$($generics)*, S: Data<Elem = $float>, D: Dimension] [$($bounds)*] $name $method
            (array: &Quantity<U, ArrayBase<S, D>>) ($one: $other)
            -> $unit, Array<$float, D> = array.value.mapv(move |$element| $value)
        }
    };
    (@right $generics:tt $bounds:tt $name:ident $method:ident ($($array:tt)*) ($($one:tt)*) $($rest:tt)*) => {
        operator! { $generics $bounds $name::$method($($array)*, $($one)*) $($rest)* }
    };
    (@left $generics:tt $bounds:tt $name:ident $method:ident ($($array:tt)*) ($($one:tt)*) $($rest:tt)*) => {
        operator! { $generics $bounds $name::$method($($one)*, $($array)*) $($rest)* }
    };
}

/// A sum takes the single quantity on the right only. On the left, the compiler could no longer
/// infer the storage in `m(1.0) + Quantity::ZERO`.
macro_rules! floats {
    ($($float:ident)*) => {$(
        with_one!($float [U: Plus<V>, V] [] Add::add(right Quantity<V, $float>) -> U::Output, |x, q| x + q.value);
        with_one!($float [U: Minus<V>, V] [] Sub::sub(right Quantity<V, $float>) -> U::Output, |x, q| x - q.value);
        with_one!($float [U: Scales] [] Mul::mul(right $float) -> U, |x, number| x * number);
        with_one!($float [U: Scales] [] Div::div(right $float) -> U, |x, number| x / number);
        with_one!($float [U: Scales] [] Mul::mul(left $float) -> U, |x, number| number * x);
        with_one!($float [U, V] [Scalar: Per<U, Output = V>] Div::div(left $float) -> V, |x, number| number / x);

        assignment!([U: MovedBy<V>, V] AddAssign add_assign $float, Quantity<V, $float>, |q| q.value);
        assignment!([U: MovedBy<V>, V] SubAssign sub_assign $float, Quantity<V, $float>, |q| q.value);
        assignment!([U: Scales] MulAssign mul_assign $float, $float, |number| number);
        assignment!([U: Scales] DivAssign div_assign $float, $float, |number| number);
    )*};
}

/// Factories give `f64`, so an array of `f32` takes either float as a factor, as a vector does.
macro_rules! factors {
    ($($factor:ident)*) => {$(
        factors!(@one [U: Times<V>, V] Mul mul right $factor, U::Output, |x, factor| x * factor);
        factors!(@one [U: Per<V>, V] Div div right $factor, U::Output, |x, divisor| x / divisor);
        factors!(@one [U, V: Times<U>] Mul mul left $factor, V::Output, |x, factor| factor * x);
        factors!(@one [U, V: Per<U>] Div div left $factor, V::Output, |x, dividend| dividend / x);
    )*};
    (@one [$($generics:tt)*] $name:ident $method:ident $side:ident $factor:ty, $unit:ty, |$x:ident, $y:ident| $value:expr) => {
        with_one!(A [$($generics)*, A: Float] [] $name::$method($side Quantity<V, $factor>) -> $unit, |$x, one| {
            let $y = A::of_number(one.value);
            $value
        });
    };
}

/// An assignment to an array or a mutable view, with one number.
macro_rules! assignment {
    ([$($generics:tt)*] $name:ident $method:ident $float:ident, $other:ty, |$one:ident| $number:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*, S: DataMut<Elem = $float>, D: Dimension> $name<$other> for Quantity<U, ArrayBase<S, D>> {
            #[inline]
            fn $method(&mut self, $one: $other) {
                self.value.$method($number);
            }
        }
    };
}

floats!(f32 f64);
factors!(f32 f64);

macro_rules! moves {
    ($($name:ident $method:ident $other:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<U: MovedBy<V>, V, A, S, D, R, E> $name<$other> for Quantity<U, ArrayBase<S, D>>
        where
            A: Clone + $name,
            S: DataMut<Elem = A>,
            R: Data<Elem = A>,
            D: Dimension,
            E: Dimension,
        {
            #[inline]
            fn $method(&mut self, other: $other) {
                self.value.$method(&other.value);
            }
        }
    )*};
}

moves! {
    AddAssign add_assign Quantity<V, ArrayBase<R, E>>;
    AddAssign add_assign &Quantity<V, ArrayBase<R, E>>;
    SubAssign sub_assign Quantity<V, ArrayBase<R, E>>;
    SubAssign sub_assign &Quantity<V, ArrayBase<R, E>>;
}
