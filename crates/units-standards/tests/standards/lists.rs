//! SenML and UN/CEFACT, which have no grammar.

use units_standards::Standard::{Senml, Unece};
use units_standards::opc_ua;

use crate::{converts, reads, refuses, unit};

#[test]
fn senml_has_its_own_percent_and_decimal_bytes() {
    reads(
        Senml,
        &[("%", "scalar"), ("/100", "%"), ("%RH", "%"), ("GB", "GB_dec"), ("C", "coulomb"), ("lat", "deg")],
    );
    converts(Senml, &[(0.5, "%", 50.0, "/100"), (1.0, "MB/s", 8.0, "Mbit/s"), (1.0, "kVAh", 3.6e6, "VAs")]);
    converts(Senml, &[(10.0, "Bspl", 2.0, "Pa"), (0.0, "dBW", 30.0, "dBm"), (3.0, "pH", 3.0, "pH")]);
    refuses(Senml, &["mg", "km/s", "cel", "m^2", "L"]);
}

#[test]
fn unece_codes_are_no_symbols() {
    reads(
        Unece,
        &[("FAH", "F"), ("CEL", "C"), ("MTR", "m"), ("KWH", "kWh"), ("4H", "um"), ("C62", "scalar")],
    );
    reads(Unece, &[("H12", "delta_C/h"), ("RPM", "rpm"), ("Q33", "pL"), ("E34", "GB_dec"), ("22", "dl/g")]);
    converts(Unece, &[(1.0, "GRO", 12.0, "DZN"), (30.0, "DBM", 1.0, "WTT"), (1.0, "78", 0.1, "D33")]);
    refuses(Unece, &["kg", "mtr", "MTR/SEC", "022"]);
}

#[test]
fn a_unit_id_is_the_bytes_of_its_code() {
    for (id, code, text) in [(0x4D_54_52, "MTR", "m"), (0x44_44, "DD", "deg"), (0x38_31, "81", "H")] {
        assert_eq!((opc_ua::code(id), opc_ua::code_id(code)), (Ok(code), Ok(id)));
        assert_eq!((opc_ua::unit(id), opc_ua::unit_id(unit(text))), (Ok(unit(text)), Ok(id)));
        reads(Unece, &[(&id.to_string(), text)]);
    }
    for id in [-1, 0, i32::MAX, i32::MIN, 0x6D_74_72, 0x44_44_00] {
        assert!(opc_ua::unit(id).is_err(), "{id}");
    }
    assert!(opc_ua::code_id("METRE").is_err());
    assert!(opc_ua::unit_id(unit("iota")).is_err());
}
