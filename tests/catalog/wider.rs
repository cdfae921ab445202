//! Sizes in SI units, worked out from NIST Handbook 44, NIST SP 811, CODATA 2022, UCUM and CLDR. The rows of
//! SP 811 itself are in tests/catalog/nist.rs.

use std::f64::consts::{LN_2, LOG2_10, PI};

use units_core::Catalog;

use crate::support::reading::{UNAIDED, WANTED, check};

const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const POUND: f64 = 0.45359237;
const GRAIN: f64 = 64.79891e-6;
const GRAVITY: f64 = 9.80665;
const DAY: f64 = 86400.0;
const LIGHT: f64 = 299792458.0;
const CUBIC_INCH: f64 = INCH * INCH * INCH;
const CUBIC_FOOT: f64 = 0.028316846592;
const IMPERIAL_GALLON: f64 = 4.54609e-3;
const BTU: f64 = 1055.05585262;
const MERCURY: f64 = 13595.1 * GRAVITY;

/// A symbol, a name, and the size in a unit.
const SIZES: &[(&str, &str, f64, &str)] = &[
    ("ch", "chains", 20.1168, "m"),
    ("rd", "rods", 5.0292, "m"),
    ("li", "links", 0.201168, "m"),
    ("lea", "leagues", 4828.032, "m"),
    ("hh", "hands", 0.1016, "m"),
    ("µin", "microinches", 2.54e-8, "m"),
    ("ftUS", "US survey feet", 1200.0 / 3937.0, "m"),
    ("miUS", "miles (U.S. survey)", 6336000.0 / 3937.0, "m"),
    ("pt_printer", "printer's points", 0.013837 * INCH, "m"),
    ("pt_tex", "TeX points", INCH / 72.27, "m"),
    ("cicero", "ciceros", 12.0 / 2660.0, "m"),
    ("twip", "twips", INCH / 1440.0, "m"),
    ("a_0", "Bohr radii", 5.29177210544e-11, "m"),
    ("R_sun", "solar radii", 695700e3, "m"),
    ("mille_passus", "Roman miles", 1480.0, "m"),
    ("jugerum", "jugera", 2523.3408, "m^2"),
    ("daa", "dunams", 1000.0, "m^2"),
    ("rood", "roods", 1011.7141056, "m^2"),
    ("kcmil", "thousand circular mils", PI / 4.0 * 6.4516e-7, "m^2"),
    ("mdarcy", "millidarcies", 1e-10 / 101325.0, "m^2"),
    ("gi", "gills", 7.21875 * CUBIC_INCH, "m^3"),
    ("fldr", "fluid drams", 231.0 / 1024.0 * CUBIC_INCH, "m^3"),
    ("minim", "US minims", 231.0 / 61440.0 * CUBIC_INCH, "m^3"),
    ("dry_pt", "US dry pints", 33.6003125 * CUBIC_INCH, "m^3"),
    ("dry_qt", "dry quarts", 67.200625 * CUBIC_INCH, "m^3"),
    ("dry_gal", "dry gallons", 268.8025 * CUBIC_INCH, "m^3"),
    ("pk", "pecks", 537.605 * CUBIC_INCH, "m^3"),
    ("dry_bbl", "US dry barrels", 7056.0 * CUBIC_INCH, "m^3"),
    ("gi_UK", "imperial gills", IMPERIAL_GALLON / 32.0, "m^3"),
    ("cup_UK", "imperial cups", IMPERIAL_GALLON / 16.0, "m^3"),
    ("qt_UK", "imperial quarts", IMPERIAL_GALLON / 4.0, "m^3"),
    ("pk_UK", "imperial pecks", IMPERIAL_GALLON * 2.0, "m^3"),
    ("bu_UK", "imperial bushels", IMPERIAL_GALLON * 8.0, "m^3"),
    ("cup_metric", "metric cups", 250e-6, "m^3"),
    ("FBM", "board feet", CUBIC_FOOT / 12.0, "m^3"),
    ("acre_ft", "acre-feet", 43560.0 * CUBIC_FOOT, "m^3"),
    ("CCF", "hundred cubic feet", 100.0 * CUBIC_FOOT, "m^3"),
    ("MCF", "thousand cubic feet", 1e3 * CUBIC_FOOT, "m^3"),
    ("MMcf", "million cubic feet", 1e6 * CUBIC_FOOT, "m^3"),
    ("MGD", "million gallons per day", 3785.411784 / DAY, "m^3/s"),
    ("sverdrup", "sverdrups", 1e6, "m^3/s"),
    ("lbt", "troy pounds", 0.3732417216, "kg"),
    ("dr_ap", "apothecary drams", 60.0 * GRAIN, "kg"),
    ("scruple", "scruples", 20.0 * GRAIN, "kg"),
    ("quintal", "quintals", 100.0, "kg"),
    ("slinch", "slinches", POUND * GRAVITY / INCH, "kg"),
    ("M_sun", "solar masses", 1.3271244e20 / 6.6743e-11, "kg"),
    ("Bcf", "billion cubic feet", 1e9 * CUBIC_FOOT, "m^3"),
    ("Tcf", "trillion cubic feet", 1e12 * CUBIC_FOOT, "m^3"),
    ("MMbbl", "million barrels", 42e6 * 231.0 * CUBIC_INCH, "m^3"),
    ("dtex", "decitex", 1e-7, "kg/m"),
    ("fortnight", "fortnights", 14.0 * DAY, "s"),
    ("a_g", "Gregorian years", 31556952.0, "s"),
    ("mo_s", "synodic months", 29.53059 * DAY, "s"),
    ("Myr", "megayears", 3.15576e13, "s"),
    ("mGal", "milligals", 1e-5, "m/s^2"),
    ("tf", "tonnes-force", 9806.65, "N"),
    ("tonf_UK", "long tons-force", 2240.0 * POUND * GRAVITY, "N"),
    ("pdl", "poundals", POUND * FOOT, "N"),
    ("reyn", "reyns", POUND * GRAVITY / (INCH * INCH), "Pa*s"),
    ("Ba", "baryes", 0.1, "Pa"),
    ("µmHg", "microns of mercury", 1e-6 * MERCURY, "Pa"),
    ("ftHg", "feet of mercury", FOOT * MERCURY, "Pa"),
    ("mH2O", "metres of water", 9806.65, "Pa"),
    ("ftH2O", "feet of water", 2989.06692, "Pa"),
    ("Btu_th", "thermochemical Btus", 4184.0 * POUND / 1.8, "J"),
    ("MMBtu", "million Btu", 1e6 * BTU, "J"),
    ("Dth", "dekatherms", 1054804000.0, "J"),
    ("Mtoe", "megatonnes of oil equivalent", 41.868e15, "J"),
    ("tce", "tonnes of coal equivalent", 29.3076e9, "J"),
    ("ktTNT", "kilotons of TNT", 4.184e12, "J"),
    ("E_h", "hartrees", 4.359744722206e-18, "J"),
    ("Ry", "rydbergs", 2.179872361103e-18, "J"),
    ("TR", "tons of refrigeration", 12000.0 * BTU / 3600.0, "W"),
    ("MVA", "megavolt-amperes", 1e6, "W"),
    ("kvarh", "kilovar-hours", 3.6e6, "J"),
    ("µmho", "micromhos", 1e-6, "S"),
    ("faraday", "faradays", 96485.33212331, "A*s"),
    ("statC", "franklins", 0.1 / LIGHT, "A*s"),
    ("statF", "statfarads", 1e5 / (LIGHT * LIGHT), "farad"),
    ("statH", "stathenries", 1e-5 * LIGHT * LIGHT, "H"),
    ("debye", "debyes", 1e-21 / LIGHT, "A*s*m"),
    ("kOe", "kilooersteds", 1e6 / (4.0 * PI), "A/m"),
    ("nit", "nits", 1.0, "cd/m^2"),
    ("asb", "apostilbs", 1.0 / PI, "cd/m^2"),
    ("dpt", "dioptres", 1.0, "m^-1"),
    ("mJy", "millijanskys", 1e-29, "J/m^2"),
    ("µM", "micromolar", 1e-3, "mol/m^3"),
    ("kU", "kilo enzyme units", 1e-3 / 60.0, "kat"),
    ("mOsm", "milliosmoles", 1e-3, "mol"),
    ("lbmol", "pound-moles", 453.59237, "mol"),
    ("particle", "molecules", 1.0 / 6.02214076e23, "mol"),
    ("normal_m3", "normal cubic metres", 101325.0 / (8.31446261815324 * 273.15), "mol"),
    ("DU", "Dobson units", 446.2e-6, "mol/m^2"),
    ("mas", "milliarcseconds", PI / 648e6, "rad"),
    ("‰", "per mille", 0.1, "%"),
    ("‱", "basis points", 0.01, "%"),
    ("ppb", "parts per billion", 1e-3, "ppm"),
    ("ppt", "parts per trillion", 1e-6, "ppm"),
    ("nibble", "nibbles", 4.0, "bit"),
    ("MBy", "megaoctets", 8e6, "bit"),
    ("KiBy", "kibioctets", 8192.0, "bit"),
    ("nat", "nats", 1.0 / LN_2, "bit"),
    ("Hart", "hartleys", LOG2_10, "bit"),
    ("kBd", "kilobaud", 1e3, "Hz"),
];

