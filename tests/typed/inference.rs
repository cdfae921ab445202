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
    let pointer: fn(Quantity<Kilometer>, fn(f64) -> Length) -> Length = Quantity::<Kilometer>::to;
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
