//! Gives the shared library a SONAME, or on macOS an install name, so that a program linked with it finds it by that name.
//!
//! The name has no version, because the C API only ever grows.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let argument = match std::env::var("CARGO_CFG_TARGET_VENDOR").as_deref() {
        Ok("apple") => "-install_name,@rpath/libhusky_expr_builtin.dylib",
        _ => "-soname,libhusky_expr_builtin.so",
    };
    println!("cargo::rustc-link-arg-cdylib=-Wl,{argument}");
}
