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

    /// Adds `limbs * factor` from the limb `at` on.
    fn add_row(&mut self, at: usize, limbs: &[u64], factor: u64) -> Option<()> {
        let (mut carry, mut end) = (0, at);
        while end - at < limbs.len() || carry != 0 {
            let place = self.limbs.get_mut(end)?;
            (*place, carry) = mul_add(limbs.get(end - at).copied().unwrap_or(0), factor, *place, carry);
            end += 1;
        }
        self.len = self.len.max(end);
        Some(())
    }

    fn multiply_limbs(&mut self, factor: &[u64]) -> Option<()> {
        (self.len + factor.len() <= LIMBS).then_some(())?;
        // From the top down, each limb makes way for its own row.
        for at in (0..self.len).rev() {
            let limb = core::mem::take(&mut self.limbs[at]);
            self.add_row(at, factor, limb)?;
        }
        self.trim(self.len);
        Some(())
    }

    /// `self / divisor` to 126 bits or more, with the last bit set if anything was left over.
    /// Rounding that to a float gives the same result as rounding the exact quotient. Both are spoilt.
    pub fn quotient(&mut self, divisor: &mut Self) -> Option<Wide> {
        let shift = 127 - (self.bits() - divisor.bits());
        self.raise(shift, 0).and(divisor.raise(-shift, 0))?;
        let quotient = self.take_quotient(divisor)?;
        Some(Wide::new(quotient | u128::from(!self.is_zero()), -shift))
    }
}

impl Natural for Big {
    const ZERO: Self = Self { limbs: [0; LIMBS], len: 0 };

    fn set(&mut self, value: u128) {
        self.limbs.fill(0);
        self.limbs[..2].copy_from_slice(&[value as u64, (value >> 64) as u64]);
        self.trim(2);
    }

    fn is_zero(&self) -> bool {
        self.len == 0
    }

    fn add(&mut self, other: &Self) -> Option<()> {
        self.add_row(0, &other.limbs[..other.len], 1)
    }

    fn subtract(&mut self, smaller: &Self) {
        let mut borrow = false;
        for (limb, taken) in self.limbs[..self.len].iter_mut().zip(&smaller.limbs) {
            let difference = i128::from(*limb) - i128::from(*taken) - i128::from(borrow);
            (*limb, borrow) = (difference as u64, difference < 0);
        }
        self.trim(self.len);
    }

    fn multiply(&mut self, other: &Self) -> Option<()> {
        self.multiply_limbs(&other.limbs[..other.len])
    }

    fn scale(&mut self, factor: u128, added: u64) -> Option<()> {
        let limbs = [factor as u64, (factor >> 64) as u64];
        self.multiply_limbs(&limbs[..1 + usize::from(limbs[1] != 0)])?;
        self.add_row(0, &[added][..usize::from(added != 0)], 1)
    }

    fn raise(&mut self, two: i32, five: i32) -> Option<()> {
        for (base, mut left, step) in [(2u128, two, 127), (5, five, 55)] {
            while left > 0 && !self.is_zero() {
                self.scale(base.pow(left.min(step) as u32), 0)?;
                left -= step;
            }
        }
        Some(())
    }

    fn take_quotient(&mut self, divisor: &mut Self) -> Option<u128> {
        let steps = (self.bits() - divisor.bits()).max(0);
        (steps <= 128).then(|| divisor.raise(steps, 0))??;
        let mut quotient = 0u128;
        for step in (0..=steps).rev() {
            quotient = quotient.checked_mul(2)?;
            if self >= divisor {
                self.subtract(divisor);
                quotient |= 1;
            }
            if step > 0 {
                divisor.halve();
            }
        }
        Some(quotient)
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
