//! How `quantity!` and `unit!` find the words of a user's file.
#![forbid(unused, nonstandard_style, non_local_definitions)]

use units_core::prelude::*;

use crate::studio::*;

#[test]
fn they_work_in_constants_and_as_factories() {
    const fn first(all: &'static [Quantity<Smoot>]) -> &'static Quantity<Smoot> {
        &all[0]
    }
    const BORROWED: &Quantity<Smoot> = first(&[quantity!(2 smoot)]);
    static PACE: Quantity<unit!(smoot / min)> = quantity!(60 smoot/h).to(unit!(smoot / min));
    assert_eq!((*BORROWED, PACE.value()), (smoot(2.0), 1.0));
    assert_eq!(inch(134.0).to(unit!(crate::studio::smoot)), smoot(2.0));
    assert_eq!(quantity!(80 Re).to(unit!(degC)), C(100.0));
    assert_eq!(quantity!(3_u8 px^2/smoot).value(), 3_u8);
}

#[test]
fn a_type_and_a_value_agree_for_any_number_of_words() {
    use crate::market as shop;
    let two: Quantity<unit!(shop::EUR / px)> = quantity!(2 shop::EUR/px);
    assert_eq!(two, shop::EUR(2.0) / px(1.0));
    let many = shop::EUR(2.0) * smoot(1.0) / px(1.0) / px(1.0) / h(1.0);
    assert_eq!(unit!("crate::market::EUR*smoot/px^2/h")(2.0), many);
    assert_eq!(quantity!(2 shop::EUR*smoot/px^2/h), many);
}

#[test]
fn the_nearest_import_wins() {
    assert_eq!(quantity!(1 case), studio_case(1.0));
    {
        use crate::market::*;
        let held: Quantity<unit!(case)> = quantity!(1 case);
        assert_eq!((held, quantity!(1 crate::studio::case)), (market_case(1.0), studio_case(1.0)));
    }
}

#[test]
fn a_variable_may_have_the_name_of_a_hidden_item() {
    let unit_px = 2.0;
    assert_eq!(quantity!((unit_px) px), px(2.0));
}

#[test]
fn they_stand_in_impls_and_generic_code() {
    struct Pace<U>(Quantity<U>);
    impl std::ops::Deref for Pace<unit!(smoot / s)> {
        type Target = Quantity<unit!(smoot / s)>;
        fn deref(&self) -> &Self::Target {
            &self.0
        }
    }
    fn pixels<T>(count: T) -> Quantity<unit!(px), T> {
        quantity!((count) px)
    }
    assert_eq!((Pace(quantity!(2 smoot/s)).value(), pixels(3_i8).value()), (2.0, 3));
}

#[no_implicit_prelude]
mod bare {
    use crate::studio::*;

    #[derive(::units_core::Dimensioned)]
    struct Width(#[dimensioned(unit = "px/in")] f64);

    #[derive(::units_core::Dimensioned)]
    struct Screen(Width, #[dimensioned(unit = "kPa")] ::core::option::Option<f32>);

    #[::core::prelude::v1::test]
    fn the_macros_need_no_prelude() {
        let sharpness: ::units_core::Quantity<::units_core::unit!(px / in)> =
            ::units_core::quantity!(96 px/in);
        let screen = Screen(Width(sharpness.value()) * 2.0, ::core::option::Option::None);
        ::core::assert_eq!(::units_core::Dimensioned::get(&screen, "0").unwrap().value(), 192.0);
    }
}

#[test]
fn the_alias_of_a_word_may_be_imported_alone() {
    use crate::market::unit_EUR;

    #[derive(Dimensioned)]
    struct Price(#[dimensioned(unit = "EUR")] f64);

    let price: Quantity<unit!(EUR)> = quantity!(2 EUR);
    assert_eq!((price, Price::from(price).0), (crate::market::EUR(2.0), 2.0));
}

#[test]
fn the_nearest_import_wins_in_the_derive() {
    use crate::market::*;

    #[derive(Dimensioned)]
    struct Stock(#[dimensioned(unit = "case")] f64);

    assert_eq!(Quantity::from(Stock(1.0)), market_case(1.0));
}
