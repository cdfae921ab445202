//! The kinds and the prefixed factories of `more`.

use units_core::kinds::*;
use units_core::more::{self, *};
use units_core::units::{A, K, m, m2, s};
use units_core::{AnyQuantity, AnyUnit, Unit, quantity};

const BASES: [&str; 7] = ["length", "mass", "time", "current", "temperature", "amount", "luminous_intensity"];

#[test]
fn each_quantity_of_uom_has_a_kind_of_its_dimension() {
    macro_rules! check {
        ($($kind:ident $exponents:expr)*) => {$(
            let unit = AnyQuantity::from($kind::new(1.0)).unit();
            assert_eq!(BASES.map(|base| unit.dimension().exponent(base)), $exponents, stringify!($kind));
            let is_in_bytes = unit.dimension().exponent("data") == 1;
            assert_eq!(unit.scale(), if is_in_bytes { 8.0 } else { 1.0 }, stringify!($kind));
        )*};
    }
    // As uom 0.38 declares them.
    check! {
        Absement [1, 0, 1, 0, 0, 0, 0]
        Acceleration [1, 0, -2, 0, 0, 0, 0]
        Action [2, 1, -1, 0, 0, 0, 0]
        AmountOfSubstance [0, 0, 0, 0, 0, 1, 0]
        Angle [0, 0, 0, 0, 0, 0, 0]
        AngularAbsement [0, 0, 1, 0, 0, 0, 0]
        AngularAcceleration [0, 0, -2, 0, 0, 0, 0]
        AngularJerk [0, 0, -3, 0, 0, 0, 0]
        AngularMomentum [2, 1, -1, 0, 0, 0, 0]
        AngularVelocity [0, 0, -1, 0, 0, 0, 0]
        Area [2, 0, 0, 0, 0, 0, 0]
        ArealDensityOfStates [-4, -1, 2, 0, 0, 0, 0]
        ArealHeatCapacity [0, 1, -2, 0, -1, 0, 0]
        ArealMassDensity [-2, 1, 0, 0, 0, 0, 0]
        ArealNumberDensity [-2, 0, 0, 0, 0, 0, 0]
        ArealNumberRate [-2, 0, -1, 0, 0, 0, 0]
        AvailableEnergy [2, 0, -2, 0, 0, 0, 0]
        Capacitance [-2, -1, 4, 2, 0, 0, 0]
        CatalyticActivity [0, 0, -1, 0, 0, 1, 0]
        CatalyticActivityConcentration [-3, 0, -1, 0, 0, 1, 0]
        CompressibilityCoefficient [1, -1, 2, 0, 0, 0, 0]
        Curvature [-1, 0, 0, 0, 0, 0, 0]
        DiffusionCoefficient [2, 0, -1, 0, 0, 0, 0]
        DynamicViscosity [-1, 1, -1, 0, 0, 0, 0]
        ElectricCharge [0, 0, 1, 1, 0, 0, 0]
        ElectricChargeArealDensity [-2, 0, 1, 1, 0, 0, 0]
        ElectricChargeLinearDensity [-1, 0, 1, 1, 0, 0, 0]
        ElectricChargeVolumetricDensity [-3, 0, 1, 1, 0, 0, 0]
        ElectricCurrent [0, 0, 0, 1, 0, 0, 0]
        ElectricCurrentDensity [-2, 0, 0, 1, 0, 0, 0]
        ElectricDipoleMoment [1, 0, 1, 1, 0, 0, 0]
        ElectricDisplacementField [-2, 0, 1, 1, 0, 0, 0]
        ElectricField [1, 1, -3, -1, 0, 0, 0]
        ElectricFlux [3, 1, -3, -1, 0, 0, 0]
        ElectricPermittivity [-3, -1, 4, 2, 0, 0, 0]
        ElectricPotential [2, 1, -3, -1, 0, 0, 0]
        ElectricQuadrupoleMoment [2, 0, 1, 1, 0, 0, 0]
        ElectricalConductance [-2, -1, 3, 2, 0, 0, 0]
        ElectricalConductivity [-3, -1, 3, 2, 0, 0, 0]
        ElectricalMobility [0, -1, 2, 1, 0, 0, 0]
        ElectricalResistance [2, 1, -3, -2, 0, 0, 0]
        ElectricalResistivity [3, 1, -3, -2, 0, 0, 0]
        Energy [2, 1, -2, 0, 0, 0, 0]
        Force [1, 1, -2, 0, 0, 0, 0]
        Frequency [0, 0, -1, 0, 0, 0, 0]
        FrequencyDrift [0, 0, -2, 0, 0, 0, 0]
        HeatCapacity [2, 1, -2, 0, -1, 0, 0]
        HeatFluxDensity [0, 1, -3, 0, 0, 0, 0]
        HeatTransfer [0, 1, -3, 0, -1, 0, 0]
        Illuminance [-2, 0, 0, 0, 0, 0, 1]
        Inductance [2, 1, -2, -2, 0, 0, 0]
        Information [0, 0, 0, 0, 0, 0, 0]
        InformationRate [0, 0, -1, 0, 0, 0, 0]
        InverseVelocity [-1, 0, 1, 0, 0, 0, 0]
        Jerk [1, 0, -3, 0, 0, 0, 0]
        KinematicViscosity [2, 0, -1, 0, 0, 0, 0]
        Length [1, 0, 0, 0, 0, 0, 0]
        LinearDensityOfStates [-3, -1, 2, 0, 0, 0, 0]
        LinearMassDensity [-1, 1, 0, 0, 0, 0, 0]
        LinearNumberDensity [-1, 0, 0, 0, 0, 0, 0]
        LinearNumberRate [-1, 0, -1, 0, 0, 0, 0]
        LinearPowerDensity [1, 1, -3, 0, 0, 0, 0]
        Luminance [-2, 0, 0, 0, 0, 0, 1]
        LuminousIntensity [0, 0, 0, 0, 0, 0, 1]
        MagneticFieldStrength [-1, 0, 0, 1, 0, 0, 0]
        MagneticFlux [2, 1, -2, -1, 0, 0, 0]
        MagneticFluxDensity [0, 1, -2, -1, 0, 0, 0]
        MagneticMoment [2, 0, 0, 1, 0, 0, 0]
        MagneticPermeability [1, 1, -2, -2, 0, 0, 0]
        Mass [0, 1, 0, 0, 0, 0, 0]
        MassConcentration [-3, 1, 0, 0, 0, 0, 0]
        MassDensity [-3, 1, 0, 0, 0, 0, 0]
        MassFlux [-2, 1, -1, 0, 0, 0, 0]
        MassPerEnergy [-2, 0, 2, 0, 0, 0, 0]
        MassRate [0, 1, -1, 0, 0, 0, 0]
        Molality [0, -1, 0, 0, 0, 1, 0]
        MolarConcentration [-3, 0, 0, 0, 0, 1, 0]
        MolarEnergy [2, 1, -2, 0, 0, -1, 0]
        MolarFlux [-2, 0, -1, 0, 0, 1, 0]
        MolarHeatCapacity [2, 1, -2, 0, -1, -1, 0]
        MolarMass [0, 1, 0, 0, 0, -1, 0]
        MolarRadioactivity [0, 0, -1, 0, 0, -1, 0]
        MolarVolume [3, 0, 0, 0, 0, -1, 0]
        MomentOfInertia [2, 1, 0, 0, 0, 0, 0]
        Momentum [1, 1, -1, 0, 0, 0, 0]
        Power [2, 1, -3, 0, 0, 0, 0]
        PowerRate [2, 1, -4, 0, 0, 0, 0]
        Pressure [-1, 1, -2, 0, 0, 0, 0]
        RadiantExposure [0, 1, -2, 0, 0, 0, 0]
        Radioactivity [0, 0, -1, 0, 0, 0, 0]
        Ratio [0, 0, 0, 0, 0, 0, 0]
        ReciprocalLength [-1, 0, 0, 0, 0, 0, 0]
        SolidAngle [0, 0, 0, 0, 0, 0, 0]
        SpecificArea [2, -1, 0, 0, 0, 0, 0]
        SpecificHeatCapacity [2, 0, -2, 0, -1, 0, 0]
        SpecificPower [2, 0, -3, 0, 0, 0, 0]
        SpecificRadioactivity [0, -1, -1, 0, 0, 0, 0]
        SpecificVolume [3, -1, 0, 0, 0, 0, 0]
        SurfaceElectricCurrentDensity [-1, 0, 0, 1, 0, 0, 0]
        SurfaceTension [0, 1, -2, 0, 0, 0, 0]
        TemperatureCoefficient [0, 0, 0, 0, -1, 0, 0]
        TemperatureGradient [-1, 0, 0, 0, 1, 0, 0]
        TemperatureInterval [0, 0, 0, 0, 1, 0, 0]
        ThermalConductance [2, 1, -3, 0, -1, 0, 0]
        ThermalConductivity [1, 1, -3, 0, -1, 0, 0]
        ThermalResistance [-2, -1, 3, 0, 1, 0, 0]
        ThermodynamicTemperature [0, 0, 0, 0, 1, 0, 0]
        Time [0, 0, 1, 0, 0, 0, 0]
        Torque [2, 1, -2, 0, 0, 0, 0]
        Velocity [1, 0, -1, 0, 0, 0, 0]
        Volume [3, 0, 0, 0, 0, 0, 0]
        VolumeRate [3, 0, -1, 0, 0, 0, 0]
        VolumetricDensityOfStates [-5, -1, 2, 0, 0, 0, 0]
        VolumetricHeatCapacity [-1, 1, -2, 0, -1, 0, 0]
        VolumetricNumberDensity [-3, 0, 0, 0, 0, 0, 0]
        VolumetricNumberRate [-3, 0, -1, 0, 0, 0, 0]
        VolumetricPowerDensity [-1, 1, -3, 0, 0, 0, 0]
    }
}

#[test]
fn products_have_the_types_of_their_kinds() {
    let flow: MassFlow = quantity!(1000 kg/m^3) * VolumeFlow::new(0.5);
    let flux: HeatFlux = HeatTransfer::new(25.0) * K(4.0);
    let moment: MagneticMoment = A(2.0) * m2(3.0);
    let ratio: Ratio = m(1.0) / m(4.0);
    assert_eq!(format!("{flow}, {flux}, {moment}, {}", ratio.number()), "500 kg/s, 100 W/m^2, 6 A*m^2, 0.25");
    assert_eq!("25 W/m²·K".parse(), Ok(HeatTransfer::new(25.0)));
}

#[test]
fn a_prefixed_factory_makes_the_unit_that_its_label_names() {
    assert_eq!(more::kA(2.0).to(A), A(2000.0));
    assert_eq!(more::fs(2.0).to(s), s(2e-15));
    assert_eq!(more::GWh(2.0), quantity!(2 GWh));
    assert_eq!(more::Mbps(2.0), quantity!(2 Mbit/s));
    assert_eq!("uT".parse(), Ok(AnyUnit::of(more::uT)));
    assert_eq!(Kilodalton::LABEL, "kDa");
}
