//! A conversion as `(a*x + b) / c` in whole numbers.

use crate::AnyUnit;
use units_model::number::ratio::gcd;

/// `?` for `const fn`.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

/// `a` and `c` are positive.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line {
    pub(crate) a: i128,
    pub(crate) b: i128,
    pub(crate) c: i128,
}

impl Line {
    /// `None` if the conversion is not rational, or its terms do not fit.
    pub(crate) const fn new(from: &AnyUnit, to: &AnyUnit) -> Option<Self> {
        let target = to.ratio();
        let (a, c) = some!(signed(from.ratio().div(target).to_fraction()));
        let mut line = Self { a, b: 0, c };
        let mut ends: &[(&AnyUnit, bool)] = &[(from, false), (to, true)];
        while let [(unit, subtract), rest @ ..] = ends {
            if let Some(point) = unit.point() {
                let (top, bottom) = some!(signed(point.offset.ratio.div(target).to_fraction()));
                line = some!(line.plus(if point.negative != *subtract { -top } else { top }, bottom));
            }
            ends = rest;
        }
        Some(line)
    }

    /// Adds `top / bottom` to the result.
    const fn plus(self, top: i128, bottom: i128) -> Option<Self> {
        let common = gcd(self.c as u128, bottom as u128) as i128;
        let widening = bottom / common;
        let added = some!(top.checked_mul(self.c / common));
        Some(Self {
            a: some!(self.a.checked_mul(widening)),
            b: some!(some!(self.b.checked_mul(widening)).checked_add(added)),
            c: some!(self.c.checked_mul(widening)),
        })
    }
}

const fn signed(fraction: Option<(u128, u128)>) -> Option<(i128, i128)> {
    match fraction {
        Some((top, bottom)) if (top | bottom) >> 127 == 0 => Some((top as i128, bottom as i128)),
        _ => None,
    }
}
