//! No text makes a parser panic, and the parsers agree with each other and with the printers.
#![no_main]

use units_core::prelude::*;
use units_core::{Catalog, DecimalMark, Error, exact, limits};

fn value<T>(text: &str, result: Result<T, Error>) -> Option<T> {
    let inspect = |error: &Error| {
        assert!(text.len() > limits::MAX_TEXT || text.get(error.span()).is_some());
        assert!(!error.to_string().contains(char::is_control));
    };
    result.inspect_err(inspect).ok()
}

fn check_printing(quantity: AnyQuantity) {
    for printed in [format!("{quantity}"), format!("{quantity:#}")] {
        let read = parse(&printed).unwrap();
        assert_eq!((read.value().to_bits(), read.unit()), (quantity.value().to_bits(), quantity.unit()));
    }
    assert!(!quantity.display().best_prefix().long().to_string().is_empty());
    assert!(!quantity.unit().dimension().to_string().is_empty());
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (strict, lenient) = (value(text, parse(text)), value(text, parse_lenient(text)));
    // `parse` keeps the count of g/100cm^2 under the exponent, where people do not mean it.
    // Under the exponent zero, that count leaves no trace in the label.
    let signs = text.replace(|next: char| next.is_whitespace() || "(+-−⁺⁻".contains(next), "");
    let has_vanished_count = text.contains("10") && (signs.contains("^0") || signs.contains('⁰'));
    let has_raised_count =
        has_vanished_count || strict.is_some_and(|strict| strict.unit().to_string().contains("(10"));
    assert!(strict.is_none() || lenient.is_none() || strict == lenient || has_raised_count);
    strict.or(lenient).into_iter().for_each(check_printing);

    let meters = value(text, text.parse::<Length>());
    let iotas = value(text, text.parse::<exact::Length<i128>>());
    if let (Some(meters), Some(iotas)) = (meters, iotas) {
        assert!((iotas.cast::<f64>().to(m) - meters).abs() <= meters.abs() * 1e-15);
    }
    // A space in front sends the text past the shortcuts for common forms.
    if text.len() < limits::MAX_TEXT {
        let spaced = format!(" {text}");
        assert_eq!((strict, lenient), (parse(&spaced).ok(), parse_lenient(&spaced).ok()));
        assert_eq!((meters, iotas), (spaced.parse().ok(), spaced.parse().ok()));
        assert_eq!(text.parse::<exact::Temperature>().ok(), spaced.parse().ok());
    }

    value(text, parse_as(text, m));
    value(text, text.parse::<AnyUnit>());
    value(text, text.parse::<Quantity<Fahrenheit, f32>>());
    value(text, Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma).parse_quantity::<Degree, u8>(text));
    if let Some((from, to)) = text.split_once('|') {
        assert!(!convert(2.5, from, to).is_ok_and(f64::is_nan));
    }
});
