//! A sorted list of atoms and their exponents. It is also the type of a unit that has no name.

use core::marker::PhantomData;

use units_model::unit::Compound;

use super::exponent::{Exponent, InRange, Int};
use super::key::Key;
use super::names::{Answer, Find, Found, Lone, Tree};
use super::repr::{Listed, One, Repr, Slot, Slots};
use super::unit::{Meets, Plain, Spec, Strict};
use crate::AnyUnit;
use crate::catalog::built_in::types::CoherentNames;

/// A unit that can stand in a list.
pub trait Atom: Spec {
    type Key: Key;
    /// The names of the products whose list starts with this atom.
    type Names: Tree;
    type Slot: Slot;
}

/// The end of a list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct End;

/// The unit `A` to the power `N`, times `Rest`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Factor<A, const N: i32, Rest = End>(PhantomData<(A, Rest)>);

/// The unit `U` with the prefix `P`, where the pair has no name of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prefixed<P, U>(PhantomData<(P, U)>);

pub trait List: 'static {
    type Mul<L: List>: List;
    /// This list times the list `A^E * Rest`.
    type Insert<A: Atom, E: Exponent, Rest: List>: List;
    type Inverse: List;
    type Half: List;
    type Third: List;
    type Scaled<Top: Exponent, Bottom: Exponent>: List;
    /// The name of this list times the four slots.
    type Name<W: Exponent, X: Exponent, Y: Exponent, Z: Exponent>: Answer;
    /// `Found<U>` if this list is empty, or else what `Next` makes of `L`.
    type IfEmpty<U, Next: Tree, L: List>: Answer;
    type Repr: Repr;
    type Dimension: Repr;
    const PRODUCT: Compound;
}

impl List for End {
    type Mul<L: List> = L;
    type Insert<A: Atom, E: Exponent, Rest: List> = E::Push<A, Rest>;
    type Inverse = End;
    type Half = End;
    type Third = End;
    type Scaled<Top: Exponent, Bottom: Exponent> = End;
    type Name<W: Exponent, X: Exponent, Y: Exponent, Z: Exponent> = Find<CoherentNames, W, X, Y, Z, End>;
    type IfEmpty<U, Next: Tree, L: List> = Found<U>;
    type Repr = One;
    type Dimension = One;
    const PRODUCT: Compound = Compound::ONE;
}

/// `List` for a link whose atom `B` has the given exponent, which is so many halves.
macro_rules! list_link {
    ($link:ty, $exponent:ty, $halves:expr) => {
        const _: () = {
            use crate::typelevel::fraction::Scaled;
            use crate::typelevel::key::{Key, Order};
            use crate::typelevel::names::{Find, Tree};
            use crate::typelevel::repr::{Repr, Slot};
            use crate::unit::constant_product;
            use units_model::unit::Compound;

            impl<B: Atom, const N: i32, Tail: List> List for $link
            where
                $exponent: Exponent,
            {
                type Mul<L: List> = L::Insert<B, $exponent, Tail>;
                type Insert<A: Atom, E: Exponent, Rest: List> =
                    <<A::Key as Key>::Compare<B::Key> as Order>::Merge<A, E, Rest, B, $exponent, Tail>;
                type Inverse = <<$exponent as Exponent>::Neg as Exponent>::Push<B, Tail::Inverse>;
                type Half = <<$exponent as Exponent>::Half as Exponent>::Push<B, Tail::Half>;
                type Third = <<$exponent as Exponent>::Third as Exponent>::Push<B, Tail::Third>;
                type Scaled<Top: Exponent, Bottom: Exponent> =
                    <Scaled<$exponent, Top, Bottom> as Exponent>::Push<B, Tail::Scaled<Top, Bottom>>;
                type Name<W: Exponent, X: Exponent, Y: Exponent, Z: Exponent> =
                    Find<<$exponent as Exponent>::Pick<B::Names>, W, X, Y, Z, Tail>;
                type IfEmpty<U, Next: Tree, L: List> = Next::Leaf<L>;
                type Repr = <B::Slot as Slot>::Place<B, $exponent, Tail>;
                type Dimension = <<$exponent as Exponent>::Raise<B::Dimension> as Repr>::Mul<Tail::Dimension>;
                const PRODUCT: Compound = constant_product(&Tail::PRODUCT, &B::UNIT, $halves);
            }
        };
    };
}

pub(super) use list_link;

list_link!(Factor<B, N, Tail>, Int<N>, 2 * N);

/// A list with no poisoned exponent.
pub trait Sound: List {}

impl Sound for End {}

impl<A: Atom, const N: i32, Rest: Sound> Sound for Factor<A, N, Rest> where Int<N>: InRange {}

impl<A: Atom, const N: i32, Rest: Sound> Spec for Factor<A, N, Rest>
where
    Int<N>: InRange,
{
    type Repr = <Self as List>::Repr;
    type Dimension = <Self as List>::Dimension;
    type Class = Plain;
    type SpecDifference = Self;
    const UNIT: AnyUnit = AnyUnit::from_product(Self::PRODUCT);
}

impl<A: Atom, const N: i32, Rest: Sound> Meets<Strict> for Factor<A, N, Rest> where Int<N>: InRange {}

/// A built-in prefix.
pub trait PrefixSpec: 'static {
    /// The key of a prefixed unit, made from that of the unit.
    type Key<K: Key>: Key;
    const NUMBER: u8;
}

impl<P: PrefixSpec, U: Atom> Spec for Prefixed<P, U> {
    type Repr = Slots<Int<0>, Int<0>, Int<0>, Int<0>, Factor<Self, 1>>;
    type Dimension = U::Dimension;
    type Class = Plain;
    type SpecDifference = Self;
    const UNIT: AnyUnit = match U::UNIT.0.head {
        Some(def) => AnyUnit::from_product(Compound::atom(def, P::NUMBER)),
        None => panic!("only a named unit takes a prefix"),
    };
}

impl<P: PrefixSpec, U: Atom> Atom for Prefixed<P, U> {
    type Key = P::Key<U::Key>;
    type Names = Lone<Self>;
    type Slot = Listed;
}

impl<P: PrefixSpec, U: Atom> Meets<Strict> for Prefixed<P, U> {}
