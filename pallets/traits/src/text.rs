//! The one rule for text: UTF-8, not blank, within a limit, and otherwise kept byte for byte.

/// Why text is refused.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Fault {
	/// It has more bytes than the limit.
	TooLong,
	/// It is not UTF-8.
	NotUtf8,
	/// It is empty, or all white space.
	Blank,
}

impl Fault {
	/// Picks a pallet's own error for the fault.
	pub fn pick<E>(self, not_utf8: E, blank: E, too_long: E) -> E {
		match self {
			Self::NotUtf8 => not_utf8,
			Self::Blank => blank,
			Self::TooLong => too_long,
		}
	}
}

/// Checks `text` against the rule, with a limit of `max` bytes.
pub fn check(text: &[u8], max: u32) -> Result<(), Fault> {
	if length(text) > max {
		return Err(Fault::TooLong);
	}
	let text = core::str::from_utf8(text).map_err(|_| Fault::NotUtf8)?;
	if text.chars().all(char::is_whitespace) { Err(Fault::Blank) } else { Ok(()) }
}

/// The length of `items`, in the type that limits and weights use.
pub fn length<T>(items: &[T]) -> u32 {
	items.len().try_into().unwrap_or(u32::MAX)
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn the_limit_counts_bytes() {
		assert_eq!(check("é".as_bytes(), 2), Ok(()));
		assert_eq!(check("é".as_bytes(), 1), Err(Fault::TooLong));
	}

	#[test]
	fn white_space_of_any_script_is_blank() {
		for text in ["", " ", "\r\n\t", "\u{a0}\u{3000}"] {
			assert_eq!(check(text.as_bytes(), 9), Err(Fault::Blank), "{text:?}");
		}
	}

	#[test]
	fn surrogates_and_cut_characters_are_not_utf8() {
		for bytes in [&b"\xff"[..], b"\xed\xa0\x80", b"a\xc3"] {
			assert_eq!(check(bytes, 9), Err(Fault::NotUtf8));
		}
	}
}
