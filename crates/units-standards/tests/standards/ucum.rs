use units_core::ErrorKind;
use units_standards::Standard::Ucum;

use crate::{converts, reads, refuses};

#[test]
fn a_code_means_what_ucum_says_and_not_what_we_do() {
    reads(Ucum, &[("C", "coulomb"), ("F", "farad"), ("b", "barn"), ("a", "yr"), ("st", "stere")]);
    reads(
        Ucum,
        &[("Cel", "C"), ("mCel", "mdegC"), ("MBy", "MB_dec"), ("pH", "pH"), ("dB", "dB"), ("B", "bel")],
    );
    converts(Ucum, &[(1.0, "ft", 1e-12, "kg"), (1.0, "mm[Hg]", 133.322, "Pa"), (1.0, "[Btu]", 1054.35, "J")]);
}

#[test]
fn operators_go_from_left_to_right() {
    reads(Ucum, &[("kg/m.s", "kg*s/m"), ("kg/(m.s)", "kg/(m*s)"), ("/min.m", "m/min"), ("m+2.s-1", "m^2/s")]);
    reads(Ucum, &[("mg/kg/d", "mg/(kg*d)"), ("m/(s/(kg))", "m*kg/s"), ("cm2", "cm^2"), ("m0", "scalar")]);
}

#[test]
fn numbers_are_exact_factors() {
    assert_eq!(Ucum.convert(48.0, "mg/(24.h)", "mg/h"), Ok(2.0));
    assert_eq!(Ucum.convert(4.5, "10*6/uL", "10^12/L"), Ok(4.5));
    converts(Ucum, &[(1.0, "10*", 10.0, "1"), (1.0, "10*-3", 1.0, "[ppth]"), (1.0, "2.5", 10.0, "1")]);
    converts(
        Ucum,
        &[(1.0, "4.[pi].10*-7.N/A2", 1.0, "[mu_0]"), (1.0, "1000000000000000000000.m", 1.0, "Zm")],
    );
}

#[test]
fn annotations_are_one() {
    reads(Ucum, &[("{rbc}", "scalar"), ("{a/b.c}/min", "min^-1"), ("%{vol}", "%"), ("m2{x}", "m^2")]);
    reads(Ucum, &[("Cel{body}", "C"), ("g/(h){shift}", "g/h"), ("1{}", "scalar")]);
    refuses(Ucum, &["{a}m", "m{a}2", "m{a}{b}", "m{a", "m{a b}", "m{é}", "m{{a}}", "m}"]);
}

#[test]
fn only_a_metric_atom_takes_a_prefix() {
    converts(Ucum, &[(1.0, "dar", 10.0, "m2"), (1.0, "dam", 10.0, "m"), (1.0, "Kibit", 128.0, "By")]);
    converts(
        Ucum,
        &[(1.0, "mg%", 10.0, "mg/L"), (1.0, "km[H2O]", 9806.65, "kPa"), (8.0, "mBy", 0.064, "bit")],
    );
    refuses(Ucum, &["k[in_i]", "kmin", "kkg", "mmm[Hg]", "k", "Rm", "PiBy", "k(m)", "m[arb'U]"]);
}

#[test]
fn other_grammars_are_refused() {
    refuses(
        Ucum,
        &["m/", "m..s", "m s", "m*s", "m^2", "12h", "(m)2", "(/s)", "10+3", " m", "m ", "()", "m-", "0"],
    );
}

#[test]
fn an_arbitrary_unit_is_a_dimension_of_its_own() {
    assert_eq!(Ucum.convert(5.0, "m[IU]/mL", "[iU]/L"), Ok(5.0));
    for other in ["/L", "mg/L", "[arb'U]/L", "[CFU]/L", "U/L"] {
        assert_eq!(Ucum.convert(5.0, "[IU]/L", other).unwrap_err().kind(), ErrorKind::DimensionMismatch);
    }
}

#[test]
fn a_special_unit_takes_a_number_and_no_other_algebra() {
    converts(
        Ucum,
        &[(37.0, "Cel", 98.6, "[degF]"), (80.0, "[degRe]", 100.0, "Cel"), (5.0, "2.Cel", 283.15, "K")],
    );
    for code in ["Cel/h", "m.Cel", "/Cel", "Cel2", "[degF]-1", "dB/km", "B[W].s", "[pH]/s", "Cel/Cel"] {
        assert_eq!(Ucum.check(code).unwrap_err().kind(), ErrorKind::Point, "{code}");
    }
}

#[test]
fn levels_convert() {
    assert_eq!(Ucum.convert(30.0, "dB[W]", "kW"), Ok(1.0));
    assert_eq!(Ucum.convert(7.0, "[pH]", "nmol/L"), Ok(100.0));
    assert_eq!(Ucum.convert(3.0, "B[kW]", "dB[W]"), Ok(60.0));
    assert_eq!(Ucum.convert(9000.0, "dB[V]", "dB[mV]"), Ok(9060.0));
    converts(Ucum, &[(2.0, "Pa", 100.0, "dB[SPL]"), (4.0, "B[10.nV]", 1.0, "uV"), (20.0, "dB", 100.0, "1")]);
    converts(Ucum, &[(1.0, "Np", std::f64::consts::E, "1"), (3.0, "bit_s", 8.0, "1")]);
    converts(Ucum, &[(2.0, "[hp'_C]", 4.0, "[hp'_X]"), (1.0, "[hp'_Q]", 20.0, "[ppm]")]);
    assert_eq!(Ucum.convert(0.0, "W", "B[W]"), Ok(f64::NEG_INFINITY));
    assert_eq!(Ucum.convert(-1.0, "W", "B[W]").unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(Ucum.convert(400.0, "B[W]", "W").unwrap_err().kind(), ErrorKind::Overflow);
    assert!(Ucum.convert(1.0, "B[W]", "B[V]").is_err());
}

#[test]
fn a_special_unit_with_no_conversion_is_valid_and_says_so() {
    for code in ["[p'diop]", "%[slope]", "[m/s2/Hz^(1/2)]"] {
        assert_eq!(Ucum.check(code), Ok(()));
        let message = Ucum.convert(1.0, code, "rad").unwrap_err().to_string();
        assert!(message.contains("is valid UCUM, but a special unit"), "{message}");
    }
}
