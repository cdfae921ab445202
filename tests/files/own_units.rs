//! A user's units work wherever the built-in ones do.

use units_core::prelude::*;
use units_core::{Catalog, ErrorKind};

use crate::studio::*;
use crate::{market, studio};

#[test]
fn they_convert_with_built_in_units() {
    assert_eq!(
        (smoot(1.0).to(m), inch(134.0).to(smoot), bridge(1.0).to(inch)),
        (m(1.7018), smoot(2.0), inch(24414.8))
    );
    assert_eq!(quantity!(67_i32 in).try_to(smoot).unwrap().value(), 1);
    assert_eq!(
        (quantity!(2 ksmoot).to(smoot), mysmoot(1.0).to(smoot), quantity!(1 sm)),
        (smoot(2e3), smoot(1e4), smoot(1.0))
    );
    assert_eq!((Smoot::LABEL, Smoot::NAME, Smoot::SCALE), ("smoot", "smoot", 1.7018));
}

#[test]
fn a_new_dimension_joins_the_algebra() {
    let sharpness: Resolution = px(960.0) / inch(10.0);
    assert_eq!((sharpness, sharpness * inch(2.0)), (ppi(96.0), px(192.0)));
    assert_eq!((sharpness.to_string(), (Mpx(2.0) / s(1.0)).to_string()), ("96 ppi".into(), "2 Mpx/s".into()));
    assert_eq!(constants::RETINA, quantity!(326 px/in));
    assert_eq!((quantity!(1 Mpx).to(px), quantity!(4 px2)), (px(1e6), px(2.0) * px(2.0)));
    assert_eq!(PixelPerInch::DIMENSION.to_string(), "screen/length");
    assert_eq!(lpm(3.0), l(6.0) / min(2.0));

    fn pixels<U: UnitOf<dimensions::Screen>>(size: Quantity<U>) -> f64 {
        (size + size).to(px).value()
    }
    assert_eq!(pixels(Mpx(1.0)), 2e6);
}

#[test]
fn offsets_make_points() {
    assert_eq!((Re(80.0).to(C), F(32.0).to(Re), barg(1.0).to(Pa)), (C(100.0), Re(0.0), Pa(201_325.0)));
    assert_eq!((Re(30.0) - Re(22.0)).to(delta_C), delta_C(10.0));
    assert_eq!((barg(3.0) - barg(1.0)) * m2(1.0), bar(2.0) * m2(1.0));
    assert_eq!((format!("{:#}", Re(8.0)).as_str(), "8 °Ré".parse()), ("8 °Ré", Ok(Re(8.0))));
}

#[test]
fn the_files_parser_knows_both_sets() {
    assert_eq!(studio::parse("3 smoot/h"), Ok((smoot(3.0) / h(1.0)).into()));
    assert_eq!(studio::parse_lenient("2 Olivers 1 ft").unwrap().unit(), AnyUnit::of(ft));
    assert_eq!(studio::parse_lenient("3 gigapixels"), Ok(quantity!(3 Gpx).into()));
    assert_eq!(studio::convert(1.0, "smoot", "in"), Ok(67.0));
    assert_eq!(
        studio::parse("3 smot").unwrap_err().to_string(),
        r#"unknown unit "smot": did you mean "smoot"?"#
    );
    assert_eq!(units_core::parse("3 smoot").unwrap_err().kind(), ErrorKind::UnknownUnit);
    assert_eq!(CATALOG.units_of(Pixel::DIMENSION).collect::<Vec<_>>(), [AnyUnit::of(px), AnyUnit::of(Mpx)]);
}

#[test]
fn from_str_knows_the_file_of_its_type() {
    assert_eq!(("67 in".parse(), "2 ksmoot".parse()), (Ok(smoot(1.0)), Ok(smoot(2000.0))));
    assert_eq!("1 kpx/ft".parse::<Resolution>().unwrap().to_string(), "83.33333333333333 ppi");
    assert_eq!(CATALOG.parse_quantity("1 smoot"), Ok(m(1.7018)));
    assert_eq!(
        "1 m".parse::<Quantity<Pixel>>().unwrap_err().to_string(),
        r#"cannot convert "m" to "px": length is not screen"#
    );
}

#[test]
fn units_of_two_files_mix() {
    use market::{EUR, ct, market_case, unit_EUR};
    let rate = ct(5.0) / Mpx(1.0);
    assert_eq!((rate * Mpx(100.0)).to(EUR), EUR(5.0));
    assert_eq!(rate.convert(), quantity!(5e-8 EUR/px));
    assert_eq!(
        (px(1.0) * EUR(2.0) * smoot(3.0) * ct(1.0), studio_case(3.0).to(market_case)),
        (ct(1.0) * smoot(3.0) * EUR(2.0) * px(1.0), market_case(4.0))
    );
    assert_eq!(rate.to_string().parse(), Ok(rate));

    let both = CATALOG.join(market::CATALOG).unwrap();
    assert_eq!(both.parse("5 ct/Mpx"), Ok(rate.into()));
    assert_eq!(both.parse("1 case").unwrap_err().kind(), ErrorKind::Ambiguous);
}

#[test]
fn an_override_holds_in_its_own_file_only() {
    use crate::market as uk;
    assert_eq!((uk::convert(1.0, "gal", "l"), uk::convert(1.0, "GAL", "l")), (Ok(4.54609), Ok(4.54609)));
    assert_eq!(
        (uk::convert(1.0, "MB", "kB"), units_core::convert(1.0, "MB", "KB")),
        (Ok(1000.0), Ok(1024.0))
    );
    assert_eq!(
        (uk::parse("2 C"), uk::parse("2 J/C"), uk::parse("2 °C")),
        (Ok(coulomb(2.0).into()), Ok(V(2.0).into()), Ok(C(2.0).into()))
    );
    assert_eq!((quantity!(1 uk::gal).to(l), quantity!(1 gal).to(l)), (l(4.54609), l(3.785411784)));
    assert_eq!(("2 gal".parse(), "2 Gals".parse()), (Ok(uk::gal(2.0)), Ok(uk::gal(2.0))));
    assert_eq!(uk::parse_lenient("2 gallons").unwrap_err().kind(), ErrorKind::Ambiguous);
    assert_eq!(uk::parse_lenient("2 US gallons"), Ok(gal(2.0).into()));
    assert_eq!(Catalog::BUILT_IN.parse_quantity("2 gal"), Ok(gal(2.0)));
}

#[test]
#[cfg(feature = "serde")]
fn they_pass_through_serde() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Screen {
        sharpness: Resolution,
        #[serde(deserialize_with = "studio::deserialize")]
        width: Length,
        #[serde(deserialize_with = "studio::deserialize")]
        extra: Option<AnyQuantity>,
    }
    let screen: Screen =
        serde_json::from_str(r#"{"sharpness": "96 px/in", "width": "1 smoot", "extra": "2 Mpx"}"#).unwrap();
    assert_eq!(screen, Screen { sharpness: ppi(96.0), width: m(1.7018), extra: Some(Mpx(2.0).into()) });
    assert_eq!(postcard::from_bytes::<Screen>(&postcard::to_stdvec(&screen).unwrap()).unwrap(), screen);
}
