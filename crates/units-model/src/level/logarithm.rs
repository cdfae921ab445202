//! Powers of ten and their logarithms, in integer arithmetic.
//!
//! They need neither `std` nor `libm`, run at compile time, and give the same bits on every target.
//! `powf(10, x / 10)` would not do: the rounding of `x / 10` alone costs hundreds of ulp in a large level.

use crate::number::wide::{Signed, Wide};

const LN_2: Wide = Wide { mantissa: 0xB172_17F7_D1CF_79AB_C9E3_B398_03F2_F6AF, exponent: -128 };
const LOG10_E: Wide = Wide { mantissa: 0xDE5B_D8A9_3728_7195_355B_AAAF_AD33_DC32, exponent: -129 };
pub const LOG10_2: Wide = LN_2.mul(LOG10_E);
pub const LOG2_10: Wide = LOG10_2.recip();
const ROOT_2: u128 = Wide::whole(2).root().mantissa;

/// The series are summed as whole numbers in which this stands for one.
const UNIT: u128 = 1 << POINT;
const POINT: i32 = 126;

/// `1/n!`, for 76 bits of `e^x` up to `ln 2`.
static EXPONENTIAL: [u128; 21] = {
    let (mut terms, mut n) = ([UNIT; 21], 1);
    while n < terms.len() {
        terms[n] = terms[n - 1] / n as u128;
        n += 1;
    }
    terms
};

/// `1/(2n + 1)`, for `atanh(z)/z` in powers of `z²`. Each gives five bits.
static ODD: [u128; ALL_TERMS] = {
    let (mut terms, mut n) = ([UNIT; ALL_TERMS], 1);
    while n < terms.len() {
        terms[n] /= 2 * n as u128 + 1;
        n += 1;
    }
    terms
};

/// For a logarithm that is rounded next, and for one that may first cancel against a float.
pub const FEW_TERMS: usize = 14;
pub const ALL_TERMS: usize = 24;

/// Ten to a power of this many bits is beyond any float in any unit.
const MAX_BITS: i32 = 13;

/// A size below one, as a fraction of `2^128`. Any whole part is dropped.
const fn fraction(size: Wide) -> u128 {
    match size.exponent + 128 {
        shift @ 0.. => size.mantissa.unbounded_shl(shift as u32),
        shift => size.mantissa.unbounded_shr(shift.unsigned_abs()),
    }
}

const fn high_product(a: u128, b: u128) -> u128 {
    let (a, a_low, b, b_low) = (a >> 64, a as u64 as u128, b >> 64, b as u64 as u128);
    a * b + ((a * b_low) >> 64) + ((a_low * b) >> 64)
}

/// The polynomial with these coefficients, at a [`fraction`].
const fn series(mut terms: &[u128], x: u128) -> Wide {
    let mut sum = 0;
    while let [rest @ .., last] = terms {
        (sum, terms) = (*last + high_product(sum, x), rest);
    }
    Wide::new(sum, -POINT)
}

pub const fn signed(whole: i32) -> Signed {
    Signed::of(whole < 0, Wide::whole(whole.unsigned_abs() as u128))
}

/// The whole number that is less than `2^-bits` from `x`, if there is one and it is not huge.
pub const fn near_whole(x: Signed, bits: u32) -> Option<i32> {
    if x.size.mantissa == 0 {
        return Some(0);
    }
    let rest = fraction(x.size) as i128;
    if x.size.magnitude() >= MAX_BITS || rest.unsigned_abs() >> (128 - bits) != 0 {
        return None;
    }
    let size = x.size.mantissa.unbounded_shr(-x.size.exponent as u32) as i32 + (rest < 0) as i32;
    Some(if x.negative { -size } else { size })
}

/// The whole number that `x` is, but for noise.
pub const fn whole(x: Signed) -> Option<i32> {
    near_whole(x, 104)
}

/// `10^x`: to about 120 bits if `x` is whole, and else to 76.
pub const fn ten_to(x: Signed) -> Wide {
    if let Some(whole) = whole(x) {
        return Wide::power_of_ten(whole);
    }
    if x.size.magnitude() >= MAX_BITS {
        return Wide::new(1, if x.negative { -4 << MAX_BITS } else { 4 << MAX_BITS });
    }
    let size = x.size.mul(LOG2_10);
    let (twos, rest) = (size.mantissa.unbounded_shr(-size.exponent as u32) as i32, fraction(size));
    let (twos, rest) = if x.negative { (!twos, !rest) } else { (twos, rest) };
    let power = series(&EXPONENTIAL, high_product(rest, LN_2.mantissa));
    Wide { exponent: power.exponent + twos, ..power }
}

/// `log10(x)` of a number that is not zero, from `ln(m) = 2 atanh((m - 1)/(m + 1))` with `m` near one.
pub const fn log10(x: Wide, terms: usize) -> Signed {
    let twos = x.magnitude() + (x.mantissa > ROOT_2) as i32;
    let m = Signed::of(false, Wide { exponent: x.exponent - twos, ..x });
    let z = m.add_cancelling(signed(-1)).mul(m.add(signed(1)).size.recip());
    let sum = series(ODD.split_at(terms).0, fraction(z.size.mul(z.size)));
    let near_one = z.mul(Wide { exponent: sum.exponent + 1, ..sum });
    signed(twos).mul(LN_2).add(near_one).mul(LOG10_E)
}
