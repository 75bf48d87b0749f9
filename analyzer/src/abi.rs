//! The module's imports and exports. There are so few that they need no generated glue.

use crate::workspace::Workspace;
use std::cell::RefCell;

const WARM_HEAP_BYTES: usize = 112 << 20;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Hands over an answer, as JSON.
    fn answer(text: *const u8, length: usize);
    /// Says why the call failed. The host throws, and never uses this instance again.
    fn fail(text: *const u8, length: usize);
}

unsafe extern "C" {
    /// Registers salsa's queries. Unless it is called by name, the linker calls it at each export.
    fn __wasm_call_ctors();
}

thread_local! {
    static INPUT: RefCell<Vec<u8>> = RefCell::default();
    static WORKSPACE: RefCell<Option<Workspace>> = RefCell::default();
}

/// Makes room for the next call's JSON, and says where to write it.
#[unsafe(no_mangle)]
extern "C" fn input(length: usize) -> *mut u8 {
    INPUT.with_borrow_mut(|input| {
        *input = vec![0; length];
        input.as_mut_ptr()
    })
}

/// Reads the libraries from the input. It is called once, before any `ask`.
#[unsafe(no_mangle)]
extern "C" fn start() {
    // SAFETY: nothing that the constructors set up has been used yet.
    unsafe { __wasm_call_ctors() };
    std::panic::set_hook(Box::new(|panic| {
        let text = panic.to_string();
        // SAFETY: the host only reads these bytes, during the call.
        unsafe { fail(text.as_ptr(), text.len()) }
    }));
    // The allocator asks for memory 64 kB at a time, and each growth makes the browser collect
    // garbage. Freed memory is kept, so one large allocation spares thousands of those.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(
        WARM_HEAP_BYTES,
    )));
    let libraries = serde_json::from_slice(&INPUT.take()).expect("the libraries are damaged");
    WORKSPACE.set(Some(Workspace::new(libraries)));
}

/// Answers the request in the input.
#[unsafe(no_mangle)]
extern "C" fn ask() {
    let request = serde_json::from_slice(&INPUT.take()).expect("the request is not understood");
    let value = WORKSPACE.with_borrow_mut(|workspace| {
        crate::answer(workspace.as_mut().expect("`start` comes first"), request)
    });
    let text = value.expect("every answer is plain data").to_string();
    // SAFETY: the host only reads these bytes, during the call.
    unsafe { answer(text.as_ptr(), text.len()) }
}
