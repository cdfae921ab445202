//! The exponents from -16 to 16 in steps of a half as types, and `Int<99>` for anything else.

use super::fraction::{Scaled, Share};
use super::half::FactorRatio;
use super::key::{Equal, Greater, Less, Order};
use super::list::{Atom, End, Factor, List};
use super::names::{NoName, Tree};
use super::repr::{Fixed, One, Repr};

/// The exponent `N`.
pub struct Int<const N: i32>;

/// The exponent `N / 2`, where `N` is odd.
pub struct Halves<const N: i32>;

pub type Poison = Int<99>;

/// A whole exponent that is not the poison value.
pub trait InRange: Exponent {}

/// A number of halves that is in range, odd or even.
pub trait Count {
    type Exponent: Exponent;
}

/// The exponent `N / 2`.
pub type InHalves<const N: i32> = <Halves<N> as Count>::Exponent;

pub trait Exponent: 'static {
    // This plus 8, plus 4, and so on down to minus 1.
    type P8: Exponent;
    type P4: Exponent;
    type P2: Exponent;
    type P1: Exponent;
    type N8: Exponent;
    type N4: Exponent;
    type N2: Exponent;
    type N1: Exponent;
    /// This plus a half.
    type Up: Exponent;
    /// This less a half.
    type Down: Exponent;
    type Add<F: Exponent>: Exponent;
    type Neg: Exponent;
    /// It is for `sqrt`, so it is the poison unless this is even.
    type Half: Exponent;
    type Third: Exponent;
    type Sign: Order;
    /// The list `A^Self * Rest`.
    type Push<A: Atom, Rest: List>: List;
    type Pick<T: Tree>: Tree;
    type Raise<R: Repr>: Repr;
    /// The sum of one `M` for each half in this exponent, whatever its sign.
    type Repeat<M: Share>: Share;
}

/// An odd number of halves that is in range.
pub trait Odd {
    /// The whole exponent next to it, toward zero.
    type Inward: Exponent;
    type Side: Order;
}

// The whole exponents are too regular to write out.
units_macros::exponent_table!();

type Inward<H> = <H as Odd>::Inward;
type BySide<H, Negative, Positive> = <<H as Odd>::Side as Order>::Choose<Negative, Poison, Positive>;
/// `E` and the half by which `H` passes its whole part.
type Outward<H, E> = BySide<H, <E as Exponent>::Down, <E as Exponent>::Up>;

// One impl, since a table of halves would slow the library's build as much as that of the wholes does.
impl<const N: i32> Exponent for Halves<N>
where
    Self: Odd,
{
    type P8 = Self::Add<Int<8>>;
    type P4 = Self::Add<Int<4>>;
    type P2 = Self::Add<Int<2>>;
    type P1 = Self::Add<Int<1>>;
    type N8 = Self::Add<Int<-8>>;
    type N4 = Self::Add<Int<-4>>;
    type N2 = Self::Add<Int<-2>>;
    type N1 = Self::Add<Int<-1>>;
    type Up = BySide<Self, Inward<Self>, <Inward<Self> as Exponent>::P1>;
    type Down = BySide<Self, <Inward<Self> as Exponent>::N1, Inward<Self>>;
    type Add<F: Exponent> = Outward<Self, <Inward<Self> as Exponent>::Add<F>>;
    type Neg = <<Self::Up as Exponent>::Neg as Exponent>::Up;
    type Half = Poison;
    type Third = Scaled<Self, Int<1>, Int<3>>;
    type Sign = <Self as Odd>::Side;
    type Push<A: Atom, Rest: List> = FactorRatio<A, N, 2, Rest>;
    type Pick<T: Tree> = NoName;
    type Raise<R: Repr> = R::Scaled<Self, Int<1>>;
    type Repeat<M: Share> = M::Plus<<Inward<Self> as Exponent>::Repeat<M>>;
}
