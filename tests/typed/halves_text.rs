//! Half exponents in text, dimensions and a user's file.

use units_core::prelude::*;

mod my {
    units_core::units!("tests/typed/halves.toml");
}
use my::*;

#[test]
fn a_root_is_read_as_people_write_it() {
    for text in ["4 nV/√Hz", "4 nV/sqrt(Hz)", "4 nV/Hz^0.5", "4 nV*Hz^(-1/2)", "4nV/√Hz", "4 nV/Hz^(1/2)"]
    {
        assert_eq!(text.parse(), Ok(quantity!(4 nV/Hz^(1/2))), "{text}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn serde_keeps_a_half() {
    let noise = quantity!(4 nV/Hz^(1/2));
    let json = serde_json::to_string(&noise).unwrap();
    assert_eq!(serde_json::from_str(&json).ok(), Some(noise));
    assert_eq!(serde_json::from_str(&json).ok(), Some(quantity!(4e-9 V/Hz^(1/2))));
    assert_eq!(serde_json::from_str(&json).ok(), Some(AnyQuantity::from(noise)));
    assert!(serde_json::from_str::<Voltage>(&json).is_err());
    let bytes = postcard::to_stdvec(&AnyQuantity::from(noise)).unwrap();
    assert_eq!(postcard::from_bytes(&bytes), Ok(AnyQuantity::from(noise)));
}

#[test]
fn a_dimension_reports_its_halves() {
    let root = <unit!(Hz ^ (1 / 2))>::DIMENSION;
    assert!(!root.is_dimensionless() && root != Hertz::DIMENSION);
    assert_eq!((root.exponent_f64("time"), root.exponent("time")), (-0.5, -1));
    assert_eq!(root.to_string(), "1/time^(1/2)");
    assert_eq!(root, <unit!(h ^ (-1 / 2))>::DIMENSION);
    assert_eq!(KsiRootInch::DIMENSION.to_string(), "mass/length^(1/2)/time^2");
    assert_eq!(<unit!(px ^ (3 / 2))>::DIMENSION.exponent_f64("screen"), 1.5);
    assert!(f64::try_from(AnyQuantity::from(quantity!(1 Hz^(1/2)))).is_err());
    assert_eq!(quantity!(1 km^(1/2)/mm^(1/2)).number(), 1000.0);
}

#[test]
fn a_file_may_hold_halves() {
    assert_eq!(rtHz(2.0) * rtHz(3.0), Hz(6.0));
    assert_eq!(nf(2.0).convert(), constants::QUIET);
    assert_eq!(constants::QUIET - constants::JOHNSON, quantity!(1 nV/Hz^(1/2)));
    let toughness: Toughness = kic(1.0).convert();
    assert_eq!(toughness, quantity!(1 ksi*in^(1/2)).convert());
    assert_eq!((kic(2.0) * kic(3.0)).convert(), quantity!(6 ksi^2*in));
    assert_eq!(px(2.0) * quantity!(3 ft^(1/2)), stroke(6.0));
    assert_eq!(quantity!(3 px*ft^(1/2)).to_string(), "3 stroke");

    fn volts<U: UnitOf<dimensions::Noise>>(density: Quantity<U>) -> f64 {
        density.to(unit!(V / Hz ^ (1 / 2))).value()
    }
    assert_eq!(volts(nf(4.0)), 1e-8);
}

#[test]
fn a_word_of_a_file_takes_a_half_in_the_macros() {
    let root: Quantity<unit!(px ^ (1 / 2))> = quantity!(3 px^(1/2));
    assert_eq!(root * root, px(9.0));
    assert_eq!(my::parse("3 px^(1/2)"), Ok(root.into()));
    let blur: Blur = quantity!(2 my::px^(3/2)/s);
    assert_eq!(blur.to_string(), "2 px^(3/2)/s");
    assert_eq!(unit!(px ^ (-1 / 2))(2.0) * root, Quantity::<Scalar>::new(6.0));
    assert_eq!(quantity!(1 kpx^(1/2)*px^(1/2)/rtHz^3).to(unit!(px * s ^ (3 / 2))).value(), 1000_f64.sqrt());
    assert_eq!(
        <unit!(px ^ (1 / 2) * kpx ^ (3 / 2) * nf / degRe ^ (1 / 2))>::DIMENSION.exponent_f64("temperature"),
        -0.5
    );
    assert!(my::parse("1 kic^(1/2)").is_err() && my::parse("1 rtHz^(1/2)").is_err());
}

#[test]
fn integers_convert_exactly_or_not_at_all() {
    assert_eq!(quantity!(3_i32 km^(1/2)).try_to(unit!(mm ^ (1 / 2))), Ok(quantity!(3000_i32 mm^(1/2))));
    assert_eq!(
        quantity!(3_i32 uV/kHz^(1/2)).try_to(unit!(nV / kHz ^ (1 / 2))).map(Quantity::value),
        Ok(3000)
    );
    assert_eq!(quantity!(2_i32 h^(1/2)).try_to(unit!(s ^ (1 / 2))).map(Quantity::value), Ok(120));
    assert_eq!(quantity!(5_i32 kic).try_to(unit!(psi*in^(1/2))).map(Quantity::value), Ok(5000));
    assert_eq!(quantity!(5_i32 kic).try_to(unit!(mkic)).map(Quantity::value), Ok(5000));
    assert_eq!(quantity!(5_i32 kic).to_ceil(unit!(ksi*in^(1/2))).map(Quantity::value), Ok(5));
    assert!(quantity!(3_i32 km^(1/2)).try_to(unit!(m ^ (1 / 2))).is_err());
    // 3 * sqrt(1000) is 94.87.
    assert_eq!(quantity!(3_i32 km^(1/2)).to_floor(unit!(m ^ (1 / 2))).map(Quantity::value), Ok(94));
    assert_eq!(quantity!(3_i32 km^(1/2)).to_ceil(unit!(m ^ (1 / 2))).map(Quantity::value), Ok(95));
    assert_eq!("3 km^(1/2)".parse(), Ok(quantity!(3000_i32 mm^(1/2))));
    assert!("3 km^(1/2)".parse::<Quantity<unit!(m ^ (1 / 2)), i32>>().is_err());
}
