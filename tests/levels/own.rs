//! The levels of a user's file.

use units_core::more::{dB, dBm};
use units_core::prelude::*;
use units_core::{Catalog, Level};

mod my {
    units_core::units!("tests/levels/units.toml");
}

#[test]
fn a_compiled_file_gives_types() {
    assert_eq!((my::dBk(0.0).to(dBm), my::dBk(3.0) - my::dBk(1.0)), (dBm(60.0), dB(2.0)));
    assert_eq!(
        (my::dBsfu(20.0).linear(), my::sfu(1000.0).level(my::dBsfu)),
        (my::sfu(100.0), my::dBsfu(30.0))
    );
    assert_eq!(
        (my::BW(2.0).to(dBm), dBm(35.0).to(my::BW), my::BW(2.0) - my::BW(0.5)),
        (dBm(50.0), my::BW(0.5), 1.5)
    );
    assert_eq!("10 kW".parse::<Level<my::DecibelKilowatt>>(), Ok(my::dBk(10.0)));
    assert_eq!("20 dBsfu".parse(), Ok(my::sfu(100.0)));
}

fn reads_the_file(catalog: Catalog) {
    assert_eq!((catalog.parse("10 dBk"), catalog.convert(2.0, "BW", "dBm")), (Ok(W(1e4).into()), Ok(50.0)));
    assert_eq!(catalog.parse_quantity("120 dBSPL"), Ok(Pa(1.0)));
    assert_eq!(catalog.parse_quantity("30 dBK"), Ok(C(726.85)));
    assert_eq!(
        (catalog.convert(726.85, "C", "dBK"), catalog.parse_level("726.85 C")),
        (Ok(30.0), Ok(my::dBK(30.0)))
    );
    assert_eq!(catalog.levels().next().unwrap().to_string(), "dBsfu");
    assert!(catalog.parse_unit("dBk").is_err() && catalog.parse("1 dBk*s").is_err());
}

#[test]
fn text_knows_them() {
    reads_the_file(my::CATALOG);
    #[cfg(feature = "load")]
    reads_the_file(Catalog::BUILT_IN.load(include_str!("units.toml")).unwrap());
}

#[test]
#[cfg(feature = "load")]
fn a_file_cannot_use_a_level_as_a_unit() {
    for entry in [
        "[units]\nx = \"3 dBm\"",
        "[units]\nx = \"3 dBm*s\"",
        "[units.x]\nlabel = \"x\"\nprefix = \"kilo\"\nof = \"dBm\"",
        "[units.x]\nlabel = \"x\"\nscale = \"1 W\"\noffset = \"3 dBm\"",
        "[kinds]\nX = \"dBm\"",
        "[constants.X]\nvalue = 3\nunit = \"dBm\"",
        "[levels.x]\nlabel = \"x\"\nreference = \"3 dBm\"\nper_decade = 10",
        "[levels.x]\nlabel = \"x\"\nreference = \"0 W\"\nper_decade = 10",
        "[levels.x]\nlabel = \"x\"\nreference = \"-1 W\"\nper_decade = 10",
        "[levels.x]\nlabel = \"x\"\nreference = \"1 W\"\nper_decade = 0",
        "[words.dBm]\nprefixes = [\"kilo\"]",
    ] {
        assert!(Catalog::BUILT_IN.load(entry).is_err(), "{entry}");
    }
}
