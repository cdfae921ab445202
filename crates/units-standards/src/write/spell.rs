//! How each grammar joins words, exponents and a factor.

use core::fmt::{self, Write};

use super::{Code, Product};
use crate::factor::Factor;

/// A whole number, as digits and the zeros that follow them.
#[derive(Clone, Copy, PartialEq)]
struct Whole(u64, u32);

impl Whole {
    const ONE: Self = Self(1, 0);

    /// From this many zeros on, a power of ten is shorter.
    const MANY_ZEROS: u32 = 3;

    /// The top and the bottom of a factor.
    fn split(Factor { top, bottom, exponent }: Factor) -> [Self; 2] {
        [Self(top, exponent.max(0).unsigned_abs()), Self(bottom, exponent.min(0).unsigned_abs())]
    }

    /// Writes it with `power` between the digits and the count of many zeros.
    fn write(self, code: &mut Code, power: &str) -> fmt::Result {
        match self {
            Self(digits, 0) => write!(code, "{digits}"),
            Self(digits, zeros @ ..Self::MANY_ZEROS) => write!(code, "{digits}{:01$}", 0, zeros as usize),
            Self(digits, zeros) => write!(code, "{digits}{power}{zeros}"),
        }
    }
}

fn join(code: &mut Code, separator: &str) -> fmt::Result {
    if code.len() == 0 { Ok(()) } else { code.write_str(separator) }
}

fn power(code: &mut Code, word: &str, exponent: i32) -> fmt::Result {
    if exponent == 1 { code.write_str(word) } else { write!(code, "{word}{exponent}") }
}

/// `kg/m2/s`, `10*3/uL`, `mg/(24.h)`.
pub(super) fn ucum(product: &Product, code: &mut Code) -> fmt::Result {
    let Factor { exponent, .. } = product.factor;
    let [mut top, mut bottom] = Whole::split(product.factor);
    let has_power = exponent.unsigned_abs() >= Whole::MANY_ZEROS || (top.0 != 1 && exponent < 0);
    if has_power {
        (top.1, bottom.1) = (0, 0);
    }
    if top != Whole::ONE {
        top.write(code, "")?;
    }
    if has_power {
        join(code, ".")?;
        write!(code, "10*{exponent}")?;
    }
    for (word, exponent) in product.terms().filter(|(_, exponent)| *exponent > 0) {
        join(code, ".")?;
        power(code, word, exponent)?;
    }
    let mut below = product.terms().filter(|(_, exponent)| *exponent < 0);
    if bottom != Whole::ONE {
        let first = below.next();
        code.write_str(if first.is_some() { "/(" } else { "/" })?;
        bottom.write(code, "")?;
        if let Some((word, exponent)) = first {
            code.write_char('.')?;
            power(code, word, -exponent)?;
            code.write_char(')')?;
        }
    }
    for (word, exponent) in below {
        code.write_char('/')?;
        power(code, word, -exponent)?;
    }
    if code.len() == 0 { code.write_char('1') } else { Ok(()) }
}

/// `kg m-2 s-1`, `0.001 K`, `mg h-1/24`, `bar @ 1.01325`.
pub(super) fn cf(product: &Product, code: &mut Code) -> fmt::Result {
    let Factor { top, bottom, exponent } = product.factor;
    match (Factor { bottom: 1, ..product.factor }).value() {
        1.0 if product.terms().next().is_some() => {}
        _ if exponent == 0 => write!(code, "{top}")?,
        number @ 1e-4..1e9 if top < 1 << 53 => write!(code, "{number}")?,
        _ => write!(code, "{top}e{exponent}")?,
    }
    for (word, exponent) in product.terms() {
        join(code, " ")?;
        power(code, word, exponent)?;
    }
    if bottom != 1 {
        write!(code, "/{bottom}")?;
    }
    // With no point, an offset after a unit of time would be a year.
    if product.origin == 0.0 { Ok(()) } else { write!(code, " @ {:?}", product.origin) }
}

/// `kilogram-per-cubic-meter`, `liter-per-100-kilometer`.
pub(super) fn cldr(product: &Product, code: &mut Code) -> fmt::Result {
    for (sign, number) in [1, -1].into_iter().zip(Whole::split(product.factor)) {
        let terms = product.terms().filter(|(_, exponent)| exponent.signum() == sign);
        if sign < 0 && (number != Whole::ONE || terms.clone().next().is_some()) {
            if code.len() == 0 && terms.clone().next().is_none() {
                code.write_str("part")?;
            }
            join(code, "-")?;
            code.write_str("per")?;
        }
        if number != Whole::ONE {
            join(code, "-")?;
            number.write(code, "e")?;
        }
        for (word, exponent) in terms {
            join(code, "-")?;
            match exponent.abs() {
                1 => code.write_str(word)?,
                2 => write!(code, "square-{word}")?,
                3 => write!(code, "cubic-{word}")?,
                power => write!(code, "pow{power}-{word}")?,
            }
        }
    }
    Ok(())
}
