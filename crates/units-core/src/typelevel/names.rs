//! The decision trees that find the marker type of a product.
//!
//! A tree branches on the exponent of the list's first atom, then on each of the four slots. Its
//! leaves compare the rest of the list. `units!` generates the nodes that have several branches.

use core::marker::PhantomData;

use super::exponent::Exponent;
use super::list::{End, List};
use super::repr::Repr;

/// A marker type, or none.
pub trait Answer {
    /// The marker, or else `R` spelled out as a list.
    type Or<R: Repr>;
}

pub struct Found<U>(PhantomData<U>);
pub struct NotFound;

impl<U> Answer for Found<U> {
    type Or<R: Repr> = U;
}

impl Answer for NotFound {
    type Or<R: Repr> = R::Spelled;
}

/// The branches for the exponents -4 to 4. A product with a larger exponent has no marker.
pub trait Tree {
    type N4: Tree;
    type N3: Tree;
    type N2: Tree;
    type N1: Tree;
    type P0: Tree;
    type P1: Tree;
    type P2: Tree;
    type P3: Tree;
    type P4: Tree;
    type Leaf<Rest: List>: Answer;
}

pub type Find<T, W, X, Y, Z, Rest> = <<Z as Exponent>::Pick<
    <Y as Exponent>::Pick<<X as Exponent>::Pick<<W as Exponent>::Pick<T>>>,
> as Tree>::Leaf<Rest>;

macro_rules! dead_branches {
    ($($branch:ident)*) => { $(type $branch = NoName;)* };
}

/// The empty tree.
pub struct NoName;

impl Tree for NoName {
    dead_branches!(N4 N3 N2 N1 P0 P1 P2 P3 P4);
    type Leaf<Rest: List> = NotFound;
}

/// Gives `U` if the rest of the list is one over `Inverse`, and asks `Next` if not.
pub struct Leaf<Inverse, U, Next = NoName>(PhantomData<(Inverse, U, Next)>);

impl<Inverse: List, U, Next: Tree> Tree for Leaf<Inverse, U, Next> {
    dead_branches!(N4 N3 N2 N1 P0 P1 P2 P3 P4);
    type Leaf<Rest: List> = <Inverse::Mul<Rest> as List>::IfEmpty<U, Next, Rest>;
}

macro_rules! single_branches {
    ($($node:ident: $branch:ident, $($dead:ident)*;)*) => {$(
        /// A node with one branch.
        pub struct $node<T>(PhantomData<T>);

        impl<T: Tree> Tree for $node<T> {
            dead_branches!($($dead)*);
            type $branch = T;
            type Leaf<Rest: List> = NotFound;
        }
    )*};
}

single_branches! {
    OnlyN4: N4, N3 N2 N1 P0 P1 P2 P3 P4;
    OnlyN3: N3, N4 N2 N1 P0 P1 P2 P3 P4;
    OnlyN2: N2, N4 N3 N1 P0 P1 P2 P3 P4;
    OnlyN1: N1, N4 N3 N2 P0 P1 P2 P3 P4;
    OnlyP0: P0, N4 N3 N2 N1 P1 P2 P3 P4;
    OnlyP1: P1, N4 N3 N2 N1 P0 P2 P3 P4;
    OnlyP2: P2, N4 N3 N2 N1 P0 P1 P3 P4;
    OnlyP3: P3, N4 N3 N2 N1 P0 P1 P2 P4;
    OnlyP4: P4, N4 N3 N2 N1 P0 P1 P2 P3;
}

/// The tree of an atom that starts no named product but itself.
pub type Lone<U> = OnlyP1<OnlyP0<OnlyP0<OnlyP0<OnlyP0<Leaf<End, U>>>>>>;
