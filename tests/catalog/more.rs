//! The types and factories of `more`.

use std::any::{Any, TypeId};

use units_core::more;
use units_core::prelude::*;

#[test]
fn factories_and_macros_reach_the_wider_units() {
    assert_eq!(more::chain(1.0).to(ft), ft(66.0));
    assert_eq!(quantity!(2 more::kVA).to(W), W(2000.0));
    assert_eq!(more::therm(1.0).to(J), J(105480400.0));
    assert_eq!(more::Myr(2.0).to(yr), yr(2e6));
    assert_eq!((more::mM(5.0) * l(2.0)).to(mmol), mmol(10.0));
}

#[test]
fn apparent_and_reactive_power_are_types_of_their_own() {
    let types: [TypeId; 3] = [W(1.0).type_id(), more::VA(1.0).type_id(), more::var(1.0).type_id()];
    assert!(types[0] != types[1] && types[1] != types[2] && types[0] != types[2]);
    assert_eq!((V(230.0) * A(10.0)).to(more::kVA).to_string(), "2.3 kVA");
    assert_eq!((more::kvar(3.0) * h(2.0)).to_string(), "6 kvarh");
    assert_eq!("5 kVA".parse::<Power>(), Ok(W(5000.0)));
}

#[test]
fn a_gauge_pressure_is_a_point() {
    assert_eq!(more::barg(2.0).to(kPa), kPa(301.325));
    assert_eq!(more::kPag(200.0).to(more::barg), more::barg(2.0));
    assert_eq!((more::barg(3.0) - more::barg(1.0)).to(kPa), kPa(200.0));
    assert_eq!("301.325 kPa (a)".parse(), Ok(more::barg(2.0)));
    assert!("2 bar".parse::<Quantity<more::BarGauge>>().is_err());
}
