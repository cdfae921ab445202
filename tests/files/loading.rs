//! Loaded units are like any others.

use std::thread;

use units_core::limits::{MAX_FILES, MAX_LOADED};
use units_core::prelude::*;
use units_core::{Catalog, Convention, DecimalMark, ErrorKind};

use crate::load;

const SHOP: &str = r#"
[dimensions]
money = { base = "EUR" }
price = "money/mass"

[units]
pallet = "48 kg"
euro = { label = "EUR", scale = 1, unicode = "€", prefixes = "kilo" }
cent = { label = "ct", scale = "EUR/100" }

[constants.LOAD]
value = 26
unit = "pallet"
"#;

#[test]
fn they_parse_convert_print_and_list_on_any_thread() {
    let use_them = || {
        let shop = load(SHOP);
        let rate = shop.parse("96 EUR/pallet").unwrap();
        assert_eq!(
            (shop.convert(96.0, "EUR/pallet", "ct/kg"), shop.parse_quantity("2 Pallets")),
            (Ok(200.0), Ok(kg(96.0)))
        );
        assert_eq!(format!("{rate} {rate:#}"), "96 EUR/pallet 96 €/pallet");
        assert_eq!(shop.display(shop.parse("2500 EUR").unwrap()).best_prefix().to_string(), "2.5 kEUR");
        let money = shop.units_of(shop.dimension("money").unwrap()).map(|unit| unit.name().to_string());
        assert!(money.eq(["euro", "cent"]));
        rate
    };
    let rates: Vec<_> =
        [(); 8].map(|()| thread::spawn(use_them)).into_iter().map(|thread| thread.join().unwrap()).collect();
    assert!(rates.iter().all(|rate| rate.unit() == rates[0].unit()));
    assert_eq!(parse("1 pallet").unwrap_err().kind(), ErrorKind::UnknownUnit);
}

