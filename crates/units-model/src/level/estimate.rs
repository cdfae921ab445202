//! A shortcut for typed code, in floats. It is several times as fast as [`Curve`].
//!
//! Each estimate is a sum of two floats with a bound on its error. Where both ends of that bound round to
//! one result, it is the result of `Curve`, to which every other case is left.

use core::f64::consts::{LN_2, LOG10_E};
use core::marker::PhantomData;

use super::curve::{Curve, Extended};
use super::logarithm::{ALL_TERMS, LOG2_10, LOG10_2, log10, signed, ten_to, whole};
use crate::number::primitive::Primitive;
use crate::number::wide::{Signed, Wide};

/// The tables cut a doubling into this many steps.
const STEPS: i32 = 64;

/// A number as a short float and the rest.
#[derive(Clone, Copy)]
struct Pair(f64, f64);

impl Pair {
    /// The first float is a multiple of `2^place`.
    const fn new(x: Signed, place: i32) -> Self {
        let high = nearest(x.to_f64() * two_to(-place)) * two_to(place);
        Self(high, x.add(Signed::from_f64(-high)).to_f64())
    }

    /// Sums of a few of these are exact, and so are their products with a level's steps.
    const fn decades(x: Wide) -> Self {
        Self::new(log10(x, ALL_TERMS), -32)
    }

    #[inline(always)]
    fn round<T: Primitive>(self, error: f64, factor: f64) -> Option<T> {
        // An `f32` is rounded twice.
        let error = if size_of::<T>() == 4 { error + (self.0 + self.1).abs() * two_to(-50) } else { error };
        let [low, high] = [self.1 - error, self.1 + error].map(|rest| T::of_float((self.0 + rest) * factor));
        (low == high).then_some(low)
    }
}

const fn two_to(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// The nearest whole number, for a size below `2^51`.
const fn nearest(x: f64) -> f64 {
    x + 1.5 * two_to(52) - 1.5 * two_to(52)
}

/// It is generic so that only a crate that uses a level has them computed.
struct Tables<T>(PhantomData<T>);

impl<T> Tables<T> {
    /// `2^(n / STEPS)`.
    const POWERS: &[Pair; STEPS as usize] = &{
        let (mut table, mut n) = ([Pair(1.0, 0.0); STEPS as usize], 1);
        while n < STEPS {
            let power = ten_to(Signed::from_f64(n as f64 / STEPS as f64).mul(LOG10_2));
            (table[n as usize], n) = (Pair::new(Signed::of(false, power), -48), n + 1);
        }
        table
    };

    /// `log10(1 + n / STEPS)`.
    const LOGARITHMS: &[Pair; STEPS as usize + 1] = &{
        let (mut table, mut n) = ([Pair(0.0, 0.0); STEPS as usize + 1], 1);
        while n <= STEPS {
            (table[n as usize], n) =
                (Pair::decades(Signed::from_f64(1.0 + n as f64 / STEPS as f64).size), n + 1);
        }
        table
    };
}

/// A curve against a unit with no offset.
pub struct Estimator {
    curve: Curve,
    /// It is NaN unless it is a small whole number, and then no estimate of a level holds.
    per_decade: f64,
    /// The steps of the table in one of the level, with 26 bits in the first float.
    slope: Pair,
    /// The logarithm of the reference, in steps and in decades.
    steps: Pair,
    decades: Pair,
}

impl Estimator {
    pub const fn new(curve: Curve) -> Self {
        let (reference, per_decade) = (curve.reference(), curve.per_decade());
        let steps = LOG2_10.mul(signed(STEPS).size);
        let slope = Signed::of(per_decade.negative, steps.mul(per_decade.size.recip()));
        Self {
            curve,
            per_decade: if let Some(whole @ -128..=128) = whole(per_decade) {
                whole as f64
            } else {
                f64::NAN
            },
            slope: Pair::new(slope, slope.size.magnitude() - 25),
            steps: Pair::new(log10(reference, ALL_TERMS).mul(steps), 0),
            decades: Pair::decades(reference),
        }
    }

    #[inline]
    pub fn linear<T: Primitive>(&self, level: T) -> T {
        let level = T::as_f64(level);
        self.estimate_linear(level).unwrap_or_else(|| self.curve.linear(Extended::of(level)).round())
    }

    #[inline]
    pub fn level<T: Primitive>(&self, linear: T) -> T {
        self.estimate_level(T::as_f64(linear)).unwrap_or_else(|| self.curve.level_of_float(linear).round())
    }

    #[inline]
    fn estimate_linear<T: Primitive>(&self, level: f64) -> Option<T> {
        let top = f64::from_bits(level.to_bits() >> 27 << 27);
        let (exact, rest) =
            (top * self.slope.0, (level - top) * self.slope.0 + level * self.slope.1 + self.steps.1);
        let own = nearest(exact + rest);
        let steps = own + self.steps.0;
        (own.abs().max(steps.abs()) < f64::from(1000 * STEPS)).then_some(())?;
        let x = (exact - own + rest) * (LN_2 / STEPS as f64);
        let square = x * x;
        let growth = x + square
            * (0.5 + x * (1.0 / 6.0) + square * (1.0 / 24.0 + x * (1.0 / 120.0) + square * (1.0 / 720.0)));
        let Pair(high, low) = Tables::<T>::POWERS[(steps as i32).rem_euclid(STEPS) as usize];
        Pair(high, low + (high + low) * growth)
            .round(high * two_to(-57), two_to((steps as i32).div_euclid(STEPS)))
    }

    #[inline]
    fn estimate_level<T: Primitive>(&self, linear: f64) -> Option<T> {
        let smallest = if size_of::<T>() == 4 { f32::MIN_POSITIVE.into() } else { f64::MIN_POSITIVE };
        (smallest..two_to(1023)).contains(&linear).then_some(())?;
        let twos = (linear.to_bits() >> 52) as i32 - 1023;
        let m = linear * two_to(-twos);
        let step = nearest(m * STEPS as f64);
        let z = (m - step / STEPS as f64) / (m + step / STEPS as f64);
        let (first, square) = (z * (2.0 * LOG10_E), z * z);
        let tail = first + first * square * (1.0 / 3.0 + square * (1.0 / 5.0 + square * (1.0 / 7.0)));
        let (doubling, table) =
            (Tables::<T>::LOGARITHMS.last()?, Tables::<T>::LOGARITHMS.get((step as i32 - STEPS) as usize)?);
        let high = f64::from(twos) * doubling.0 + table.0 - self.decades.0;
        let low = f64::from(twos) * doubling.1 + table.1 - self.decades.1 + tail;
        // A float beside a whole decade may stand for it.
        ((high + low - nearest(high + low)).abs() > two_to(-22)).then_some(())?;
        Pair(high * self.per_decade, low * self.per_decade).round(self.per_decade.abs() * two_to(-58), 1.0)
    }
}
