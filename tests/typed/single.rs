//! `prelude_f32`.

use units_core::prelude_f32::*;
use units_core::{ErrorKind, exact};

#[test]
fn factories_kinds_and_literals_are_f32() {
    const LAP: Length = m(400.0);
    let literal: Length = quantity!(5 m);
    let half: Quantity<Kilometer> = quantity!((1/2) km);
    assert_eq!((LAP + literal + half.to(m)).value(), 905.0_f32);
    assert_eq!([1.0, 2.0].map(units::s), [s(1.0_f32), s(2.0)]);
    let factory: fn(f32) -> Mass = kg;
    assert_eq!(factory(2.0) * m_s2(3.0), N(6.0));

    let inferred = 2.0;
    assert_eq!((size_of_val(&inferred), m(inferred).value()), (4, 2.0));
}

#[test]
fn a_suffix_or_a_variable_keeps_its_type() {
    let wide = 0.1_f64;
    assert_eq!(quantity!((wide) m).value(), 0.1_f64);
    assert_eq!(quantity!(3_i16 mV), Quantity::<Millivolt, i16>::new(3));
}

#[test]
fn a_number_is_rounded_once() {
    // Through an `f64`, these digits round to the next `f32`.
    const EXPECTED: f32 = 7.038531e-26;
    assert_ne!(7.038531e-26_f64 as f32, EXPECTED);
    assert_eq!(m(7.038531e-26).value(), EXPECTED);
    assert_eq!(quantity!(7.038531e-26 m).value(), EXPECTED);
    assert_eq!(parse_as("7.038531e-26", m).unwrap().value(), EXPECTED);
}

#[test]
fn a_factory_names_a_unit_wherever_one_is_taken() {
    const UNIT: AnyUnit = AnyUnit::of(km);
    assert_eq!(UNIT, Kilometer::ANY);
    assert_eq!(C(100.0).to(F), F(212.0));
    assert_eq!(km(1.0).to_fast(m), m(1000.0));
    assert_eq!(Quantity::<Millivolt, i16>::parse_among("3.3 V", (V, mV)), Ok(quantity!(3300_i16 mV)));
    assert_eq!(km(1.0).cast::<f64>().to(m).value(), 1000.0_f64);
    assert_eq!(parse_as("5", m), Ok(m(5.0)));
    assert_eq!(parse_as("1e39", m).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(inch(71.0).mixed(ft, inch).to_string(), "5 ft 11 in");

    let whole = quantity!(5_i32 in);
    assert_eq!(whole.try_to(mm), Ok(quantity!(127_i32 mm)));
    assert_eq!([whole.to_floor(cm), whole.to_nearest(cm)].map(|cut| cut.unwrap().value()), [12, 13]);
    assert_eq!(exact::format(whole, mm).to_string(), "127 mm");
}

mod own {
    use units_core::prelude_f32::*;

    units!("examples/units.toml");
}

#[test]
fn a_users_units_mix_with_it() {
    use own::*;

    assert_eq!(quantity!(1 smoot).to(inch), inch(67.0));
    assert_eq!(inch(67.0).to(smoot), smoot(1.0).cast());
}
