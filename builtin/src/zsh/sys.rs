//! zsh's own structures and functions. They change between versions, and these are 5.9's.

use std::ffi::{c_char, c_int, c_void};

use crate::loader::host_symbols;

pub const VERSION: &[u8] = b"5.9";

/// Without this, zsh eats a leading `--`.
pub const HANDLES_OPTIONS: c_int = 1 << 18;

pub const ARRAY: c_int = 1;
pub const NUMERIC: c_int = 1 << 1 | 1 << 2 | 1 << 3;
pub const HASH: c_int = 1 << 4;
pub const READ_ONLY: c_int = 1 << 10;
pub const EXPORTED: c_int = 1 << 12;
pub const SPECIAL: c_int = 1 << 20;
pub const DECLARED: c_int = 1 << 22;
pub const UNSET: c_int = 1 << 24;
pub const AUTOLOAD: c_int = 1 << 26;

/// The bit of `errflag` that an error sets, as opposed to an interrupt.
pub const ERROR: c_int = 1;

/// `struct hashnode`, with which a builtin and a parameter both start.
#[repr(C)]
pub struct Node {
    pub next: *mut Node,
    pub name: *const c_char,
    pub flags: c_int,
}

/// `struct builtin`
#[repr(C)]
pub struct Builtin {
    pub node: Node,
    pub handler: unsafe extern "C" fn(*const c_char, *const *const c_char, *const c_void, c_int) -> c_int,
    pub min_arguments: c_int,
    pub max_arguments: c_int,
    pub function_id: c_int,
    pub options: *const c_char,
    pub default_options: *const c_char,
}

/// `struct features`
#[repr(C)]
pub struct Features {
    pub builtins: *mut Builtin,
    pub builtin_count: c_int,
    pub conditions: *mut c_void,
    pub condition_count: c_int,
    pub math_functions: *mut c_void,
    pub math_function_count: c_int,
    pub parameters: *mut c_void,
    pub parameter_count: c_int,
    pub abstract_count: c_int,
}

pub type Module = *mut c_void;
type Text = *mut c_char;

host_symbols! {
    /// What we use of the running zsh.
    Zsh {
        featuresarray: unsafe extern "C" fn(Module, *mut Features) -> *mut Text,
        handlefeatures: unsafe extern "C" fn(Module, *mut Features, *mut *mut c_int) -> c_int,
        setfeatureenables: unsafe extern "C" fn(Module, *mut Features, *mut c_int) -> c_int,
        paramtab: *const *mut c_void,
        gethashnode2: unsafe extern "C" fn(*mut c_void, Text) -> *const Node,
        getsparam: unsafe extern "C" fn(Text) -> Text,
        setsparam: unsafe extern "C" fn(Text, Text) -> *const Node,
        ztrdup: unsafe extern "C" fn(Text) -> Text,
        errflag: *mut c_int,
        noerrs: *mut c_int,
    }
}
