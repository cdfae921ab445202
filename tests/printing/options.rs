//! The options of `display` and `mixed`, alone and together, for floats and integers.

use proptest::prelude::*;
use proptest::sample::select;
use units_core::prelude::*;
use units_core::{Catalog, DecimalMark, Styled};

use crate::support::seeded;

const GERMAN: Catalog = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
const ENGLISH: Catalog = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Point);
const CLOCK: [AnyUnit; 3] = [Hour::ANY, Minute::ANY, Second::ANY];

/// Each case is a text to parse, and what it prints as.
#[track_caller]
fn check(print: impl Fn(Styled) -> String, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(print(parse(text).unwrap().display()), *expected, "from {text}");
    }
}

#[test]
fn significant_digits_are_all_shown() {
    check(
        |x| x.significant(3).to_string(),
        &[
            ("1234.5 m", "1230 m"),
            ("0.5 m", "0.500 m"),
            ("-0.00012345 m", "-0.000123 m"),
            ("9.996 m", "10.0 m"),
            ("0 m", "0.00 m"),
            ("5.972e24 kg", "5.97e24 kg"),
            ("9.999e-10 m", "1.00e-9 m"),
            ("-inf m", "-inf m"),
        ],
    );
    assert_eq!(m(26.0).display().significant(0).to_string(), "30 m");
    assert_eq!(parse(&m(0.1).display().significant(usize::MAX).to_string()), parse("0.1 m"));
    assert_eq!(m(f64::NAN).display().significant(2).best_prefix().grouped().to_string(), "NaN m");
}

#[test]
fn the_coarser_of_precision_and_significant_digits_decides() {
    check(
        |x| format!("{:.2}", x.significant(4)),
        &[
            ("12345.678 m", "12350 m"),
            ("123.456 m", "123.5 m"),
            ("1.23456 m", "1.23 m"),
            ("1e-4 m", "0.00 m"),
        ],
    );
}

#[test]
fn a_carry_picks_the_next_unit() {
    check(
        |x| x.best_prefix().significant(3).to_string(),
        &[
            ("999.96 m", "1.00 km"),
            ("999.4 m", "999 m"),
            ("-999.5001 kg", "-1.00 t"),
            ("0.99996 m", "1.00 m"),
        ],
    );
    check(|x| x.binary().significant(3).to_string(), &[("1023.9 B", "1.00 KiB"), ("1010 B", "1010 B")]);
    check(|x| format!("{:.1}", x.binary()), &[("1023.96 KiB", "1.0 MiB"), ("1023.94 KiB", "1023.9 KiB")]);
    check(
        |x| x.best_of(&CLOCK).significant(3).to_string(),
        &[("59.96 s", "1.00 min"), ("59.94 s", "59.9 s")],
    );
    check(|x| format!("{:.0}", x.best_of(&CLOCK).long()), &[("3599 s", "1 hour"), ("40 s", "40 seconds")]);
}

#[test]
fn data_is_rescaled_in_its_own_series() {
    check(
        |x| x.best_prefix().to_string(),
        &[
            ("2000 MB", "1.953125 GB"),
            ("1000 MB", "1000 MB"),
            ("0.5 KB", "512 B"),
            ("1500 B/s", "1.5 kB/s"),
            ("2048 MB/s", "2 GB/s"),
            ("3072 KiB/h", "3 MiB/h"),
            ("2500 b/min", "2.5 kbit/min"),
            ("2500 Gbit/s", "2.5 Tbit/s"),
            ("2000 s/B", "2000 s/B"),
        ],
    );
    check(
        |x| x.binary().to_string(),
        &[
            ("1023 B", "1023 B"),
            ("2048 kB", "1.953125 MiB"),
            ("2048 MB", "2 GiB"),
            ("1536 B/s", "1.5 KiB/s"),
            ("2048 b", "2 Kib"),
            ("1500 m", "1500 m"),
            ("0.5 km", "0.5 km"),
        ],
    );
    check(|x| x.binary().best_prefix().to_string(), &[("2048 B", "2 KiB"), ("1500 m", "1.5 km")]);
}

