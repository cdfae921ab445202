//! `exact::format`.

use proptest::prelude::*;
use units_core::exact::{self, *};
use units_core::prelude::*;

use crate::support::seeded;

#[track_caller]
fn check<U: Unit>(formatted: Formatted<U>, text: &str, is_exact: bool) {
    assert_eq!((formatted.to_string().as_str(), formatted.is_exact()), (text, is_exact));
}

#[test]
fn decimals_are_whole_or_rounded() {
    check(format(INCH, mm), "25.4 mm", true);
    check(format(-INCH / 64, m), "-0.000396875 m", true);
    check(format(IOTA, m), "0.0000000001 m", false);
    check(format(METER, inch), "39.37007874 in", false);
    check(format(INCH, cm).max_places(1), "2.5 cm", false);
    check(format(1999 * MILLIMETER, m).max_places(2), "2 m", false);
    check(format(-1250 * MILLIMETER, m).max_places(1), "-1.3 m", false);
    check(format(-MILLIMETER, m).max_places(1), "0 m", false);
    check(format(ZERO_CELSIUS, F), "32 F", true);
    check(format(ZERO_CELSIUS - 40 * KELVIN, C), "-40 C", true);
    check(format(-KELVIN, K), "-1 K", false);
    check(format(METER, pc), "9000000000 iota", true);
    assert_eq!(std::format!("{:>#9.1}", format(INCH / 1000, um)), "  25.4 µm");
}

#[test]
fn options_change_the_spelling() {
    check(format(METER / 40, m).compact(), "0.025m", true);
    check(format(2 * KILOGRAM, kg).compact(), "2kg", true);
    check(format(ZERO_CELSIUS + 100 * KELVIN, C).compact().unicode(), "100°C", true);
    check(format(12_345_678 * MILLIMETER, m).grouped(), "12 345.678 m", true);
    check(format(1_250_000 * GRAM, g).grouped().unicode(), "1\u{202F}250\u{202F}000 g", true);
}

#[test]
fn fractions_and_mixed_units_carry() {
    check(format(11 * INCH / 8, inch).fractions(), "1 3/8 in", true);
    check(format(-INCH / 64, inch).fractions().unicode(), "-1⁄64 in", true);
    check(format(MILLIMETER, inch).fractions(), "3/64 in", false);
    check(format(71 * INCH, m).feet_and_inches(), "5 ft 11 in", true);
    check(format(-143 * INCH / 2, ft).feet_and_inches().fractions().compact(), "-5'11 1/2\"", true);
    check(format(71 * INCH, ft).feet_and_inches().compact().unicode(), "5′11″", true);
    check(format(4 * FOOT - IOTA, ft).feet_and_inches().max_places(2), "4 ft 0 in", false);
    check(format(4 * FOOT - IOTA, ft).feet_and_inches().fractions(), "4 ft 0 in", false);
    check(format(5 * POUND + 3 * OUNCE, lb).pounds_and_ounces().compact(), "5lb 3oz", true);
    check(format(KILOGRAM, lb).pounds_and_ounces().max_places(1), "2 lb 3.3 oz", false);
}

/// Applies the options that the bits of `choice` select.
fn styled<U: Unit>(mut formatted: Formatted<U>, choice: u8) -> Formatted<U> {
    let options = [
        Formatted::grouped,
        Formatted::unicode,
        Formatted::compact,
        Formatted::fractions,
        |text: Formatted<U>| text.max_places(3),
    ];
    for (bit, option) in options.into_iter().enumerate() {
        formatted = if choice >> bit & 1 == 1 { option(formatted) } else { formatted };
    }
    formatted
}

/// The text parses back to the same integer exactly when it is flagged exact.
fn check_flag<U: Unit>(quantity: Quantity<U, i128>, formatted: Formatted<U>) {
    let text = formatted.to_string();
    assert_eq!(text.parse() == Ok(quantity), formatted.is_exact(), "{quantity} as {text}");
}

#[test]
fn every_sixty_fourth_up_to_ten_feet_parses_back() {
    for length in (-7680..=7680).map(|count| count * INCH / 64) {
        for formatted in [format(length, inch), format(length, inch).feet_and_inches()] {
            for formatted in (0..16).step_by(2).map(|choice| styled(formatted, choice)) {
                assert_eq!((formatted.to_string().parse(), formatted.is_exact()), (Ok(length), true));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn text_flagged_exact_parses_back(bits: i128, shift in 0..127, step in prop::sample::select(&[1_i128, 9, 500, 3_571_875, 45_359_237][..]), choice: u8) {
        let count = (bits >> shift) / step * step;
        let (length, mass, temperature) = (exact::Length::new(count), exact::Mass::new(count), exact::Temperature::new(count));
        for formatted in [format(length, m), format(length, um), format(length, inch), format(length, point), format(length, pm), format(length, ft).feet_and_inches()] {
            check_flag(length, styled(formatted, choice));
        }
        for formatted in [format(mass, kg), format(mass, gr), format(mass, ton), format(mass, lb).pounds_and_ounces()] {
            check_flag(mass, styled(formatted, choice));
        }
        for formatted in [format(temperature, K), format(temperature, C), format(temperature, F)] {
            check_flag(temperature, styled(formatted, choice));
        }
    }
}
