//! The right column, in the layouts that people and instruments write.

use encoding_rs::{GBK, SHIFT_JIS};

use crate::{assert_refused, bytes_of, csv, output_of, run, text, warned};

#[test]
fn a_number_counts_columns_and_matches_no_cell() {
    let output = output_of(&csv("--to 2=m --from 2=km"), "lap,dist\n1,5.5\n2,7.5\n");
    assert_eq!(output, "lap,dist\n1,5500\n2,7500\n");
    let (output, warning) = warned(&csv("--to 2=m"), "a,b (km),2\n1,1,1\n");
    assert!(output == "a,b (m),2\n1,1000,1\n" && warning.contains("column 3"), "{warning}");
    assert_eq!(output_of(&csv("--to 2019=m --from 2019=km"), "c,2019\na,1\n"), "c,2019\na,1000\n");
}

#[test]
fn each_layout_is_written_back() {
    for table in [
        "id, \"city, state\", d (@), w (km)\n1, \"A, B\", ~, 20\n",
        "id,n,d (@),note\n#1,5,~\n#2,6,~,x\n",
        "Report, May\nid;n;d (@)\na;b,c;~\n",
        "id\tplace\td (@)\n1\ta, b, c\t~\n2\td, e, f\t~\n",
        "Station,Oslo,Norway\nElevation,m,23\n\nid,n,d (@)\n1,2,~\n",
        "s,kg,@\ntime,mass,d\n1,2,~\n",
        "time,mass,d\nZeit,Masse,Weg\ns,kg,@\nint,float,float\n1,2,~\n",
        "time,share,d\nUTC,1,@\n2020-01-01T00:00Z,0.5,~\n",
        "a\tb\td (@)\n5s\t20d\t14n\nUSGS\tx\t~\n",
        "\"TOA5\",\"Site\",\"1\"\r\n\"TIMESTAMP\",\"RECORD\",\"d\"\r\n\"TS\",\"RN\",\"@\"\r\n\"\",\"\",\"Min\"\r\n\"2021-06-18 21:00:00\",0,~\r\n",
        "#YY MM d\n#yr mo @\n2018 08 ~\n",
        "# id n d (@)\n1 2 ~\n",
    ] {
        let filled = |unit, number| table.replace('@', unit).replace('~', number);
        for flags in ["--to d=mm", "--to 3=mm"] {
            assert_eq!(output_of(&csv(flags), filled("cm", "7")), filled("mm", "70"), "{flags}");
        }
    }
}

#[test]
fn aligned_columns_stay_aligned() {
    let buoy = "#YY  WSPD  ATMP x\n#yr   m/s  degC -\n2018  6.0    MM a\n2018 30.5  20.9 b\n";
    let wider = "#YY   WSPD   ATMP x\n#yr   km/h      K -\n2018  21.6     MM a\n2018 109.8 294.05 b\n";
    assert_eq!(output_of(&csv("--to WSPD=km/h --to ATMP=K --missing MM"), buoy), wider);
    let (left, new) =
        ("n  d (mi)  x\nab 5       1\nc  10.5    2\n", "n  d (km)    x\nab 8.04672   1\nc  16.898112 2\n");
    assert_eq!(output_of(&csv("--to d=km"), left), new);
    assert_refused(&csv("--to d=km"), format!("{left}e          3\n"), "line 4: the row has 2 cells");
    assert_eq!(output_of(&csv("-s space --to d=m"), "a b d(km)\n1  2\n"), "a b d(m)\n1  2000\n");
}

#[test]
fn a_tie_between_separators_is_refused() {
    assert_refused(&csv("--to 1=kg"), "w (lb), net;h\n3,5;2\n", "--separator");
    assert_refused(&csv("--to 1=kg"), "Report, May\nw (lb), net;h\n3,5;2\n", "--separator");
    assert_refused(&csv("--to 1=kg --from 1=g"), "left right\n1 200\n", "--separator");
    assert_eq!(output_of(&csv("--to 1=g -s ;"), "w (kg), net;h\n3,5;2\n"), "w (g), net;h\n3500;2\n");
}

#[test]
fn no_row_of_data_is_taken_for_a_header() {
    for input in ["a,5\nb,6\n", "1,5\n2,6\n", "a,5 mi\nb,6 ft\n", "a,5\nb,x\nc,7\n"] {
        assert_refused(&csv("--to 2=km --from 2=mi"), input, "--no-header");
    }
    for input in
        ["id,rain\n1,M\n2,0.5\n", "at,rain\nOslo,MM\nBonn,0.5\n", "rain\nM\n0.5\n", "at,rain\nOslo,trace\n"]
    {
        assert_refused(&csv("--to rain=mm --from rain=in"), input, "line 2");
    }
    assert_refused(&csv("--to rain=mm --from rain=in"), "id,sky\n1,sun\n2,rain\n", "looks like data");
    for table in ["a,~\nb,~\n", "# note\n1\t~\n", "1 ~\n2 ~\n"] {
        let output = output_of(&csv("--no-header --to 2=m --from 2=km"), table.replace('~', "5"));
        assert_eq!(output, table.replace('~', "5000"));
    }
}

#[test]
fn a_separator_inside_a_character_separates_nothing() {
    for (encoding, word) in [(SHIFT_JIS, "ポンプ"), (GBK, "億")] {
        let file =
            |unit, cell| encoding.encode(&format!("name|qty|len ({unit})\n{word}|3|{cell}\n")).0.into_owned();
        assert!(encoding.encode(word).0.contains(&b'|'));
        assert_eq!(
            bytes_of(&["csv", "--to", "len=m", "--encoding", encoding.name()], file("ft", "10")),
            file("m", "3.048")
        );
    }
}

#[test]
fn no_file_is_written_in_two_encodings() {
    let file =
        [format!("n,t (F)\n{}", format!("{:99},32\n", "a").repeat(3000)).as_bytes(), b"\xE9,32\n"].concat();
    let refusal = run(&csv("--to t=°C"), &file);
    assert!(
        !refusal.status.success() && text(&refusal.stderr).contains("line 3002"),
        "{}",
        text(&refusal.stderr)
    );
    assert!(bytes_of(&csv("--to t=degC"), &file).ends_with(b"\xE9,0\n"));
    assert!(bytes_of(&csv("--to t=°C --encoding latin1"), &file).starts_with(b"n,t (\xB0C)"));
}

#[test]
fn what_is_not_text_is_not_quoted() {
    let noise: Vec<u8> = (0..5000_u32).map(|n| (n.wrapping_mul(2_654_435_761) >> 13) as u8).collect();
    for file in [&b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"[..], b"\xFF\xFE\0\0d\0\0\0", &noise] {
        let error = run(&csv("--to 1=m"), file).stderr;
        assert!(error.is_ascii() && text(&error).contains("this is not text"), "{}", text(&error));
    }
}
