//! Large and hostile input. Work that grew with the square of these sizes would not end.

use crate::{assert_refused, csv, output_of};

#[test]
fn a_long_header_and_a_long_row_are_read() {
    let table = |unit, cell| {
        format!(
            "{}d ({unit}),b\n{cell},{}\n",
            "word (x) ".repeat(4500),
            " ".repeat(300_000) + "x" + &"\"".repeat(300_000)
        )
    };
    assert!(output_of(&csv("--to 1=m"), table("km", "1")) == table("m", "1000"));
}

#[test]
fn past_a_limit_the_table_is_refused() {
    assert_refused(&csv("--to d=m"), format!("d (km){}\n1\n", ",a".repeat(65_536)), "more than 65,536 cells");
    assert_refused(&csv("--to d=m"), "d".repeat(300_000), "256 KiB");
    assert_refused(
        &csv("--to d=m"),
        format!("a,d (km)\nx,1{}\n", "0".repeat(2000)),
        "longer than 1024 bytes",
    );
}

#[cfg(target_os = "linux")]
#[test]
fn an_endless_row_is_refused_in_little_memory() {
    let folder = tempfile::tempdir().unwrap();
    for (filler, cause) in [(",", "65,536 cells"), ("x", "16 MiB")] {
        let rows = r#"printf 'a,d (km)\nx,1.5\n'; tr '\0' "$1" < /dev/zero"#;
        let script = format!(r#"ulimit -v 150000; ({rows}) | "$0" csv --to d=m -o out.csv"#);
        let output = std::process::Command::new("sh")
            .args(["-c", &script, crate::TOOL, filler])
            .current_dir(&folder)
            .output();
        let error = crate::text(&output.unwrap().stderr);
        assert!(error.contains("line 3") && error.contains(cause), "{error}");
    }
}
