use units_core::{AnyUnit, Catalog};

use crate::{assert_refused, bytes_of, output_of, run, text};

const TO_KM: [&str; 3] = ["csv", "--to", "distance=km"];

#[track_caller]
fn assert_tables(arguments: &[&str], cases: &[(&str, &str)]) {
    for (input, output) in cases {
        assert_eq!(output_of(arguments, input), *output);
    }
}

#[test]
fn a_header_keeps_its_form() {
    for header in [
        "distance (#)",
        "Distance [#]",
        "distance_#",
        "Distance #",
        "distance in #",
        "Distance (in #)",
        "distance / #",
        "\"Distance, #\"",
        "distance（#）",
    ] {
        let output = output_of(&TO_KM, format!("id,{}\n7,2\n", header.replace('#', "mi")));
        assert_eq!(output, format!("id,{}\n7,3.218688\n", header.replace('#', "km")));
    }
    assert_tables(&["csv", "--to", "speed=kn"], &[("speed_km_h\n1852\n", "speed_kn\n1000\n")]);
    assert_tables(&["csv", "--to", "temp=°C"], &[("temp_min,Temp°F\n1,32.9\n", "temp_min,Temp°C\n1,0.5\n")]);
    assert_tables(
        &["csv", "--to", "2=m", "--to", "a (ft)=in"],
        &[("a (ft),a (km)\n1,1\n", "a (in),a (m)\n12,1000\n")],
    );
}

#[test]
fn units_stand_in_a_row_or_in_the_cells() {
    assert_tables(
        &TO_KM,
        &[
            ("id,distance\n-,[mi]\n7,2\n", "id,distance\n-,[km]\n7,3.218688\n"),
            ("distance (mi)\nmi\n2\n", "distance (km)\nkm\n3.218688\n"),
            (
                "distance\n2 miles\n500m\n1/2 km\n1 km 5 m\n1 000 m\n",
                "distance\n3.218688 km\n0.5km\n0.5 km\n1.005 km\n1 km\n",
            ),
            ("distance (mi)\n2\n500 m\n", "distance (km)\n3.218688\n0.5\n"),
        ],
    );
    assert_tables(
        &["csv", "--to", "d=m", "--from", "d=ft"],
        &[("d\n10\n", "d\n3.048\n"), ("d (Fuß)\n10\n", "d (m)\n3.048\n")],
    );
    assert_tables(&["csv", "--to", "h=ft in"], &[("h (in)\n70\n", "h (ft in)\n5 ft 10 in\n")]);
    assert_tables(
        &["csv", "--to", "h=in"],
        &[("h,n\n\"5'11\"\"\",a\n6' 1\",b\n", "h,n\n\"71 in\",a\n73 in,b\n")],
    );
    assert_tables(&["csv", "--to", "p=mW"], &[("p (dBm)\n-10\n20\n", "p (mW)\n0.1\n100\n")]);
    assert_tables(&["csv", "--to", "p=dBW"], &[("p\n10 W\n0.1 dBm\n", "p\n10 dBW\n-29.9 dBW\n")]);
    assert_tables(&["csv", "--to", "use=L/100km"], &[("use (km/l)\n12.5\n", "use (L/100km)\n8\n")]);
}

#[test]
fn missing_values_pass() {
    let arguments = ["csv", "--to", "rain=m", "--missing", "M", "--missing=-999"];
    let table = |unit, number| format!("rain ({unit})\nM\nn/a\n\"\"\n NaN\n-999\n{number}\n");
    assert_eq!(output_of(&arguments, table("mm", "−５")), table("m", "-0.005"));
    assert_tables(&["csv", "--to", "i=pA"], &[("i\nnA\nNA\n2\n", "i\npA\nNA\n2000\n")]);
}

