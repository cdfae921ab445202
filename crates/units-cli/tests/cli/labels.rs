//! A label is read whole or refused, and none is left false.

use crate::{assert_refused, csv, output_of, warned};

fn table(title: &str, cell: &str) -> String {
    format!("id,{title}\n1,{cell}\n")
}

#[test]
fn all_of_a_unit_is_read_and_replaced() {
    for (title, unit, new_title, value) in [
        ("yield_kg_ha", "t/ha", "yield_t/ha", "0.009"),
        ("dist_nautical_miles", "km", "dist_km", "16.668"),
        ("area_sq_ft", "m2", "area_m2", "0.83612736"),
        ("temp_min_C", "K", "temp_min_K", "282.15"),
        ("Temp °C (avg)", "K", "Temp K (avg)", "282.15"),
        ("Fat per 100 g (g)", "mg", "Fat per 100 g (mg)", "9000"),
        ("cell_1_mV", "V", "cell_1_V", "0.009"),
        ("pos_y_km", "m", "pos_y_m", "9000"),
        ("range_min_km", "m", "range_min_m", "9000"),
        ("r² (m2)", "cm2", "r² (cm2)", "90000"),
        ("Net wt kg", "g", "Net wt g", "9000"),
        ("Trip log (km)", "m", "Trip log (m)", "9000"),
        ("t/min", "s", "t/s", "540"),
        ("sensor 2 mV", "V", "sensor 2 V", "0.009"),
        ("flux W/(m2 K)", "kW/(m2*K)", "flux kW/(m2*K)", "0.009"),
        ("depth_km (km)", "m", "depth_m (m)", "9000"),
        ("T[unit=\"K\"]", "degC", "T[unit=\"degC\"]", "-264.15"),
        ("Zone:Rise [deltaC](Hourly)", "delta_F", "Zone:Rise [delta_F](Hourly)", "16.2"),
        ("ΔT (°F)", "°C", "ΔT (°C)", "5"),
        ("ΔT (K)", "°C", "ΔT (°C)", "9"),
        ("Temp anomaly (°F)", "K", "Temp anomaly (K)", "5"),
        ("Temp rise (°F)", "delta_C", "Temp rise (delta_C)", "5"),
    ] {
        assert_eq!(
            output_of(&["csv", "--to", &format!("2={unit}")], table(title, "9")),
            table(new_title, value)
        );
    }
}

#[test]
fn a_part_of_a_unit_is_refused() {
    for (titles, unit) in [
        (
            &[
                "Price/kg",
                "Price / kg",
                "PricePerKg",
                "Price per (kg)",
                "Preis pro kg",
                "prix par (kg)",
                "1/M (kg)",
                "Price (per kg)",
                "log_mass_kg",
                "log(kg)",
            ][..],
            "lb",
        ),
        (&["Fat per 100 g", "Fat/100g", "Fat_per_100_g", "Fat (per 100 g)", "Dose 5 g", "vol_fl_oz"], "mg"),
        (&["yield_kg_ha", "yield_bu_ac"], "m2"),
        (&["dist_naut_mi", "dist_n_mi", "d_surv_ft", "area_sq_ft", "Area (ft)^2", "height_ft_in"], "m"),
        (&["Dist 1000 km", "Dist thousand km", "Dist (1000 km)", "Height (ft) [in]", "depth_ft (km)"], "m"),
        (
            &[
                "Temp 0.1 °C",
                "Temp_0_1_C",
                "Temp (0.1 °C)",
                "Temp x10 (°C)",
                "Temp (°C)*10",
                "Temp rise (°C)",
            ],
            "K",
        ),
        (&["pace_min_km", "Acre ft", "Lumber bd ft", "Count >10 ft", "Length² (ft)"], "m"),
        (&["Weight log10 (lb)", "lnM (lb)", "inv_mass_g"], "kg"),
        (&["PowerkW"], "hp"),
        (&["Fuel (gal) (UK)"], "l"),
        (&["speed_km_h", "rate_mg_kg_day"], "min"),
    ] {
        for title in titles {
            assert_refused(&["csv", "--to", &format!("2={unit}")], table(title, "9"), "column 2");
        }
    }
}

#[test]
fn a_price_is_no_amount_of_what_it_is_paid_for() {
    for (title, unit) in [("Price (lb)", "kg"), ("cost_lb", "kg"), ("USD_gal", "l"), ("Rent $ (sq ft)", "m2")]
    {
        assert_refused(&["csv", "--to", &format!("2={unit}")], table(title, "9"), "a price may be per");
    }
    for (flags, old, new) in [
        ("--to 2=m", "Fare distance (km)", "Fare distance (m)"),
        ("--to 2=m --from 2=km", "Path cost (km)", "Path cost (m)"),
    ] {
        assert_eq!(output_of(&csv(flags), table(old, "9")), table(new, "9000"));
    }
}

