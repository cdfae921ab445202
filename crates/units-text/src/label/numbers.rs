//! The plain number of a unit, as it stands above and below the line.

use units_model::buffer::Buffer;
use units_model::number::multiple::Multiple;
use units_model::number::ratio::{quotient, with_powers};

/// Room for 39 digits and an exponent. It is empty for the number one.
pub(super) type Digits = Buffer<48>;

pub(super) const DIGITS: [&str; 10] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];
/// A number that needs more zeros than this has an exponent.
const MOST_ZEROS: i32 = 9;

/// What stands above the line and below it. People write `mg/(500 mL)`, but `0.002*mg`. A power
/// of ten stays above, since `l/(100 km)` would read back as a count on the kilometer.
pub(super) const fn sides(multiple: Multiple, has_unit_below: bool) -> [Digits; 2] {
    let (Multiple { top, bottom, tens }, ratio) = (multiple, multiple.ratio());
    if has_unit_below && top == 1 && bottom > 1 && -MOST_ZEROS <= tens && tens <= 0 {
        return [Digits::EMPTY, decimal(bottom as u128, -tens)];
    }
    let least = if ratio.two < ratio.five { ratio.two } else { ratio.five };
    match with_powers(ratio.numerator, ratio.two - least, ratio.five - least) {
        Some(digits) if ratio.denominator == 1 => [decimal(digits, least), Digits::EMPTY],
        _ => [decimal(top as u128, tens), decimal(bottom as u128, 0)],
    }
}

/// `digits * 10^tens`.
const fn decimal(digits: u128, tens: i32) -> Digits {
    let (mut text, len) = (Digits::EMPTY, length(digits));
    if digits == 1 && tens == 0 {
        return text;
    }
    if -MOST_ZEROS <= len + tens && tens <= MOST_ZEROS && len <= 20 {
        let mut place = if len + tens > 0 { len + tens - 1 } else { 0 };
        while place >= 0 || place >= tens {
            text.push(if place == -1 { "." } else { "" });
            text.push(digit(digits, place - tens));
            place -= 1;
        }
        return text;
    }
    push_whole(&mut text, digits);
    if tens != 0 {
        text.push(if tens < 0 { "e-" } else { "e" });
        push_whole(&mut text, tens.unsigned_abs() as u128);
    }
    text
}

/// How many digits a number has. `ilog10` would take 1.5 kB of flash.
const fn length(mut number: u128) -> i32 {
    let mut length = 1;
    while number >= 10 {
        (number, length) = (quotient(number, 10), length + 1);
    }
    length
}

const fn digit(number: u128, place: i32) -> &'static str {
    match 10u128.checked_pow(place.unsigned_abs()) {
        Some(power) if place >= 0 => {
            let leading = quotient(number, power);
            DIGITS[(leading - 10 * quotient(leading, 10)) as usize]
        }
        _ => "0",
    }
}

const fn push_whole(text: &mut Digits, number: u128) {
    let mut place = length(number) - 1;
    while place >= 0 {
        text.push(digit(number, place));
        place -= 1;
    }
}
