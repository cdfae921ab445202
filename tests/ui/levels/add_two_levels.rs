use units_core::more::dBm;

fn main() {
    let _ = dBm(10.0) + dBm(10.0);
}
