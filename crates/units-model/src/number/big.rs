//! A whole number of fixed capacity, for the rare sums that outgrow 128 bits.

use core::cmp::Ordering;

use super::fraction::Natural;
use super::wide::Wide;

const LIMBS: usize = 48;

/// Little-endian limbs. Those from `len` on are zero, and the one before them is not.
#[derive(Clone, PartialEq, Eq)]
pub struct Big {
    limbs: [u64; LIMBS],
    len: usize,
}

/// The low and the high limb of `limb * factor + added + carry`, which always fits two.
fn mul_add(limb: u64, factor: u64, added: u64, carry: u64) -> (u64, u64) {
    let total = u128::from(limb) * u128::from(factor) + u128::from(added) + u128::from(carry);
    (total as u64, (total >> 64) as u64)
}

impl Big {
    fn bits(&self) -> i32 {
        match self.limbs[..self.len].last() {
            Some(top) => self.len as i32 * 64 - top.leading_zeros() as i32,
            None => 0,
        }
    }

    fn trim(&mut self, len: usize) {
        self.len = len;
        while self.limbs[..self.len].last() == Some(&0) {
            self.len -= 1;
        }
    }

    fn halve(&mut self) {
        let mut carry = 0;
        for limb in self.limbs[..self.len].iter_mut().rev() {
            (*limb, carry) = (*limb >> 1 | carry, *limb << 63);
        }
        self.trim(self.len);
    }

    fn subtract(&mut self, other: &Self) {
        let mut borrow = false;
        for (limb, taken) in self.limbs[..self.len].iter_mut().zip(other.limbs) {
            let difference = i128::from(*limb) - i128::from(taken) - i128::from(borrow);
            (*limb, borrow) = (difference as u64, difference < 0);
        }
        self.trim(self.len);
    }

    /// `self / divisor` to 126 bits or more, with the last bit set if anything was left over.
    /// Rounding that to a float gives the same result as rounding the exact quotient.
    pub fn quotient(&self, divisor: &Self) -> Option<Wide> {
        let shift = 127 - (self.bits() - divisor.bits());
        let (quotient, rest) = self.with_powers(shift, 0)?.divide(&divisor.with_powers(-shift, 0)?)?;
        Some(Wide::new(quotient | u128::from(!rest.is_zero()), -shift))
    }
}

impl Natural for Big {
    fn of(value: u128) -> Self {
        let mut big = Self { limbs: [0; LIMBS], len: 0 };
        big.limbs[..2].copy_from_slice(&[value as u64, (value >> 64) as u64]);
        big.trim(2);
        big
    }

    fn is_zero(&self) -> bool {
        self.len == 0
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        let mut sum = self.clone();
        let mut carry = 0;
        for (limb, added) in sum.limbs.iter_mut().zip(other.limbs) {
            (*limb, carry) = mul_add(*limb, 1, added, carry);
        }
        sum.trim(LIMBS);
        (carry == 0).then_some(sum)
    }

    fn minus(&self, smaller: &Self) -> Self {
        let mut difference = self.clone();
        difference.subtract(smaller);
        difference
    }

    fn times(&self, other: &Self) -> Option<Self> {
        if self.len + other.len > LIMBS {
            return None;
        }
        let mut product = Self::of(0);
        for (row, factor) in other.limbs[..other.len].iter().enumerate() {
            let mut carry = 0;
            for (limb, place) in self.limbs[..self.len].iter().zip(&mut product.limbs[row..]) {
                (*place, carry) = mul_add(*limb, *factor, *place, carry);
            }
            product.limbs[row + self.len] = carry;
        }
        product.trim(self.len + other.len);
        Some(product)
    }

    fn with_powers(&self, two: i32, five: i32) -> Option<Self> {
        let mut total = self.clone();
        for (base, mut left, step) in [(2u128, two, 127), (5, five, 55)] {
            while left > 0 && !total.is_zero() {
                total = total.times(&Self::of(base.pow(left.min(step) as u32)))?;
                left -= step;
            }
        }
        Some(total)
    }

    fn divide(&self, divisor: &Self) -> Option<(u128, Self)> {
        let steps = (self.bits() - divisor.bits()).max(0);
        if steps > 128 {
            return None;
        }
        let mut rest = self.clone();
        let mut part = divisor.with_powers(steps, 0)?;
        let mut quotient = 0u128;
        for _ in 0..=steps {
            quotient = quotient.checked_mul(2)?;
            if rest >= part {
                rest.subtract(&part);
                quotient |= 1;
            }
            part.halve();
        }
        Some((quotient, rest))
    }

    fn to_big(&self) -> Big {
        self.clone()
    }
}

impl Ord for Big {
    fn cmp(&self, other: &Self) -> Ordering {
        let (own, others) = (&self.limbs[..self.len], &other.limbs[..other.len]);
        (self.len.cmp(&other.len)).then_with(|| own.iter().rev().cmp(others.iter().rev()))
    }
}

impl PartialOrd for Big {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
