//! No units.toml makes `Catalog::load` panic, nor the catalog that it gives. `units!` runs the same checks.
#![no_main]

use units_core::{AnyQuantity, Catalog};

// A text after `---` is loaded on top of the one before it.
libfuzzer_sys::fuzz_target!(|texts: &str| {
    let mut catalog = Catalog::BUILT_IN;
    for text in texts.split("---") {
        match catalog.load(text) {
            Ok(loaded) => catalog = loaded,
            Err(error) => {
                assert!(text.get(error.span()).is_some());
                assert!(!error.to_string().contains(char::is_control));
                return;
            }
        }
        for word in text.split(['"', '\n', '[', ']', '.', '=']).take(32) {
            if let Ok(quantity) = catalog.parse_lenient(&format!("2 {word}")) {
                assert!(!catalog.display(quantity).best_prefix().long().to_string().is_empty());
            }
        }
    }
    for unit in catalog.units().take(4) {
        assert!(unit.scale().is_normal());
        assert_eq!(AnyQuantity::new(1.0, unit).to(unit).map(|same| same.value()), Ok(1.0));
    }
});
