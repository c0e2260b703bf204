//! Generates the Husky parser, and trims the program's start-up where the platform allows.

use std::{env, error::Error};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=grammar");
    let has =
        |setting: &str, value: &str| env::var(setting).is_ok_and(|list| list.split(',').any(|item| item == value));
    let is_glibc = has("CARGO_CFG_TARGET_OS", "linux") && has("CARGO_CFG_TARGET_ENV", "gnu");
    if is_glibc && !has("CARGO_CFG_TARGET_FEATURE", "crt-static") && env::var_os("HUSKY_EXPR_PIE").is_none() {
        // At a fixed address, the loader has no tables to relocate.
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
    if has("CARGO_CFG_FEATURE", "hand-on") || has("CARGO_CFG_FEATURE", "partner") {
        println!("cargo::rerun-if-changed=packaging/order.ld");
        println!("cargo::rustc-link-arg-bins=-Wl,-T,{}/packaging/order.ld", env::var("CARGO_MANIFEST_DIR")?);
    }
    if has("CARGO_CFG_FEATURE", "hand-on") {
        // A static musl program never protects that segment, so it would only cost a page fault.
        println!("cargo::rustc-link-arg-bins=-Wl,-z,norelro");
    }
    println!("cargo::rerun-if-env-changed=HUSKY_EXPR_PIE");
    lalrpop::Configuration::new().set_in_dir("grammar").set_out_dir(env::var("OUT_DIR")?).process()
}
