use proptest::prelude::*;
use units_core::{AnyUnit, Catalog};
use units_standards::Standard::{self, Cf, Cldr, Senml, Ucum, Unece};

use crate::unit;

#[track_caller]
fn writes(standard: Standard, cases: &[(&str, &str)]) {
    for (text, code) in cases {
        assert_eq!(standard.code(unit(text)).as_deref(), Ok(*code), "{text}");
    }
}

#[test]
fn the_usual_code_is_written() {
    writes(
        Ucum,
        &[("mg/dl", "mg/dL"), ("mph", "[mi_i]/h"), ("mmHg", "mm[Hg]"), ("min^-1", "/min"), ("C", "Cel")],
    );
    writes(
        Ucum,
        &[("kWh", "kW.h"), ("kNm", "kN.m"), ("mM", "mmol/L"), ("delta_C/h", "K/h"), ("scalar", "1")],
    );
    writes(
        Cf,
        &[("kg/(m^2*s)", "kg m-2 s-1"), ("W/m^2", "W m-2"), ("C", "degC"), ("dbar", "dbar"), ("%", "%")],
    );
    writes(Senml, &[("C", "Cel"), ("%", "/100"), ("scalar", "/"), ("kWh", "kWh"), ("mbar", "hPa")]);
    writes(Unece, &[("kg", "KGM"), ("N", "NEW"), ("Hz", "HTZ"), ("km/h", "KMH"), ("Nm", "NU"), ("J", "JOU")]);
    writes(
        Cldr,
        &[("kWh", "kilowatt-hour"), ("psi", "pound-force-per-square-inch"), ("min^-1", "per-minute")],
    );
}

#[test]
fn a_code_with_another_meaning_is_never_written() {
    writes(
        Ucum,
        &[("ft", "[ft_i]"), ("MB", "MiBy"), ("phot", "10*4.lx"), ("Np", "2.Np"), ("rutherford", "10*6/s")],
    );
    writes(
        Cf,
        &[("kt", "kilotonne"), ("yr", "Julian_year"), ("cal", "thermochemical_calorie"), ("gal", "gallon")],
    );
    for (standard, text) in [(Senml, "Nm"), (Senml, "GB"), (Unece, "varh"), (Ucum, "psig"), (Ucum, "dB/km")] {
        assert!(standard.code(unit(text)).is_err(), "{text}");
    }
    assert!(Standard::ALL.iter().all(|standard| standard.code(unit("m^(1/2)")).is_err()));
    // Its size is beyond a float, so no code can be checked against it.
    assert!(Ucum.code(Ucum.unit("b13").unwrap()).is_err());
}

#[test]
fn a_factor_is_written_as_people_write_it() {
    for (standard, codes) in [
        (Ucum, &["10*3/uL", "mg/(24.h)", "L/(100.km)", "10.L/min", "m[IU]/mL", "[CFU]/g", "/12"][..]),
        (Cf, &["0.001", "1e-6 K", "mg h-1/24", "bar @ 1.01325", "PVU"]),
        (Cldr, &["liter-per-100-kilometer", "part-per-1e12", "pixel-per-inch"]),
    ] {
        for code in codes {
            assert_eq!(standard.code(standard.unit(code).unwrap()).as_deref(), Ok(*code));
        }
    }
}

/// Whether there is a code. One that reads back as anything else fails the test.
#[track_caller]
fn round_trips(standard: Standard, unit: AnyUnit) -> bool {
    let Ok(code) = standard.code(unit) else { return false };
    let back = standard.quantity(2.0, &code).unwrap().to(unit).unwrap().value();
    assert!((back - 2.0).abs() < 2e-4, "2 {unit} came back from {code} as {back}");
    true
}

#[test]
fn nearly_all_built_in_units_have_a_ucum_and_a_cf_code() {
    for standard in [Ucum, Cf] {
        let count = Catalog::BUILT_IN.units().filter(|unit| round_trips(standard, *unit)).count();
        assert!(count * 100 >= Catalog::BUILT_IN.units().count() * 98, "{standard}: {count}");
    }
}

fn factor() -> impl Strategy<Value = AnyUnit> {
    let units: Vec<_> = Catalog::BUILT_IN.units().map(|unit| unit.difference()).collect();
    let prefix = prop::sample::select(&["", "", "k", "m", "f", "P", "da", "c"][..]);
    (prop::sample::select(units), prefix, -2..=2).prop_map(|(unit, prefix, exponent)| {
        unit.with_prefix(prefix).unwrap_or(unit).checked_pow(exponent).unwrap_or(unit)
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 128, failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_code_that_is_written_reads_back(a in factor(), b in factor(), top in 1u64..4, bottom in 1u64..30) {
        let product = a.checked_mul(b).and_then(|unit| unit.checked_scale(top, bottom, 0));
        let Ok(product) = product else { return Ok(()) };
        let is_ordinary = (1e-40..1e40).contains(&product.scale());
        for &standard in Standard::ALL {
            round_trips(standard, a);
            let has_code = round_trips(standard, product);
            let has_gain = [a, b].iter().any(|unit| unit.dimension().exponent("gain") != 0);
            prop_assert!(has_code || !is_ordinary || has_gain || ![Ucum, Cf].contains(&standard), "{standard}: {product}");
        }
    }
}
