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