#[test]
#[cfg(feature = "serde")]
fn they_deserialize() {
    let (shop, json) = (load(SHOP), serde_json::Deserializer::from_str);
    assert_eq!(shop.deserialize::<Mass, _>(&mut json(r#""2 pallets""#)).unwrap(), kg(96.0));
    let prices: Vec<AnyQuantity> = shop.deserialize(&mut json(r#"["3 ct/pallet"]"#)).unwrap();
    assert_eq!(serde_json::to_string(&prices).unwrap(), r#"["3 ct/pallet"]"#);
}

#[test]
fn a_file_uses_all_that_its_catalog_has() {
    let text = "[units]\ntruck = '2*LOAD'\nfee = { label = 'fee', scale = 3, dimension = 'price' }\nkilopallet = { label = 'kpal', prefix = 'kilo', of = 'pallet' }";
    let fleet = load(SHOP).load(text).unwrap();
    for (from, to, value) in [("truck", "kg", 2496.0), ("fee", "ct/kg", 300.0), ("kpal", "t", 48.0)] {
        assert_eq!(fleet.convert(1.0, from, to), Ok(value));
    }

    let british = Catalog::BUILT_IN.with(Convention::Imperial).with_decimal_mark(DecimalMark::Comma);
    let [british, american] =
        [british, Catalog::BUILT_IN].map(|catalog| catalog.load("[units]\nkeg = '10 gal'").unwrap());
    assert_eq!(
        (british.parse_quantity("1,000 keg"), american.parse_quantity("1 keg")),
        (Ok(l(45.4609)), Ok(l(37.85411784)))
    );
}

#[test]
fn a_file_may_build_on_a_compiled_one() {
    mod studio {
        units_core::units!("tests/crates/studio/units.toml");
    }
    let catalog = studio::CATALOG.load("[units]\ntile = '256 px'").unwrap();
    assert_eq!(catalog.parse_quantity("2 tiles"), Ok(studio::px(512.0)));
}

#[test]
fn the_latest_file_has_the_last_word() {
    let heavier = "[dimensions]\nprice = 'money'\n[units.pallet]\nlabel = 'pallet'\nscale = '50 kg'\noverrides = true\n[constants.LOAD]\nvalue = 1\nunit = 't'";
    let text = "[units]\nx = '2 pallet'\ny = { label = 'y', prefix = 'kilo', of = 'pallet' }\nz = 'LOAD'\nw = { label = 'w', scale = 2, dimension = 'price' }";
    let catalog = load(SHOP).load(heavier).unwrap().load(text).unwrap();
    for (from, to, value) in
        [("pallet", "kg", 50.0), ("x", "kg", 100.0), ("y", "t", 50.0), ("z", "t", 1.0), ("w", "EUR", 2.0)]
    {
        assert_eq!(catalog.convert(1.0, from, to), Ok(value), "{from}");
    }
    assert_eq!(catalog.parse_quantity("2 pallets"), Ok(kg(100.0)));
    assert_eq!(catalog.dimension("price"), catalog.dimension("money"));
}

#[test]
fn a_product_with_an_earlier_files_unit_prints_its_name() {
    for size in 1..20 {
        let text =
            format!("[units]\ncarton = '{size} kg'\nrate = {{ label = 'epc', product = 'EUR/carton' }}");
        assert_eq!(load(SHOP).load(&text).unwrap().parse("2 EUR/carton").unwrap().to_string(), "2 epc");
    }
}

#[test]
fn a_quantity_outlives_a_reload() {
    let (before, after) = (load(SHOP), load(&SHOP.replace("48 kg", "96 kg")));
    let [rate, target] = [before.parse("3 EUR/pallet"), after.parse("1 ct/pallet")].map(Result::unwrap);
    assert_eq!(rate.to(target.unit()).unwrap().to_string(), "600 ct/pallet");
    assert_eq!(rate.checked_div(target).unwrap().to(Scalar::ANY).unwrap().value(), 600.0);
    assert_eq!(rate.unit().dimension(), target.unit().dimension());
    assert_eq!(
        before.parse("2 EUR").unwrap().to(after.parse("1 ct").unwrap().unit()).unwrap().value(),
        200.0
    );
}

#[test]
fn a_base_with_another_name_or_label_is_another_dimension() {
    let cent = |text: &str| load(text).parse("1 ct").unwrap();
    for other in [SHOP.replace("EUR", "USD"), SHOP.replace("money", "cash")] {
        assert_eq!(cent(SHOP).to(cent(&other).unit()).unwrap_err().kind(), ErrorKind::DimensionMismatch);
    }
}

#[test]
fn the_same_text_is_the_same_file() {
    let (shop, windows) = (load(SHOP), format!("\u{FEFF}{}", SHOP.replace('\n', "\r\n")));
    for again in [load(&windows), shop.load(SHOP).unwrap(), shop.join(load(SHOP)).unwrap()] {
        assert!(again.units().eq(shop.units()));
    }
}

#[test]
fn an_error_points_at_its_line_of_the_given_text() {
    let text = "\u{FEFF}[units]\r\n'é' = '1 m'\r\nx = '2 é/'\r\n";
    assert_eq!(&text[Catalog::BUILT_IN.load(text).unwrap_err().span()], "x = '2 é/'");
}

#[test]
fn the_limits_hold_to_the_byte_and_the_file() {
    assert!(Catalog::BUILT_IN.load(&" ".repeat(MAX_LOADED)).is_ok());
    assert_eq!(Catalog::BUILT_IN.load(&"?".repeat(MAX_LOADED + 1)).unwrap_err().kind(), ErrorKind::Limit);

    let add = |catalog: Catalog, index| catalog.load(&format!("[units]\nx{index}x = '1 m'"));
    let full = (0..MAX_FILES).try_fold(Catalog::BUILT_IN, add).unwrap();
    assert_eq!(add(full, MAX_FILES).unwrap_err().kind(), ErrorKind::Limit);
}
