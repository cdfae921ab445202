//! The shortcut for the common cell: a plain number, in a unit that has been met before. It decides no error.

use units_core::Converter;

use crate::notation::Notation;
use crate::number::Decimal;
use crate::plan::Goal;
use crate::words;

/// The number at the start of a cell, its bytes, and the rest.
#[inline(always)]
pub fn split(cell: &[u8], mark: u8) -> Option<(Decimal, &[u8], &[u8])> {
    let (decimal, len) = Decimal::at_start(cell, mark)?;
    let (number, rest) = cell.split_at(len);
    (!matches!(rest, [b'+'..=b'/', ..])).then_some((decimal, number, rest))
}

/// The converter for numbers in `unit`. There is one only if it gives what `read` does, which is the rule.
pub fn converter(
    notation: &Notation,
    goal: &Goal,
    unit: &str,
    read: impl Fn(&str) -> Option<f64>,
) -> Option<Converter> {
    let converter =
        goal.converter(notation, unit).filter(|_| !goal.target.is_mixed() && !words::starts_number(unit))?;
    let agrees = |digits: i64| {
        read(&digits.to_string())
            .is_some_and(|value| converter.convert_decimal(digits, 0).is_none_or(|own| own == value))
    };
    [1, 7, 3000].into_iter().all(agrees).then_some(converter)
}

#[cfg(test)]
mod tests {
    use units_core::{Catalog, DecimalMark};

    use super::*;

    #[test]
    fn the_shortcut_gives_the_bits_that_the_library_reads() {
        let pairs = [
            ("mi", "km"),
            ("km", "mi"),
            ("°F", "°C"),
            ("K", "°F"),
            ("psig", "barg"),
            ("deg", "rad"),
            ("psi", "kPa"),
        ];
        for (mark, byte) in [(DecimalMark::Point, b'.'), (DecimalMark::Comma, b',')] {
            let notation = Notation { catalog: Catalog::BUILT_IN.with_decimal_mark(mark), vocabulary: None };
            for (from, to) in pairs {
                let goal = Goal::new(&notation, to);
                let read = |number: &str| goal.read(&notation, number, from).ok().map(|answer| answer.value);
                let converter = converter(&notation, &goal, from, read).unwrap();
                let mut taken = 0;
                for n in 0..900_i64 {
                    let exponent = if n % 3 == 0 { format!("e{}", n % 23 - 11) } else { String::new() };
                    let text = format!(
                        "{}{}{}{exponent}",
                        (n - 450).pow(1 + n as u32 % 3),
                        char::from(byte),
                        n.pow(3) % 999_983
                    );
                    let (number, ..) = split(text.as_bytes(), byte).unwrap();
                    if let Some(value) = converter.convert_decimal(number.digits, number.exponent) {
                        assert_eq!(Some(value), read(&text), "{text} {from} to {to}");
                        taken += 1;
                    }
                }
                assert!(taken > 890, "{from} to {to}");
            }
        }
    }

    #[test]
    fn any_other_form_is_left_to_the_library() {
        for text in [
            "1,200.5",
            "1.2.3",
            "1/2",
            "--1",
            "-+1",
            "1.+2",
            "1.",
            ".5",
            "1e",
            "1-2",
            "1e400",
            "1234567890123456789",
        ] {
            assert!(split(text.as_bytes(), b'.').is_none(), "{text}");
        }
    }
}
