//! Calls that leave a type to the compiler, or name it in an unusual way.

use units_core::prelude::*;
use units_core::{ConvertsTo, exact};

#[test]
fn a_constructor_a_pointer_or_a_closure_is_a_factory() {
    fn through<V: Unit>(unit: fn(f64) -> Quantity<V>) -> Quantity<V>
    where
        Kilometer: ConvertsTo<V>,
    {
        km(1.0).to(unit)
    }

    const INFERRED: Length = km(1.0).to(Quantity::new);
    let pointer: fn(_, fn(f64) -> Length) -> Length = Quantity::<Kilometer>::to;
    let found = [
        INFERRED,
        through(m),
        pointer(km(1.0), m),
        km(1.0).to::<Meter>(m),
        km(1.0).to(Length::new),
        km(1.0).to(|value| m(value * 2.0)),
        quantity!(1_f32 km).to::<Meter>(Quantity::new).widen(),
        parse_as::<Meter>("1000", Quantity::new).unwrap(),
    ];
    assert_eq!(found, [m(1000.0); 8]);

    assert_eq!(AnyUnit::of::<Meter>(Quantity::new), Meter::ANY);
    let whole = quantity!(5_i32 in);
    assert_eq!(whole.try_to::<Millimeter>(Quantity::new).unwrap().value(), 127);
    assert_eq!(exact::format::<_, Millimeter, _>(whole, Quantity::new).to_string(), "127 mm");
    assert_eq!(inch(71.0).mixed::<Foot, Inch>(Quantity::new, Quantity::new).to_string(), "5 ft 11 in");
}

#[test]
fn the_mean_infers_its_items() {
    assert_eq!(Length::mean([]), None);
    assert_eq!(Length::mean(std::iter::empty()), None);
    assert_eq!(Length::mean(["1 km", "2 m"].iter().map(|text| text.parse().unwrap())), Some(m(501.0)));
    assert_eq!(Length::mean([km(1.0), km(3.0)].map(|way| way.convert())), Some(m(2000.0)));
    assert_eq!(Quantity::mean([m(1.0), m(3.0)]), Some(m(2.0)));
}

#[test]
fn an_operand_takes_its_type_from_the_other() {
    assert_eq!(m(1.0) + Quantity::ZERO, m(1.0));
    assert_eq!(m(1.0) - Quantity::new("0.25".parse().unwrap()), m(0.75));
    let speed: Quantity<_, f32> = Quantity::<Meter, _>::new(1.0) / Quantity::<Second, _>::new(2.0);
    assert_eq!(speed, quantity!(0.5_f32 m/s));
}

#[cfg(any(feature = "std", feature = "libm"))]
#[test]
fn an_inverse_function_infers_the_radian() {
    assert_eq!(Quantity::acos(1.0), rad(0.0));
}

#[test]
fn scaling_passes_the_unit_back() {
    let ways: [Length; 3] = [km(1.0).convert() * 2.0, 2.0 * km(1.0).convert(), km(4.0).convert() / 2.0];
    assert_eq!(ways, [m(2000.0); 3]);
}

#[test]
fn a_trait_of_the_user_keeps_the_names_of_its_types() {
    trait Axis {
        type Difference: Default;
    }
    impl Axis for Meter {
        type Difference = u8;
    }
    fn origin<U: Linear + Axis>() -> U::Difference {
        U::Difference::default()
    }
    assert_eq!(origin::<Meter>(), 0);
}
