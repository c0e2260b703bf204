//! Generates the Husky parser, and trims the program's start-up where the platform allows.

use std::{env, error::Error, fs, path::Path, process::Command};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=grammar");
    let has = |setting: &str, value: &str| {
        env::var(setting).is_ok_and(|list| list.split(',').any(|item| item == value))
    };
    let is_glibc = has("CARGO_CFG_TARGET_OS", "linux") && has("CARGO_CFG_TARGET_ENV", "gnu");
    if is_glibc
        && !has("CARGO_CFG_TARGET_FEATURE", "crt-static")
        && env::var_os("HUSKY_EXPR_PIE").is_none()
    {
        // At a fixed address, the loader has no tables to relocate.
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
    let order = format!(
        "-Wl,-T,{}/packaging/order.ld",
        env::var("CARGO_MANIFEST_DIR")?
    );
    let is_packaged = has("CARGO_CFG_FEATURE", "hand-on") || has("CARGO_CFG_FEATURE", "partner");
    let is_tuned = is_glibc && has("CARGO_CFG_TARGET_ARCH", "x86_64") && has("PROFILE", "release");
    if is_packaged || is_tuned && lld_accepts(&order).unwrap_or(false) {
        println!("cargo::rerun-if-changed=packaging/order.ld");
        println!("cargo::rustc-link-arg-bins={order}");
    }
    if has("CARGO_CFG_FEATURE", "hand-on") {
        // A static musl program never protects that segment, so it would only cost a page fault.
        println!("cargo::rustc-link-arg-bins=-Wl,-z,norelro");
    }
    println!("cargo::rerun-if-env-changed=HUSKY_EXPR_PIE");
    lalrpop::Configuration::new()
        .set_in_dir("grammar")
        .set_out_dir(env::var("OUT_DIR")?)
        .process()
}

/// Whether this build links with LLD, and it takes `argument`. GNU ld fails on our layout.
fn lld_accepts(argument: &str) -> Result<bool, Box<dyn Error>> {
    const SIGNATURE: &[u8] = b"Linker: LLD";
    let probe = Path::new(&env::var("OUT_DIR")?).join("probe");
    fs::write(probe.with_extension("rs"), "fn main() {}")?;
    let linked = Command::new(env::var("RUSTC")?)
        .args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")))
        .args(env::var("CARGO_ENCODED_RUSTFLAGS")?.split_terminator('\x1f'))
        .args([
            "--target",
            &env::var("TARGET")?,
            &format!("-Clink-arg={argument}"),
            "-o",
        ])
        .args([&probe, &probe.with_extension("rs")])
        .output()?;
    Ok(linked.status.success()
        && fs::read(probe)?
            .windows(SIGNATURE.len())
            .any(|bytes| bytes == SIGNATURE))
}
