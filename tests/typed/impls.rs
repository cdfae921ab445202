//! `unit!` in the header of an impl. Each of these would overlap with its neighbour as a projection.

use std::ops::Mul;

use units_core::prelude::*;

mod my {
    units_core::units!("examples/units.toml");
}

trait Property {
    const NAME: &str;
}

impl Property for Pressure {
    const NAME: &str = "pressure";
}

impl Property for Quantity<unit!(J / kg)> {
    const NAME: &str = "enthalpy";
}

impl<T> Property for Quantity<unit!(kJ / (kg * K)), T> {
    const NAME: &str = "entropy";
}

impl Property for Quantity<unit!(my::smoot)> {
    const NAME: &str = "span";
}

struct Fuel(Mass);

impl From<Mass> for Fuel {
    fn from(mass: Mass) -> Self {
        Self(mass)
    }
}

impl From<Quantity<unit!(lb * h / min)>> for Fuel {
    fn from(mass: Quantity<unit!(lb * h / min)>) -> Self {
        Self(mass.convert())
    }
}

impl Mul<Quantity<unit!(J / kg)>> for &Fuel {
    type Output = Energy;

    fn mul(self, heat: Quantity<unit!(J / kg)>) -> Energy {
        self.0 * heat
    }
}

impl Mul<Quantity<unit!(m ^ 3 / kg)>> for &Fuel {
    type Output = Volume;

    fn mul(self, room: Quantity<unit!(m ^ 3 / kg)>) -> Volume {
        self.0 * room
    }
}

#[test]
fn each_unit_has_its_own_impl() {
    fn name<P: Property>(_: P) -> &'static str {
        P::NAME
    }

    let names = [name(Pa(1.0)), name(J(1.0) / kg(1.0)), name(quantity!(1_u8 kJ/kg/K)), name(my::smoot(1.0))];
    assert_eq!(names, ["pressure", "enthalpy", "entropy", "span"]);
    let fuel = Fuel::from(kg(2.0));
    assert_eq!((&fuel * quantity!(3 J/kg), &fuel * quantity!(4 m^3/kg)), (J(6.0), m3(8.0)));
    assert_eq!(Fuel::from(quantity!(1 lb*h/min)).0, kg(27.2155422));
}