#[test]
fn best_of_passes_over_units_that_do_not_fit() {
    let units = [Hour::ANY, Meter::ANY, Second::ANY, Minute::ANY, Celsius::ANY];
    check(
        |x| x.best_of(&units).to_string(),
        &[
            ("5400 s", "1.5 h"),
            ("-60 s", "-1 min"),
            ("20 ms", "0.02 s"),
            ("0 h", "0 s"),
            ("2 kg", "2 kg"),
            ("212 F", "100 C"),
            ("9 delta_F", "9 delta_F"),
            ("1e308 km", "1e308 km"),
        ],
    );
    check(|x| x.best_of(&[]).to_string(), &[("5400 s", "5400 s")]);
    check(|x| x.best_of(&[Celsius::ANY, Fahrenheit::ANY]).significant(1).to_string(), &[("33 F", "30 F")]);
}

#[test]
fn groups_combine_with_the_flags() {
    let x = m(-1234567.891).display().grouped();
    assert_eq!(format!("{x:.1}|{x:>16.0}|{x:012.0}"), "-1 234 567.9 m|    -1 234 568 m|-001234568 m");
    assert_eq!(format!("{:#8}", um(1234.0).display().grouped()), "1\u{202F}234 µm");
    check(
        |x| format!("{:.0}", x.grouped()),
        &[("999.6 m", "1 000 m"), ("123 m", "123 m"), ("1e21 m", "1e21 m")],
    );
}

#[test]
fn an_integer_keeps_its_digits() {
    let least = Quantity::<Meter, i128>::MIN.display();
    assert_eq!(least.best_prefix().to_string(), "-170141183.460469231731687303715884105728 Qm");
    assert_eq!(least.significant(20).to_string(), "-170141183460469231730000000000000000000 m");
    let nearly = Quantity::<Meter, u64>::new(10u64.pow(18) - 1).display().best_prefix();
    assert_eq!(nearly.to_string(), "999.999999999999999 Pm");
    assert_eq!(nearly.significant(18).to_string(), "999.999999999999999 Pm");
    assert_eq!(nearly.significant(17).to_string(), "1.0000000000000000 Em");

    let seconds = |count: u64| Quantity::<Second, u64>::new(count).display().best_of(&CLOCK).to_string();
    assert_eq!(seconds(100), format!("{} min", 100.0 / 60.0));
    assert_eq!(seconds(3600 * 10u64.pow(15) + 1), "1000000000000000.0003 h");
    let halves = [25, 35].map(|count| Quantity::<Meter, u8>::new(count).display().significant(1).to_string());
    assert_eq!(halves, ["20 m", "40 m"]);
    assert_eq!(quantity!(-40_i8 C).display().best_of(&[Kelvin::ANY]).to_string(), "233.15 K");
    assert_eq!(quantity!(1_u8 ft).display().long().to_string(), "1 foot");
}

#[test]
fn mixed_units_skip_zeros_and_take_names() {
    let clock = |seconds: f64| s(seconds).mixed_in(CLOCK).unwrap().skip_zeros();
    assert_eq!([3605.0, 7200.0, 0.0].map(|x| clock(x).to_string()), ["1 h 5 s", "2 h", "0 s"]);
    assert_eq!(
        format!("{:>10.1}|{}", clock(3599.96).long(), clock(-61.0).long()),
        "    1 hour|-1 minute 1 second"
    );
    assert_eq!(format!("{:.1}", clock(61.0).long()), "1 minute 1.0 seconds");
    assert_eq!(s(3660.0).mixed_in([Hour::ANY, Minute::ANY, Hour::ANY]).unwrap().to_string(), "1 h 1 min");
    assert_eq!(km(1e308).mixed(ft, inch).to_string(), "1e308 km");
    assert!(s(1.0).mixed_in([Meter::ANY]).is_err() && s(1.0).mixed_in([]).is_err());
}

