//! `#[derive(Dimensioned)]`.

use units_core::prelude::*;
use units_core::{Error, ErrorKind, Number};

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Dimensioned)]
struct Altitude(Length);

#[test]
fn a_newtype_has_arithmetic_with_itself_and_text() {
    let mut high = Altitude::from(m(100.0)) + Altitude(m(50.0)) - Altitude(m(30.0));
    high *= 2.0;
    high -= Altitude(m(40.0));
    assert_eq!(
        (Length::from(high), high / 2.0, 0.5 * high, -high),
        (m(200.0), Altitude(m(100.0)), high * 0.5, Altitude(m(-200.0)))
    );
    assert_eq!([high, high].into_iter().sum::<Altitude>(), Altitude(m(400.0)));
    assert_eq!((format!("{high:>8.1}").as_str(), "1 km".parse()), (" 200.0 m", Ok(Altitude(m(1000.0)))));
}

#[test]
fn a_newtype_wraps_a_plain_number() {
    #[derive(Clone, Copy, Debug, PartialEq, Dimensioned)]
    #[dimensioned(unit = "mV")]
    struct Supply(i16);

    #[derive(Clone, Copy, Debug, PartialEq, Dimensioned)]
    struct Flow {
        #[dimensioned(unit = "l/min")]
        rate: f64,
    }

    assert_eq!(
        ("3.3 V".parse(), (Supply(5) + Supply::from(2) * 3).to_string()),
        (Ok(Supply(3300)), "11 mV".into())
    );
    assert_eq!(Quantity::from(Flow { rate: 2.0 } * 2.0), quantity!(4 l/min));
}

#[test]
fn a_newtype_of_a_point_gets_what_a_point_can_do() {
    #[derive(Debug, PartialEq, Dimensioned)]
    struct Setpoint(Quantity<Celsius>);

    assert_eq!("68 °F".parse::<Setpoint>().unwrap().to_string(), "20 C");
}

#[derive(Clone, Debug, Default, PartialEq, Dimensioned)]
struct Reading {
    speed: Velocity,
    #[dimensioned(unit = "kPa")]
    pressure: f64,
    #[dimensioned(skip)]
    station: String,
    height: Altitude,
    r#type: Option<Quantity<Millivolt, i16>>,
}

#[test]
fn a_record_lists_gets_and_sets() -> Result<(), Error> {
    let mut reading = Reading::default();
    assert_eq!((reading.get("type"), reading.get("station")), (None, None));
    for (name, text) in [("speed", "36 km/h"), ("pressure", "1 bar"), ("height", "1 km"), ("type", "3.3 V")] {
        reading.set(name, parse(text)?)?;
    }
    assert_eq!((reading.speed, reading.pressure, reading.height), (mps(10.0), 100.0, Altitude(m(1000.0))));
    assert_eq!(
        (reading.get("pressure"), reading.get("type")),
        (Some(kPa(100.0).into()), Some(mV(3300.0).into()))
    );
    let listed: Vec<_> = Reading::fields().iter().map(|(name, unit)| format!("{name} {unit}")).collect();
    assert_eq!(listed, ["speed m/s", "pressure kPa", "height m", "type mV"]);
    Ok(())
}

#[test]
fn a_failed_set_changes_nothing() {
    let mut reading = Reading { speed: mps(1.0), ..Reading::default() };
    let before = reading.clone();
    let cases = [
        ("speed", "1 kg", ErrorKind::DimensionMismatch),
        ("speed", "1e308 c", ErrorKind::Overflow),
        ("type", "40 V", ErrorKind::Overflow),
        ("type", "1 uV", ErrorKind::Inexact),
        ("station", "1 m", ErrorKind::UnknownField),
    ];
    for (name, text, kind) in cases {
        assert_eq!(reading.set(name, parse(text).unwrap()).unwrap_err().kind(), kind);
        assert_eq!(reading, before);
    }
    assert_eq!(
        reading.set("sped", m(1.0).into()).unwrap_err().to_string(),
        r#"there is no quantity field "sped": use one of speed, pressure, height, type"#
    );
}

#[test]
fn generic_and_tuple_structs_work() -> Result<(), Error> {
    #[derive(Clone, Copy, Debug, PartialEq, Dimensioned)]
    struct Span<U: Unit, T = f64>(Quantity<U, T>);

    #[derive(Dimensioned)]
    struct Sample<'a, T: Number, Q>(Quantity<Second, T>, Q, #[dimensioned(skip)] &'a str)
    where
        Q: Copy;

    assert_eq!(
        (Span(ft(1.0)) + Span(ft(2.0)) * 2.0, "2 km".parse()),
        (Span(ft(5.0)), Ok(Span(quantity!(2000_i32 m))))
    );
    let mut sample = Sample(quantity!(0_f32 s), Span(ft(0.0)), "note");
    sample.set("0", parse("1 min")?)?;
    sample.set("1", parse("24 in")?)?;
    assert_eq!((sample.0.value(), sample.1, sample.2), (60.0, Span(ft(2.0)), "note"));
    Ok(())
}

