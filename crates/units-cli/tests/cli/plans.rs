//! `--missing`, `--unit-column`, `--si` and `--explain`.

use crate::{assert_refused, csv, output_of, warned};

#[test]
fn a_numeric_marker_matches_by_value_and_settles_no_mark() {
    let table = |unit, cell| format!("id;t ({unit})\n1;-999.0\n2;-999,00\n3;-9.99e2\n4;{cell}\n5;-999\n");
    assert_eq!(output_of(&csv("--to t=K --missing -999"), table("C", "20,5")), table("K", "293,65"));
    for flags in ["--to d=km --missing=-999", "--to d=km"] {
        assert_refused(&csv(flags), "d (mi);x\n1,234;a\n-999.0;c\n", "--decimal-mark");
    }
}

#[test]
fn a_usual_marker_that_is_not_declared_gets_one_warning() {
    let (output, warning) = warned(&csv("--to d=m"), "d (km)\n1\n-999\n-9999.0\n-999\n");
    assert_eq!(output, "d (m)\n1000\n-999000\n-9999000\n-999000\n");
    assert!(
        warning.lines().count() == 1 && warning.contains("line 3") && warning.contains("--missing=-999"),
        "{warning}"
    );
}

#[test]
fn a_column_of_units_is_rewritten_with_its_numbers() {
    for (flags, input, output) in [
        ("v=u --to v=K", "v,u\n37.0,Cel\n212,[degF]\nn/a,kg\n", "v,u\n310.15,K\n373.15,K\nn/a,kg\n"),
        ("2=1 --to 2=m --from 2=ft", "u,v\nkm,1.5\n,10\n,\n", "u,v\nm,1500\nm,3.048\n,\n"),
        (
            "a=u --unit-column b=u --to a=m --to b=m",
            "a,b,u\n1,2,km\n,3,cm\n",
            "a,b,u\n1000,2000,m\n,0.03,m\n",
        ),
        ("v=u --si", "v,u\n1,mi\n32,°F\n", "v,u\n1609.344,m\n273.15,K\n"),
    ] {
        assert_eq!(output_of(&csv(&format!("--unit-column {flags}")), input), output);
    }
    for (flags, input, cause) in [
        ("v=u --to v=m", "v,u\n1,km\n1,kg\n", "line 3, column 1"),
        ("v=u --to v=m", "v,u\n1,\n", "has no unit"),
        ("v=v --to v=m", "v,u\n1,km\n", "name two columns"),
        ("a=u --unit-column b=u --to a=m --to b=ft", "a,b,u\n1,2,km\n", "one target"),
    ] {
        assert_refused(&csv(&format!("--unit-column {flags}")), input, cause);
    }
}

#[test]
fn si_converts_what_is_beyond_doubt_and_names_the_rest() {
    let left =
        ["id", "Price/kg", "Capacitance (F)", "time (m)", "accel (g)", "share (%)", "n_min", "yield_kg_ha"];
    let table = |titles: &str, cells: &str| {
        format!("{titles},{}\n{cells}{}\n", left.join(","), ",1".repeat(left.len()))
    };
    let (output, warning) =
        warned(&csv("--si"), table("d (mi),t (°F),ΔT (°F),p_kPa,Dose (mSv),h (m)", "1,32,9,1,1,1.50"));
    assert_eq!(output, table("d (m),t (K),ΔT (K),p_Pa,Dose (Sv),h (m)", "1609.344,273.15,5,1000,0.001,1.50"));
    assert!(
        warning.lines().count() == left.len() && left.iter().all(|title| warning.contains(title)),
        "{warning}"
    );

    let (output, _) = warned(&csv("--si --to d=ft"), "#YY hh PRES d\n#yr hr hPa in\n2018 01 1015 12\n");
    assert_eq!(output, "#YY hh PRES d\n#yr hr Pa ft\n2018 01 101500 1\n");
}

#[test]
fn explain_prints_the_plan_and_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("out.csv");
    let output = output_of(
        &["csv", "--explain", "--to", "d=km", "-o", file.to_str().unwrap()],
        "Log\nid;d\n-;mi\n1;2,5\n",
    );
    let lines = [
        "encoding: UTF-8",
        "separator: \";\"",
        "header: line 2, names",
        "header: line 3, units",
        "data: from line 4",
        "decimal comma: column 2 \"d\"",
        "column 1 \"id\": stays",
        "column 2 \"d\": from mi to km; \"mi\" becomes \"km\"",
    ];
    assert!(output.lines().eq(lines) && !file.exists(), "{output}");
}

#[test]
fn si_takes_no_abbreviation_for_a_rare_multiple() {
    let logger = |unit: &str, value: &str| {
        format!("TOA5,Site\nTIMESTAMP,RECORD,d\nTS,RN,{unit}\n,,Avg\n2021-06-18 21:00:00,7,{value}\n")
    };
    assert_eq!(warned(&csv("--si"), logger("km", "2")).0, logger("m", "2000"));
    let (output, warnings) = warned(&csv("--si"), "Start (PT),Energy (TJ)\n9,2\n");
    assert_eq!(output, "Start (PT),Energy (J)\n9,2000000000000\n");
    assert!(warnings.contains("\"PT\" may have another meaning"), "{warnings}");
}

#[test]
fn si_leaves_what_only_looks_like_a_unit() {
    let titles = "Sodium (Na)|Magnesium (Mg)|Chloride (Cl)|Price (Ft)|Arrival (pm)|Score (pts)|Rank (st)|Ship (GT)|\
        Time (mm)|day_of_yr|Depth (fm)|Distance (nm)|Calories (cal)";
    for title in titles.split('|') {
        let (output, warning) = warned(&csv("--si"), format!("d (km),{title}\n2,3\n"));
        assert_eq!(output, format!("d (m),{title}\n2000,3\n"));
        assert!(warning.contains("another meaning"), "{warning}");
    }
    let (output, _) =
        warned(&csv("--si"), "id,Wavelength (nm),Mass (Mg),Rain per day (mm),Load (kg)\n1,500,2,3,4\n");
    assert_eq!(output, "id,Wavelength (m),Mass (kg),Rain per day (m),Load (kg)\n1,0.0000005,2000,0.003,4\n");
}
