extern crate std;

use std::string::String;
use std::{format, vec::Vec};

use super::cursor::Cursor;
use super::grammar::{Fault, Mistake, Pieces, Token, decimal};
use super::limits::MAX_NESTING;
use super::nearness::edits;

/// Each factor of a unit with its exponent.
fn factors(text: &str) -> Result<String, Mistake> {
    let (mut pieces, mut found) = (Pieces::new(Cursor::new(text), false), Vec::new());
    while let Some(piece) = pieces.next()? {
        let token = match piece.token {
            Token::Words(words, 0) | Token::Number(words) => words.into(),
            Token::Words(words, zeros) => format!("1e{zeros} {words}"),
            Token::Pi => "pi".into(),
        };
        found.push(format!("{token}^{}", f64::from(piece.halves) / 2.0));
    }
    Ok(found.join(", "))
}

#[test]
fn each_factor_comes_with_its_whole_exponent() {
    for (text, expected) in [
        ("W/m*K", "W^1, m^-1, K^1"),
        ("W/(m·K)", "W^1, m^-1, K^-1"),
        ("/s²", "s^-2"),
        ("kg/(m/s^2)^-3", "kg^1, m^3, s^-6"),
        ("(V^2/Hz)^(1/2)", "V^1, Hz^-0.5"),
        ("l/100km", "l^1, 1e2 km^-1"),
        ("fl oz/π", "fl oz^1, pi^-1"),
    ] {
        assert_eq!(factors(text).ok().as_deref(), Some(expected), "{text}");
    }
}

#[test]
fn a_mistake_has_its_fault_and_its_start() {
    for (text, fault, start) in [
        ("m/", Fault::NoUnit, 2),
        ("m)", Fault::NoOperator, 1),
        ("m/(s", Fault::Unclosed, 2),
        ("m^", Fault::BadExponent, 1),
        ("s*m^(1/3)", Fault::BadExponent, 2),
        ("m^1001", Fault::HugeExponent, 0),
    ] {
        assert!(factors(text).is_err_and(|(found, span)| found == fault && span.start == start), "{text}");
    }
}

#[test]
fn groups_nest_up_to_the_limit() {
    let nested = |depth| factors(&format!("{}m{}", "(".repeat(depth), ")".repeat(depth)));
    assert_eq!(nested(MAX_NESTING).ok().as_deref(), Some("m^1"));
    assert!(nested(MAX_NESTING + 1).is_err_and(|(fault, _)| fault == Fault::TooDeep));
}

#[test]
fn a_decimal_is_its_digits_and_a_power_of_ten() {
    let read = |text| decimal(text).ok();
    assert_eq!(
        ["0.0254", "1_200", "1.50e-3", "0e9"].map(read),
        [(254, -4), (12, 2), (15, -4), (0, 0)].map(Some)
    );
    // The last is 2^128.
    assert_eq!([".", "1.2.3", "340282366920938463463374607431768211456"].map(read), [None; 3]);
}

#[test]
fn a_swap_is_one_edit_and_case_is_none() {
    let from_meter = |word: &str| edits(word.as_bytes(), b"meter", 2);
    assert_eq!(
        ["METER", "metre", "metr", "mitre", "mile"].map(from_meter),
        [Some(0), Some(1), Some(1), Some(2), None]
    );
}
