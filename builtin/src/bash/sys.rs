//! bash's own structures and functions, which are the same from 4.4 to 5.3.

use std::ffi::{c_char, c_int, c_void};
use std::sync::LazyLock;

use libc::intmax_t;

use crate::loader::{address_of, host_symbols};

pub const BUILTIN_ENABLED: c_int = 0x1;

pub const EXPORTED: c_int = 0x1;
pub const READ_ONLY: c_int = 0x2;
pub const INDEXED: c_int = 0x4;
pub const INTEGER: c_int = 0x10;
pub const LOCAL: c_int = 0x20;
pub const ASSOCIATIVE: c_int = 0x40;
pub const REFERENCE: c_int = 0x800;
pub const INVISIBLE: c_int = 0x1000;
pub const NO_ASSIGN: c_int = 0x4000;
pub const TEMPORARY: c_int = 0x100000;

/// `struct builtin`
#[repr(C)]
pub struct Builtin {
    pub name: *const c_char,
    pub function: unsafe extern "C" fn(*const WordList) -> c_int,
    pub flags: c_int,
    pub long_doc: *const *const c_char,
    pub short_doc: *const c_char,
    pub handle: *mut c_void,
}

/// `WORD_LIST`
#[repr(C)]
pub struct WordList {
    pub next: *const WordList,
    pub word: *const WordDescription,
}

/// `WORD_DESC`
#[repr(C)]
pub struct WordDescription {
    pub text: *const c_char,
    pub flags: c_int,
}

/// `SHELL_VAR`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Variable {
    pub name: *mut c_char,
    pub value: *mut c_char,
    pub export_text: *mut c_char,
    pub dynamic_value: *const c_void,
    pub assign_function: *const c_void,
    pub attributes: c_int,
    pub context: c_int,
}

/// The start of `VAR_CONTEXT`, which holds the variables of one function call, or the global ones.
#[repr(C)]
pub struct Scope {
    pub name: *const c_char,
    pub depth: c_int,
    pub flags: c_int,
    pub inner: *mut Scope,
    pub outer: *mut Scope,
}

/// The start of `ARRAY_ELEMENT`, which is the same in both of bash's kinds of indexed array.
#[repr(C)]
pub struct Element {
    pub index: intmax_t,
    pub value: *const c_char,
}

/// The start of `HASH_TABLE`, which holds an associative array.
#[repr(C)]
pub struct HashTable {
    pub buckets: *const *const Entry,
    pub bucket_count: c_int,
}

/// The start of `BUCKET_CONTENTS`.
#[repr(C)]
pub struct Entry {
    pub next: *const Entry,
    pub key: *const c_char,
    pub value: *const c_char,
}

type Text = *mut c_char;
type VisitElement = unsafe extern "C" fn(*const Element, *mut c_void) -> c_int;

host_symbols! {
    /// What we use of the running bash.
    Bash {
        find_variable_noref: unsafe extern "C" fn(Text) -> *mut Variable,
        var_lookup: unsafe extern "C" fn(Text, *mut Scope) -> *mut Variable,
        shell_variables: *const *mut Scope,
        temporary_env: *const *const c_void,
        get_variable_value: unsafe extern "C" fn(*mut Variable) -> Text,
        array_reference: unsafe extern "C" fn(Text, intmax_t) -> Text,
        assoc_reference: unsafe extern "C" fn(Text, Text) -> Text,
        array_walk: unsafe extern "C" fn(Text, VisitElement, *mut c_void),
        bind_variable: unsafe extern "C" fn(Text, Text, c_int) -> *mut Variable,
        bind_global_variable: unsafe extern "C" fn(Text, Text, c_int) -> *mut Variable,
        bind_variable_value: unsafe extern "C" fn(*mut Variable, Text, c_int) -> *mut Variable,
        bind_array_element: unsafe extern "C" fn(*mut Variable, intmax_t, Text, c_int) -> *mut Variable,
        bind_array_variable: unsafe extern "C" fn(Text, intmax_t, Text, c_int) -> *mut Variable,
        bind_assoc_variable: unsafe extern "C" fn(*mut Variable, Text, Text, Text, c_int) -> *mut Variable,
        stupidly_hack_special_variables: unsafe extern "C" fn(Text),
        exit_builtin: unsafe extern "C" fn(*const WordList) -> c_int,
        executing_line_number: unsafe extern "C" fn() -> c_int,
        which_set_flags: unsafe extern "C" fn() -> Text,
        fd_is_bash_input: unsafe extern "C" fn(c_int) -> c_int,
        sync_buffered_stream: unsafe extern "C" fn(c_int) -> c_int,
        default_buffered_input: *const c_int,
        the_printed_command: *const Text,
        the_printed_command_except_trap: *const Text,
        running_trap: *const c_int,
        dollar_vars: *const Text,
        unbound_vars_is_error: *const c_int,
        errexit_flag: *const c_int,
        interactive_shell: *const c_int,
        posixly_correct: *const c_int,
        interrupt_state: *const c_int,
        terminating_signal: *const c_int,
        pending_traps: *const c_int,
    }
}

impl Bash {
    pub fn is_interactive(&self) -> bool {
        // SAFETY: the pointer leads to bash's global variable.
        unsafe { *self.interactive_shell != 0 }
    }

    pub fn innermost_scope(&self) -> *mut Scope {
        // SAFETY: the pointer leads to bash's global variable.
        unsafe { *self.shell_variables }
    }
}

/// Whether bash was built with its other kind of indexed array, which stores every index.
pub fn has_dense_arrays() -> bool {
    static IS_DENSE: LazyLock<bool> = LazyLock::new(|| address_of("array_expand\0").is_some());
    *IS_DENSE
}
