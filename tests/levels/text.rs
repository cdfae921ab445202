//! Levels in text: each way in gives the linear quantity or an error.

use units_core::more::*;
use units_core::prelude::*;
use units_core::{Catalog, Error, ErrorKind, Level};

const ALL: Catalog = Catalog::BUILT_IN;

fn kind<T: std::fmt::Debug>(result: Result<T, Error>) -> ErrorKind {
    result.unwrap_err().kind()
}

#[test]
fn text_gives_the_linear_quantity() {
    let tenth = Ok(AnyQuantity::from(W(0.1)));
    for text in ["20 dBm", "20dBm", "-10 dBW", "2e1 dBmW"] {
        assert_eq!(
            [parse(text), parse_lenient(text), ALL.parse_or(text, Watt::ANY)],
            [(); 3].map(|()| tenth.clone())
        );
        assert_eq!((text.parse(), ALL.parse_to(text, Milliwatt::ANY)), (Ok(mW(100.0)), Ok(mW(100.0).into())));
    }
    for text in ["80 dB SPL", "80 dB(SPL)", "80 dBSPL", "80 decibels SPL"] {
        assert_eq!(text.parse(), Ok(Pa(0.2)));
    }
    assert_eq!(parse("-170 dBm/Hz"), Ok(J(1e-20).into()));
    assert_eq!(
        ["120 dBµV", "120 dBμV", "120 dbuv"].map(|text| text.parse::<Voltage>().unwrap()),
        [V(1.0); 3]
    );
    assert_eq!("-inf dBm".parse(), Ok(W(0.0)));
    assert_eq!(
        [kind(parse("4000 dBm")), kind(parse("-4000 dBm"))],
        [ErrorKind::Overflow, ErrorKind::OutOfRange]
    );
    assert_eq!(kind("500 dBm".parse::<Quantity<Watt, f32>>()), ErrorKind::Overflow);
}

#[test]
fn an_integer_takes_whole_decades_alone() {
    let read = |text: &str| {
        text.parse::<Quantity<Milliwatt, u128>>().map(Quantity::value).map_err(|error| error.kind())
    };
    assert_eq!(
        ["20 dBm", "-10.0 dBW", "-inf dBm", "380 dBm"].map(read),
        [100, 100, 0, 10u128.pow(38)].map(Ok)
    );
    for text in ["3 dBm", "-10 dBm", "333 dBm", "20.000000000000000000000000000000000000001 dBm", "-1e30 dBm"]
    {
        assert_eq!(read(text), Err(ErrorKind::Inexact), "{text}");
    }
    assert_eq!(["390 dBm", "1e30 dBm", "inf dBm"].map(read), [Err(ErrorKind::Overflow); 3]);
    assert_eq!("7 pH".parse(), Ok(quantity!(100_i32 nmol/l)));
}

#[test]
fn a_level_is_never_a_unit() {
    for level in ALL.levels().filter(|level| level.to_string() != "pH") {
        for word in [level.to_string(), format!("{level:#}"), level.name().into()] {
            assert_eq!(kind(ALL.parse_unit(&word)), ErrorKind::Syntax, "{word}");
            assert_eq!(ALL.parse_level_unit(&word), Ok(level));
        }
        assert!(ALL.units().all(|unit| unit.to_string() != level.to_string()));
    }
    for unit in
        ["dBm*s", "dBm s", "dBm/s", "1/dBm", "W/dBm", "dBm^2", "dBm2", "dBm/dBm", "kdBm", "dBm/100m", "√dBm"]
    {
        let text = format!("3 {unit}");
        assert!(
            parse(&text).is_err() && parse_lenient(&text).is_err() && convert(3.0, unit, unit).is_err(),
            "{unit}"
        );
    }
    for text in ["3 dBW 2 dBm", "3 kW 2 dBm", "3 dBW 2 mW"] {
        assert!(text.parse::<Power>().is_err() && text.parse::<Level<DecibelWatt>>().is_err(), "{text}");
    }
    assert!(parse_as("20 dBm", W).is_err());
    assert!(Power::parse_among("20 dBm", (W, mW)).is_err());
}

#[test]
fn a_weighted_or_relative_decibel_is_refused() {
    for unit in [
        "dBA", "dB(A)", "dB (A)", "dB A", "dBC", "dBFS", "dBc", "dBc/Hz", "dBi", "dBd", "dBm0", "dB-Hz",
        "dBv",
    ] {
        let text = format!("3 {unit}");
        assert!(parse(&text).is_err() && parse_lenient(&text).is_err(), "{unit}");
        for target in ["dB", "W", "V", "Pa", "dB SPL", "dBm"] {
            assert!(convert(3.0, unit, target).is_err(), "{unit} to {target}");
        }
    }
}

