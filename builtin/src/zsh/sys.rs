//! zsh's own structures and functions. They change between versions, and these are 5.9's.

use std::ffi::{CStr, c_char, c_int, c_void};

use crate::loader::host_symbols;

/// Whether `version` has the structures of this file: 5.9 and its patch releases do, but development versions
/// such as 5.9.999.3-test do not.
pub fn is_known(version: &[u8]) -> bool {
    matches!(version, b"5.9" | [b'5', b'.', b'9', b'.', b'1'..=b'9'])
}

/// `BINF_HANDLES_OPTS`. Without this flag on a builtin, zsh removes a leading `--` from its arguments.
pub const HANDLES_OPTIONS: c_int = 1 << 18;

pub const ARRAY: c_int = 1;
pub const INTEGER: c_int = 1 << 1;
pub const FLOAT: c_int = 1 << 2 | 1 << 3;
pub const HASH: c_int = 1 << 4;
pub const JUSTIFIED: c_int = 1 << 5 | 1 << 6;
pub const ZERO_PADDED: c_int = 1 << 7;
pub const READ_ONLY: c_int = 1 << 10;
pub const EXPORTED: c_int = 1 << 12;
pub const UNIQUE: c_int = 1 << 13;
pub const TIED: c_int = 1 << 16;
pub const SPECIAL: c_int = 1 << 20;
pub const READ_ONLY_BY_DESIGN: c_int = 1 << 21;
pub const DECLARED: c_int = 1 << 22;
pub const RESTRICTED: c_int = 1 << 23;
pub const UNSET: c_int = 1 << 24;
pub const AUTOLOAD: c_int = 1 << 26;

/// The flag of `assignaparam` that makes it `+=`.
pub const AUGMENT: c_int = 1;

// The bits of `errflag`.
pub const ERROR: c_int = 1;
pub const INTERRUPT: c_int = 2;

/// The value of `lastbase` before any number has been read.
pub const NO_BASE: c_int = -1;

/// `struct hashnode`, with which a builtin and a parameter both start.
#[repr(C)]
pub struct Node {
    pub next: *mut Node,
    pub name: *const c_char,
    pub flags: c_int,
}

/// The start of `struct param`, for a parameter whose value is a `T`.
#[repr(C)]
pub struct Param<T> {
    node: Node,
    /// A union of pointers and 64-bit numbers.
    value: u64,
    /// The first member of `gsu`, which is the function that gives the parameter's value.
    pub getter: *const unsafe extern "C" fn(*mut Node) -> T,
    /// The base in which an integer is shown, where 0 means decimal.
    pub base: c_int,
}

/// `struct value`, for the whole of a parameter as `$name` expands it.
#[repr(C)]
pub struct Expansion {
    is_array: c_int,
    parameter: *mut Node,
    flags: c_int,
    slice: [c_int; 2],
    cache: *mut Text,
}

impl Expansion {
    pub fn of(parameter: *mut Node) -> Self {
        /// `VALFLAG_SUBST`, which applies the padding and the case.
        const FORMATTED: c_int = 4;
        Self {
            is_array: 0,
            parameter,
            flags: FORMATTED,
            slice: [0, -1],
            cache: std::ptr::null_mut(),
        }
    }
}

/// The start of `struct hashtable`.
#[repr(C)]
pub struct Table {
    bucket_count: c_int,
    pub node_count: c_int,
    /// The members from `nodes` to `addnode`.
    unused: [*const c_void; 7],
    pub getnode: unsafe extern "C" fn(*mut Table, Text) -> *mut Node,
    pub getnode2: unsafe extern "C" fn(*mut Table, Text) -> *mut Node,
}

/// `struct funcstack`: a running function, `eval` or sourced file.
#[repr(C)]
pub struct Frame {
    outer: *const Frame,
    name: *const c_char,
    pub file: *const c_char,
    caller: *const c_char,
    pub first_line: i64,
    caller_line: i64,
    pub kind: c_int,
}

// Two kinds of `Frame`. The third is a function.
pub const SOURCED_FILE: c_int = 0;
pub const EVAL: c_int = 2;

/// `struct job`
#[repr(C)]
pub struct Job {
    process_ids: [libc::pid_t; 2],
    pub state: c_int,
    folder: *const c_char,
    pub processes: *const c_void,
    /// The members from `auxprocs` to `ty`.
    unused: [*const c_void; 4],
}

// Two bits of a job's state: `STAT_DONE` and `STAT_CURSH`.
pub const DONE: c_int = 0x8;
pub const ENDS_IN_SHELL: c_int = 0x400;

/// `mnumber`, whose first member is a union of an integer and a `double`.
#[repr(C)]
pub struct Number {
    bits: u64,
    kind: c_int,
}

impl Number {
    pub fn as_float(&self) -> f64 {
        f64::from_bits(self.bits)
    }
}

/// `struct builtin`
#[repr(C)]
pub struct Builtin {
    pub node: Node,
    pub handler:
        unsafe extern "C" fn(*const c_char, *const *const c_char, *const c_void, c_int) -> c_int,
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
        builtintab: *const *mut Table,
        paramtab: *const *mut Table,
        gethashnode2: unsafe extern "C" fn(*mut Table, Text) -> *const Node,
        getsparam: unsafe extern "C" fn(Text) -> Text,
        getstrvalue: unsafe extern "C" fn(*mut Expansion) -> Text,
        getaparam: unsafe extern "C" fn(Text) -> *mut Text,
        gethkparam: unsafe extern "C" fn(Text) -> *mut Text,
        gethparam: unsafe extern "C" fn(Text) -> *mut Text,
        assignaparam: unsafe extern "C" fn(Text, *mut Text, c_int) -> *const Node,
        zalloc: unsafe extern "C" fn(usize) -> *mut c_void,
        getiparam: unsafe extern "C" fn(Text) -> i64,
        getnparam: unsafe extern "C" fn(Text) -> Number,
        setiparam: unsafe extern "C" fn(Text, i64) -> *const Node,
        setsparam: unsafe extern "C" fn(Text, Text) -> *const Node,
        ztrdup: unsafe extern "C" fn(Text) -> Text,
        zsfree: unsafe extern "C" fn(Text),
        optlookup: unsafe extern "C" fn(*const c_char) -> c_int,
        opts: *mut c_char,
        errflag: *mut c_int,
        noerrs: *mut c_int,
        jobtab: *const *const Job,
        maxjob: *const c_int,
        lastbase: *mut c_int,
        lineno: *const i64,
        funcstack: *const *const Frame,
        scriptfilename: *const Text,
    }
}

impl Zsh {
    /// Where zsh keeps the option with this name, which must be one that 5.9 has.
    pub fn option(&self, name: &CStr) -> *mut c_char {
        // SAFETY: `optlookup` only reads the name, and gives an index into `opts`.
        unsafe {
            self.opts
                .add((self.optlookup)(name.as_ptr()).unsigned_abs() as usize)
        }
    }

    pub fn is_on(&self, option: &CStr) -> bool {
        // SAFETY: the pointer leads into zsh's array of options.
        unsafe { *self.option(option) != 0 }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_releases_with_the_layout_of_5_9_are_known() {
        let is_known = |version: &&str| super::is_known(version.as_bytes());
        assert!(["5.9", "5.9.1", "5.9.2"].iter().all(is_known));
        assert!(
            ![
                "5.8.1",
                "5.9.0.1-dev",
                "5.9.999",
                "5.9.999.3-test",
                "5.10",
                "5.90"
            ]
            .iter()
            .any(is_known)
        );
    }
}