#[test]
fn an_integer_is_split_exactly() {
    assert_eq!(Quantity::<Inch, u64>::MAX.mixed(ft, inch).to_string(), "1537228672809129301 ft 3 in");
    assert_eq!(quantity!(-1000_i32 mm).mixed(ft, inch).to_string(), "-3 ft 3.3700787401575 in");
    assert_eq!(format!("{:.0}", quantity!(119500_u32 ms).mixed(min, s)), "2 min 0 s");
    assert_eq!(quantity!(100_u8 in).mixed(m, inch).to_string(), "2 m 21.259842519685 in");
    let beyond = Quantity::<Kilometer, u128>::MAX.mixed(m, mm).to_string();
    assert_eq!(beyond, format!("{}000000 mm", u128::MAX));
}

#[test]
fn a_catalog_writes_its_own_marks() {
    assert_eq!(GERMAN.display(kg(1.234)).to_string(), "1,234 kg");
    assert_eq!(GERMAN.display(quantity!(1234567_u32 g)).grouped().to_string(), "1.234.567 g");
    assert_eq!(ENGLISH.display(parse("1234.5 kg").unwrap()).grouped().to_string(), "1,234.5 kg");
    assert_eq!(GERMAN.display(inch(12001.5).mixed(ft, inch)).grouped().to_string(), "1.000 ft 1,5 in");
}

fn catalogs() -> impl Strategy<Value = Catalog> {
    select(&[Catalog::BUILT_IN, GERMAN, ENGLISH][..])
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn with_no_option_the_text_is_the_plain_one(x in prop_oneof![any::<f64>(), -1e6..1e6], places in 0..900usize) {
        prop_assert_eq!(m(x).display().to_string(), m(x).to_string());
        for places in [places % 5, places] {
            prop_assert_eq!(format!("{:+12.places$}", m(x).display()), format!("{:+12.places$}", m(x)));
        }
    }

    #[test]
    fn an_integer_rounds_as_a_float_does(count in -99999..99999i32, digits in 1..7usize) {
        let whole = Quantity::<Byte, i32>::new(count).display().binary();
        let float = B(count.into()).display().binary();
        prop_assert_eq!(whole.significant(digits).to_string(), float.significant(digits).to_string());
        prop_assert_eq!(format!("{whole:.digits$}"), format!("{float:.digits$}"));
    }

    #[test]
    fn an_integer_reads_back_exactly(bits: i128, shift in 0..127, catalog in catalogs()) {
        let (data, time) = (Quantity::<Byte, _>::new(bits >> shift), Quantity::<Millisecond, _>::new(bits >> shift));
        for text in [catalog.display(data).binary().grouped(), catalog.display(data).best_prefix().long()] {
            prop_assert_eq!(catalog.parse_quantity(&text.to_string()), Ok(data), "{}", text);
        }
        let text = catalog.display(time.mixed_in(CLOCK).unwrap()).grouped().skip_zeros().long().to_string();
        prop_assert_eq!(catalog.parse_quantity(&text), Ok(time), "{}", text);
    }

    #[test]
    fn any_options_read_back(
        (size, power, digits) in (-10.0..10.0f64, -12..25, 1..9usize),
        unit in select(&["m", "kg", "MB", "B/s", "Mbit/s", "kWh", "min", "deg", "ohm", "km/h", "l"][..]),
        options: [bool; 6],
        catalog in catalogs(),
    ) {
        let quantity = AnyQuantity::new(size * 10f64.powi(power), unit.parse().unwrap());
        let all = [Styled::unicode, Styled::long, Styled::grouped, Styled::binary, Styled::best_prefix, |x: Styled| x.best_of(&CLOCK)];
        let chosen = all.iter().zip(options).filter(|(_, is_on)| *is_on);
        let text = chosen.fold(catalog.display(quantity), |x, (option, _)| option(x)).significant(digits).to_string();
        let read = catalog.parse_lenient(&text).and_then(|read| read.to(quantity.unit()));
        let miss = read.map(|read| (read.value() / quantity.value() - 1.0).abs());
        prop_assert!(miss.is_ok_and(|miss| miss <= 5.0001 * 0.1f64.powi(digits as i32)), "{} as {}", quantity, text);
    }
}