#[test]
fn what_may_be_a_difference_is_not_shifted() {
    for name in [
        "σ T",
        "Dew point depression",
        "HDD",
        "Heating degree days",
        "T2 - T1",
        "Tout-Tin",
        "Deadband",
        "Temp above normal",
        "Temperaturdifferenz",
        "Écart",
    ] {
        let file = table(&format!("{name} (°F)"), "9");
        assert_refused(&csv("--to 2=K"), &file, "may be differences");
        assert_eq!(output_of(&csv("--to 2=delta_C"), file), table(&format!("{name} (delta_C)"), "5"));
    }
    assert_eq!(
        output_of(&csv("--to 2=°C"), table("Tank - Temp (°F)", "50")),
        table("Tank - Temp (°C)", "10")
    );
}

#[test]
fn the_name_of_a_row_is_a_label_too() {
    for name in ["Length (ft)", "length_ft", "Total [feet]"] {
        assert_refused(&csv("--to 2=m --from 2=ft"), format!("key,value\n{name},3\n"), "the name of the row");
    }
    let file = |unit, cell| format!("city,d ({unit})\nFlint (MI),{cell}\n");
    assert_eq!(output_of(&csv("--to d=km"), file("mi", "1")), file("km", "1.609344"));
}

#[test]
fn from_rewrites_a_label_that_would_stay_behind() {
    for (old, new) in [("d_naut_mi", "d_km"), ("d_nmi_Tot", "d_km_Tot"), ("d (avg)", "d (avg)"), ("d", "d")] {
        assert_eq!(output_of(&csv("--to 2=km --from 2=nmi"), table(old, "1")), table(new, "1.852"));
    }
    for line in ["# d: @", "Notes on d (@)", "# id in counts, d in @"] {
        let filled = |unit, cell| format!("{}\n{}", line.replace('@', unit), table("d", cell));
        assert_eq!(output_of(&csv("--to d=km --from d=nmi"), filled("nmi", "1")), filled("km", "1.852"));
    }
}

#[test]
fn from_fails_where_it_cannot_rewrite() {
    for (input, cause) in [
        ("id,d (Meilen)\n1,1\n", "may be a unit"),
        ("id,d 1000 mi\n1,1\n", "more than a unit"),
        ("id,d_ft_Tot\n1,1\n", "make them agree"),
        ("# units: miles\nid,d\n1,1\n", "line 1"),
        ("id,d,unit\n1,1,mi\n2,1,ft\n", "--unit-column 2=3"),
        ("unit,d\nmi,1\n", "--unit-column 2=1"),
        ("id,d,x\n1,1,mi\n", "--unit-column 2=3"),
    ] {
        assert_refused(&csv("--to 2=km --from 2=mi"), input, cause);
    }
    assert_refused(&csv("--to 2=1/lb --from 2=1/kg"), table("Price/kg", "1"), "more than a unit");
}

#[test]
fn from_overrules_a_header_with_a_warning() {
    for title in ["d (mi)", "d (kg)"] {
        let (output, warning) = warned(&csv("--to d=m --from d=ft"), table(title, "10"));
        assert_eq!(output, table("d (m)", "3.048"));
        assert!(
            warning.starts_with("warning: line 1, column 2") && warning.contains("--from says \"ft\""),
            "{warning}"
        );
    }
}

#[test]
fn the_metadata_of_ecsv_are_labels() {
    for entry in ["{name: d, unit: @, datatype: ~}", "name: d\n#   unit: '@'\n#   datatype: ~"] {
        let file = |unit, datatype, cell| {
            let entry = entry.replace('@', unit).replace('~', datatype);
            format!("# %ECSV 1.0\n# ---\n# datatype:\n# - {{name: e, unit: m}}\n# - {entry}\ne d\n7 {cell}\n")
        };
        assert_eq!(output_of(&csv("--to d=km"), file("m", "int64", "1500")), file("km", "float64", "1.5"));
    }
}

#[test]
fn a_column_of_units_shifts_no_difference_and_warns_of_what_shares_it() {
    assert_refused(&csv("--unit-column err=unit --to err=°C"), "err,unit\n9,°F\n", "may be differences");
    assert_refused(&csv("--unit-column ΔT=unit --si"), "ΔT,unit\n9,°F\n", "may be differences");
    assert_eq!(output_of(&csv("--unit-column ΔT=unit --to ΔT=°C"), "ΔT,unit\n9,°F\n"), "ΔT,unit\n5,°C\n");

    let (flags, file) = ("--unit-column v=unit --to v=g/L", "id,v,ref_low,unit\n1,90,70,mg/dL\n");
    let (output, warning) = warned(&csv(flags), file);
    assert_eq!(output, "id,v,ref_low,unit\n1,0.9,70,g/L\n");
    assert!(warning.contains("\"ref_low\" stays") && warning.contains("--unit-column 3=4"), "{warning}");
    let both = format!("{flags} --unit-column 3=4 --to 3=g/L");
    assert_eq!(output_of(&csv(&both), file), "id,v,ref_low,unit\n1,0.9,0.7,g/L\n");
}
