//! `load` keeps one copy of a good file, and nothing of a bad one.
#![allow(unsafe_code, reason = "only an allocator can count what is held")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use crate::{load, refusal};

thread_local!(static HELD: Cell<isize> = const { Cell::new(0) });

struct Counting;

// SAFETY: each call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        HELD.set(HELD.get() + layout.size().cast_signed());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.set(HELD.get() - layout.size().cast_signed());
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn kept_by(work: impl FnOnce()) -> isize {
    let before = HELD.get();
    work();
    HELD.get() - before
}

#[test]
fn ten_thousand_loads_hold_the_memory_of_one() {
    let text = "[units]\nkept_once = '48 kg'";
    assert!(kept_by(|| _ = load(text)) > 0);
    assert_eq!(kept_by(|| (0..10_000).for_each(|_| _ = load(text))), 0);
}

#[test]
fn a_bad_file_leaves_nothing() {
    for text in [
        "[units",
        "[units]\nft = '1 m'",
        "[units]\nx = '1 m'\ny = '1 y'",
        "[units]\nx = { label = 'x', scale = '1 m', dimension = 'time' }",
    ] {
        assert_eq!(kept_by(|| _ = refusal(text)), 0, "{text}");
    }
}
