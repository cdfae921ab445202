mod my {
    units_core::units!("missing_file.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
