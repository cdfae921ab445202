//! What must hold for any text that is given as the code of a standard.

use units_standards::Standard;

pub fn check(standard: Standard, text: &str) {
    let (code, other) = text.split_once('|').unwrap_or((text, text));
    if let Err(error) = standard.check(code) {
        assert!(code.get(error.span()).is_some());
        assert!(standard.unit(code).is_err());
        // A suggestion is slow to find, so only some messages are printed.
        assert!(code.len() % 8 != 3 || !error.to_string().contains(char::is_control));
        return;
    }
    if let Ok(result) = standard.convert(2.0, code, other) {
        assert!(!result.is_nan());
    }
    let Ok(unit) = standard.unit(code) else { return };
    assert_eq!(standard.quantity(2.0, code).map(|quantity| quantity.unit()), Ok(unit));
    if let Ok(written) = standard.code(unit) {
        let back = standard.unit(&written).unwrap();
        assert_eq!(back.dimension(), unit.dimension());
        assert!((back.scale() / unit.scale() - 1.0).abs() <= 1e-4);
    }
}
