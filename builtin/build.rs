//! Gives the shared library a SONAME, so that a program linked with it finds it by that name.
//!
//! The name has no version, because the C API only ever grows.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_VENDOR").is_ok_and(|vendor| vendor != "apple") {
        println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,libhusky_expr_builtin.so");
    }
}
