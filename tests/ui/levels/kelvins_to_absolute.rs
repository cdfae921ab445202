use units_core::{more::AbsoluteTemperature, more::absolute_K, prelude::*};

fn main() {
    let _: AbsoluteTemperature = K(300.0).convert();
    let _: AbsoluteTemperature = (absolute_K(300.0) * scalar(0.5)).convert();
}
