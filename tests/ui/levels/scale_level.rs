use units_core::more::dBm;

fn main() {
    let _ = dBm(10.0) * 2.0;
    let _ = 2.0 * dBm(10.0);
}
