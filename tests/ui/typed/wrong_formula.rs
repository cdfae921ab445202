use units_core::prelude::*;

fn main() {
    let _: Energy = kg(1.0) * m_s2(1.0);
    let _: Energy = kg(1.0) * mps(1.0);
}
