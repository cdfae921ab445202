//! What must hold for any text and any quantity.

use proptest::prelude::*;
use proptest::sample::select;
use units_core::prelude::*;
use units_core::{Catalog, ErrorKind, exact};

use units_core::__private::{CORE, WIDER};
use units_text::label::Namer;
use units_text::lexicon::Lexicon;
use units_text::read::shortcut;
use units_text::read::target::Target;

use crate::support::seeded;

static NAMER: Namer = Namer::new(&CORE);
static LEXICON: Lexicon = {
    let mut lexicon = Lexicon::new(&NAMER);
    lexicon.insert(&WIDER);
    lexicon
};

/// Whether a shortcut reads the text: with no unit wanted, as `f64` meters, and as `i64` meters.
fn takes_shortcut(text: &str) -> [bool; 3] {
    let meter = Target::new(units_model::unit::RawUnit::METER, "m");
    let (float, whole) =
        (shortcut::number::<f64>(&LEXICON, text, &meter), shortcut::number::<i64>(&LEXICON, text, &meter));
    let is_unit =
        |unit| shortcut::word(&LEXICON, unit, true).is_some() || shortcut::product(&LEXICON, unit).is_some();
    let any = shortcut::any(&LEXICON, text).is_some_and(|(_, unit)| is_unit(unit));
    [any, float.is_some(), whole.is_some()]
}

fn any_unit() -> impl Strategy<Value = AnyUnit> {
    let named = select(Catalog::BUILT_IN.units().collect::<Vec<_>>());
    let coherent = select(
        "m kg s A K mol cd rad b N J W V ohm T"
            .split(' ')
            .map(|label| label.parse().unwrap())
            .collect::<Vec<AnyUnit>>(),
    );
    let factor = (prop_oneof![named, coherent], select(&["", "", "k", "u", "da", "Y", "Gi"][..]), -3..=3);
    prop::collection::vec(factor, 1..6).prop_map(|factors| {
        let prefixed = |unit: AnyUnit, prefix| unit.with_prefix(prefix).unwrap_or(unit);
        factors[1..].iter().fold(prefixed(factors[0].0, factors[0].1), |total, (unit, prefix, power)| {
            prefixed(*unit, prefix)
                .checked_pow(*power)
                .and_then(|factor| total.checked_mul(factor))
                .unwrap_or(total)
        })
    })
}

/// Text that is often nearly right.
fn nearly_a_quantity() -> impl Strategy<Value = String> {
    let pieces = "1|2|5|0|11|200|1.5|0.25|3/4|½| | | | |-|.|,|e|E3|/|*|^|(|)|'|\"|²|⁻|×10|ft|in|m|mm|km|yd|m2|K|°C|F|s|per|sq|and|µ|_";
    prop::collection::vec(select(pieces.split('|').collect::<Vec<_>>()), 1..9)
        .prop_map(|pieces| pieces.concat())
}

/// Text in the strict grammar. Half its words are those that lenient reading has rules of its own for.
fn strict_text() -> impl Strategy<Value = String> {
    let labels = Catalog::BUILT_IN.units().map(|unit| unit.to_string()).collect::<Vec<_>>();
    let delicate = "m M mm Mm ms mS s S h H min ft in t T Pa pA ML mL K °C degF ° % b B kB".split(' ');
    let word = prop_oneof![select(labels), select(delicate.map(String::from).collect::<Vec<_>>())];
    let factor = (word, "(|||||\\^2|\\^-1|\\^\\(3\\)|²|⁻¹)").prop_map(|(word, power)| word + &power);
    let unit = factor.prop_recursive(2, 4, 2, |unit| {
        (unit.clone(), "[*/·]| [*/] ", unit, any::<bool>()).prop_map(|(left, operator, right, is_grouped)| {
            if is_grouped { format!("{left}{operator}({right})") } else { left + &operator + &right }
        })
    });
    (r"-?[0-9]{1,4}(\.[0-9]{1,4})?([eE]-?[0-9])? ?", unit).prop_map(|(number, unit)| number + &unit)
}

fn nearly_a_length() -> &'static str {
    r#"-?([0-9]{1,3}(\.[0-9]{1,3}| [0-9]/[248]|/[248])? ?(yd|ft|'|in|"|cm|mm|K|°C|F) ?){1,3}"#
}

#[test]
fn a_number_and_a_symbol_of_the_core_take_the_shortcut() {
    assert_eq!(
        ["845 km", "-1.5e3 kilometers", "3 m*h/min", "3 KM"].map(takes_shortcut),
        [[true; 3], [true; 3], [true, true, false], [false; 3]]
    );
    for unit in Catalog::CORE.units() {
        assert!(takes_shortcut(&format!("2 {unit}"))[0], "{unit}");
    }
}

/// With a file, even one that adds nothing, the reader weighs all the meanings of each word.
#[cfg(feature = "load")]
fn check_plain_words(text: &str) {
    static THOROUGH: std::sync::LazyLock<Catalog> =
        std::sync::LazyLock::new(|| Catalog::BUILT_IN.load("").unwrap());
    assert_eq!(parse_lenient(text).ok(), THOROUGH.parse_lenient(text).ok(), "{text:?}");
}

