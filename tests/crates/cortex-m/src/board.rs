//! Input and output that the optimizer cannot see through: a mailbox at the start of RAM.

use core::fmt;

const MAILBOX: usize = 0x2000_0000;
const COPROCESSOR_ACCESS: usize = 0xE000_ED88;

pub fn enable_floats() {
    // SAFETY: every Cortex-M4F has this register, and the barriers only wait for the write.
    unsafe {
        (COPROCESSOR_ACCESS as *mut u32).write_volatile(0xF << 20);
        core::arch::asm!("dsb", "isb");
    }
}

pub fn input<T>() -> T {
    // SAFETY: nothing else lives in this memory, and whoever runs a program puts its input there.
    unsafe { (MAILBOX as *const T).read_volatile() }
}

pub fn line() -> &'static str {
    input()
}

/// Hands over the address of a result.
#[inline(always)]
pub fn output<T>(value: T) {
    core::hint::black_box(&value);
}

pub struct Serial;

impl fmt::Write for Serial {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        output(text);
        Ok(())
    }
}

#[defmt::global_logger]
struct Logger;

// SAFETY: the programs have one thread and no interrupts.
unsafe impl defmt::Logger for Logger {
    fn acquire() {}

    unsafe fn flush() {}

    unsafe fn release() {}

    unsafe fn write(bytes: &[u8]) {
        output(bytes);
    }
}
