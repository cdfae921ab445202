use std::path::Path;
use std::process::Command;

use crate::{TOOL, output_of, text};

const PAGE: &str = include_str!("../../../../docs/unitconv.md");

#[test]
fn each_command_prints_what_the_page_shows() {
    let folder = tempfile::tempdir().unwrap();
    let path = format!("{}:{}", Path::new(TOOL).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let blocks =
        PAGE.split("```console\n").skip(1).map(|block| format!("\n{}", block.split("\n```").next().unwrap()));
    let transcript: String = blocks.collect();
    assert!(transcript.contains("\n$ unitconv"));
    for step in transcript.split("\n$ ").skip(1) {
        let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
        let output = Command::new("sh")
            .args(["-c", command])
            .env("PATH", &path)
            .current_dir(&folder)
            .output()
            .unwrap();
        assert_eq!(text(&[output.stdout, output.stderr].concat()).trim_end(), shown, "{command}");
    }
}

#[test]
fn each_expression_of_the_table_has_its_answer() {
    let (_, table) = PAGE.split_once("| Text | Answer |").unwrap();
    for row in table.lines().skip(2).take_while(|row| row.starts_with('|')) {
        let cells: Vec<_> = row.split('`').collect();
        assert_eq!(output_of(&[cells[1]], "").trim_end(), cells[3]);
    }
}
