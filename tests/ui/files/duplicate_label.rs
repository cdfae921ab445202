mod my {
    units_core::units!("duplicate_label.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
