//! The constants against CODATA 2022, and formulas that use them and the kinds.

use units_core::constants::*;
use units_core::prelude::*;

use crate::support::assert_near;

#[test]
fn each_constant_has_its_published_value_and_unit() {
    assert_eq!(SPEED_OF_LIGHT, quantity!(299792458 m/s));
    assert_eq!(PLANCK, quantity!(6.62607015e-34 J*s));
    assert_eq!(REDUCED_PLANCK, quantity!(1.0545718176461565e-34 J*s));
    assert_eq!(ELEMENTARY_CHARGE, quantity!(1.602176634e-19 A*s));
    assert_eq!(BOLTZMANN, quantity!(1.380649e-23 J/K));
    assert_eq!(MOLAR_GAS, quantity!(8.31446261815324 J/(mol*K)));
    assert_eq!(ELECTRON_MASS, kg(9.1093837139e-31));
    assert_eq!(PROTON_MASS, kg(1.67262192595e-27));
    assert_eq!(NEUTRON_MASS, kg(1.67492750056e-27));
    assert_eq!(GRAVITATIONAL, quantity!(6.6743e-11 m^3/(kg*s^2)));
    assert_eq!(AVOGADRO, quantity!(6.02214076e23 1/mol));
    assert_eq!(STEFAN_BOLTZMANN, quantity!(5.6703744191844294e-8 W/(m^2*K^4)));
}

#[test]
fn formulas_stay_in_the_types() {
    let rest: Energy = ELECTRON_MASS * SPEED_OF_LIGHT.pow::<2>();
    assert_near(rest.value(), 8.18711e-14, 1e-6);
    let photon: Energy = PLANCK * Hz(4.7e14);
    assert_near(photon.value(), 3.1142529705e-19, 1e-12);
    assert_eq!((kohm(10.0) * uF(100.0)).to(s), s(1.0));
    assert_eq!((V(12.0) / mm(3.0)).convert(), quantity!(4000 V/m));
    let heat: Energy = kg(2.0) * quantity!(4186 J/(kg*K)) * (C(80.0) - C(20.0));
    assert_eq!(heat, J(502_320.0));
}

#[test]
#[cfg(any(feature = "std", feature = "libm"))]
fn the_escape_velocity_is_a_velocity() {
    let escape: Velocity = (2.0 * GRAVITATIONAL * kg(5.97e24) / m(6.37e6)).sqrt();
    assert_eq!(format!("{:.1}", escape.convert::<unit!(km / s)>()), "11.2 km/s");
}

#[test]
fn each_kind_is_its_coherent_unit() {
    macro_rules! check {
        ($($kind:ident $label:literal)*) => {$(
            assert_eq!($kind::new(1.0).to_string(), concat!("1 ", $label));
            assert_eq!(AnyQuantity::from($kind::new(1.0)).unit().scale(), 1.0);
        )*};
    }
    check! {
        Mass "kg" Length "m" Time "s" Current "A" Temperature "K" Amount "mol" Luminosity "cd" Area "m2"
        Volume "m3" Velocity "m/s" Acceleration "m/s2" Momentum "kg*m/s" Force "N" Energy "J" Power "W"
        Pressure "Pa" Frequency "Hz" Density "kg/m^3" DynamicViscosity "Pa*s" KinematicViscosity "m^2/s"
        Action "J*s" Charge "coulomb" Voltage "V" Resistance "ohm" Capacitance "farad" Inductance "H"
        MagneticFlux "Wb" MagneticField "T" Conductance "S" ElectricField "V/m" Entropy "J/K"
        SpecificHeat "J/(kg*K)" ThermalConductivity "W/(m*K)" MolarMass "kg/mol" Concentration "mol/m^3"
        CatalyticActivity "kat" MolarEnergy "J/mol" MolarEntropy "J/(mol*K)" RadioactiveActivity "Bq"
        AbsorbedDose "Gy" DoseEquivalent "Sv" LuminousFlux "lm" Illuminance "lx" Angle "rad" SolidAngle "sr"
        AngularVelocity "rad/s" Torque "Nm" Data "b" DataRate "b/s"
    }
}
