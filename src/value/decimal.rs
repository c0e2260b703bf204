//! Machine integers as decimal text, without an allocation.

/// Room for `i64::MIN`.
const CAPACITY: usize = 20;

/// The digits of an integer.
pub struct Decimal {
    bytes: [u8; CAPACITY],
    start: usize,
}

impl Decimal {
    pub fn new(value: impl Into<i64>) -> Self {
        let value = value.into();
        // The digits overwrite this from the right, which leaves a sign just before them.
        let mut bytes = [b'-'; CAPACITY];
        let mut start = CAPACITY;
        let mut rest = value.unsigned_abs();
        loop {
            start -= 1;
            bytes[start] = b'0' + (rest % 10) as u8;
            rest /= 10;
            if rest == 0 {
                start -= usize::from(value < 0);
                return Self { bytes, start };
            }
        }
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[self.start..]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_library() {
        for value in [0, 9, 10, -1, -10, i64::MAX, i64::MIN] {
            assert_eq!(Decimal::new(value).as_bytes(), value.to_string().as_bytes());
        }
    }
}
