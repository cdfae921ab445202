//! A library with no `std` and no allocator that converts, parses and formats.
//! scripts/no-std.sh links it into a program, whose exit status is the number of failed checks.
#![no_std]

use core::fmt::{self, Display, Write};
use core::hint::black_box;

use units_core::exact;
use units_core::prelude::*;

/// Takes only the text that it expects.
struct Expect<'a>(&'a str);

impl Write for Expect<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
        Ok(())
    }
}

fn prints<T: Display, E: Display>(result: Result<T, E>, text: &str) -> bool {
    let mut rest = Expect(text);
    let written = match result {
        Ok(value) => write!(rest, "{value}"),
        Err(error) => write!(rest, "{error}"),
    };
    written.is_ok() && rest.0.is_empty()
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let length = |text: &str| black_box(text).parse::<exact::Length>();
    let checks = [
        prints(black_box(quantity!(3349_i16 mV)).to_nearest(V), "3 V"),
        prints(black_box(quantity!(180_i32 deg)).to_floor(mrad), "3141 mrad"),
        prints(length("5 feet 11 in").map(|length| exact::format(length, m)), "1.8034 m"),
        prints(length("5 kg"), r#"cannot convert "kg" to "iota": mass is not length"#),
        #[cfg(feature = "floats")]
        prints(black_box("9 sq km").parse::<Area>().map(|area| area.sqrt().to(ft).round()), "9843 ft"),
        #[cfg(feature = "floats")]
        prints(parse(black_box("1500 W")).map(|power| power.display().best_prefix()), "1.5 kW"),
    ];
    checks.iter().filter(|holds| !**holds).count() as i32
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn abort() -> !;
    }
    abort()
}
