//! A word with two meanings gives the user's, or an error.

use units_core::prelude::*;

use crate::{load, refusal};

mod my {
    units_core::units!("tests/files/variants.toml");
}

#[test]
fn an_override_reaches_powers_products_and_multiples() {
    for catalog in [my::CATALOG, load(include_str!("variants.toml"))] {
        for (from, to, value) in [
            ("ft2", "mm2", 87_616.0),
            ("ft^2", "mm2", 87_616.0),
            ("ft²", "mm2", 87_616.0),
            ("sq ft", "mm2", 87_616.0),
            ("ft3", "mm3", 25_934_336.0),
            ("ft/s", "mm/s", 296.0),
            ("plot", "mm2", 8_761_600.0),
            ("m/s", "mi/s", 1.0),
            ("m/s2", "mi/s^2", 1.0),
            ("m2", "mi2", 1.0),
            ("kg/m3", "kg/mi^3", 1.0),
            ("pace", "mi/s", 2.0),
            ("kcal", "J", 4186.8),
            ("kcal/h", "J/h", 4186.8),
            ("meal", "kJ", 2093.4),
        ] {
            assert_eq!(catalog.convert(1.0, from, to), Ok(value), "{from}");
        }
    }
}

#[test]
fn macros_see_the_same() {
    assert_eq!(quantity!(1 my::ft2).to(unit!(mm ^ 2)).value(), 87_616.0);
    assert_eq!(quantity!(1 my::m/s).to(unit!(mi / s)).value(), 1.0);
    assert_eq!(quantity!(1 my::kcal).to(J), J(4186.8));
}

#[test]
fn another_unit_with_the_same_symbol_leaves_the_multiples_alone() {
    assert_eq!((my::convert(1.0, "km", "cm"), my::stage(1.0).to(km)), (Ok(1e5), km(3.0)));
}

#[test]
fn an_override_may_be_defined_by_a_multiple_or_a_power_of_what_it_replaces() {
    let catalog = load("[units.own]\nlabel = 'cal'\nscale = '1.5/1000 kcal'\noverrides = true");
    assert_eq!(
        (catalog.convert(1.0, "cal", "J"), catalog.convert(1.0, "kcal", "J")),
        (Ok(6.276), Ok(6276.0))
    );
    let catalog = load("[units.own]\nlabel = 'in'\nscale = '1 in2/cm'\noverrides = true");
    assert_eq!(catalog.convert(1.0, "in", "cm"), Ok(6.4516));
}

#[test]
fn a_multiple_that_the_file_names_itself_stays() {
    let own = "[units.own]\nlabel = 'cal'\nscale = '4 J'\noverrides = true\n";
    let catalog = load(&format!("{own}[units.big]\nlabel = 'kcal'\nscale = '7 J'\noverrides = true"));
    assert_eq!(catalog.convert(1.0, "kcal", "J"), Ok(7.0));
}

fn with_constants(entry: &str) -> String {
    let constants = [
        ("V", "3.3", "V"),
        ("h", "2", "m"),
        ("d", "8", "m"),
        ("g", "9.81", "m/s^2"),
        ("atm", "101325", "Pa"),
        ("mV", "5", "V"),
        ("TWO", "2", "1"),
    ];
    let constants =
        constants.map(|(name, value, unit)| format!("{name} = {{ value = {value}, unit = '{unit}' }}\n"));
    format!("{entry}\n[constants]\n{}", constants.concat())
}

#[test]
fn a_constant_that_could_pass_for_a_unit_is_refused() {
    for entry in [
        "[constants.LSB]\nvalue = 'V/1024'\nunit = 'V'",
        "[constants.LSB]\nvalue = '1/1024*V'\nunit = 'mV'",
        "[constants.LSB]\nvalue = 'V^2/(50 ohm)'\nunit = 'W'",
        "[constants.LSB]\nvalue = '(50 ohm)^-1*V'\nunit = 'A'",
        "[constants.LSB]\nvalue = '2 TWO*V'\nunit = 'V'",
        "[constants.LSB]\nvalue = '0.5 mA * V'\nunit = 'W'",
        "[constants.SLOPE]\nvalue = 'h/d'\nunit = '1'",
        "[units]\nlsb = 'V/1024'",
        "[units]\nlsb = 'mV/2'",
        "[units]\nx = { label = 'x', scale = '1 V', offset = 'V/2' }",
    ] {
        let message = refusal(&with_constants(entry));
        assert!(
            message.starts_with("line 2: ") && message.contains("could be this file's constant or the unit"),
            "{message}"
        );
    }
}

#[test]
fn a_wrong_dimension_names_the_constant_as_its_cause() {
    for entry in [
        "[constants.WEIGHT]\nvalue = 'kg*g'\nunit = 'N'",
        "[units.x]\nlabel = 'x'\nscale = 'kg*g'\ndimension = 'force'",
    ] {
        let message = refusal(&with_constants(entry));
        assert!(
            message.ends_with("`g` is read as the unit, so give this file's constant another name"),
            "{message}"
        );
    }
}

#[test]
fn a_word_that_has_one_sound_reading_keeps_it() {
    let catalog =
        load(&with_constants("[units]\nx = '2 V'\nv = '2 A/(V*s)'\ny = '1000*g'\nz = 'km/h'\nw = '2*atm'"));
    for (from, to, value) in
        [("x", "V", 2.0), ("v", "S/s", 2.0), ("y", "kg", 1.0), ("z", "km/h", 1.0), ("w", "Pa", 202_650.0)]
    {
        assert_eq!(catalog.convert(1.0, from, to), Ok(value));
    }
    let named_after_its_unit = load("[units]\nx = '2*T'\n[constants.T]\nvalue = 3\nunit = 'x/s'");
    assert_eq!(named_after_its_unit.convert(1.0, "x", "T"), Ok(2.0));
}
