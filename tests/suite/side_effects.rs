//! A call changes nothing but what it assigns. `side_effects_properties.rs` has the random cases.

use crate::support::shell::{ZSH, ZSH_FALLBACK, expect};

#[test]
fn an_integer_does_not_take_the_base_of_earlier_arithmetic() {
    for call in ["'{count += 20}'", "-v count 20", "--exact 'count = 20'"] {
        let script = format!(
            "integer count=0; (( mask = 0xff )); expr {call}; echo $count; count=21; echo $count"
        );
        expect(&[ZSH, ZSH_FALLBACK], &script, "20\n21");
    }
    let script = "integer -i16 count=0; (( mask = 2#11 )); expr '{count = 20}'; echo $count";
    expect(&[ZSH, ZSH_FALLBACK], script, "16#14");
}
