//! Whole powers of a float, with no `std`.

/// A whole power by repeated squaring, which gives the same bits on every target.
#[inline]
pub fn power(base: f64, exponent: i32) -> f64 {
    let raise = |mut base: f64| {
        let (mut total, mut left) = (1.0, exponent.unsigned_abs());
        while left > 0 {
            total *= if left & 1 == 1 { base } else { 1.0 };
            (base, left) = (base * base, left >> 1);
        }
        total
    };
    match raise(base) {
        total if exponent >= 0 => total,
        total if total.is_normal() => 1.0 / total,
        _ => raise(1.0 / base),
    }
}
