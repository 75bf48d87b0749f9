//! Linked into playground builds, beside the learner's crate and without touching its source.
//!
//! A panic reaches JavaScript as a bare `unreachable` trap. This hook leaves the message and its
//! place in memory, where the frame looks once it has seen the trap.

use std::io::{Cursor, Write};

const CAPACITY: usize = 1020;

#[repr(C)]
pub struct Report {
    length: u32,
    text: [u8; CAPACITY],
}

static mut REPORT: Report = Report {
    length: 0,
    text: [0; CAPACITY],
};

#[unsafe(no_mangle)]
pub extern "C" fn __rockpool_watch_panics() -> *const Report {
    std::panic::set_hook(Box::new(|info| {
        let mut text = Cursor::new([0; CAPACITY]);
        // A message that does not fit is cut short.
        _ = write!(text, "{info}");
        let length = text.position() as u32;
        let text = text.into_inner();
        // SAFETY: this target has one thread, and nothing holds a reference to the report.
        unsafe { REPORT = Report { length, text } };
    }));
    &raw const REPORT
}