#[test]
fn every_other_byte_stays() {
    for table in [
        "a,distance (@)\r\n\"x, \"\"y\"\"\r\nz\",~\r\n\r\n007,\" ~ \"",
        "\u{FEFF}sep=;\rDistance;\rMay, 2024\r\r\"distance (@)\";b\r~;1.50\r;\r",
        "# from: a, b\na\tdistance (@)\tb\n5\" pipe\t~\t\n# end\nshort\n",
        "a | distance (@) |\n x | ~ | \n y | N/A |\n z | - |\n",
        "a, distance (@), b\n\"x\", ~, \"y, z\"\n",
        "distance (@)\n",
    ] {
        let filled = |unit, number| table.replace('@', unit).replace('~', number);
        assert_eq!(output_of(&TO_KM, filled("m", "2000")), filled("km", "2"));
    }
}

#[test]
fn the_encoding_stays() {
    let to_celsius = ["csv", "--to", "température=°C"];
    assert_eq!(
        bytes_of(&to_celsius, b"lieu;Temp\xE9rature \xB0F\n\x80\x81;212\n"),
        b"lieu;Temp\xE9rature \xB0C\n\x80\x81;100\n"
    );
    for (mark, bytes) in
        [("\u{FEFF}", u16::to_le_bytes as fn(_) -> _), ("\u{FEFF}", u16::to_be_bytes), ("", u16::to_le_bytes)]
    {
        let wide = |cell: &str| -> Vec<u8> {
            let rows = format!("Zürich 🙂\t{cell}\r\n").repeat(5000);
            format!("{mark}lieu\ttempérature\r\n{rows}").encode_utf16().flat_map(bytes).collect()
        };
        assert!(bytes_of(&to_celsius, wide("212 °F")) == wide("100 °C"));
    }
    assert_refused(&["csv", "--to", "r=Ω"], b"\xE9,r (kohm)\n1,1\n", "windows-1252");
    assert_refused(&TO_KM, b"PK\x03\x04", "workbook");
}

#[test]
fn a_whole_column_settles_its_decimal_mark() {
    assert_tables(
        &TO_KM,
        &[
            ("n;distance (m)\na;1.200\nb;5\nc;2,5\n", "n;distance (km)\na;1,2\nb;0,005\nc;0,0025\n"),
            ("n;distance (m)\na;1.200\nc;2.5\n", "n;distance (km)\na;0.0012\nc;0.0025\n"),
            ("n,distance (m)\na,1.200\nc,\"2,5\"\n", "n,distance (km)\na,\"1,2\"\nc,\"0,0025\"\n"),
            ("n,distance (m)\na,1.200\n", "n,distance (km)\na,0.0012\n"),
            ("n,distance (m)\na,\"1,200\"\nb,\"1,000,000\"\n", "n,distance (km)\na,\"1.2\"\nb,\"1000\"\n"),
            ("n;distance (m)\n0,5;500\n", "n;distance (km)\n0,5;0,5\n"),
            ("distance (m)\n1.200\n2,5\n", "distance (km)\n1,2\n0,0025\n"),
            ("n;distance\na;1.200 m\nb;1\u{A0}200,500 m\n", "n;distance\na;1,2 km\nb;1,2005 km\n"),
        ],
    );
    for doubtful in
        ["n;distance (m)\na;1.200\nb;7\n", "distance (m)\n1.200\n", "n,distance (m)\na,\"1,200\"\n"]
    {
        assert_refused(&TO_KM, doubtful, "--decimal-mark");
    }
    let stated = output_of(&["csv", "--to", "d=km", "--decimal-mark", "comma"], "d (m)\n1.200\n");
    assert_eq!(stated, "d (km)\n1,2\n");
    assert_refused(&TO_KM, "n;distance (m)\na;2,5\nb;2.5\n", "line 2 has a decimal comma");
}

#[test]
fn the_last_row_of_a_long_pipe_can_settle_the_mark() {
    let table = |unit, cell, last| {
        format!("n;distance ({unit})\n{}z;{last}\n", format!("{:40};{cell}\n", "a").repeat(40_000))
    };
    assert!(output_of(&TO_KM, table("m", "1.200", "2,5")) == table("km", "1,2", "0,0025"));
}

