//! A unit as a product of powers, in one canonical form, so that equal units compare equal.
#![allow(missing_docs, reason = "what is `pub` here for generated code is no part of the API")]

use crate::catalog::def::{Def, Prefix, Shape};
use crate::error::{Error, causes};
use crate::limits::{MAX_EXPONENT, MAX_FACTORS};
use units_model::number::Scale;
use units_model::number::ratio::Ratio;
use units_model::number::wide::Wide;

/// The number of built-in base units.
pub(crate) const BASES: usize = 9;
const LANE_BITS: usize = 7;
/// A one in each lane.
const ONES: i64 = i64::MAX / ((1 << LANE_BITS) - 1);

/// A unit, the number of its prefix, and its exponent.
pub type Term = (&'static Def, u8, i8);

/// Why a product cannot be formed.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Excess {
    Exponent,
    Factors,
}

impl Excess {
    #[cold]
    pub(crate) fn error(self) -> Error {
        match self {
            Self::Exponent => Error::new(&causes::EXPONENT_RANGE, &[&MAX_EXPONENT]),
            Self::Factors => Error::new(&causes::TOO_MANY_FACTORS, &[&MAX_FACTORS]),
        }
    }
}

/// `?` for `const fn`.
macro_rules! attempt {
    ($result:expr) => {
        if let Err(excess) = $result {
            return Err(excess);
        }
    };
}

/// Whether each lane of a sum of two bases is within the limit.
#[inline(always)]
const fn is_in_range(base: i64) -> bool {
    let limit = ONES * MAX_EXPONENT as i64;
    ((limit + base) | (limit - base)) & (ONES << (LANE_BITS - 1)) == 0
}

/// Powers of the built-in base units, times powers of other atoms.
#[derive(Clone, Copy)]
pub struct Product {
    /// The base exponents as signed digits in base 128, so that one addition multiplies.
    pub(crate) base: i64,
    /// Sorted by id and prefix. The unused places are at the end, and are zero.
    atoms: [Option<&'static Def>; MAX_FACTORS],
    prefixes: [u8; MAX_FACTORS],
    exponents: [i8; MAX_FACTORS],
}

impl Product {
    pub const ONE: Self =
        Self { base: 0, atoms: [None; MAX_FACTORS], prefixes: [0; MAX_FACTORS], exponents: [0; MAX_FACTORS] };

    /// The product of terms from a units.toml, which the macro has checked against the limits.
    pub const fn of(mut terms: &[Term]) -> Self {
        let mut total = Self::ONE;
        while let [(def, prefix, exponent), rest @ ..] = terms {
            total = total.with(&Self::named(def, *prefix), *exponent as i32);
            terms = rest;
        }
        total
    }

    /// `self * other^exponent`, for constants only: past a limit it stops the build.
    pub(crate) const fn with(mut self, other: &Self, exponent: i32) -> Self {
        assert!(
            self.multiply(other, exponent).is_ok(),
            "a unit has at most 8 factors besides the base units: convert some to a common unit",
        );
        self
    }

    /// One unit. With a prefix it is a factor of its own, whatever its shape.
    #[inline]
    pub(crate) const fn named(def: &'static Def, prefix: u8) -> Self {
        let mut product = Self::ONE;
        match def.shape {
            Shape::Base(position) if prefix == 0 => product.base = 1 << (position as usize * LANE_BITS),
            Shape::Product { product, .. } if prefix == 0 => return *product,
            _ => (product.atoms[0], product.prefixes[0], product.exponents[0]) = (Some(def), prefix, 1),
        }
        product
    }

    /// The factor at `index`, not counting base units.
    #[inline]
    pub(crate) const fn atom(&self, index: usize) -> Option<Term> {
        if index < MAX_FACTORS
            && let Some(def) = self.atoms[index]
        {
            return Some((def, self.prefixes[index], self.exponents[index]));
        }
        None
    }

    pub(crate) fn atoms(&self) -> impl Iterator<Item = Term> + '_ {
        (0..).map_while(|index| self.atom(index))
    }

    pub(crate) const fn base_exponents(&self) -> [i8; BASES] {
        let biased = self.base + ONES * MAX_EXPONENT as i64;
        let mut exponents = [0; BASES];
        let mut lane = 0;
        while lane < BASES {
            exponents[lane] = (biased >> (lane * LANE_BITS) & 0x7F) as i8 - MAX_EXPONENT as i8;
            lane += 1;
        }
        exponents
    }

