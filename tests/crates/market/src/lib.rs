//! A user's crate with money and British measures. It renames units-core.
#![deny(warnings)]

use measure::prelude::*;

pub mod units {
    measure::units!("units.toml");
}

use units::*;

#[derive(Clone, Copy, Debug, PartialEq, Dimensioned)]
pub struct Price(pub Quantity<Euro>);

#[derive(Debug, Dimensioned)]
pub struct Tariff {
    pub standing: Price,
    #[dimensioned(unit = "EUR/kWh")]
    pub rate: f64,
}

pub fn bill(tariff: &Tariff, used: Quantity<KilowattHour>) -> Price {
    tariff.standing + Price(quantity!((tariff.rate) EUR/kWh) * used)
}
