//! `unit!`, a `product` in a file and `parse` read one grammar.

use proptest::prelude::*;
use units_core::prelude::*;
use units_core::{AnyUnit, Catalog, Error};

fn parsed(text: &str) -> Option<AnyUnit> {
    Some(parse(&format!("1 {text}")).ok()?.unit())
}

fn load_product(text: &str) -> Result<AnyUnit, Error> {
    let catalog = Catalog::BUILT_IN.load(&format!("[units.x]\nlabel = 'x'\nproduct = '{text}'"))?;
    Ok(catalog.parse("1 x").unwrap().unit())
}

#[track_caller]
fn agree(text: &str, in_a_macro: AnyUnit) {
    assert_eq!((parsed(text), load_product(text).ok()), (Some(in_a_macro), Some(in_a_macro)), "{text}");
}

/// Every product and quotient of one of the first operands and one of the second.
macro_rules! pairs {
    ([$($left:tt)*] $right:tt) => { $(pairs!(@ $left $right);)* };
    (@ $left:tt [$($right:tt)*]) => { $(pairs!(@ $left * $right); pairs!(@ $left / $right);)* };
    (@ {$($left:tt)*} $operator:tt {$($right:tt)*}) => {
        agree(stringify!($($left)* $operator $($right)*), AnyUnit::of(unit!($($left)* $operator $($right)*)))
    };
}

#[test]
fn macros_agree_on_every_pair_of_operands() {
    pairs!(
        [{m} {1} {/s} {1/h} {kg*ft^2} {(N/mm2)^-1} {kWh} {K}]
        [{s} {1} {1/s} {(1/s)} {(/min)} {ft^-2} {in^(-2)} {Mm3} {(kg*(m/s)^2)} {(100km)} {Hz^(1/2)} {lb^0}]
    );
}

#[test]
fn macros_agree_on_what_either_released_grammar_accepted() {
    macro_rules! each {
        ($($text:literal)*) => { $(agree($text, AnyUnit::of(unit!($text)));)* };
    }
    each!("m*1/s" "m/1" "m*1" "(1)/s" "1^2*m" "1.0/s" "m/(1/s)" "/s" "(/s)^2" "m^+2" "m^(+2)" "m^ - 2" "m^( -2 )" "m^−2" "m⁺²" "s⁻¹"
        "kg·m/s²" "kg⋅m" "kg∙m" "kg×m" " m / s " "((m))" "µm" "μm" "Ω*m" "m2^2" "%/s" "°C/s");
    each!("l/100km" "g/100 mL" "1/(100km)");
}

fn expression() -> impl Strategy<Value = String> {
    let word = prop::sample::select(
        &["m", "kg", "s", "ft", "kWh", "mm2", "Gl", "1", "%", "µs", "100km", "degF", "C", "2", "pi", "zz"][..],
    );
    let power = || {
        prop::sample::select(
            &["", "", "", "", "", "^2", "^-1", "²", "⁻³", "^(-2)", "^ +2", "^0", "^(1/2)", "^17", "^"][..],
        )
    };
    let operator = || prop::sample::select(&["*", "/", "*", "/", " * ", " / ", "·", "×"][..]);
    (word, power()).prop_map(|(word, power)| format!("{word}{power}")).prop_recursive(3, 6, 2, move |inner| {
        prop_oneof![
            4 => (inner.clone(), operator(), inner.clone()).prop_map(|(a, operator, b)| format!("{a}{operator}{b}")),
            1 => (inner, prop::sample::select(&["", "/"][..]), power()).prop_map(|(a, over, power)| format!("({over}{a}){power}")),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, failure_persistence: None, ..Default::default() })]

    /// The first factor keeps a lone point out, which is a unit and no product. Only a file limits the
    /// exponents of the dimension too.
    #[test]
    fn files_accept_and_refuse_what_parse_does(text in expression().prop_map(|text| format!("A*{text}"))) {
        let (in_file, in_text) = (load_product(&text), parsed(&text));
        prop_assume!(!in_file.as_ref().is_err_and(|error| error.to_string().contains("of the dimension")));
        prop_assert_eq!(in_file.ok(), in_text);
    }
}
