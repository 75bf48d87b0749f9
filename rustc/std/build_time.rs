//! What build scripts and macros expect of a computer, and WASI lacks. They are linked with this
//! object, and with `--wrap` for each C function that it replaces.

use std::ffi::{c_char, c_int, c_void};
use std::thread::Thread;

/// The start of wasi-libc's `struct stat`.
#[repr(C)]
struct Stat {
    device: u64,
    inode: u64,
    links: u64,
    mode: u32,
}

/// A copy of the private type that `std::thread` hands to `pthread_create`.
struct ThreadInit {
    _handle: Thread,
    rust_start: Box<dyn FnOnce() + Send>,
}

const DEFAULT_STACK_BYTES: usize = 2 * 1024 * 1024;
const ENOTSUP: c_int = 58;

unsafe extern "C" {
    fn __real_stat(path: *const c_char, stat: *mut Stat) -> c_int;
    fn pthread_attr_getstacksize(attributes: *const c_void, bytes: *mut usize) -> c_int;
}

/// WASI has no permissions, so Rust takes every file for read-only, and `autocfg` refuses such an
/// `OUT_DIR`.
#[unsafe(no_mangle)]
unsafe extern "C" fn __wrap_stat(path: *const c_char, stat: *mut Stat) -> c_int {
    // SAFETY: the caller gives what `stat` needs.
    unsafe {
        let result = __real_stat(path, stat);
        (*stat).mode |= 0o666;
        result
    }
}

/// A thread that asks for a larger stack is there for deep recursion, as html5ever's is, so its work
/// is done at once. Any other may wait for its parent, and is refused: rayon then does without.
#[unsafe(no_mangle)]
unsafe extern "C" fn __wrap_pthread_create(
    _id: *mut c_void,
    attributes: *const c_void,
    _start: *const c_void,
    init: *mut ThreadInit,
) -> c_int {
    let mut bytes = 0;
    // SAFETY: the caller gives what `pthread_create` needs.
    unsafe { pthread_attr_getstacksize(attributes, &mut bytes) };
    if bytes <= DEFAULT_STACK_BYTES {
        return ENOTSUP;
    }
    // SAFETY: only `std::thread` calls this, and it gives up the box when the call succeeds.
    (unsafe { Box::from_raw(init) }.rust_start)();
    0
}

#[unsafe(no_mangle)]
extern "C" fn __wrap_pthread_join(_id: *mut c_void, _result: *mut c_void) -> c_int {
    0
}