#[test]
fn unusual_syntax_is_understood() {
    use std::collections::HashMap;
    use std::marker::PhantomData;

    /// A comment, with `<` and `,` in it.
    #[derive(Dimensioned)]
    #[dimensioned(crate = "::units_core")]
    #[allow(dead_code)]
    pub(crate) struct Odd<'a, F: Fn(u8, u8) -> Vec<u8>, const N: usize = { 1 + 2 }, T = HashMap<u8, Vec<u8>>>
    where
        for<'b> &'b T: IntoIterator,
        F: Clone,
    {
        #[dimensioned(skip)]
        pub(crate) work: (F, fn(&'a T) -> [u8; N]),
        /// More words.
        pub way: Quantity<unit!(km / h), f32>,
        #[dimensioned(unit = "\u{b5}m")]
        gap: f64,
        #[cfg(any())]
        absent: String,
    }

    macro_rules! tagged {
        ($(#[$attribute:meta])* $visibility:vis $name:ident: $held:ty) => {
            #[derive(Dimensioned)]
            $(#[$attribute])*
            $visibility struct $name<Tag>($visibility $held, pub PhantomData<Tag>);
        };
    }
    tagged!(#[dimensioned(unit = r"ft")] pub(crate) Gauge: f32);

    type Concrete = Odd<'static, fn(u8, u8) -> Vec<u8>>;
    assert_eq!(Concrete::fields(), [("way", AnyUnit::of(kmh)), ("gap", AnyUnit::of(um))]);
    assert_eq!((Gauge::<()>::from(1.0) * 2.0).to_string(), "2 ft");
}

#[test]
fn a_plain_number_may_be_optional() -> Result<(), Error> {
    #[derive(Default, Dimensioned)]
    struct Sparse<T: Number> {
        #[dimensioned(unit = "kPa")]
        pressure: Option<f64>,
        #[dimensioned(unit = "mV")]
        supply: std::option::Option<T>,
    }

    #[derive(Debug, PartialEq, Dimensioned)]
    #[dimensioned(unit = "km")]
    struct Range(Option<f32>);

    let mut sparse = Sparse::<i16>::default();
    assert_eq!((sparse.get("pressure"), Sparse::<i16>::fields()[0].1), (None, AnyUnit::of(kPa)));
    sparse.set("pressure", parse("1 bar")?)?;
    sparse.set("supply", parse("3.3 V")?)?;
    assert_eq!(sparse.set("supply", parse("40 V")?).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!((sparse.pressure, sparse.supply), (Some(100.0), Some(3300)));
    assert_eq!(sparse.get("supply"), Some(mV(3300.0).into()));
    assert_eq!(Range::from(Some(quantity!(2_f32 km))), Range(Some(2.0)));
    Ok(())
}

#[test]
fn a_struct_may_be_packed() -> Result<(), Error> {
    #[derive(Clone, Copy, Default, Dimensioned)]
    #[repr(C, packed)]
    struct Frame {
        #[dimensioned(skip)]
        tag: u8,
        speed: Velocity,
        #[dimensioned(unit = "mV")]
        supply: i16,
        height: Option<Altitude>,
    }

    #[derive(Clone, Copy, Dimensioned)]
    #[repr(packed(2), C)]
    struct Span<U: Unit>(Quantity<U>);

    let mut frame = Frame::default();
    for (name, text) in [("speed", "36 km/h"), ("supply", "3.3 V"), ("height", "1 km")] {
        frame.set(name, parse(text)?)?;
    }
    assert_eq!((frame.tag, frame.speed, frame.supply), (0, mps(10.0), 3300));
    assert_eq!(frame.get("height"), Some(m(1000.0).into()));

    let mut span = Span(ft(1.0)) + "24 in".parse()?;
    span *= 2.0;
    assert_eq!(span.to_string(), "6 ft");
    Ok(())
}

#[test]
fn a_type_may_hold_any_expression() {
    const WIDE: bool = true;
    type Scaled<const N: usize> = Length;

    #[derive(Dimensioned)]
    struct Buffered<const N: usize = { if WIDE { 2 } else { 1 } }> {
        way: Scaled<{ if WIDE { 2 } else { 1 } }>,
        #[dimensioned(skip)]
        bytes: [u8; if WIDE { 8 } else { 4 }],
        #[dimensioned(skip)]
        rows: Option<
            [[u8; match WIDE {
                true => 2,
                false => 1,
            }]; [1, 2][0]],
        >,
    }
    let buffered: Buffered = Buffered { way: m(1.0), bytes: [0; 8], rows: None };
    assert_eq!((buffered.get("way"), buffered.bytes.len(), buffered.rows), (Some(m(1.0).into()), 8, None));
}