#[test]
fn each_symbol_and_name_has_its_published_size() {
    for &(symbol, name, size, unit) in SIZES {
        let texts = [format!("2 {symbol}"), format!("2 {name}")];
        check(UNAIDED, &texts.each_ref().map(|text| (text.as_str(), 2.0 * size, unit)));
        assert_eq!(Catalog::BUILT_IN.parse(&texts[0]), Catalog::BUILT_IN.parse_lenient(&texts[1]));
    }
}

#[test]
fn the_reaumur_scale_boils_at_eighty() {
    check(UNAIDED, &[("80 °Ré", 100.0, "°C"), ("0 degrees Reaumur", 273.15, "K")]);
}

#[test]
fn a_shared_symbol_goes_by_the_wanted_dimension() {
    check(
        WANTED,
        &[
            ("2 a", 200.0, "m^2"),
            ("2 a", 730.5, "d"),
            ("3 G", 3e-4, "T"),
            ("3 kG", 0.3, "T"),
            ("3 g", 3.0 * GRAVITY, "m/s^2"),
            ("4 Gb", 10.0 / PI, "A"),
            ("4 At", 4.0, "A"),
            ("6 AT", 175.0, "g"),
            ("2 D", 2.0, "debye"),
            ("2 D", 2.0, "darcy"),
            ("2 D", 2.0, "m^-1"),
            ("2 D", 48.0, "h"),
            ("5 rad", 0.05, "Gy"),
            ("5 krad", 50.0, "Gy"),
            ("2 R", 5.16e-4, "A*s/kg"),
            ("30 Sv", 3e7, "m^3/s"),
            ("1600 mil", 90.0, "deg"),
            ("2 RT", 200.0, "ft^3"),
            ("2 RT", 24000.0, "BTU/h"),
            ("2 Ly", 83680.0, "J/m^2"),
            ("500 Mo", 5e8, "B"),
            ("25 bp", 0.25, "%"),
            ("40 p/m³", 0.04, "l^-1"),
        ],
    );
}

#[test]
fn the_codes_of_ucum_are_read() {
    check(
        UNAIDED,
        &[
            ("37 Cel", 310.15, "K"),
            ("212 [degF]", 100.0, "°C"),
            ("120 mm[Hg]", 0.12 * MERCURY, "Pa"),
            ("2 [lb_av]/[in_i]", 2.0 * POUND / INCH, "kg/m"),
            ("3 kBy/s", 24000.0, "bit/s"),
        ],
    );
}
