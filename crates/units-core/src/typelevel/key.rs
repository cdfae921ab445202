//! The order of atoms in a list. A key is a string of digits from 0 to 16.

use core::marker::PhantomData;

use super::exponent::Exponent;
use super::list::{Atom, End, List};

/// One digit of a key, and the rest.
pub struct Digit<D, Rest = End>(PhantomData<(D, Rest)>);

pub trait Key {
    /// How this key compares with `K`.
    type Compare<K: Key>: Order;
    /// How the key of the digit `D` and then `Rest` compares with this one.
    type Against<D: Exponent, Rest: Key>: Order;
    /// How the empty key compares with this one.
    type AgainstEnd: Order;
}

impl Key for End {
    type Compare<K: Key> = K::AgainstEnd;
    type Against<D: Exponent, Rest: Key> = Greater;
    type AgainstEnd = Equal;
}

impl<Own: Exponent, Tail: Key> Key for Digit<Own, Tail> {
    type Compare<K: Key> = K::Against<Own, Tail>;
    type Against<D: Exponent, Rest: Key> = <<D::Add<Own::Neg> as Exponent>::Sign as Order>::Or<Rest, Tail>;
    type AgainstEnd = Less;
}

pub struct Less;
pub struct Equal;
pub struct Greater;

/// The outcome of comparing the first atoms of two lists, or an exponent with zero.
pub trait Order {
    /// This outcome, or if it is a tie, how `Rest` compares with `Tail`.
    type Or<Rest: Key, Tail: Key>: Order;
    type Choose<IfLess: Exponent, IfEqual: Exponent, IfGreater: Exponent>: Exponent;
    /// The product of the lists `A^E * R` and `B^F * S`.
    type Merge<A: Atom, E: Exponent, R: List, B: Atom, F: Exponent, S: List>: List;
}

impl Order for Less {
    type Or<Rest: Key, Tail: Key> = Self;
    type Choose<IfLess: Exponent, IfEqual: Exponent, IfGreater: Exponent> = IfLess;
    type Merge<A: Atom, E: Exponent, R: List, B: Atom, F: Exponent, S: List> = E::Push<A, R::Insert<B, F, S>>;
}

impl Order for Equal {
    type Or<Rest: Key, Tail: Key> = Rest::Compare<Tail>;
    type Choose<IfLess: Exponent, IfEqual: Exponent, IfGreater: Exponent> = IfEqual;
    type Merge<A: Atom, E: Exponent, R: List, B: Atom, F: Exponent, S: List> =
        <E::Add<F> as Exponent>::Push<A, R::Mul<S>>;
}

impl Order for Greater {
    type Or<Rest: Key, Tail: Key> = Self;
    type Choose<IfLess: Exponent, IfEqual: Exponent, IfGreater: Exponent> = IfGreater;
    type Merge<A: Atom, E: Exponent, R: List, B: Atom, F: Exponent, S: List> = F::Push<B, S::Insert<A, E, R>>;
}
