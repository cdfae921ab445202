//! The bytes that `defmt` sends.
#![allow(unsafe_code, reason = "a logger is an unsafe trait")]

use std::cell::RefCell;

use units_core::prelude::*;

thread_local! {
    static WRITES: RefCell<Vec<Vec<u8>>> = const { RefCell::new(Vec::new()) };
}

#[defmt::global_logger]
struct Logger;

// SAFETY: each thread has a log of its own.
unsafe impl defmt::Logger for Logger {
    fn acquire() {}

    unsafe fn flush() {}

    unsafe fn release() {}

    unsafe fn write(bytes: &[u8]) {
        WRITES.with_borrow_mut(|writes| writes.push(bytes.to_vec()));
    }
}

defmt::timestamp!("");

fn writes(value: impl defmt::Format) -> Vec<Vec<u8>> {
    defmt::println!("{}", value);
    WRITES.take()
}

#[test]
fn a_quantity_sends_its_number_in_binary_and_its_label() {
    let sent = writes(quantity!(3300_i16 mV));
    assert!(sent.contains(&3300_i16.to_le_bytes().to_vec()) && sent.contains(&b"mV".to_vec()));
    let sent = writes(AnyQuantity::from(psi(2.5)));
    assert!(sent.contains(&2.5_f64.to_le_bytes().to_vec()) && sent.contains(&b"psi".to_vec()));
}

#[test]
fn an_error_sends_its_message() {
    let sent = writes(quantity!(40_i16 V).try_to(mV).unwrap_err());
    // A text follows its length, which is four bytes; the tags between are two.
    let is_text = |pair: &&[Vec<u8>]| pair[0] == (pair[1].len() as u32).to_le_bytes();
    let text: Vec<u8> = sent.windows(2).filter(is_text).flat_map(|pair| pair[1].clone()).collect();
    assert_eq!(text, br#"the value in "mV" does not fit in i16: use a wider type or a larger unit"#);
}
