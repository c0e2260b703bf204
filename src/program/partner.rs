//! Keeps libpthread and libdl out of the release's partner. A program for an old glibc would load
//! both, which is a sixth of its time, though only a panic's backtrace calls into them.

use std::ffi::{c_int, c_void};

/// Each takes the place of the C library's function in this program alone.
macro_rules! answer {
    ($($name:ident -> $kind:ty = $value:expr;)*) => {$(
        // A preloaded library must still get the real one.
        std::arch::global_asm!(concat!(".hidden ", stringify!($name)));

        // SAFETY: in C's convention a function may ignore its arguments.
        #[unsafe(no_mangle)]
        extern "C" fn $name() -> $kind {
            $value
        }
    )*};
}

answer! {
    // With one thread, a lock is always free.
    pthread_rwlock_rdlock -> c_int = 0;
    pthread_rwlock_wrlock -> c_int = 0;
    pthread_rwlock_unlock -> c_int = 0;
    // "Not found", which their callers are ready for.
    dladdr -> c_int = 0;
    dlsym -> *mut c_void = std::ptr::null_mut();
}
