//! No units.toml makes `Catalog::load` panic, nor the catalog that it gives. `units!` runs the same checks.
#![no_main]

use units_core::Catalog;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match Catalog::BUILT_IN.load(text) {
        Ok(catalog) => {
            for word in text.split(['"', '\n', '[', ']', '.', '=']).take(64) {
                if let Ok(quantity) = catalog.parse_lenient(&format!("2 {word}")) {
                    assert!(!catalog.display(quantity).best_prefix().long().to_string().is_empty());
                }
            }
        }
        Err(error) => {
            assert!(text.get(error.span()).is_some());
            assert!(!error.to_string().contains(char::is_control));
        }
    }
});