    /// `self * other^sign` in the common case: at most one atom on each side, and not the same one.
    #[inline(always)]
    pub(crate) fn simple_product(&self, other: &Self, sign: i8) -> Option<Self> {
        let base = self.base + other.base * i64::from(sign);
        if self.atoms[1].is_some() || other.atoms[1].is_some() || !is_in_range(base) {
            return None;
        }
        let own = (self.atoms[0], self.prefixes[0], self.exponents[0]);
        let added = (other.atoms[0], other.prefixes[0], other.exponents[0] * sign);
        // Built as whole words, so that a later copy need not wait for eight small stores.
        let pair = |first: u8, second: u8| (u64::from(first) | u64::from(second) << 8).to_le_bytes();
        let (first, second) = match (own.0, added.0) {
            (Some(a), Some(b)) if a.id == b.id => return None,
            (Some(a), b) if b.is_none_or(|b| a.id < b.id) => (own, added),
            _ => (added, own),
        };
        Some(Self {
            base,
            atoms: [first.0, second.0, None, None, None, None, None, None],
            prefixes: pair(first.1, second.1),
            exponents: pair(first.2 as u8, second.2 as u8).map(|byte| byte as i8),
        })
    }

    /// Multiplies by `other^exponent`.
    #[inline]
    pub(crate) const fn multiply(&mut self, other: &Self, exponent: i32) -> Result<(), Excess> {
        if exponent.unsigned_abs() > MAX_EXPONENT as u32 {
            return Err(Excess::Exponent);
        }
        // One step at a time, so that no lane can spill into the next before it is checked.
        let mut steps = exponent.abs();
        while steps > 0 {
            self.base += other.base * exponent.signum() as i64;
            if !is_in_range(self.base) {
                return Err(Excess::Exponent);
            }
            steps -= 1;
        }
        let mut index = 0;
        while let Some((def, prefix, own)) = other.atom(index) {
            attempt!(self.insert(def, prefix, own as i32 * exponent));
            index += 1;
        }
        Ok(())
    }

    #[inline]
    const fn insert(&mut self, def: &'static Def, prefix: u8, mut exponent: i32) -> Result<(), Excess> {
        let mut at = 0;
        let mut present = false;
        while let Some((held, held_prefix, held_exponent)) = self.atom(at) {
            if held.id > def.id || (held.id == def.id && held_prefix >= prefix) {
                present = held.id == def.id && held_prefix == prefix;
                exponent += if present { held_exponent as i32 } else { 0 };
                break;
            }
            at += 1;
        }
        if exponent.abs() > MAX_EXPONENT {
            return Err(Excess::Exponent);
        }
        match (present, exponent) {
            (false, 0) => {}
            (true, 0) => {
                while self.atom(at).is_some() {
                    self.put(at, self.atom(at + 1));
                    at += 1;
                }
            }
            (true, _) => self.exponents[at] = exponent as i8,
            (false, _) if self.atoms[MAX_FACTORS - 1].is_some() => return Err(Excess::Factors),
            (false, _) => {
                let mut carried = Some((def, prefix, exponent as i8));
                while carried.is_some() {
                    let next = self.atom(at);
                    self.put(at, carried);
                    (carried, at) = (next, at + 1);
                }
            }
        }
        Ok(())
    }

    #[inline]
    const fn put(&mut self, at: usize, term: Option<Term>) {
        (self.atoms[at], self.prefixes[at], self.exponents[at]) = match term {
            Some((def, prefix, exponent)) => (Some(def), prefix, exponent),
            None => (None, 0, 0),
        };
    }

    /// Divides every exponent by `degree`, if all are multiples of it.
    #[cfg(any(feature = "std", feature = "libm"))]
    pub(crate) fn root(mut self, degree: i8) -> Option<Self> {
        let whole =
            self.base_exponents().iter().chain(&self.exponents).all(|exponent| exponent % degree == 0);
        self.base /= i64::from(degree);
        self.exponents = self.exponents.map(|exponent| exponent / degree);
        whole.then_some(self)
    }

    #[inline]
    pub(crate) const fn same(&self, other: &Self) -> bool {
        let mut index = 0;
        loop {
            match (self.atom(index), other.atom(index)) {
                (None, None) => return self.base == other.base,
                (Some(a), Some(b)) if a.0.id == b.0.id && a.1 == b.1 && a.2 == b.2 => index += 1,
                _ => return false,
            }
        }
    }

    /// The scale raised to `sign`, which is 1 or -1.
    #[inline]
    pub(crate) const fn wide(&self, sign: i32) -> Wide {
        let mut total = Wide::ONE;
        let mut index = 0;
        while let Some((def, prefix, exponent)) = self.atom(index) {
            let mut factor = def.scale.wide_pow(exponent as i32 * sign);
            if prefix != 0 {
                factor = factor.mul(Prefix::get(prefix).scale.wide_pow(exponent as i32 * sign));
            }
            total = if index == 0 { factor } else { total.mul(factor) };
            index += 1;
        }
        total
    }

    /// The exact scale.
    pub(crate) const fn ratio(&self) -> Ratio {
        let mut total = Scale::ONE.ratio;
        let mut index = 0;
        while let Some((def, prefix, exponent)) = self.atom(index) {
            total = total.mul(def.scale.ratio.mul(Prefix::get(prefix).scale.ratio).pow(exponent as i32));
            index += 1;
        }
        total
    }
}
