use super::{Compound, Excess, Layer, Scope, Table, Tally};
use crate::file::{self, Setting};

const CORE: &str = "
    [dimensions]
    length = { base = 'm' }
    [prefixes]
    kilo = { symbol = 'k', scale = '1e3' }
    milli = { symbol = 'm', scale = '1e-3' }
    [units]
    meter = { label = 'm', dimension = 'length', scale = 1, prefixes = ['kilo', 'milli'] }
    inch = { label = 'in', scale = '0.0254 m', prefixes = ['kilo'] }
    ft = '12 in'
    mi = '5280 ft'
";

/// Gives a small core, and a user's file on top of it.
fn with_tables(own: &str, test: impl for<'a> Fn(&'a Table<'a>, &'a Table<'a>)) {
    let pack = |text, parents: &[&Table], layer, id| {
        let checked = file::check(&[text], Setting { parents: Scope(parents), layer, id, family: id });
        checked.unwrap_or_else(|problem| panic!("{}", problem.message)).packed
    };
    let core = pack(CORE, &[], Layer::Core, 0);
    let core = core.table(&[]);
    let links = [&core];
    test(&core, &pack(own, &links, Layer::File, Setting::FIRST_ID).table(&links));
}

fn meters(scope: Scope<'_, '_>, symbol: &str) -> Option<f64> {
    Some(scope.find(symbol)?.product().wide(1).to_f64())
}

fn product<'a>(core: &'a Table<'a>, factors: &[(&str, i32)]) -> Result<Compound<'a>, Excess> {
    let mut tally = Tally::ONE;
    for (symbol, halves) in factors {
        tally.add(&Scope(&[core]).find(symbol).unwrap().product(), *halves);
    }
    tally.finish()
}

#[test]
fn a_symbol_takes_only_its_own_prefixes() {
    with_tables("", |core, _| {
        let sizes = ["mm", "kin", "mi", "min", "kft", "M"].map(|symbol| meters(Scope(&[core]), symbol));
        assert_eq!(sizes, [Some(0.001), Some(25.4), Some(1609.344), None, None, None]);
    });
}

#[test]
fn a_last_digit_is_a_power() {
    with_tables("", |core, _| {
        let found = Scope(&[core]).find("ft3").unwrap();
        assert_eq!((found.def.label(), found.power), ("ft", 3));
    });
}

#[test]
fn the_earlier_layer_wins() {
    with_tables("[units]\nown = { label = 'mi', scale = '10 km', overrides = true }", |core, own| {
        assert_eq!(["mi", "ft"].map(|symbol| meters(Scope(&[own, core]), symbol)), [Some(1e4), Some(0.3048)]);
    });
}

#[test]
fn a_product_has_one_form_and_an_exact_size() {
    with_tables("", |core, _| {
        let ratio = product(core, &[("mi", 2), ("ft", -2)]).unwrap();
        assert!(ratio.same(&product(core, &[("ft", -2), ("in", 1), ("mi", 2), ("in", -1)]).unwrap()));
        assert_eq!((ratio.ratio().to_fraction(), ratio.dimension_key()), (Some((5280, 1)), 0));
    });
}

#[test]
fn the_limit_on_exponents_holds_for_the_result_alone() {
    with_tables("", |core, _| {
        assert_eq!(product(core, &[("ft", 32), ("ft", 1)]).err(), Some(Excess::Exponent));
        assert_eq!(product(core, &[("ft", 32), ("ft", 1), ("ft", -1)]).err(), None);
    });
}

#[test]
fn a_short_scale_gives_back_every_bit() {
    let text = "[units]\na = '7 ft'\nb = '1/3 mi'\nc = '1.23456789e-30 m'\nd = '1e200 m'\ne = 'pi m'";
    with_tables(text, |core, full| {
        let links = [core];
        let setting = Setting { parents: Scope(&links), layer: Layer::Wider, id: 1, family: 1 };
        let packed = file::check(&[text], setting).ok().unwrap().packed;
        let short = packed.table(&links);
        assert!(short.pool.len() + 3 * 36 <= full.pool.len());
        for (short, full) in short.defs().zip(full.defs()) {
            assert_eq!(alloc::format!("{:?}", short.scale()), alloc::format!("{:?}", full.scale()));
        }
    });
}

#[test]
fn words_are_found_past_what_two_bytes_count() {
    let mut text = alloc::string::String::from("[units]\n");
    for unit in 0..3300 {
        let aliases: alloc::vec::Vec<_> = (0..20).map(|alias| alloc::format!("w{unit}x{alias}y")).collect();
        text += &alloc::format!(
            "u{unit}x = {{ label = 'u{unit}x', scale = '{} m', aliases = {aliases:?} }}\n",
            unit + 1
        );
    }
    with_tables(&text, |core, own| {
        assert!(own.all_words().count() > super::Word::MANY);
        let sizes = ["w0x0y", "w3299x19y", "w3300x0y"].map(|symbol| meters(Scope(&[own, core]), symbol));
        assert_eq!(sizes, [Some(1.0), Some(3300.0), None]);
    });
}
