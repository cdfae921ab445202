//! The decimal digits of a number with no sign.

use core::cmp::Ordering;
use core::fmt::{self, Write};

use units_model::buffer::Buffer;
use units_model::number::big::Big;
use units_model::number::fraction::{Fraction, Natural};

/// The digits that an `f64` always keeps.
pub(super) const SURE_DIGITS: i32 = 15;
/// No `f64` has more significant digits than this.
pub(super) const FLOAT_DIGITS: usize = 767;
/// The digits of a quotient that are worked out. They hold any 128-bit count of bits in yobibytes.
pub(super) const QUOTIENT_DIGITS: usize = 108;
/// The digits that one division gives.
const STEP: i32 = 18;
/// Room for a quotient. The few floats that are printed with more digits are cut, and written anew.
const CAPACITY: usize = QUOTIENT_DIGITS + STEP as usize;
/// Room for all that `core` writes of a float.
pub(super) type Written = Buffer<{ FLOAT_DIGITS + 8 }>;

/// `0.digits * 10^point`, with no zero at either end of the digits. Zero has the point 1.
pub(super) struct Decimal {
    digits: [u8; CAPACITY],
    len: usize,
    point: i32,
    /// Whether more digits follow, not all of them zero.
    pub(super) is_cut: bool,
}

impl Decimal {
    const EMPTY: Self = Self { digits: [0; CAPACITY], len: 0, point: 0, is_cut: false };

    /// `digits * 10^exponent`.
    #[inline]
    pub(super) fn of(mut digits: u128, exponent: i32) -> Self {
        let mut decimal = Self::EMPTY;
        decimal.len = digits.checked_ilog10().map_or(0, |log| log as usize + 1);
        decimal.point = decimal.len as i32 + exponent;
        for place in decimal.digits[..decimal.len].iter_mut().rev() {
            let digit;
            (digits, digit) = digits.divide(&10).unwrap_or_default();
            *place = b'0' + digit as u8;
        }
        decimal.trim();
        decimal
    }

    /// The number that `core` writes, as in `12.50` or `1.5e-7`.
    pub(super) fn written(number: fmt::Arguments<'_>) -> Self {
        let mut text = Written::EMPTY;
        _ = text.write_fmt(number);
        let (digits, exponent) = text.as_str().split_once('e').unwrap_or((text.as_str(), "0"));
        let (whole, places) = digits.split_once('.').unwrap_or((digits, ""));
        let mut decimal = Self::EMPTY;
        decimal.point = whole.len() as i32 + exponent.parse().unwrap_or(0);
        whole.bytes().chain(places.bytes()).for_each(|digit| decimal.push(digit));
        decimal.trim();
        decimal
    }

    /// The size of a fraction, by long division. `None` if its terms grow too large on the way.
    pub(super) fn quotient(fraction: &Fraction<Big>) -> Option<Self> {
        let (mut decimal, mut bottom) = (Self::EMPTY, fraction.bottom.clone());
        while fraction.top >= bottom {
            bottom = bottom.with_powers(STEP, STEP)?;
            decimal.point += STEP;
        }
        let mut rest = fraction.top.clone();
        while !rest.is_zero() && decimal.len <= QUOTIENT_DIGITS {
            let step;
            (step, rest) = rest.with_powers(STEP, STEP)?.divide(&bottom)?;
            (0..STEP as u32)
                .rev()
                .for_each(|place| decimal.push(b'0' + (step as u64 / 10u64.pow(place) % 10) as u8));
        }
        decimal.is_cut = !rest.is_zero();
        decimal.trim();
        Some(decimal)
    }

    /// How many digits stand before the decimal mark. It is -2 for 0.005.
    pub(super) fn point(&self) -> i32 {
        self.point
    }

    /// The number is not zero.
    pub(super) fn divide_by_tens(&mut self, tens: i32) {
        self.point -= tens;
    }

    pub(super) fn digits(&self) -> &[u8] {
        &self.digits[..self.len]
    }

    pub(super) fn is_zero(&self) -> bool {
        self.len == 0
    }

    pub(super) fn is_one(&self) -> bool {
        self.point == 1 && self.digits() == b"1"
    }

    pub(super) fn is_at_least(&self, other: &Self) -> bool {
        (!self.is_zero(), self.point, self.digits()) >= (!other.is_zero(), other.point, other.digits())
    }

    /// Whether what follows the first digits is exactly a half.
    pub(super) fn is_tie_after(&self, kept: i32) -> bool {
        kept + 1 == self.len as i32 && self.digits().last() == Some(&b'5')
    }

    /// Keeps the first digits. A half goes to the even side, as it does when `core` prints a float.
    pub(super) fn round(&mut self, kept: i32) {
        let Ok(kept) = usize::try_from(kept) else {
            self.len = 0;
            return self.trim();
        };
        let Some((before, dropped)) = self.digits().split_at_checked(kept) else { return };
        let grows = match dropped.cmp(b"5") {
            Ordering::Equal => self.is_cut || before.last().is_some_and(|digit| digit % 2 == 1),
            order => order.is_gt(),
        };
        self.len = cut(&mut self.digits[..kept], grows);
        if grows && self.len == 0 {
            (self.digits[0], self.len, self.point) = (b'1', 1, self.point + 1);
        }
        self.trim();
    }

    fn push(&mut self, digit: u8) {
        if self.len == 0 && digit == b'0' {
            self.point -= 1;
        } else if let Some(place) = self.digits.get_mut(self.len) {
            *place = digit;
            self.len += 1;
        } else {
            self.is_cut |= digit != b'0';
        }
    }

    fn trim(&mut self) {
        self.len = self.digits().iter().rposition(|digit| *digit != b'0').map_or(0, |last| last + 1);
        if self.is_zero() {
            self.point = 1;
        }
    }
}

/// Ends a number after `digits`, and adds one in the last place if it `grows`. It gives how many digits
/// are left without the zeros at their end. If it grows and none is left, the one has carried out.
#[inline]
pub(super) fn cut(digits: &mut [u8], grows: bool) -> usize {
    let Some(last) = digits.iter().rposition(|digit| *digit != if grows { b'9' } else { b'0' }) else {
        return 0;
    };
    digits[last] += u8::from(grows);
    last + 1
}