#[test]
fn convert_goes_between_levels_and_units() {
    assert_eq!((convert(1.0, "kW", "dBm"), convert(30.0, "dBm", "dBW")), (Ok(60.0), Ok(0.0)));
    assert_eq!(
        (convert(0.0, "W", "dBm"), convert(f64::NEG_INFINITY, "dBm", "W")),
        (Ok(f64::NEG_INFINITY), Ok(0.0))
    );
    assert_eq!(kind(convert(-1.0, "W", "dBm")), ErrorKind::OutOfRange);
    assert_eq!(kind(convert(4000.0, "dBm", "W")), ErrorKind::Overflow);
    for (from, to) in
        [("dBm", "dBV"), ("dBm", "dB"), ("dB", "W"), ("dBm", "1/W"), ("1/W", "dBm"), ("dB", "%")]
    {
        assert_eq!(kind(convert(1.0, from, to)), ErrorKind::DimensionMismatch, "{from} to {to}");
    }
}

#[test]
fn a_gain_is_an_ordinary_unit() {
    assert_eq!((convert(0.2, "dB/km", "dB/m"), convert(3.0, "dB/100m", "dB/km")), (Ok(0.0002), Ok(30.0)));
    assert_eq!(convert(1.0, "neper", "dB"), Ok(8.685_889_638_065_037));
    assert_eq!((parse_lenient("2 B"), "2 B".parse()), (Ok(B(2.0).into()), Ok(dB(20.0))));
}

#[test]
fn ph_is_the_picohenry_unless_a_concentration_is_asked_for() {
    assert_eq!(parse_lenient("7 pH").unwrap().unit().dimension(), Henry::DIMENSION);
    assert_eq!((convert(7.0, "pH", "nH"), convert(7.0, "pH", "mol/l")), (Ok(0.007), Ok(1e-7)));
    assert_eq!((convert(1e-7, "mol/l", "pH"), "7 pH".parse()), (Ok(7.0), Ok(pH(7.0))));
    assert_eq!(ALL.parse_level_unit("pH").unwrap().per_decade(), -1);
}

#[test]
fn a_level_reads_any_text_of_its_dimension() {
    let read = |text: &str| text.parse::<Level<DecibelMilliwatt>>();
    assert_eq!(["30 dBm", "0 dBW", "1 W", "1000 milliwatts"].map(|text| read(text).unwrap()), [dBm(30.0); 4]);
    assert_eq!((read("0.1 dBW"), read("0 W")), (Ok(dBm(30.1)), Ok(dBm(f64::NEG_INFINITY))));
    let kinds = ["30", "3 dB", "3 dBV", "-1 W", "1e999 dBm"].map(|text| kind(read(text)));
    use ErrorKind::*;
    assert_eq!(kinds, [MissingUnit, DimensionMismatch, DimensionMismatch, OutOfRange, Overflow]);
    for value in [0.1, -87.3, 1e23, 1e-300, 5e-324, f64::MAX, f64::INFINITY, 0.1 + 0.2, 9007199254740994.0] {
        assert_eq!(read(&dBm(value).to_string()), Ok(dBm(value)));
        assert_eq!(format!("{:#}", dBuV_m(value)).parse(), Ok(dBuV_m(value)));
    }
}

#[test]
fn acidity_may_stand_before_its_number() {
    for text in ["pH 7", " pH7 ", "pH 7.0", "pH 7,0"] {
        assert_eq!((text.parse(), text.parse()), (Ok(pH(7.0)), Ok(quantity!(100_u8 nmol/l))), "{text}");
        assert_eq!(parse_lenient(text), Ok(pH(7.0).linear().into()));
    }
    assert_eq!("pH -0.5".parse(), Ok(pH(-0.5)));
    for text in ["pH", "pH 7 mol/l", "pH 7 8", "pH 7 %", "pH pH 7", "pH 6-8", "dBm 3"] {
        assert_eq!(kind(parse_lenient(text)), ErrorKind::InvalidNumber, "{text}");
    }
    assert!("pH 7".parse::<Quantity<Henry>>().is_err() && parse("pH 7").is_err());
}

#[test]
fn a_level_with_a_slash_is_read_leniently() {
    for text in ["-170 dBm / Hz", "-170 dbm/hz", "-170 DBM/HZ", "-170 dBm per hertz"] {
        assert_eq!((text.parse(), parse_lenient(text)), (Ok(dBm_Hz(-170.0)), Ok(J(1e-20).into())), "{text}");
    }
    assert!(parse_lenient("3 dBA").unwrap_err().to_string().contains("weighted"));
}