/// Space before a text sends it past the shortcut.
fn check_units(text: &str) {
    let spaced = format!(" {text}");
    assert_eq!(takes_shortcut(&spaced), [false; 3]);
    #[cfg(feature = "load")]
    check_plain_words(text);
    assert_eq!(parse(text).ok(), parse(&spaced).ok(), "{text:?}");
    assert_eq!(parse_lenient(text).ok(), parse_lenient(&spaced).ok(), "{text:?}");
    if let Ok(own) = parse(text).or_else(|_| parse_lenient(text)).map(|quantity| quantity.unit()) {
        let read = |text| Catalog::BUILT_IN.parse_to(text, own).ok();
        assert_eq!(read(text), read(&spaced), "{text:?}");
    }
}

fn check_shortcuts(text: &str) {
    check_units(text);
    let spaced = format!(" {text}");
    assert_eq!(text.parse::<Length>().ok(), spaced.parse().ok());
    assert_eq!(text.parse::<Quantity<Foot, f32>>().ok(), spaced.parse().ok());
    assert_eq!(text.parse::<exact::Length>().ok(), spaced.parse().ok(), "{text:?}");
    assert_eq!(text.parse::<exact::Temperature>().ok(), spaced.parse().ok());
    assert_eq!(text.parse::<Quantity<Inch, u16>>().ok(), spaced.parse().ok());
}

#[test]
fn shortcuts_agree_on_every_word_of_the_core() {
    for word in CORE.all_words().filter_map(|word| str::from_utf8(word.text).ok()) {
        ["2 #", "2 #s", "2 g/#"].iter().for_each(|form| check_units(&form.replace('#', word)));
    }
}

#[test]
fn shortcuts_agree_on_every_label_and_name() {
    let forms = ["2#", "2 #s", "2 k#", "2 kilo#", "2 #2", "2 kg/#", "2 #^-1", "2 W/#*K", "2 #3/h"];
    for (index, unit) in Catalog::BUILT_IN.units().enumerate() {
        let (label, name) = (unit.to_string(), unit.name().to_string());
        for (turn, word) in
            [&label, &name, &label.to_uppercase(), &label.to_lowercase()].into_iter().enumerate()
        {
            for form in ["2 #", forms[(index + turn) % forms.len()]] {
                check_units(&form.replace('#', word));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn default_output_parses_back_to_the_same_bits_and_unit(bits: u64, unit in any_unit()) {
        prop_assume!(!f64::from_bits(bits).is_nan());
        let quantity = AnyQuantity::new(f64::from_bits(bits), unit);
        for text in [format!("{quantity}"), format!("{quantity:#}")] {
            let reads = [parse(&text), parse_lenient(&text)];
            // A few labels, such as `km/H`, are what people write for another unit.
            let is_in_doubt = reads[1].as_ref().is_err_and(|error| error.kind() == ErrorKind::Ambiguous)
                && ["H", "S", "mK", "U", "Nm"].iter().any(|word| text.contains(word));
            for read in reads.into_iter().take(if is_in_doubt { 1 } else { 2 }) {
                prop_assert_eq!(read.map(|read| (read.value().to_bits(), read.unit())), Ok((bits, unit)), "{}", text);
            }
        }
    }

    #[test]
    fn typed_output_parses_back(bits: u64) {
        let (wide, narrow) = (F(f64::from_bits(bits)), Quantity::<unit!(l/min), _>::new(f32::from_bits(bits as u32)));
        prop_assert_eq!(wide.to_string().parse().ok(), (!wide.is_nan()).then_some(wide));
        prop_assert_eq!(narrow.to_string().parse().ok(), (!narrow.is_nan()).then_some(narrow));
    }

    #[test]
    fn numbers_are_read_as_the_standard_library_reads_them(text in "[0-9]{1,25}(\\.[0-9]{0,30})?(e-?[0-9]{1,3})?") {
        let expected: f64 = text.parse().unwrap();
        match parse(&format!("{text} m")) {
            Ok(quantity) => prop_assert_eq!(quantity.value(), expected),
            Err(_) => prop_assert!(expected == 0.0 || expected.is_infinite()),
        }
    }

    #[test]
    fn an_error_points_into_the_text(text in prop_oneof![nearly_a_quantity(), any::<String>()]) {
        let errors = [parse(&text).err(), parse_lenient(&text).err(), text.parse::<exact::Length>().err(), text.parse::<AnyUnit>().err()];
        for error in errors.into_iter().flatten() {
            prop_assert!(text.get(error.span()).is_some() && !error.to_string().is_empty());
        }
    }

    #[test]
    fn lenient_reading_never_contradicts_strict_reading(text in strict_text()) {
        // These fail the test if they turn away more than a quarter as many texts as it checks.
        let (strict, lenient) = (parse(&text), parse_lenient(&text));
        prop_assume!(strict.is_ok());
        prop_assume!(!lenient.as_ref().is_err_and(|error| error.kind() == ErrorKind::Ambiguous));
        prop_assert_eq!(strict, lenient);
    }

    #[test]
    fn shortcuts_agree_with_the_full_reader(text in prop_oneof![nearly_a_quantity(), nearly_a_length(), strict_text()]) {
        check_shortcuts(&text);
    }

    #[test]
    fn mixed_output_reads_back_and_never_shows_twelve_inches(inches in -1e4..1e4f64, places in 0..4usize) {
        let text = format!("{:.places$}", inch(inches).mixed(ft, inch));
        let read: Quantity<Inch> = text.parse().unwrap();
        prop_assert!((read.value() - inches).abs() <= 0.5001 * 0.1f64.powi(places as i32), "{}", text);
        prop_assert!(text.rsplit(' ').nth(1).unwrap().parse::<f64>().unwrap() < 12.0, "{}", text);
    }
}
