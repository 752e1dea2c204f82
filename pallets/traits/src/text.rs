//! The one rule for text: UTF-8, not blank, within a limit, and otherwise kept byte for byte.

/// Why text is refused.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Fault {
	/// It has more bytes than the limit.
	TooLong,
	/// It is not UTF-8.
	NotUtf8,
	/// It is empty, or all white space and invisible characters.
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
	let is_blank = text.chars().all(|it| it.is_whitespace() || is_invisible(it));
	if is_blank { Err(Fault::Blank) } else { Ok(()) }
}

/// Whether a character shows nothing by itself: a control character, the blank Braille pattern, or
/// one with Unicode's property `Default_Ignorable_Code_Point`.
///
/// The ranges include the code points that Unicode reserves for future characters of this kind.
pub(crate) fn is_invisible(character: char) -> bool {
	matches!(
		u32::from(character),
		0..=0x1F
			| 0x7F..=0x9F
			| 0xAD | 0x34F
			| 0x61C | 0x115F..=0x1160
			| 0x17B4..=0x17B5
			| 0x180B..=0x180F
			| 0x200B..=0x200F
			| 0x202A..=0x202E
			| 0x2060..=0x206F
			| 0x2800 | 0x3164
			| 0xFE00..=0xFE0F
			| 0xFEFF | 0xFFA0
			| 0xFFF0..=0xFFF8
			| 0x1BCA0..=0x1BCA3
			| 0x1D173..=0x1D17A
			| 0xE0000..=0xE0FFF
	)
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
	fn invisible_characters_alone_are_blank() {
		for text in ["\u{200b}", "\u{200e} \u{2060}", "\u{feff}\0", "\u{3164}", "\u{e0041}"] {
			assert_eq!(check(text.as_bytes(), 9), Err(Fault::Blank), "{text:?}");
			assert_eq!(check(format!("{text}x").as_bytes(), 9), Ok(()), "{text:?}");
		}
	}

	#[test]
	fn surrogates_and_cut_characters_are_not_utf8() {
		for bytes in [&b"\xff"[..], b"\xed\xa0\x80", b"a\xc3"] {
			assert_eq!(check(bytes, 9), Err(Fault::NotUtf8));
		}
	}
}
