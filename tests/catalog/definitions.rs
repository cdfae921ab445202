//! Each unit's factory, label, definition and nearest `f64`, from the SI Brochure (9th edition),
//! NIST Special Publication 811, NIST Handbook 44 and CODATA 2022.
#![allow(clippy::approx_constant)]

use units_core::prelude::*;

pub struct Definition {
    pub typed: Option<AnyUnit>,
    pub label: &'static str,
    /// A number, then units if there are any. `base` marks a base unit.
    pub text: &'static str,
    pub scale: f64,
    /// The exponents of m, kg, s, A, K, mol, cd, b and rad.
    pub dimension: [i32; 9],
}

macro_rules! definitions {
    ($($dimension:tt { $($($factory:ident)? $label:literal = $text:literal, $scale:literal;)* })*) => {
        &[$($(Definition {
            typed: definitions!(@typed $($factory)?),
            label: $label,
            text: $text,
            scale: $scale,
            dimension: $dimension,
        },)*)*]
    };
    (@typed) => { None };
    (@typed $factory:ident) => { Some(AnyUnit::of($factory)) };
}

pub static DEFINITIONS: &[Definition] = definitions! {
    [1, 0, 0, 0, 0, 0, 0, 0, 0] {
        m "m" = "base", 1.0;
        km "km" = "1000 m", 1000.0;
        cm "cm" = "1/100 m", 0.01;
        mm "mm" = "1/1000 m", 0.001;
        nm "nm" = "1e-9 m", 1e-9;
        um "um" = "1e-6 m", 1e-6;
        dm "dm" = "1/10 m", 0.1;
        inch "in" = "0.0254 m", 0.0254;
        ft "ft" = "12 in", 0.3048;
        yd "yd" = "3 ft", 0.9144;
        mi "mi" = "5280 ft", 1609.344;
        nmi "nmi" = "1852 m", 1852.0;
        mil "mil" = "1/1000 in", 2.54e-5;
        au "au" = "149597870700 m", 149597870700.0;
        ly "ly" = "1 c*yr", 9460730472580800.0;
        pc "pc" = "648000/pi au", 3.085677581491367e16;
        pl "pl" = "1.616255e-35 m", 1.616255e-35;
        "µm" = "1 um", 1e-6;
        pica "pica" = "1/6 in", 0.004233333333333334;
        point "point" = "1/72 in", 0.00035277777777777776;
        kpc "kpc" = "1000 pc", 3.085677581491367e19;
        Mpc "Mpc" = "1e6 pc", 3.085677581491367e22;
        pm "pm" = "1e-12 m", 1e-12;
        angstrom "angstrom" = "1e-10 m", 1e-10;
        furlong "furlong" = "660 ft", 201.168;
        fathom "fathom" = "6 ft", 1.8288;
        Q "Q" = "1/4 mm", 0.00025;
        iota "iota" = "1/9 nm", 1.1111111111111111e-10;
    }
    [0, 1, 0, 0, 0, 0, 0, 0, 0] {
        kg "kg" = "base", 1.0;
        g "g" = "1/1000 kg", 0.001;
        mg "mg" = "1/1000 g", 1e-6;
        ug "ug" = "1e-6 g", 1e-9;
        t "t" = "1000 kg", 1000.0;
        lb "lb" = "0.45359237 kg", 0.45359237;
        oz "oz" = "1/16 lb", 0.028349523125;
        st "st" = "14 lb", 6.35029318;
        ton "ton" = "2000 lb", 907.18474;
        lton "lton" = "2240 lb", 1016.0469088;
        dalton "Da" = "1.66053906892e-27 kg", 1.66053906892e-27;
        plm "plm" = "2.176434e-8 kg", 2.176434e-8;
        "µg" = "1 ug", 1e-9;
        kt "kt" = "1000 t", 1000000.0;
        Mt "Mt" = "1e6 t", 1000000000.0;
        Gt "Gt" = "1e9 t", 1000000000000.0;
        u "u" = "1 Da", 1.66053906892e-27;
        tonne "tonne" = "1 t", 1000.0;
        lbm "lbm" = "1 lb", 0.45359237;
        slug "slug" = "1 lbf*s^2/ft", 14.593902937206364;
        whit "whit" = "1/3200 ug", 3.125e-13;
        ng "ng" = "1e-9 g", 1e-12;
        gr "gr" = "1/7000 lb", 6.479891e-5;
        dwt "dwt" = "24 gr", 0.00155517384;
        ozt "ozt" = "480 gr", 0.0311034768;
        dr "dr" = "1/16 oz", 0.0017718451953125;
        cwt "cwt" = "100 lb", 45.359237;
        lcwt "lcwt" = "112 lb", 50.80234544;
        carat "carat" = "1/5 g", 0.0002;
    }
    [0, 0, 1, 0, 0, 0, 0, 0, 0] {
        s "s" = "base", 1.0;
        ms "ms" = "1/1000 s", 0.001;
        ns "ns" = "1e-9 s", 1e-9;
        us "us" = "1e-6 s", 1e-6;
        min "min" = "60 s", 60.0;
        h "h" = "60 min", 3600.0;
        d "d" = "24 h", 86400.0;
        week "week" = "7 d", 604800.0;
        month "month" = "1/12 yr", 2629800.0;
        yr "yr" = "365.25 d", 31557600.0;
        decade "decade" = "10 yr", 315576000.0;
        century "century" = "100 yr", 3155760000.0;
        plt "plt" = "5.391247e-44 s", 5.391247e-44;
        "µs" = "1 us", 1e-6;
        hr "hr" = "1 h", 3600.0;
        day "day" = "1 d", 86400.0;
        month30 "month30" = "30 d", 2592000.0;
        year "year" = "1 yr", 31557600.0;
        ps "ps" = "1e-12 s", 1e-12;
    }
    [0, 0, 0, 0, 1, 0, 0, 0, 0] {
        K "K" = "base", 1.0;
        C "C" = "1 K", 1.0;
        F "F" = "5/9 K", 0.5555555555555556;
        R "R" = "5/9 K", 0.5555555555555556;
        pT "pT" = "1.416784e32 K", 1.416784e32;
        celsius "℃" = "1 K", 1.0;
        fahrenheit "℉" = "5/9 K", 0.5555555555555556;
        degC "degC" = "1 K", 1.0;
        degF "degF" = "5/9 K", 0.5555555555555556;
        smidge "smidge" = "1/90000 K", 1.1111111111111112e-5;
        mK "mK" = "1/1000 K", 0.001;
        delta_C "delta_C" = "1 K", 1.0;
        delta_F "delta_F" = "5/9 K", 0.5555555555555556;
    }
    [2, 0, 0, 0, 0, 0, 0, 0, 0] {
        mm2 "mm2" = "1 mm^2", 1e-6;
        cm2 "cm2" = "1 cm^2", 0.0001;
        m2 "m2" = "1 m^2", 1.0;
        ha "ha" = "10000 m^2", 10000.0;
        km2 "km2" = "1 km^2", 1000000.0;
        in2 "in2" = "1 in^2", 0.00064516;
        ft2 "ft2" = "1 ft^2", 0.09290304;
        yd2 "yd2" = "1 yd^2", 0.83612736;
        ac "ac" = "4840 yd^2", 4046.8564224;
        mi2 "mi2" = "1 mi^2", 2589988.110336;
        pla "pla" = "1 pl^2", 2.612280225025e-70;
        sqin "sqin" = "1 in2", 0.00064516;
        sqft "sqft" = "1 ft2", 0.09290304;
        sqmi "sqmi" = "1 mi2", 2589988.110336;
        barn "barn" = "1e-28 m^2", 1e-28;
    }
    [3, 0, 0, 0, 0, 0, 0, 0, 0] {
        ml "ml" = "1/1000 l", 1e-6;
        cl "cl" = "1/100 l", 1e-5;
        l "l" = "1/1000 m^3", 0.001;
        m3 "m3" = "1 m^3", 1.0;
        tsp "tsp" = "1/3 tbsp", 4.92892159375e-6;
        tbsp "tbsp" = "1/2 floz", 1.478676478125e-5;
        floz "floz" = "1/128 gal", 2.95735295625e-5;
        cup "cup" = "1/16 gal", 0.0002365882365;
        pt_liq "pt" = "1/8 gal", 0.000473176473;
        qt "qt" = "1/4 gal", 0.000946352946;
        gal "gal" = "231 in^3", 0.003785411784;
        plv "plv" = "1 pl^3", 4.222110975097781e-105;
        mm3 "mm3" = "1 mm^3", 1e-9;
        cm3 "cm3" = "1 cm^3", 1e-6;
        km3 "km3" = "1 km^3", 1000000000.0;
        L "L" = "1 l", 0.001;
        mL "mL" = "1 ml", 1e-6;
        imp_gal "imp_gal" = "4.54609 l", 0.00454609;
        imp_pt "imp_pt" = "1/8 imp_gal", 0.00056826125;
        imp_floz "imp_floz" = "1/160 imp_gal", 2.84130625e-5;
        us_gal "us gal" = "1 gal", 0.003785411784;
        us_pt "us pt" = "1 pt", 0.000473176473;
        us_cup "us cup" = "1 cup", 0.0002365882365;
        us_floz "us fl oz" = "1 floz", 2.95735295625e-5;
        in3 "in3" = "1 in^3", 1.6387064e-5;
        ft3 "ft3" = "1 ft^3", 0.028316846592;
        yd3 "yd3" = "1 yd^3", 0.764554857984;
        dl "dl" = "1/10 l", 0.0001;
        ul "ul" = "1e-6 l", 1e-9;
        bbl "bbl" = "42 gal", 0.158987294928;
        bu "bu" = "2150.42 in^3", 0.03523907016688;
    }
    [1, 0, -1, 0, 0, 0, 0, 0, 0] {
        mps "m/s" = "1 m/s", 1.0;
        kmh "km/h" = "1 km/h", 0.2777777777777778;
        fps "ft/s" = "1 ft/s", 0.3048;
        mph "mph" = "1 mi/h", 0.44704;
        kn "kn" = "1 nmi/h", 0.5144444444444445;
        pvel "c" = "299792458 m/s", 299792458.0;
    }
    [1, 1, -2, 0, 0, 0, 0, 0, 0] {
        N "N" = "1 kg*m/s^2", 1.0;
        kN "kN" = "1000 N", 1000.0;
        lbf "lbf" = "9.80665 lb*m/s^2", 4.4482216152605;
        dyne "dyn" = "1e-5 N", 1e-5;
        pfo "pfo" = "1 pene/pl", 1.2102553920506894e44;
        kgf "kgf" = "1 kg*g0", 9.80665;
        ozf "ozf" = "1/16 lbf", 0.2780138509537812;
        kip "kip" = "1000 lbf", 4448.2216152605;
        mN "mN" = "1/1000 N", 0.001;
    }
    [2, 1, -2, 0, 0, 0, 0, 0, 0] {
        J "J" = "1 N*m", 1.0;
        kJ "kJ" = "1000 J", 1000.0;
        cal "cal" = "4.184 J", 4.184;
        kcal "kcal" = "1000 cal", 4184.0;
        Wh "Wh" = "1 W*h", 3600.0;
        kWh "kWh" = "1000 Wh", 3600000.0;
        eV "eV" = "1.602176634e-19 J", 1.602176634e-19;
        BTU "BTU" = "1055.05585262 J", 1055.05585262;
        pene "pene" = "1 plm*c^2", 1956081328.678887;
        MJ "MJ" = "1e6 J", 1000000.0;
        GJ "GJ" = "1e9 J", 1000000000.0;
        meV "meV" = "1/1000 eV", 1.602176634e-22;
        MeV "MeV" = "1e6 eV", 1.602176634e-13;
        GeV "GeV" = "1e9 eV", 1.602176634e-10;
        Nm "Nm" = "1 N*m", 1.0;
        erg "erg" = "1e-7 J", 1e-7;
        keV "keV" = "1000 eV", 1.602176634e-16;
        cal_IT "cal_IT" = "4.1868 J", 4.1868;
        MWh "MWh" = "1 MW*h", 3600000000.0;
    }
    [2, 1, -3, 0, 0, 0, 0, 0, 0] {
        W "W" = "1 J/s", 1.0;
        kW "kW" = "1000 W", 1000.0;
        MW "MW" = "1e6 W", 1000000.0;
        hp "hp" = "550 ft*lbf/s", 745.6998715822702;
        ppow "ppow" = "1 pene/plt", 3.628253961799352e52;
        mW "mW" = "1/1000 W", 0.001;
        GW "GW" = "1e9 W", 1000000000.0;
        TW "TW" = "1e12 W", 1000000000000.0;
        hp_metric "hp_metric" = "75 kgf*m/s", 735.49875;
    }
    [-1, 1, -2, 0, 0, 0, 0, 0, 0] {
        Pa "Pa" = "1 N/m^2", 1.0;
        kPa "kPa" = "1000 Pa", 1000.0;
        bar "bar" = "100000 Pa", 100000.0;
        psi "psi" = "1 lbf/in^2", 6894.757293168362;
        atm "atm" = "101325 Pa", 101325.0;
        mmHg "mmHg" = "133.322387415 Pa", 133.322387415;
        ppre "ppre" = "1 pfo/pl^2", 4.6329462683855326e113;
        MPa "MPa" = "1e6 Pa", 1000000.0;
        GPa "GPa" = "1e9 Pa", 1000000000.0;
        at "at" = "98066.5 Pa", 98066.5;
        torr "torr" = "1/760 atm", 133.32236842105263;
        ksi "ksi" = "1 kip/in^2", 6894757.293168361;
        hPa "hPa" = "100 Pa", 100.0;
        mbar "mbar" = "1/1000 bar", 100.0;
        inHg "inHg" = "25.4 mmHg", 3386.388640341;
        mmH2O "mmH2O" = "9.80665 Pa", 9.80665;
        inH2O "inH2O" = "25.4 mmH2O", 249.08891;
    }
    [0, 0, 0, 0, 0, 0, 0, 1, 0] {
        b "b" = "base", 1.0;
        B "B" = "8 b", 8.0;
        KB "KB" = "1024 B", 8192.0;
        MB "MB" = "1024 KB", 8388608.0;
        GB "GB" = "1024 MB", 8589934592.0;
        TB "TB" = "1024 GB", 8796093022208.0;
        PB "PB" = "1024 TB", 9007199254740992.0;
        bit "bit" = "1 b", 1.0;
        kbit "kbit" = "1000 b", 1000.0;
        Mbit "Mbit" = "1e6 b", 1000000.0;
        Gbit "Gbit" = "1e9 b", 1000000000.0;
        Tbit "Tbit" = "1e12 b", 1000000000000.0;
        kB "kB" = "1000 B", 8000.0;
        MB_dec "MB_dec" = "1e6 B", 8000000.0;
        GB_dec "GB_dec" = "1e9 B", 8000000000.0;
        TB_dec "TB_dec" = "1e12 B", 8000000000000.0;
        PB_dec "PB_dec" = "1e15 B", 8000000000000000.0;
        EB "EB" = "1e18 B", 8e18;
        KiB "KiB" = "1024 B", 8192.0;
        MiB "MiB" = "1024 KiB", 8388608.0;
        GiB "GiB" = "1024 MiB", 8589934592.0;
        TiB "TiB" = "1024 GiB", 8796093022208.0;
        PiB "PiB" = "1024 TiB", 9007199254740992.0;
        EiB "EiB" = "1024 PiB", 9.223372036854776e18;
    }
    [0, 0, 0, 0, 0, 0, 0, 0, 0] {
        scalar "scalar" = "1", 1.0;
        ppm "ppm" = "1e-6", 1e-6;
        percent "%" = "1/100", 0.01;
    }
    [1, 0, -2, 0, 0, 0, 0, 0, 0] {
        m_s2 "m/s2" = "1 m/s^2", 1.0;
        ft_s2 "ft/s2" = "1 ft/s^2", 0.3048;
        g0 "g0" = "9.80665 m/s^2", 9.80665;
    }
    [0, 0, -2, 0, 0, 0, 0, 0, 1] {
        rad_s2 "rad/s2" = "1 rad/s^2", 1.0;
    }
    [0, 0, 0, 0, 0, 0, 0, 0, 1] {
        rad "rad" = "base", 1.0;
        deg "deg" = "pi/180 rad", 0.017453292519943295;
        arcmin "arcmin" = "1/60 deg", 0.0002908882086657216;
        arcsec "arcsec" = "1/60 arcmin", 4.84813681109536e-6;
        gon "gon" = "9/10 deg", 0.015707963267948967;
        turn "turn" = "360 deg", 6.283185307179586;
        mrad "mrad" = "1/1000 rad", 0.001;
    }
    [0, 0, 0, 0, 0, 0, 0, 0, 2] {
        sr "sr" = "1 rad^2", 1.0;
    }
    [0, 0, 0, 1, 0, 0, 0, 0, 0] {
        A "A" = "base", 1.0;
        mA "mA" = "1/1000 A", 0.001;
        uA "uA" = "1e-6 A", 1e-6;
        nA "nA" = "1e-9 A", 1e-9;
    }
    [0, 0, 1, 1, 0, 0, 0, 0, 0] {
        coulomb "coulomb" = "1 A*s", 1.0;
        mC "mC" = "1/1000 A*s", 0.001;
        uC "uC" = "1e-6 A*s", 1e-6;
        nC "nC" = "1e-9 A*s", 1e-9;
        pC "pC" = "1e-12 A*s", 1e-12;
        mAh "mAh" = "1 mA*h", 3.6;
        Ah "Ah" = "1 A*h", 3600.0;
    }
    [2, 1, -3, -1, 0, 0, 0, 0, 0] {
        V "V" = "1 W/A", 1.0;
        uV "uV" = "1e-6 V", 1e-6;
        mV "mV" = "1/1000 V", 0.001;
        kV "kV" = "1000 V", 1000.0;
        MV "MV" = "1e6 V", 1000000.0;
    }
    [-2, -1, 4, 2, 0, 0, 0, 0, 0] {
        farad "farad" = "1 A*s/V", 1.0;
        mF "mF" = "1/1000 A*s/V", 0.001;
        uF "uF" = "1e-6 A*s/V", 1e-6;
        "µF" = "1 uF", 1e-6;
        nF "nF" = "1e-9 A*s/V", 1e-9;
        pF "pF" = "1e-12 A*s/V", 1e-12;
    }
    [2, 1, -3, -2, 0, 0, 0, 0, 0] {
        ohm "ohm" = "1 V/A", 1.0;
        mohm "mohm" = "1/1000 ohm", 0.001;
        kohm "kohm" = "1000 ohm", 1000.0;
        Mohm "Mohm" = "1e6 ohm", 1000000.0;
        "Ω" = "1 ohm", 1.0;
        "kΩ" = "1000 ohm", 1000.0;
        "MΩ" = "1e6 ohm", 1000000.0;
        "GΩ" = "1e9 ohm", 1000000000.0;
    }
    [-2, -1, 3, 2, 0, 0, 0, 0, 0] {
        S "S" = "1 A/V", 1.0;
    }
    [2, 1, -2, -1, 0, 0, 0, 0, 0] {
        Wb "Wb" = "1 V*s", 1.0;
        Mx "Mx" = "1e-8 Wb", 1e-8;
    }
    [0, 1, -2, -1, 0, 0, 0, 0, 0] {
        T "T" = "1 Wb/m^2", 1.0;
        gauss "gauss" = "1e-4 T", 0.0001;
    }
    [2, 1, -2, -2, 0, 0, 0, 0, 0] {
        H "H" = "1 Wb/A", 1.0;
        mH "mH" = "1/1000 H", 0.001;
        uH "uH" = "1e-6 H", 1e-6;
        nH "nH" = "1e-9 H", 1e-9;
    }
    [0, 0, -1, 0, 0, 0, 0, 0, 0] {
        Hz "Hz" = "1 s^-1", 1.0;
        kHz "kHz" = "1000 Hz", 1000.0;
        MHz "MHz" = "1e6 Hz", 1000000.0;
        GHz "GHz" = "1e9 Hz", 1000000000.0;
        THz "THz" = "1e12 Hz", 1000000000000.0;
        Bq "Bq" = "1 s^-1", 1.0;
        Ci "Ci" = "3.7e10 Bq", 37000000000.0;
    }
    [0, 0, -1, 0, 0, 0, 0, 0, 1] {
        rpm "rpm" = "1 turn/min", 0.10471975511965978;
        rad_s "rad/s" = "1 rad/s", 1.0;
        "ω" = "1 rad/s", 1.0;
    }
    [0, 0, 0, 0, 0, 0, 1, 0, 0] {
        cd "cd" = "base", 1.0;
    }
    [0, 0, 0, 0, 0, 0, 1, 0, 2] {
        lm "lm" = "1 cd*sr", 1.0;
    }
    [-2, 0, 0, 0, 0, 0, 1, 0, 2] {
        lx "lx" = "1 lm/m^2", 1.0;
    }
    [0, 0, 0, 0, 0, 1, 0, 0, 0] {
        mol "mol" = "base", 1.0;
        mmol "mmol" = "1/1000 mol", 0.001;
        umol "umol" = "1e-6 mol", 1e-6;
    }
    [2, 0, -2, 0, 0, 0, 0, 0, 0] {
        Gy "Gy" = "1 J/kg", 1.0;
        Sv "Sv" = "1 J/kg", 1.0;
        rem "rem" = "1/100 Sv", 0.01;
    }
    [3, 0, -1, 0, 0, 0, 0, 0, 0] {
        cfm "cfm" = "1 ft^3/min", 0.0004719474432;
        gpm "gpm" = "1 gal/min", 6.30901964e-5;
    }
    [-2, 0, 0, 0, 0, 0, 0, 0, 0] {
        mpg "mpg" = "1 mi/gal", 425143.707430272;
    }
    [-1, 1, -1, 0, 0, 0, 0, 0, 0] {
        P "P" = "1/10 Pa*s", 0.1;
        cP "cP" = "1/100 P", 0.001;
    }
    [2, 0, -1, 0, 0, 0, 0, 0, 0] {
        St "St" = "1e-4 m^2/s", 0.0001;
        cSt "cSt" = "1/100 St", 1e-6;
    }
    [0, 0, -1, 0, 0, 1, 0, 0, 0] {
        kat "kat" = "1 mol/s", 1.0;
    }
};