#[test]
fn a_mistake_names_its_line_and_column() {
    for (table, cause) in [
        (
            "Log\r\n\r\na,distance (mi)\r\n\"x\r\ny\",1\r\nz,far\r\n",
            "line 6, column 2 \"distance (mi)\": expected a number",
        ),
        ("a,distance\nx,3 kg\n", "line 2, column 2 \"distance\": cannot convert"),
        ("a,distance (kg)\nx,3\n", "mass is not length"),
        ("a,distance_kg\nx,3\n", "mass is not length"),
        ("a,distance\n,kg\nx,3\n", "mass is not length"),
        ("a,distance (1000 m)\nx,3\n", "line 1, column 2"),
        ("a,distance (mi)\n,ft\nx,3\n", "make them agree"),
        ("a,distance\nx,3\n", "--from"),
        ("a,distance (mi)\nx,3-\n", "is not a number"),
        ("a,distance (mi)\nx,1\nx,1\nx,1,5\n", "line 4: the row has 3 cells"),
        ("a,distance (mi)\n\"x,1\ny,2\n", "line 2: a quote is not closed"),
        ("a,distance (mi)\n\"x,1\n\"y\",2\n", "line 2: a quote is not closed"),
        ("distance (mi),distance (ft)\n1,2\n", "could be the columns"),
        ("a,b\n1,2\n", "1 \"a\", 2 \"b\""),
        ("", "no header"),
    ] {
        assert_refused(&TO_KM, table, cause);
    }
    for divisor in ["n/s", "n_per_s", "n_min"] {
        let output = run(&["csv", "--to", &format!("{divisor}=Hz")], format!("{divisor}\n5\n"));
        assert!(!output.status.success() || text(&output.stdout).ends_with("\n5\n"), "{divisor}");
    }
}

#[test]
fn a_cell_gets_the_value_that_the_library_reads() {
    let numbers: Vec<_> =
        (0..600_i64).map(|n| format!("{}.{}e{}", (n - 300) * 37, n * n % 997, n % 23 - 11)).collect();
    let numbers: Vec<_> =
        numbers.iter().flat_map(|number| [number.as_str(), number.split('e').next().unwrap()]).collect();
    for (from, to) in
        [("mi", "km"), ("km", "mi"), ("°F", "°C"), ("K", "°F"), ("psig", "barg"), ("deg", "rad")]
    {
        let output =
            output_of(&["csv", "--to", &format!("x={to}")], format!("x ({from})\n{}\n", numbers.join("\n")));
        assert_eq!(output.lines().count(), 1 + numbers.len());
        for (number, cell) in numbers.iter().zip(output.lines().skip(1)) {
            let expected = Catalog::BUILT_IN
                .parse_to(&format!("{number} {from}"), to.parse::<AnyUnit>().unwrap())
                .unwrap()
                .value();
            let error = (cell.parse::<f64>().unwrap() - expected).abs();
            assert!(
                error <= expected.abs() * 2.0 * f64::EPSILON,
                "{number} {from} is {expected} {to}, not {cell}"
            );
        }
    }
}

#[test]
fn rows_are_cut_as_the_csv_crate_cuts_them() {
    let texts = ["", "a", "\"", "a\"b", ",", "\n", "\r\n", "\"\",", "é\r"];
    let table = |unit: &str, factor: usize| {
        let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
        writer.write_record(["a", &format!("distance ({unit})"), "b"]).unwrap();
        for n in 0..20_000 {
            writer.write_record([texts[n % 9], &(n * factor).to_string(), texts[n / 9 % 9]]).unwrap();
        }
        writer.into_inner().unwrap()
    };
    assert!(bytes_of(&TO_KM, table("m", 1000)) == table("km", 1));
}
