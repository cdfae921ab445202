//! Logarithms to 300 bits, one bit for each squaring. That shares neither a series nor a constant with
//! the library.

use num_rational::BigRational as Exact;
use num_traits::{One, Signed, ToPrimitive, Zero};

const BITS: usize = 300;

pub fn exact(value: f64) -> Exact {
    Exact::from_float(value).unwrap()
}

pub fn fraction(top: i64, bottom: i64) -> Exact {
    Exact::new(top.into(), bottom.into())
}

fn log2(x: &Exact) -> Exact {
    let whole = x.numer().bits() as i64 - x.denom().bits() as i64 - 1;
    let scaled = x * fraction(2, 1).pow((2 * BITS as i64 - whole) as i32);
    // From 1 to 4, with twice `BITS` binary places.
    let mut rest = scaled.to_integer();
    let mut bits = fraction(whole, 1).to_integer();
    for _ in 0..BITS {
        if rest.bits() > 2 * BITS as u64 + 1 {
            (rest, bits) = (rest >> 1, bits + 1);
        }
        (rest, bits) = ((&rest * &rest) >> (2 * BITS), bits << 1);
    }
    Exact::new(bits, Exact::one().to_integer() << BITS)
}

pub fn log10(x: &Exact) -> Exact {
    static TEN: std::sync::LazyLock<Exact> = std::sync::LazyLock::new(|| log2(&fraction(10, 1)));
    log2(x) / &*TEN
}

/// By how many of its own last places `found` misses. `bits` is the precision of its type.
pub fn miss(found: f64, expected: &Exact, bits: i32) -> f64 {
    if found == 0.0 {
        return if expected.is_zero() { 0.0 } else { f64::INFINITY };
    }
    let place = f64::from_bits(found.abs().to_bits() >> 52 << 52) * 2f64.powi(1 - bits);
    ((exact(found) - expected).abs() / exact(place)).to_f64().unwrap()
}

/// The same for a `found` that should be `reference * 10^decades`, where `square` is that of the reference.
pub fn miss_of_power(found: f64, square: &Exact, decades: &Exact, bits: i32) -> f64 {
    let excess = log10(&(exact(found).pow(2) / square)) / exact(2.0) - decades;
    miss(found, &(exact(found) * (Exact::one() - excess * exact(std::f64::consts::LN_10))), bits)
}

#[test]
fn the_oracle_knows_the_logarithm_of_two() {
    // OEIS A007524.
    let published: Exact =
        format!("30102999566398119521373889472449302676818988146210/1{:050}", 0).parse().unwrap();
    assert!((log10(&exact(2.0)) - published).abs() < exact(1e-49));
    assert_eq!(miss(1.0 + f64::EPSILON, &exact(1.0), 53), 1.0);
    assert!((miss_of_power(100.0_f64.next_up(), &exact(1.0), &exact(2.0), 53) - 1.0).abs() < 1e-9);
}
