//! The rule for an offset: add the zero of the source, and take away that of the target.

use crate::number::Scale;
use crate::number::wide::{Signed, Wide};
use crate::unit::RawUnit;

/// The zeros that are not the true one, in coherent units, each with whether it is taken away.
pub(super) const fn zeros(from: &RawUnit, to: &RawUnit) -> [Option<(bool, Scale)>; 2] {
    const fn zero(unit: &RawUnit, is_target: bool) -> Option<(bool, Scale)> {
        match unit.point() {
            Some(point) => Some((point.negative != is_target, point.offset)),
            None => None,
        }
    }
    [zero(from, false), zero(to, true)]
}

/// What zero of `from` is in `to`, to about 120 bits.
pub(super) const fn shift(from: &RawUnit, to: &RawUnit) -> Signed {
    const fn term(zero: Option<(bool, Scale)>) -> Signed {
        match zero {
            Some((negative, size)) => Signed::of(negative, size.wide),
            None => Signed::of(false, Wide::ZERO),
        }
    }
    let [own, other] = zeros(from, to);
    term(own).add_cancelling(term(other)).mul(to.wide(-1))
}
