//! A product while it is being multiplied out. The limits hold for the result, and not on the way.

use super::layout::flag;
use super::{BASES, Bases, Compound, Def, Term};
use crate::number::multiple::Multiple;
use crate::number::ratio::Ratio;
use crate::syntax::limits::{MAX_EXPONENT, MAX_FACTORS};

const ROOM: usize = 2 * MAX_FACTORS;

/// Why a product cannot be formed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Excess {
    Exponent,
    Factors,
    /// An exponent, of the unit or of its dimension, is neither whole nor a half.
    Fraction,
    /// Its plain number is zero, irrational, or has too many digits.
    Number,
}

/// Exponents are counted in quarters, so that a half of a half can be made good by another.
#[derive(Clone, Copy)]
pub struct Tally<'a> {
    lanes: [i32; BASES],
    /// In their order, as far as `len`.
    atoms: [Option<(Def<'a>, u8, i32)>; ROOM],
    len: usize,
    is_full: bool,
    /// Its top is zero once it has been lost.
    multiple: Multiple,
}

impl<'a> Tally<'a> {
    pub const ONE: Self =
        Self { lanes: [0; BASES], atoms: [None; ROOM], len: 0, is_full: false, multiple: Multiple::ONE };

    #[inline]
    pub const fn of(product: &Compound<'a>) -> Self {
        let mut tally = Self::ONE;
        tally.add(product, 2);
        tally
    }

    pub fn of_bases(bases: Bases<'a>) -> Self {
        let mut tally = Self::ONE;
        tally.add_lanes(&bases.lanes, 2);
        bases.others.for_each(|term| tally.add_term(term, 2));
        tally
    }

    /// Multiplies by `product` to the power `halves / 2`.
    #[inline]
    pub const fn add(&mut self, product: &Compound<'a>, halves: i32) {
        if !product.multiple.is_one() {
            self.add_number(product.multiple.ratio(), halves);
        }
        if product.has_bases() {
            self.add_lanes(&product.lanes(), halves);
        }
        let mut index = 0;
        while let Some(term) = product.term(index) {
            self.add_term(term, halves);
            index += 1;
        }
    }

    /// Multiplies by a plain number to the power `halves / 2`.
    #[cold]
    pub const fn add_number(&mut self, number: Ratio, halves: i32) {
        self.multiple = match self.multiple.times(number, halves) {
            Some(product) => product,
            None => Multiple { top: 0, ..Multiple::ONE },
        };
    }

    #[inline]
    pub const fn add_lanes(&mut self, lanes: &[u8; BASES], halves: i32) {
        let mut lane = 0;
        while lane < BASES {
            self.lanes[lane] = self.lanes[lane].saturating_add(lanes[lane] as i8 as i32 * held(halves));
            lane += 1;
        }
    }

    pub const fn add_term(&mut self, term: Term<'a>, halves: i32) {
        let (mut at, mut quarters) = (0, term.halves as i32 * held(halves));
        while at < self.len
            && let Some((def, prefix, own)) = self.atoms[at]
        {
            let order = Term { def, prefix, halves: 0 }.order();
            if order == term.order() {
                quarters = quarters.saturating_add(own);
                self.remove(at);
            }
            if order >= term.order() {
                break;
            }
            at += 1;
        }
        self.is_full |= quarters != 0 && self.len == ROOM;
        if quarters != 0 && self.len < ROOM {
            let mut to = self.len;
            while to > at {
                self.atoms[to] = self.atoms[to - 1];
                to -= 1;
            }
            (self.atoms[at], self.len) = (Some((term.def, term.prefix, quarters)), self.len + 1);
        }
    }

    const fn remove(&mut self, mut at: usize) {
        self.len -= 1;
        while at < self.len {
            self.atoms[at] = self.atoms[at + 1];
            at += 1;
        }
    }

    /// Raises it to the power `top / bottom`, where `bottom` is not zero.
    pub const fn raise(&mut self, top: i32, bottom: i32) {
        if !self.multiple.is_one() {
            let (number, twice, bottom) = (self.multiple.ratio(), 2 * held(top) as i64, bottom as i64);
            self.multiple = Multiple::ONE;
            self.add_number(if twice % bottom == 0 { number } else { Ratio::LOST }, (twice / bottom) as i32);
        }
        let mut index = 0;
        while index < BASES + self.len {
            let quarters = match index.checked_sub(BASES) {
                None => &mut self.lanes[index],
                Some(at) => match &mut self.atoms[at] {
                    Some((.., quarters)) => quarters,
                    None => return,
                },
            };
            let (product, bottom) = (*quarters as i64 * top as i64, bottom as i64);
            // An odd number of quarters stands for any result that is not whole or a half.
            *quarters = match (product % bottom, product / bottom) {
                (0, exact @ -0xFFFF..=0xFFFF) => exact as i32,
                (0, _) => 0x10000,
                _ => 1,
            };
            index += 1;
        }
        self.len = if top == 0 { 0 } else { self.len };
    }

    /// Twice the exponent of each base, as an `i8`.
    #[inline]
    pub const fn lanes(&self) -> Result<[u8; BASES], Excess> {
        let (mut lanes, mut lane) = ([0; BASES], 0);
        while lane < BASES {
            lanes[lane] = match in_halves(self.lanes[lane]) {
                Ok(halves) => halves as u8,
                Err(excess) => return Err(excess),
            };
            lane += 1;
        }
        Ok(lanes)
    }

    /// The atom at `index`, or `None` after the last.
    #[inline]
    pub const fn term(&self, index: usize) -> Result<Option<Term<'a>>, Excess> {
        match if index < self.len { self.atoms[index] } else { None } {
            _ if self.is_full => Err(Excess::Factors),
            None => Ok(None),
            Some((def, prefix, quarters)) => match in_halves(quarters) {
                Ok(halves) if halves % 2 != 0 && def.has(flag::HAS_HALF) => Err(Excess::Fraction),
                Ok(halves) => Ok(Some(Term { def, prefix, halves })),
                Err(excess) => Err(excess),
            },
        }
    }

    #[inline]
    pub const fn finish(&self) -> Result<Compound<'a>, Excess> {
        let mut product = match self.lanes() {
            Ok(lanes) => Compound::of_lanes(lanes),
            Err(excess) => return Err(excess),
        };
        product.multiple = self.multiple;
        let mut index = 0;
        loop {
            match self.term(index) {
                Ok(None) if self.multiple.top == 0 => return Err(Excess::Number),
                Ok(None) => return Ok(product),
                Ok(Some(_)) if index == MAX_FACTORS => return Err(Excess::Factors),
                Ok(Some(term)) => product.put(index, term),
                Err(excess) => return Err(excess),
            }
            index += 1;
        }
    }
}

/// Keeps a product with an `i8` from overflowing. What it cuts is far beyond the limit either way.
#[inline]
const fn held(halves: i32) -> i32 {
    if halves.unsigned_abs() > 1 << 22 { 1 << 22 } else { halves }
}

#[inline]
const fn in_halves(quarters: i32) -> Result<i8, Excess> {
    if quarters.unsigned_abs() > 4 * MAX_EXPONENT as u32 {
        return Err(Excess::Exponent);
    }
    if quarters % 2 == 0 { Ok((quarters / 2) as i8) } else { Err(Excess::Fraction) }
}
