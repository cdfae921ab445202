//! An exponent times a fraction, which need not be in lowest terms.
//!
//! Multiplying first could leave the range, as in 12 · 2/3, and dividing first could leave a rest,
//! as in 1 · 2/4. So one part of the whole is added up as a mixed number, which does neither.

use core::marker::PhantomData;

use super::exponent::{Exponent, Halves, Int, Poison};
use super::key::Order;

type Sum<A, B> = <A as Exponent>::Add<B>;
type Excess<A, B> = Sum<A, <B as Exponent>::Neg>;
type BySign<E, Negative, Zero, Positive> = <<E as Exponent>::Sign as Order>::Choose<Negative, Zero, Positive>;
type WithSignOf<S, E> = BySign<S, <E as Exponent>::Neg, E, E>;

/// `Whole + Rest / Parts` halves. Each is a count of halves, and `0 <= Rest < Parts`.
pub struct Mixed<Whole, Rest, Parts>(PhantomData<(Whole, Rest, Parts)>);

pub trait Share {
    type Plus<Other: Share>: Share;
    /// This plus a share with the same parts.
    type Added<Whole: Exponent, Rest: Exponent>: Share;
    /// A share with the same parts and no rest.
    type Whole<E: Exponent>: Share;
    /// The whole, or the poison if there is a rest.
    type Exact: Exponent;
}

/// `Whole + (Over + Parts) / Parts`, with the carry made. `Over` is in range where its sum may not be.
type Carried<Whole, Over, Parts> = Mixed<
    Sum<BySign<Over, Int<0>, Halves<1>, Halves<1>>, Whole>,
    BySign<Over, Sum<Over, Parts>, Over, Over>,
    Parts,
>;

impl<W: Exponent, R: Exponent, Parts: Exponent> Share for Mixed<W, R, Parts> {
    type Plus<Other: Share> = Other::Added<W, R>;
    type Added<Whole: Exponent, Rest: Exponent> = Carried<W::Add<Whole>, R::Add<Excess<Rest, Parts>>, Parts>;
    type Whole<E: Exponent> = Mixed<E, Int<0>, Parts>;
    type Exact = BySign<R, Poison, W, Poison>;
}

type Part<Parts> = Carried<Int<0>, Excess<Halves<1>, Parts>, Parts>;
type Repeated<Times, M> = <Times as Exponent>::Repeat<M>;
type Size<E, Top, Bottom> = <Repeated<Top, Repeated<E, Part<WithSignOf<Bottom, Bottom>>>> as Share>::Exact;

/// `E * Top / Bottom`, where `Bottom` is not zero. It is the poison unless it is whole or a half.
pub type Scaled<E, Top, Bottom> = WithSignOf<E, WithSignOf<Top, WithSignOf<Bottom, Size<E, Top, Bottom>>>>;
