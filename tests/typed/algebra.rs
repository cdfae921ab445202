//! Equal units are one type, and each has the label that a person would write.

use units_core::prelude::*;

#[test]
fn equal_units_are_one_type() {
    let (v0, a, t) = (m(10.0) / s(1.0), m(2.0) / (s(1.0) * s(1.0)), s(5.0));
    let way: Quantity<Meter> = v0 * t + 0.5 * a * t * t;
    assert_eq!(way.value(), 75.0);
    assert_eq!(kg(2.0) * m(3.0) / s(1.0) / s(1.0), N(6.0));
    assert_eq!((m(3.0) * m(4.0), kW(2.0) * h(3.0), h(3.0) * kW(2.0)), (m2(12.0), kWh(6.0), kWh(6.0)));
    assert_eq!(
        (kmh(50.0) * h(2.0), lbf(8.0) / in2(2.0), turn(6.0) / min(2.0)),
        (km(100.0), psi(4.0), rpm(3.0))
    );
    assert_eq!(
        (V(6.0) / A(2.0), A(2.0) * s(3.0) / V(2.0), cd(1.0) * sr(2.0) / m2(1.0)),
        (ohm(3.0), farad(3.0), lx(2.0))
    );
    assert_eq!(
        ft(1.0) * lb(2.0) * K(3.0) * h(1.0) * mol(1.0),
        mol(1.0) * h(1.0) * K(3.0) * lb(2.0) * ft(1.0)
    );
    assert_eq!(quantity!(2 Mm) * quantity!(3 kA) / quantity!(1 Mm), quantity!(6 kA));
    assert_eq!(quantity!(2 GW) * h(1.0), quantity!(2 GWh));
}

#[test]
fn units_of_equal_size_can_stay_apart() {
    assert_eq!([Bq(1.0).to_string(), Gy(1.0).to_string(), Nm(1.0).to_string()], ["1 Bq", "1 Gy", "1 Nm"]);
    assert_eq!((N(2.0) * m(3.0)).to(Nm), Nm(6.0));
}

#[test]
fn exponents_reach_sixteen_both_ways() {
    assert_eq!(km(1.0).pow::<16>().to_string(), "1 km^16");
    assert_eq!((m(2.0).pow::<-8>() * m(2.0).pow::<-8>()).to_string(), "0.0000152587890625 m^-16");
    assert_eq!(s(1.0).pow::<16>() / s(1.0).pow::<15>(), s(1.0));
}

#[test]
fn eight_factors_fit_beside_the_base_units() {
    let long = ft(1.0) * lb(1.0) * h(1.0) * mA(1.0) * deg(1.0) * B(1.0) * l(1.0) * psi(1.0) / lbf(1.0)
        * K(1.0)
        * mol(1.0)
        * m(1.0);
    assert_eq!(parse(&long.to_string()), Ok(long.into()));
    assert_eq!(long / long, scalar(1.0));
}

#[test]
fn labels_are_what_a_person_would_write_and_parse_back() {
    macro_rules! check {
        ($($quantity:expr => $ascii:literal $unicode:literal;)*) => {$(
            let quantity = $quantity;
            assert_eq!((format!("{quantity}").as_str(), format!("{quantity:#}").as_str()), ($ascii, $unicode));
            assert_eq!(AnyQuantity::from(quantity).to_string(), $ascii);
            assert_eq!((parse($ascii), parse($unicode)), (Ok(quantity.into()), Ok(quantity.into())));
        )*};
    }
    check! {
        scalar(2.0) * km(5.0) => "10 km" "10 km";
        km(90.0) / h(2.0) => "45 km/h" "45 km/h";
        m(3.0) * m(4.0) => "12 m2" "12 m²";
        V(10.0) / s(2.0) => "5 V/s" "5 V/s";
        N(3.0) * mm(1.0) => "3 N*mm" "3 N·mm";
        J(2.0) / kg(1.0) / K(1.0) => "2 J/(kg*K)" "2 J/(kg·K)";
        kJ(2.0) / kg(1.0) / K(1.0) => "2 kJ/(kg*K)" "2 kJ/(kg·K)";
        N(1.0) / m(1.0) => "1 N/m" "1 N/m";
        W(1.0) / m2(1.0) => "1 W/m^2" "1 W/m²";
        W(1.0) / m2(1.0) / K(1.0) => "1 W/(m^2*K)" "1 W/(m²·K)";
        kW(1.0) / sr(1.0) => "1 kW/sr" "1 kW/sr";
        kg(1.0) * km(1.0) / s(1.0) / s(1.0) => "1 kg*km/s^2" "1 kg·km/s²";
        kg(1.0) * m2(1.0) => "1 kg*m^2" "1 kg·m²";
        m3(1.0) / s(1.0) => "1 m^3/s" "1 m³/s";
        km(1.0) / s(1.0) => "1 km/s" "1 km/s";
        farad(1.0) / m(1.0) => "1 farad/m" "1 farad/m";
        ohm(1.0) * m(1.0) => "1 ohm*m" "1 Ω·m";
        mol(1.0) / l(1.0) / s(1.0) => "1 mol/(l*s)" "1 mol/(l·s)";
        lbf(1.0) * ft(1.0) => "1 lbf*ft" "1 lbf·ft";
        kWh(1.0) / d(1.0) => "1 kWh/d" "1 kWh/d";
        Wh(1.0) / kg(1.0) => "1 Wh/kg" "1 Wh/kg";
        g(1.0) / kWh(1.0) => "1 g/kWh" "1 g/kWh";
        GW(1.0) * h(1.0) => "1 GWh" "1 GWh";
        uA(1.0) * h(1.0) => "1 uAh" "1 µAh";
        psi(1.0) / ft(1.0) => "1 psi/ft" "1 psi/ft";
        V(2.0) * V(2.0) => "4 V^2" "4 V²";
        1.0 / m(1.0) => "1 m^-1" "1 m⁻¹";
        1.0 / us(1.0) => "1 us^-1" "1 µs⁻¹";
        deg(90.0) / s(1.0) => "90 deg/s" "90 °/s";
        deg(90.0) => "90 deg" "90°";
        C(20.0) => "20 C" "20 °C";
        delta_F(2.0) / min(1.0) => "2 R/min" "2 °R/min";
        quantity!(1 uT) => "1 uT" "1 µT";
        quantity!(1 kF) => "1 kF" "1 kF";
    }
}
