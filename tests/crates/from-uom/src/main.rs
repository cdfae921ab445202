//! Prints what uom stores. Its output is tests/interop/from_uom.json, which .ci/run compares with it.

use uom::si::{self, f64::*};

macro_rules! stored {
    ($($kind:ident $module:ident $($unit:ident)*,)*) => {
        serde_json::Value::from_iter([$($(
            (concat!(stringify!($kind), " ", stringify!($unit)), serde_json::json!($kind::new::<si::$module::$unit>(2.0))),
        )*)*])
    };
}

fn main() {
    let stored = stored! {
        Angle angle degree,
        AngularVelocity angular_velocity revolution_per_minute,
        Area area acre hectare,
        ElectricPotential electric_potential millivolt,
        Energy energy btu btu_it kilowatt_hour,
        Information information bit byte kilobyte megabyte mebibyte,
        InformationRate information_rate megabit_per_second,
        Length length kilometer,
        Mass mass gram pound ton ton_short,
        Ratio ratio percent,
        TemperatureInterval temperature_interval degree_celsius,
        ThermodynamicTemperature thermodynamic_temperature degree_celsius,
        Time time year,
        Velocity velocity kilometer_per_hour,
    };
    println!("{stored:#}");
}
