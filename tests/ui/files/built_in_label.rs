mod my {
    units_core::units!("built_in_label.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
