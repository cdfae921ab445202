use std::fs;
use std::process::{Command, Stdio};

use crate::{TOOL, assert_refused, output_of, text};

#[test]
fn the_output_is_replaced_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("trip.csv");
    let path = file.to_str().unwrap();
    let faulty = format!("d (km)\n{}far\n", "1.5\n".repeat(50_000));

    assert_refused(&["csv", "--to", "d=m", "-o", path], &faulty, "line 50002");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);

    fs::write(&file, "d (km)\n1.5\n").unwrap();
    assert_refused(&["csv", "--to", "d=m", "-o", path], &faulty, "line 50002");
    assert_eq!(fs::read_to_string(&file).unwrap(), "d (km)\n1.5\n");

    assert_eq!(output_of(&["csv", path, "--to", "d=m", "--output", path], ""), "");
    assert_eq!(fs::read_to_string(&file).unwrap(), "d (m)\n1500\n");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn the_output_keeps_its_link_and_its_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (file, link) = (folder.path().join("file"), folder.path().join("link"));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();
    output_of(&["csv", "--to", "d=m", "-o", link.to_str().unwrap()], "d\n1 km\n");
    assert_eq!(fs::read_to_string(&file).unwrap(), "d\n1000 m\n");
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn a_closed_pipe_ends_each_command_quietly() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("input");
    for (arguments, input) in
        [(&["list"][..], ""), (&["1 m"], ""), (&[], "1 m\n"), (&["csv", "--to", "d=m"], "d\n1 km\n")]
    {
        fs::write(&file, input).unwrap();
        let (_, closed) = std::io::pipe().unwrap();
        let mut command = Command::new(TOOL);
        command.args(arguments).stdin(fs::File::open(&file).unwrap()).stdout(closed).stderr(Stdio::piped());
        let output = command.output().unwrap();
        assert_eq!((output.status.code(), text(&output.stderr).as_str()), (Some(0), ""), "{arguments:?}");
    }
}

#[cfg(unix)]
#[test]
fn the_output_goes_through_a_dangling_link_and_leaves_a_hard_one() {
    use std::os::unix::fs::{MetadataExt, chown, symlink};

    let folder = tempfile::tempdir().unwrap();
    let [file, link, twin] = ["file", "link", "twin"].map(|name| folder.path().join(name));
    let convert = |table| output_of(&["csv", "--to", "d=m", "-o", link.to_str().unwrap()], table);
    symlink("file", &link).unwrap();
    convert("d\n1 km\n");
    fs::hard_link(&file, &twin).unwrap();
    // Only the superuser may give a file away. For anyone else, the owner to keep is their own.
    let _ = chown(&file, Some(12_345), Some(54_321));
    let owner = || fs::metadata(&file).map(|now| (now.uid(), now.gid())).unwrap();
    let before = owner();
    convert("d\n2 km\n");
    assert_eq!([&file, &twin].map(|path| fs::read_to_string(path).unwrap()), ["d\n2000 m\n", "d\n1000 m\n"]);
    assert!(link.is_symlink() && owner() == before);
}

#[cfg(unix)]
#[test]
fn an_open_descriptor_is_appended_to() {
    let folder = tempfile::tempdir().unwrap();
    let script = r#"echo old > log; echo 'd (km)' > in
        "$0" csv in --to d=m -o /dev/stdout >> log; "$0" csv in --to d=mm -o /dev/fd/3 3>> log"#;
    assert!(Command::new("sh").args(["-c", script, TOOL]).current_dir(&folder).status().unwrap().success());
    assert_eq!(fs::read_to_string(folder.path().join("log")).unwrap(), "old\nd (m)\nd (mm)\n");
}

#[cfg(unix)]
#[test]
fn a_signal_removes_the_draft() {
    use std::io::Write;
    use std::os::unix::process::ExitStatusExt;

    for signal in [2, 15] {
        let folder = tempfile::tempdir().unwrap();
        let mut command = Command::new(TOOL);
        command.args(["csv", "--to", "d=m", "-o", "out.csv"]).current_dir(&folder).stdin(Stdio::piped());
        let mut child = command.spawn().unwrap();
        // A pipe holds much less than this, so the tool is past the header when the write ends.
        let mut pipe = child.stdin.take().unwrap();
        pipe.write_all(format!("d (km),n\n{}", format!("1.5,{:100}\n", "x").repeat(20_000)).as_bytes())
            .unwrap();
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
        Command::new("sh").args(["-c", &format!("kill -{signal} {}", child.id())]).status().unwrap();
        assert_eq!(child.wait().unwrap().signal(), Some(signal));
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn line_mode_stops_at_the_first_failed_write() {
    let script = r#"printf '1 m\n2 m\n3 m\n' | "$0" > /dev/full"#;
    let output = Command::new("sh").args(["-c", script, TOOL]).output().unwrap();
    assert_eq!((output.status.code(), text(&output.stderr).matches("cannot write").count()), (Some(1), 1));
}
