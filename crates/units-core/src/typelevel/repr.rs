//! The form in which units are multiplied: four exponent slots and a list.

use core::marker::PhantomData;

use super::exponent::{Exponent, Int};
use super::fraction::Scaled;
use super::list::{Atom, End, List};
use super::names::Answer;
use crate::catalog::built_in::types::{Base0, Base1, Base2, Base3};

/// The exponents of the first four base units, and the other factors.
pub struct Slots<W, X, Y, Z, L>(PhantomData<(W, X, Y, Z, L)>);

pub type Fixed<const W: i32, const X: i32, const Y: i32, const Z: i32, L> =
    Slots<Int<W>, Int<X>, Int<Y>, Int<Z>, L>;

pub type One = Fixed<0, 0, 0, 0, End>;

pub trait Repr {
    type Mul<R: Repr>: Repr;
    /// This times the given parts.
    type Times<W: Exponent, X: Exponent, Y: Exponent, Z: Exponent, L: List>: Repr;
    type Inverse: Repr;
    type Half: Repr;
    type Third: Repr;
    /// This to the power `Top / Bottom`.
    type Scaled<Top: Exponent, Bottom: Exponent>: Repr;
    /// The canonical type: a marker if there is one, or else `Spelled`.
    type Name;
    /// Every factor in one list.
    type Spelled;
}

impl<A: Exponent, B: Exponent, C: Exponent, D: Exponent, Own: List> Repr for Slots<A, B, C, D, Own> {
    type Mul<R: Repr> = R::Times<A, B, C, D, Own>;
    type Times<W: Exponent, X: Exponent, Y: Exponent, Z: Exponent, L: List> =
        Slots<A::Add<W>, B::Add<X>, C::Add<Y>, D::Add<Z>, Own::Mul<L>>;
    type Inverse = Slots<A::Neg, B::Neg, C::Neg, D::Neg, Own::Inverse>;
    type Half = Slots<A::Half, B::Half, C::Half, D::Half, Own::Half>;
    type Third = Slots<A::Third, B::Third, C::Third, D::Third, Own::Third>;
    type Scaled<Top: Exponent, Bottom: Exponent> = Slots<
        Scaled<A, Top, Bottom>,
        Scaled<B, Top, Bottom>,
        Scaled<C, Top, Bottom>,
        Scaled<D, Top, Bottom>,
        Own::Scaled<Top, Bottom>,
    >;
    type Name = <Own::Name<A, B, C, D> as Answer>::Or<Self>;
    type Spelled = A::Push<Base0, B::Push<Base1, C::Push<Base2, D::Push<Base3, Own>>>>;
}

/// Where an atom's exponent is kept.
pub trait Slot {
    /// The `Repr` of the spelled-out list `A^E * Rest`.
    type Place<A: Atom, E: Exponent, Rest: List>: Repr;
}

pub struct Slot0;
pub struct Slot1;
pub struct Slot2;
pub struct Slot3;
pub struct Listed;

impl Slot for Slot0 {
    type Place<A: Atom, E: Exponent, Rest: List> =
        <Rest::Repr as Repr>::Times<E, Int<0>, Int<0>, Int<0>, End>;
}

impl Slot for Slot1 {
    type Place<A: Atom, E: Exponent, Rest: List> =
        <Rest::Repr as Repr>::Times<Int<0>, E, Int<0>, Int<0>, End>;
}

impl Slot for Slot2 {
    type Place<A: Atom, E: Exponent, Rest: List> =
        <Rest::Repr as Repr>::Times<Int<0>, Int<0>, E, Int<0>, End>;
}

impl Slot for Slot3 {
    type Place<A: Atom, E: Exponent, Rest: List> =
        <Rest::Repr as Repr>::Times<Int<0>, Int<0>, Int<0>, E, End>;
}

impl Slot for Listed {
    type Place<A: Atom, E: Exponent, Rest: List> = Slots<Int<0>, Int<0>, Int<0>, Int<0>, E::Push<A, Rest>>;
}
