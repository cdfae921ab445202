//! `quantity!` and `unit!`.

use units_core::prelude::*;

#[test]
fn a_literal_is_f64_unless_it_says_otherwise() {
    assert_eq!(
        (quantity!(5 m), quantity!(-5.0 m), quantity!(5km), quantity!(1_000 m)),
        (m(5.0), m(-5.0), km(5.0), m(1e3))
    );
    assert_eq!(
        (quantity!(5_i32 mm).value(), quantity!(2.5_f32 s).value(), quantity!(-128_i8 V).value()),
        (5_i32, 2.5_f32, i8::MIN)
    );
    assert_eq!(
        (quantity!(0x10 B), quantity!(2.5e-3 s), quantity!(1e3m), quantity!(5. m)),
        (B(16.0), s(0.0025), m(1e3), m(5.0))
    );
    let width = 2.0_f32;
    assert_eq!(quantity!((width + 1.0) m).value(), 3.0_f32);
    assert_eq!(quantity!((1 / 2) m), m(0.5));
}

#[test]
fn keywords_and_unusual_labels_are_units() {
    assert_eq!((quantity!(1 in), quantity!(1 dyn), quantity!(1 km/h)), (inch(1.0), dyne(1.0), kmh(1.0)));
    assert_eq!((quantity!(5 %), quantity!(1 us gal), quantity!(1 "kΩ")), (percent(5.0), gal(1.0), kohm(1.0)));
}

#[test]
fn a_variable_named_like_a_unit_does_not_interfere() {
    let (m, s) = (3.0, "text");
    assert_eq!((quantity!((m) m/s), s), (mps(3.0), "text"));
}

#[test]
fn the_macros_and_the_parser_agree() {
    macro_rules! check {
        ($([$($unit:tt)*] $text:literal)*) => {$(
            assert_eq!(<unit!($($unit)*)>::ANY, parse(concat!("1 ", $text)).unwrap().unit());
            assert_eq!(<unit!($text)>::ANY, <unit!($($unit)*)>::ANY);
        )*};
    }
    check! {
        [kg*m/s^2] "kg·m·s⁻²"
        [m/s/s] "m/s2"
        [W/m*K] "W*K/m"
        [km/s/Mpc] "km/(s*Mpc)"
        [(m/s)^2] "m^2/s^(2)"
        [1/s] "/s"
        [m4] "m2^2"
        [um^-1] "μm⁻¹"
        [Qm*qs] "qs*Qm"
        [Yibit/s] "Yib/s"
        [TWh] "TW*h"
        [mAh] "h*mA"
        [degC] "°C"
        [degC*day] "K*d"
        [Mg] "t"
        [kbps] "kbit/s"
    }
}

#[test]
fn a_unit_type_stands_in_a_struct() {
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    struct Pipe {
        flow: Quantity<unit!(l / min)>,
    }
    assert_eq!(Pipe { flow: l(6.0) / min(2.0) }.flow.to_string(), "3 l/min");
}

#[test]
fn a_unit_expression_is_a_factory_too() {
    const FLOW: Quantity<unit!(l / min)> = quantity!(120 l/h).to(unit!(l / min));
    assert_eq!(FLOW.value(), 2.0);
    assert_eq!(quantity!(1.5_f32 km).to(unit!(m)).value(), 1500.0);
    assert_eq!(quantity!(2_i32 l/s).try_to(unit!(l / min)).unwrap().value(), 120);
    assert_eq!(K(273.15).to(unit!("°C")), C(0.0));
    assert_eq!([36.0].map(unit!(km / h)), [kmh(36.0)]);
    assert_eq!(AnyUnit::of(unit!(V / s)).to_string(), "V/s");
}

#[test]
fn every_form_of_number_and_text_is_read() {
    assert_eq!((quantity!(0b101 m), quantity!(0o17 m), quantity!(1_0.5e+0_1 m)), (m(5.0), m(15.0), m(105.0)));
    assert_eq!((quantity!(1E3 m), quantity!(007 m), quantity!(2e-1s)), (m(1000.0), m(7.0), s(0.2)));
    assert_eq!(quantity!(1000000000000000000000000000000000000000000 m), m(1e42));
    assert_eq!(
        (quantity!(1 r#"km/h"#), quantity!(1 "\x6d"), quantity!(1 r#in)),
        (kmh(1.0), m(1.0), inch(1.0))
    );

    macro_rules! meters {
        ($value:literal) => { quantity!($value m) };
    }
    assert_eq!((meters!(-5), meters!(2.5)), (m(-5.0), m(2.5)));
}
