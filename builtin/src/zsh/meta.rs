//! zsh's encoding of text: NUL and the bytes that it uses as tokens are escaped ("metafied").

use std::borrow::Cow;
use std::collections::TryReserveError;

const META: u8 = 0x83;
const LAST_TOKEN: u8 = 0xa2;
const FLIP: u8 = 0x20;

fn is_escaped(byte: &u8) -> bool {
    matches!(byte, 0 | META..=LAST_TOKEN)
}

pub fn encode(text: &[u8]) -> Result<Cow<'_, [u8]>, TryReserveError> {
    let escapes = text.iter().filter(|byte| is_escaped(byte)).count();
    if escapes == 0 {
        return Ok(text.into());
    }
    let mut encoded = Vec::new();
    encoded.try_reserve_exact(text.len() + escapes)?;
    for byte in text {
        if is_escaped(byte) {
            encoded.extend([META, byte ^ FLIP])
        } else {
            encoded.push(*byte)
        }
    }
    Ok(encoded.into())
}

pub fn decode(encoded: &[u8]) -> Result<Cow<'_, [u8]>, TryReserveError> {
    if !encoded.contains(&META) {
        return Ok(encoded.into());
    }
    let (mut text, mut bytes) = (Vec::new(), encoded.iter().copied());
    text.try_reserve_exact(encoded.len())?;
    while let Some(byte) = bytes.next() {
        text.push(if byte == META {
            bytes.next().map_or(META, |escaped| escaped ^ FLIP)
        } else {
            byte
        });
    }
    Ok(text.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_survives() {
        let text: Vec<u8> = (0..=255).collect();
        let encoded = encode(&text).unwrap();
        assert!(!encoded.contains(&0));
        assert_eq!(decode(&encoded).unwrap(), text);
    }
}
