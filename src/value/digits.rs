//! Integers as text. A machine word in decimal needs no allocation.

/// Room for `i64::MIN`.
const CAPACITY: usize = 20;

/// The digits of an integer, after a `-` if it is negative.
pub enum Digits {
    Short { bytes: [u8; CAPACITY], start: u8 },
    Long(Vec<u8>),
}

impl Digits {
    #[inline]
    pub fn decimal(value: i64) -> Self {
        // The digits overwrite this from the right, which leaves a sign just before them.
        let mut bytes = [b'-'; CAPACITY];
        let mut start = CAPACITY;
        let mut rest = value.unsigned_abs();
        loop {
            start -= 1;
            bytes[start] = b'0' + (rest % 10) as u8;
            rest /= 10;
            if rest == 0 {
                return Self::Short {
                    bytes,
                    start: start as u8 - u8::from(value < 0),
                };
            }
        }
    }

    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Short { bytes, start } => &bytes[usize::from(*start)..],
            Self::Long(bytes) => bytes,
        }
    }

    pub fn into_vec(self) -> Vec<u8> {
        match self {
            Self::Long(bytes) => bytes,
            short => short.as_bytes().to_vec(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_library() {
        for value in [0, 9, 10, -1, -10, i64::MAX, i64::MIN] {
            assert_eq!(
                Digits::decimal(value).as_bytes(),
                value.to_string().as_bytes()
            );
        }
    }
}
