//! The labels of units that have a half exponent.

use proptest::prelude::*;
use proptest::sample::select;
use units_core::Catalog;
use units_core::prelude::*;

use crate::support::mostly;

#[test]
fn labels_are_what_an_engineer_writes() {
    let labels = "Hz^(1/2) s^(1/2) m^(1/2) m^(-1/2) m^(3/2) V/Hz^(1/2) nV/Hz^(1/2) A/Hz^(1/2) pA/Hz^(1/2) \
        W/Hz^(1/2) T/Hz^(1/2) N/Hz^(1/2) Pa/Hz^(1/2) m/Hz^(1/2) K/Hz^(1/2) rad/Hz^(1/2) V/(m*Hz^(1/2)) \
        MPa*m^(1/2) Pa*m^(1/2) ksi*in^(1/2) W^(1/2) V^(1/2) ohm^(1/2) ohm/s^(1/2) m/s^(1/2) m/s^(3/2) \
        deg/h^(1/2) m^(1/2)/s kHz^(1/2) nV/kHz^(1/2) l/(bar^(1/2)*min) psi^(1/2) psi*in^(1/2) kWh^(1/2) \
        gpm/psi^(1/2) rad/s^(1/2) kg^(1/2)*A^(1/2) m^(31/2)";
    let printed = labels.split(' ').map(|label| label.parse::<AnyUnit>().unwrap().to_string());
    assert_eq!(printed.collect::<Vec<_>>().join(" "), labels);
    labels.split(' ').for_each(|label| assert!(reads_back(label.parse().unwrap()), "{label}"));
    assert_eq!(<unit!(V * s ^ (1 / 2))>::LABEL, "V/Hz^(1/2)");
    assert_eq!(quantity!(50 m^(1/2)*MPa).to_string(), "50 MPa*m^(1/2)");
}

/// Symbols must read back. Tells whether the names do too: the reader refuses some rows of them, such
/// as "nanovolt volts", whatever their exponents.
#[track_caller]
fn reads_back(unit: AnyUnit) -> bool {
    let quantity = AnyQuantity::new(2.5, unit);
    for text in [quantity.to_string(), format!("{quantity:#}")] {
        assert_eq!(units_core::parse(&text), Ok(quantity), "{text}");
    }
    let long = quantity.display().long().to_string();
    let read = Catalog::BUILT_IN.parse_to(&long, unit);
    assert!(read == Ok(quantity) || read.is_err(), "{long} was misread as {read:?}");
    read.is_ok()
}

#[test]
fn labels_read_back() {
    let words = "m kg s A K mol rad Hz V W Pa ohm nV MPa ksi in h kWh l kHz";
    let factor = (select(words.split(' ').collect::<Vec<_>>()), -5..=5)
        .prop_map(|(word, halves)| format!("{word}^({halves}/2)"));
    mostly(99, 2000, prop::collection::vec(factor, 1..4), |factors| {
        factors.join("*").parse().is_ok_and(reads_back)
    });
}

#[test]
fn labels_at_the_ends_of_the_range_read_back() {
    for text in
        ["s^(-31/2)", "V*m^(27/2)", "kg^(31/2)*m^(-31/2)*s^16", "m^16*kg^(1/2)", "ft^(-31/2)", "V^(9/2)"]
    {
        assert!(reads_back(text.parse().unwrap()), "{text}");
    }
}
