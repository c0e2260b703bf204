//! Generates the Husky parser, and tells the tests whether the build is optimized.

use std::{env, error::Error};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=grammar");
    // Only an optimized build is fast enough for the heavy tests, and for every seeded case.
    println!("cargo::rustc-check-cfg=cfg(optimized)");
    if env::var("OPT_LEVEL")? != "0" {
        println!("cargo::rustc-cfg=optimized");
    }
    lalrpop::Configuration::new()
        .set_in_dir("grammar")
        .set_out_dir(env::var("OUT_DIR")?)
        .process()
}
