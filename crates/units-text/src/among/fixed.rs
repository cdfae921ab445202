//! From digits to a float, with one rounding, in under a kilobyte of stack.
//!
//! This is the long multiplication of `short`, in a fixed-point number that spans every float. The model's
//! `Big` is 392 bytes, and a fraction of two and a copy would not fit in the 800 bytes that docs/firmware.md
//! states. tests/text/among.rs checks that both give the same.

use units_model::convert::line::Line;
use units_model::number::wide::{Signed, Wide};

use super::decimal::Decimal;

/// Limbs have 16 bits, so that no step needs more than a 32-bit division.
const LIMB_BITS: i32 = 16;
/// The limbs after the point, which reach below half of the smallest `f64`.
const POINT: usize = 68;
/// Those before it hold the largest `f64` times a line's `c`.
const LIMBS: usize = POINT + 73;
/// More digits than lie between the point and either end.
const REACH: i32 = 400;

/// Little-endian limbs. The last bit is set if any beyond it is.
struct Fixed([u16; LIMBS]);

impl Fixed {
    /// Multiplies by `factor` and adds a whole number `count` times. `None` if it overflows.
    fn times_plus(&mut self, factor: u32, mut whole: u128, count: u8) -> Option<()> {
        let mut carry = 0;
        for (index, limb) in self.0.iter_mut().enumerate() {
            carry += u32::from(*limb) * factor;
            if index >= POINT {
                (carry, whole) = (carry + u32::from(whole as u16) * u32::from(count), whole >> LIMB_BITS);
            }
            (*limb, carry) = (carry as u16, carry >> LIMB_BITS);
        }
        (carry == 0).then_some(())
    }

    fn divide_by_ten(&mut self) {
        let (last_bit, mut rest) = (self.0[0] & 1, 0);
        for limb in self.0.iter_mut().rev() {
            let top = rest << LIMB_BITS | u32::from(*limb);
            (*limb, rest) = ((top / 10) as u16, top % 10);
        }
        self.0[0] |= last_bit | u16::from(rest != 0);
    }

    /// Adds `other`, and says whether that carries out of the top limb.
    fn add(&mut self, other: &Self) -> bool {
        let mut carry = 0;
        for (limb, added) in self.0.iter_mut().zip(&other.0) {
            carry += u32::from(*limb) + u32::from(*added);
            (*limb, carry) = (carry as u16, carry >> LIMB_BITS);
        }
        carry != 0
    }

    /// The two's complement.
    fn negate(&mut self) {
        let mut carry = true;
        for limb in &mut self.0 {
            (*limb, carry) = (!*limb).overflowing_add(carry.into());
        }
    }

    /// The quotient to 128 bits, with the last one set if anything is left over.
    fn quotient(&self, divisor: u128) -> Wide {
        let (mut quotient, mut rest, mut exponent, mut is_cut) =
            (0_u128, 0, -LIMB_BITS * POINT as i32, false);
        for limb in self.0.iter().rev() {
            if quotient >> (128 - LIMB_BITS) != 0 {
                (exponent, is_cut) = (exponent + LIMB_BITS, is_cut || *limb != 0);
            } else if quotient | rest != 0 || *limb != 0 {
                for bit in (0..LIMB_BITS).rev() {
                    (rest, quotient) = (rest << 1 | u128::from(limb >> bit & 1), quotient << 1);
                    if rest >= divisor {
                        (rest, quotient) = (rest - divisor, quotient | 1);
                    }
                }
            }
        }
        Wide::new(quotient | u128::from(is_cut || rest != 0), exponent)
    }
}

/// `(a*x + b) / c` with bits enough to round it to any float. `None` if it is beyond them all.
pub fn evaluate(line: &Line, number: &Decimal<'_>) -> Option<Signed> {
    let (mut total, mut term) = (Fixed([0; LIMBS]), Fixed([0; LIMBS]));
    let (decimals, whole) = number.around_point(REACH);
    for digit in decimals {
        total.times_plus(1, line.a as u128, digit)?;
        total.divide_by_ten();
    }
    for digit in whole {
        term.times_plus(10, line.a as u128, digit)?;
    }
    (!total.add(&term)).then_some(())?;

    let mut negative = number.negative;
    if line.b == 0 || negative == (line.b < 0) {
        total.times_plus(1, line.b.unsigned_abs(), 1)?;
    } else {
        term.times_plus(0, line.b.unsigned_abs(), 1)?;
        term.negate();
        if !total.add(&term) {
            total.negate();
            negative = !negative;
        }
    }
    let size = total.quotient(line.c as u128);
    Some(Signed::of(negative && (line.b == 0 || size.mantissa != 0), size))
}
