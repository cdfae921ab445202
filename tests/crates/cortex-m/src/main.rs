//! Programs for a Cortex-M4F, which scripts/firmware.sh links and measures one at a time. The
//! variable `PROGRAM` names the one to build.
#![no_std]
#![no_main]

mod board;
// The manual shows this driver, and runs it as a test.
mod sensor;

use core::fmt::Write;

use board::{Serial, input, line, output};
use units_core::prelude::*;

macro_rules! programs {
    ($($name:ident $body:block)*) => {
        const PROGRAM: fn() = match option_env!("PROGRAM") {
            $(Some(name) if name.eq_ignore_ascii_case(stringify!($name)) => || $body,)*
            _ => panic!("set PROGRAM to the name of a program"),
        };
    };
}

fn read<U, T>() -> Quantity<U, T> {
    Quantity::new(input())
}

programs! {
    empty { output(input::<f32>()) }
    by_hand { output(input::<f32>() * 1.8 + 32.0) }
    to_fast { output(read::<Celsius, f32>().to_fast(F)) }
    to_fast_factor { output(read::<Foot, f32>().to_fast(m)) }
    to { output(read::<Celsius, f32>().to(F)) }
    to_factor { output(read::<Foot, f32>().to(m)) }

    checked_i16 { output(read::<Celsius, i16>().checked_to_nearest(F)) }
    checked_i32 { output(read::<Foot, i32>().checked_to_nearest(m)) }
    checked_i64 { output(read::<Foot, i64>().checked_to_nearest(m)) }
    checked_i128 { output(read::<Foot, i128>().checked_to_nearest(m)) }
    checked_angle { output(read::<Degree, i32>().checked_to_nearest(mrad)) }
    try_to_ok { output(read::<Millivolt, i16>().try_to(V).ok()) }
    try_to { output(read::<Millivolt, i16>().try_to(V)) }
    sensor { output(sensor::temperature(input())) }

    among_i16 { output(Quantity::<Millivolt, i16>::parse_among(line(), (V, mV))) }
    among_i16_ok { output(Quantity::<Millivolt, i16>::parse_among(line(), (V, mV)).ok()) }
    among_i32 { output(Quantity::<Millimeter, i32>::parse_among(line(), (m, mm, inch))) }
    among_temperature { output(Quantity::<Celsius, i16>::parse_among(line(), (C, F, K))) }
    among_f32 { output(Quantity::<Volt, f32>::parse_among(line(), (V, mV))) }
    among_angle { output(Quantity::<Radian, f32>::parse_among(line(), (rad, deg))) }
    from_str { output(line().parse::<Quantity<Millivolt, i16>>()) }
    from_str_core { output(units_core::Catalog::CORE.parse_quantity::<Millivolt, i16>(line())) }

    defmt_number { defmt::println!("{}", input::<i16>()) }
    defmt_quantity { defmt::println!("{}", read::<Millivolt, i16>()) }
    defmt_error { defmt::println!("{}", read::<Millivolt, i16>().try_to(V)) }
    display_i16 { output(write!(Serial, "{}", read::<Millivolt, i16>())) }
    display_f32 { output(write!(Serial, "{}", read::<Volt, f32>())) }
}

#[unsafe(no_mangle)]
extern "C" fn reset() -> ! {
    board::enable_floats();
    loop {
        run();
    }
}

/// Its own function, so that no float instruction comes before `enable_floats`.
#[inline(never)]
fn run() {
    PROGRAM();
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        output(info);
    }
}
