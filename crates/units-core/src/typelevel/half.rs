//! The link of a list whose exponent is a half. It is a type of its own, so that a whole exponent
//! reads as itself in the compiler's messages.

use core::marker::PhantomData;

use super::exponent::{Exponent, Halves, Int};
use super::list::{Atom, End, Factor, List, Sound, list_link};
use super::repr::Slots;
use super::unit::{Meets, Plain, Spec, Strict};
use crate::AnyUnit;

/// The unit `A` to the power `N / D`, times `Rest`. `N` is odd, and `D` is 2.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FactorRatio<A, const N: i32, const D: i32, Rest = End>(PhantomData<(A, Rest)>);

list_link!(FactorRatio<B, N, 2, Tail>, Halves<N>, N);

/// A `Repr` or a list with no half in it.
#[diagnostic::on_unimplemented(
    message = "a unit whose dimension holds a half power has no half power",
    label = "give it a whole exponent"
)]
pub trait Whole {}

#[diagnostic::do_not_recommend]
impl Whole for End {}
#[diagnostic::do_not_recommend]
impl<A, const N: i32, Rest: Whole> Whole for Factor<A, N, Rest> {}
#[diagnostic::do_not_recommend]
impl<const W: i32, const X: i32, const Y: i32, const Z: i32, L: Whole> Whole
    for Slots<Int<W>, Int<X>, Int<Y>, Int<Z>, L>
{
}

/// Half of a half in the atom's dimension would be a quarter.
impl<A: Atom<Dimension: Whole>, const N: i32, Rest: Sound> Sound for FactorRatio<A, N, 2, Rest> where
    Halves<N>: Exponent
{
}

impl<A, const N: i32, Rest> Spec for FactorRatio<A, N, 2, Rest>
where
    Self: Sound,
{
    type Repr = <Self as List>::Repr;
    type Dimension = <Self as List>::Dimension;
    type Class = Plain;
    type SpecDifference = Self;
    const UNIT: AnyUnit = AnyUnit::from_product(Self::PRODUCT);
}

impl<A, const N: i32, Rest> Meets<Strict> for FactorRatio<A, N, 2, Rest> where Self: Sound {}
