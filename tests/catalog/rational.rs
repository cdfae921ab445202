//! The definitions in exact rational arithmetic, with no help from the library.

use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::definitions::DEFINITIONS;

const PI: &str = "3.14159265358979323846264338327950288419716939937510582097494459";

pub fn decimal(text: &str) -> BigRational {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, places) = digits.split_once('.').unwrap_or((digits, ""));
    let ten = BigRational::from_integer(10.into());
    format!("{whole}{places}").parse::<BigRational>().unwrap()
        * ten.pow(exponent.parse::<i32>().unwrap() - places.len() as i32)
}

/// Factors joined by `*`, `/` and spaces, from left to right.
fn product(text: &str) -> BigRational {
    let mut total = BigRational::one();
    for factor in text.replace('/', " /").replace('*', " ").split(' ') {
        let (sign, factor) = factor.strip_prefix('/').map_or((1, factor), |factor| (-1, factor));
        let (base, power) = factor.split_once('^').unwrap_or((factor, "1"));
        let value = match base {
            "pi" => decimal(PI),
            _ if base.starts_with(|first: char| first.is_ascii_digit()) => decimal(base),
            _ => scale(base),
        };
        total *= value.pow(sign * power.parse::<i32>().unwrap());
    }
    total
}

pub fn scale(label: &str) -> BigRational {
    match DEFINITIONS.iter().find(|known| known.label == label).unwrap_or_else(|| panic!("{label}?")).text {
        "base" => BigRational::one(),
        text => product(text),
    }
}

pub fn offset(label: &str) -> BigRational {
    match label {
        "C" | "degC" | "℃" => decimal("273.15"),
        "F" | "degF" | "℉" => product("459.67 R"),
        _ => BigRational::zero(),
    }
}
